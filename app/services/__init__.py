"""What the pages share: the store, the recognizer, background jobs and preferences."""
