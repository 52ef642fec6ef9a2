"""Aircraft in motion: the engine's interface, our own model behind it, and separation."""
