"""Places as people write them."""

from training.airspace.geometry import CENTRE, Point
from training.syntax import values


def offset(text: str) -> Point:
    """A bearing and a distance from the centre, such as 045/20."""
    return CENTRE.moved(*values.bearing_and_distance(text))
