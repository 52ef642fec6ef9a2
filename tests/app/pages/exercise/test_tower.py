"""The aerodrome view, and what the strips give away."""

from itertools import combinations

from PySide6.QtCore import QRectF, Qt

QUEUE = "".join(
    f"[flight BAW{n}]\nat: {at}\n" for n, at in enumerate(["stand", "holding point"] * 3, 100)
)


def state(position):
    return position.aerodrome.accessibleDescription()


def strip_text(position, callsign):
    texts = (position.strips.item(row).text() for row in range(position.strips.count()))
    return " ".join(next(text for text in texts if text.startswith(callsign)).split())


def test_a_departure_is_worked_from_the_aerodrome_view(start, type_in, qtbot):
    position = start("tower-en-easy")
    aerodrome = position.aerodrome
    assert aerodrome.isVisible() and "Wind 250° 10 kt   QNH 1012" in aerodrome.weather
    assert "BAW121" not in position.scope.blips
    middle = aerodrome.tags["BAW121"][0].center().toPoint()
    qtbot.mouseClick(aerodrome, Qt.MouseButton.LeftButton, pos=middle)
    assert position.strips.selected == "BAW121"
    qtbot.mouseDClick(aerodrome, Qt.MouseButton.LeftButton, pos=middle)
    assert position.console.field.text().startswith("BAW121")
    position.console.field.clear()
    type_in(position, "BAW121 taxi to holding point A runway 27")
    position.advance(95)
    assert state(position) == "RWY 27 FREE"
    type_in(position, "BAW121 runway 27 cleared for take-off")
    position.advance(30)
    assert state(position) == "RWY 27 OCCUPIED"
    position.advance(60)
    assert state(position) == "RWY 27 FREE"
    assert "BAW121" in position.scope.blips and "BAW121" not in aerodrome.tags


def test_a_queue_can_be_read_and_a_closed_runway_says_so(start, page, store):
    text = f"format: 1\nphrasebook: tower-en\n[runway 09]\nblocked: 0:00-1:00\n{QUEUE}"
    (store.exercises_folder / "queue.exercise").write_text(text)
    page.chooser.refresh()
    position = start("queue")
    position.advance(1)
    boxes = [box for box, _ in position.aerodrome.tags.values()]
    assert len(boxes) == 6
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    assert all(map(QRectF(position.aerodrome.rect()).contains, boxes))
    assert state(position) == "RWY 09 CLOSED"


def test_an_easy_strip_lists_what_is_to_be_done(start):
    assert "Identify" in strip_text(start("approach-en-easy"), "BAW121")


def test_a_harder_strip_gives_the_plan_and_the_scope_the_weather(start):
    position = start("approach-en-medium")
    position.advance(95)
    assert strip_text(position, "BAW121") == "BAW121 FL80 0:00 FL80 TANGO SPARTA 5:10 RWY 27"
    assert strip_text(position, "EIN63") == "EIN63 2000 ft 1:30 2000 ft → FL120 A4521 ORION 6:40"
    assert position.aerodrome.isHidden()
    assert "QNH 1009" in position.scope.legend and "Tower 118.100" in position.scope.legend
