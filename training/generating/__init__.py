"""Seeded traffic for a position in an airspace, written as an exercise file."""
