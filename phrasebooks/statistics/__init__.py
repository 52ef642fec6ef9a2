"""Figures about a phrasebook: its size, and how its words follow one another."""
