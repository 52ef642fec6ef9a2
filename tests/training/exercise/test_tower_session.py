"""The tower's pilots and strips, through a session."""

from tests.training.exercise.speaking import answer

TOWER = """format: 1
phrasebook: {book}
range: 15
[runway 27]
[flight BAW121]
at: holding point
[flight DLH452]
at: final 6
tasks: land, contact ground
"""


def clearance(session, callsign):
    return session.context().targets[callsign].strip.clearance


def test_a_landing_clearance_outlives_continue_but_not_a_vector(start):
    session = start("tower-en", text=TOWER)
    answer(session, "DLH452 runway 27 cleared to land")
    answer(session, "DLH452 continue approach")
    assert clearance(session, "DLH452") == "LAND"
    answer(session, "DLH452 turn left heading 180")
    assert clearance(session, "DLH452") is None


def test_a_tower_keeps_an_arrival_until_it_is_sent_to_ground(start):
    session = start("tower-en", text=TOWER.replace("[flight BAW121]\nat: holding point\n", ""))
    answer(session, "DLH452 runway 27 cleared to land")
    assert any("runway vacated" in event.text for event in session.tick(200))
    assert not session.finished
    answer(session, "DLH452 contact ground 121.7")
    session.tick(10)
    assert session.finished and session.finish().tasks_undone == []


def test_a_reading_is_reported_at_once(start):
    assert "two seven zero" in answer(start("tower-en", text=TOWER), "DLH452 report heading")
