"""Word-by-word mode: split at pauses, guess each piece, and let the language correct them."""
