"""Exercise files: their syntax, their values, and finding them by name."""
