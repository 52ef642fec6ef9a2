"""Sound devices. QtMultimedia is slow to load, so it is imported at first use."""
