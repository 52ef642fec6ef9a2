"""Making an airspace from what instructors have: sector files, openScope airports, spreadsheets."""
