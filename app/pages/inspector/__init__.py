"""The Inspector: why a transmission was recognized as it was."""
