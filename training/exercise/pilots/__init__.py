"""The pilots: what they do with a transmission, what they say, and when they may say it."""
