"""The Airspace page: importing the school's own sector, and looking at what it holds."""
