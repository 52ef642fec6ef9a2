"""JSGF (JSpeech Grammar Format 1.0), read and written."""
