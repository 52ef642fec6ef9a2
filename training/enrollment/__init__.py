"""Teaching the recognizer a speaker's voice: what to read, how it is recorded, where it goes."""
