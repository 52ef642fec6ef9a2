"""Events outlive a write that fails."""

from contextlib import suppress

import pytest

from phrasebooks import InputError
from training.results import list_runs
from training.store import runs as rows


class Disk:
    """Refuses the next `failures` events."""

    def __init__(self, monkeypatch):
        self.failures, add_entry = 0, rows.add_entry

        def add(store, table, *arguments):
            if table == "events" and self.failures:
                self.failures -= 1
                raise InputError("the disk is full")
            return add_entry(store, table, *arguments)

        monkeypatch.setattr(rows, "add_entry", add)


def work(start, disk=None, failures=0):
    session = start()
    session.transmit_text("AFL121 descend FL80 contact tower 118.1")
    if disk:
        disk.failures = failures
    while session.time < 60:
        with suppress(InputError):
            session.tick(1)
    return session


def stored(debrief):
    return [(event.time, event.kind, event.text) for event in debrief.events]


@pytest.mark.parametrize("failures", [1, 10**6])
def test_events_are_kept_in_order_until_they_can_be_stored(start, monkeypatch, failures):
    expected, disk = stored(work(start).finish()), Disk(monkeypatch)
    session = work(start, disk, failures)
    disk.failures = 0
    assert stored(session.finish()) == expected


def test_a_run_whose_events_cannot_be_stored_says_so_and_is_no_pass(start, store, monkeypatch):
    disk, session = Disk(monkeypatch), work(start)
    session.transmit_text("AFL4 identified")
    disk.failures = 10**6
    with pytest.raises(InputError, match="not passed: the disk is full"):
        session.finish()
    (run,) = list_runs(store)
    assert (run.grade.score, run.grade.passed) == (100, False)
    disk.failures = 0
    assert session.finish().run.grade.passed
