"""Sound to words: features, templates, the search and its verdict. No files, no database."""
