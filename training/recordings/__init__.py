"""Audio files, and lists of them."""
