"""Say a phrase and see what the recognizer makes of it."""
