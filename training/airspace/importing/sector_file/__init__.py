"""The sector files of EuroScope and VRC, and the .ese beside them."""
