"""From a speaker's takes to a voice: cutting, averaging, whitening and testing."""
