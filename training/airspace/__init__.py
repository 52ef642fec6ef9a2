"""Places and directions in a sector."""
