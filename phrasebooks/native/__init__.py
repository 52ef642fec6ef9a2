"""Our own format, which instructors write: groups, sentence types, meanings, a follow table."""
