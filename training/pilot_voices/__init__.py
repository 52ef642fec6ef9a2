"""What pilots sound like: synthetic speech, rendered to a buffer and passed through a radio."""
