"""The Results page: debriefs, progress and the class."""
