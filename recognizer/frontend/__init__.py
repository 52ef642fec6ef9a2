"""From samples to features: the spectrum, voice activity and the encoder."""
