"""Airspace files: places as people write them, reading, writing, and finding them by name."""
