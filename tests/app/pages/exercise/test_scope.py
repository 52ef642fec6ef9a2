import random
from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt

from app.widgets.scope.labels import label_lines
from app.widgets.scope.view import Scope
from phrasebooks.instructions import Level
from training.airspace.geometry import Point
from training.airspace.sector import Sector
from training.results.records import Picture, Strip, Target
from training.traffic.separation import Conflict
from training.traffic.simulator import Track

LEFT = Qt.MouseButton.LeftButton


def target(callsign, x, y, course=90, **strip):
    track = Track(callsign, "A320", Point(x, y), 7500, course, 250, 280, -1500, 3000)
    return Target(track, Strip(callsign, **{"level": Level(3000, "FT")} | strip))


def flown(each, miles):
    moved = each.track.position.moved(each.track.heading, miles)
    return replace(each, track=replace(each.track, position=moved))


@pytest.fixture
def scope(qtbot, workspace):
    made = Scope(workspace)
    qtbot.addWidget(made)
    made.resize(600, 540)
    made.show_sector(Sector(40, {"TANGO": Point(10, 10)}))
    made.show()
    return made


@pytest.mark.parametrize(
    ("strip", "lines"),
    [
        ({}, ("075↓A30", "280")),
        ({"level": Level(60, "FL"), "heading": 90}, ("075↓F060", "280 H090")),
        ({"level": Level(900, "M"), "clearance": "APPROACH"}, ("2290↓900m", "280 ILS")),
    ],
)
def test_a_label_gives_wake_levels_and_ground_speed(strip, lines):
    assert label_lines(target("BAW121", 0, 0, **strip)) == ("BAW121 M", *lines)


@pytest.mark.parametrize(("count", "spread"), [(24, 30), (40, 30), (12, 1)])
def test_labels_cover_neither_each_other_nor_an_aircraft(scope, count, spread):
    rng = random.Random(1)
    traffic = [
        target(f"BAW{n}", rng.uniform(-spread, spread), rng.uniform(-spread, spread), 37 * n)
        for n in range(100, 100 + count)
    ]
    for step in range(40):
        scope.show_picture(Picture(step, tuple(flown(each, step / 10) for each in traffic)))
        blips = list(scope.blips.values())
        assert len(blips) == count
        assert not any(one.label.intersects(other.label) for one, other in combinations(blips, 2))
        assert not any(one.label.contains(other.at) for one in blips for other in blips)
        assert all(QRectF(scope.rect()).contains(blip.label) for blip in blips)


def test_a_label_with_room_stays_on_its_side(scope):
    offsets = set()
    for step in range(20):
        scope.show_picture(Picture(step, (flown(target("BAW121", -20, -20), step),)))
        blip = scope.blips["BAW121"]
        offsets.add((blip.label.topLeft() - blip.at).toPoint().toTuple())
    assert len(offsets) == 1


def test_zoom_keeps_the_place_under_the_pointer_and_home_goes_back(scope, qtbot):
    first, pointer = scope.view, QPointF(400, 200)
    scope.zoom(3, pointer)
    assert scope.view.scale == pytest.approx(3 * first.scale)
    assert scope.view.point(pointer) == pytest.approx(first.point(pointer))
    qtbot.keyClick(scope, Qt.Key.Key_Home)
    assert scope.view == first
    qtbot.keyClick(scope, Qt.Key.Key_Plus)
    qtbot.keyClick(scope, Qt.Key.Key_Right)
    assert scope.view.scale > first.scale and scope.view.centre.x > 0


def test_dragging_pans_and_a_click_selects(scope, qtbot):
    scope.show_picture(Picture(0, (target("BAW121", 0, 0), target("DLH452", 20, 0))))
    before = scope.blips["DLH452"].at
    qtbot.mousePress(scope, LEFT, pos=QPoint(100, 100))
    qtbot.mouseMove(scope, QPoint(130, 140))
    qtbot.mouseRelease(scope, LEFT, pos=QPoint(130, 140))
    assert (scope.blips["DLH452"].at - before).toPoint() == QPoint(30, 40)
    assert scope.selected is None
    qtbot.mouseClick(scope, LEFT, pos=scope.blips["DLH452"].label.center().toPoint())
    assert scope.selected == "DLH452"


def test_a_loss_outranks_a_warning(scope):
    targets = tuple(target(name, 2 * n, 0) for n, name in enumerate("ABCD"))
    conflicts = (Conflict(("A", "B"), True, 2, 0), Conflict(("B", "C"), False, 4, 0))
    scope.show_picture(Picture(0, targets, conflicts))
    scope.repaint()
    assert [blip.tone for blip in scope.blips.values()] == ["error", "error", "warning", "good"]
