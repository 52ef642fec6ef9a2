"""Changing an exercise without writing its text: edits, the draft, and a look at the result."""
