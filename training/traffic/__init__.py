"""Aircraft in motion: the Simulator interface, the built-in simulator, and separation."""
