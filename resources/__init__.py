"""Data only: icons, translations, letter groups, exercises and the demo speaker."""
