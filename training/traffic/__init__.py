"""Aircraft in motion: the simulator's interface, our own model behind it, and separation."""
