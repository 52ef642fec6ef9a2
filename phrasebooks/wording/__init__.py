"""Between words and commands: understanding, composing, sampling, and an exercise's names."""
