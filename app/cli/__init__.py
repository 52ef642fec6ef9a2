"""The command line: `main` holds the table of commands, and each family has a module."""
