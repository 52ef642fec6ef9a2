"""Whether the best phrase may be obeyed, and if not, why."""
