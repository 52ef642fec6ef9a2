"""Places and directions; an airspace, its file, and its import from other programs."""
