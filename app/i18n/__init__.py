"""The window's language, and the texts that put codes and errors into it."""
