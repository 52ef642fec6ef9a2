"""The Speakers page and its enrollment wizard."""
