"""What the program needs of the machine. The launcher uses this before anything is installed."""
