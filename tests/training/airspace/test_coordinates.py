import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import InputError
from training.airspace.earth import Grid, LatLon
from training.airspace.files.coordinates import lat_lon, latitude, longitude
from training.airspace.files.places import Gazetteer
from training.airspace.geometry import CENTRE, Point

NORTH, EAST = 52 + 18.5 / 60, 4 + 45.6 / 60


@pytest.mark.parametrize(
    "text",
    [
        *("52.308333", "52,308333", "+52.308333", "52.308333°", "N52.308333", "52.308333 n"),
        *("N52 18.5", "N 52 18,5", "52 18 30", "52°18'30\"N", "52º 18′ 30″ N", "52°18'30''N"),
        *("521830N", "N521830", "5218.5N", "521830.00N", "N052.18.30.000", "N52d18m30", "N52d18.5"),
        *("N52d18m30s", "52:18:30N", "52-18-30N", "52°18'30\" с.ш.", "521830С", "521830C"),
    ],
)
def test_a_latitude_reads_the_same_however_it_is_written(text):
    assert latitude(text) == pytest.approx(NORTH, abs=1e-6)


@pytest.mark.parametrize("text", ["-4.76", "−4,76", "W004 45.6", "0044536W", "4°45'36\" з.д."])
def test_west_is_negative(text):
    assert longitude(text) == pytest.approx(-EAST)


@pytest.mark.parametrize(
    "text",
    [
        *("52.308333, 4.76", "52.308333,4.76", "52,308333 4,76", "52,308333; 4,76"),
        *("52,308333, 4,76", "N52 18.5 E004 45.6", "52 18.5N 4 45.6E", "E004 45.6 N52 18.5"),
        *("52°18'30\"N 4°45'36\"E", "521830N0044536E", "521830N/0044536E", "N521830E0044536"),
        "N052.18.30.000 E004.45.36.000",
    ],
)
def test_a_place_reads_the_same_however_it_is_written(text):
    assert lat_lon(text) == pytest.approx((NORTH, EAST), abs=1e-6)


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (lat_lon, "52,31", "ambiguous"),
        (lat_lon, "52,31,4", "ambiguous"),
        (lat_lon, "N52 18.5", "ambiguous"),
        (lat_lon, "52.31", "should look like"),
        (lat_lon, "95.0, 4.76", "from -90 to 90"),
        (lat_lon, "52.31, 190.0", "from -180 to 180"),
        (lat_lon, "N52 18.5 N04 45.6", "marked E or W"),
        (latitude, "-52.31N", "one sign or one hemisphere"),
        (latitude, "N52 61", "less than 60"),
        (latitude, "52°18'75\"N", "less than 60"),
        (latitude, "521830", "from -90 to 90"),
        (latitude, "52D18M30S", "ambiguous"),
        (latitude, "N52.18.5", "ambiguous"),
        (latitude, "nan", "should look like"),
    ],
)
def test_what_is_ambiguous_or_impossible_is_refused_with_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text("0123456789.,;/ NSEWdm°'\"-", max_size=24))
def test_any_text_is_a_place_on_the_globe_or_is_refused(text):
    try:
        lat, lon = lat_lon(text)
    except InputError:
        return
    assert abs(lat) <= 90 and abs(lon) <= 180


def test_the_map_keeps_true_distances_and_has_magnetic_north_up():
    grid = Grid(LatLon(45, 179.9), variation=10)
    north = grid.point(LatLon(45.5, 179.9))
    assert (CENTRE.distance(north), CENTRE.bearing(north)) == pytest.approx((30.0, 350), abs=0.01)
    assert grid.lat_lon(grid.point(LatLon(44, -179))) == pytest.approx((44, -179))


def test_a_place_is_a_bearing_and_distance_a_fix_or_coordinates():
    places = Gazetteer(Grid(LatLon(45, 10)), {"TANGO": Point(3, 4), "N52": Point(1, 1)})
    assert places("090/5") == pytest.approx((5, 0))
    assert places("tango 360/2") == pytest.approx((3, 6))
    assert places("N52") == (1, 1)
    assert places("N45 30 E010 00") == pytest.approx((0, 30), abs=0.01)
    with pytest.raises(InputError, match='did you mean "TANGO"'):
        places("TANGA")
    with pytest.raises(InputError, match="need a line"):
        Gazetteer()("45.5, 10.0")


@pytest.mark.parametrize(
    ("text", "cause"),
    [("045.5/20", "a bearing"), ("090 20", "a bearing"), ("10.2, 45.1", "latitude first")],
)
def test_a_slip_never_puts_a_place_on_the_far_side_of_the_world(text, cause):
    with pytest.raises(InputError, match=cause):
        Gazetteer(Grid(LatLon(45, 10)))(text)
