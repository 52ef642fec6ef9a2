"""The radar scope."""
