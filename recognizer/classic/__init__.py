"""The combined recognizer of Velichko (1991), as published."""
