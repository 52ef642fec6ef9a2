"""Patterns of words, the automata built from them, and the graph that joins these."""
