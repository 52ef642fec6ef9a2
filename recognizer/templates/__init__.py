"""What is known of a voice: its templates, as plain arrays."""
