"""The syntax that exercise and airspace files share: sections, settings and their values."""
