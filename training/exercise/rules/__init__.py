"""The rules of controlling. Each module judges one matter, and `referee` applies them all."""
