"""Writing a run's log as it happens, and reading it back for the debrief."""

from collections import deque
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from phrasebooks.diagnosis.results import Words
from phrasebooks.errors import InputError
from training.airspace.sector import Sector
from training.recordings.audio import Samples, from_flac, to_flac
from training.results.codec import decode, encode
from training.results.grading import Grade, grade_run
from training.results.records import Event, Picture, Transmission
from training.store import Store
from training.store import runs as rows
from training.traffic.plan import Task

Entry = TypeVar("Entry", Transmission, Event)

DRILL_MEMORY = 300  # answers


@dataclass(frozen=True)
class Setup:
    """As much of the exercise as a debrief needs, since its file may change."""

    sector: Sector | None = None
    tasks: tuple[Task, ...] = ()
    seed: int = 0
    engine: str | None = None


@dataclass(frozen=True)
class Run:
    id: int
    trainee: str
    mode: Literal["traffic", "drill"]
    exercise: str  # its name; empty for a drill
    title: str
    phrasebook: str
    started: str  # ISO 8601, UTC
    seconds: float
    finished: bool  # False while it goes on, and if it was cut off
    grade: Grade


@dataclass(frozen=True)
class Debrief:
    run: Run
    sector: Sector | None  # None for a drill
    transmissions: tuple[Transmission, ...]
    events: tuple[Event, ...]
    tasks: tuple[Task, ...]

    @property
    def timeline(self) -> list[Transmission | Event]:
        entries: list[Transmission | Event] = [*self.transmissions, *self.events]
        return sorted(entries, key=lambda entry: entry.time)  # stable: a call, then its answer

    @property
    def tasks_undone(self) -> list[Task]:
        undone = list(self.tasks)
        for event in self.events:
            if event.task in undone:
                undone.remove(event.task)
        return undone


class RunLog:
    """One run being written. Everything commits at once, so a killed run keeps what it had.

    Events are committed by a thread, since waiting for the disk takes longer than a frame.
    """

    def __init__(
        self, store: Store, trainee: str, phrasebook: str, setup: Setup, name: str, title: str
    ) -> None:
        self._store = store
        mode = "traffic" if setup.sector else "drill"
        row = {"mode": mode, "exercise": name, "title": title, "phrasebook": phrasebook}
        self.run_id = rows.add_run(store, trainee, {**row, "setup": encode(setup)})
        self._writer = ThreadPoolExecutor(1, "run-log")
        self._writing: deque[Future[None]] = deque()

    def add_transmission(
        self, said: Transmission, picture: Picture | None, samples: Samples | None
    ) -> Transmission:
        flac = to_flac(samples) if samples is not None and len(samples) else None
        row = {**_row(said, encode(picture) if picture else None), "flac": flac}
        self.check(wait=True)
        return replace(said, id=rows.add_entry(self._store, "transmissions", self.run_id, row))

    def add_events(self, events: Sequence[Event], picture: Picture) -> None:
        self._writing.append(self._writer.submit(self._write_events, events, picture))

    def check(self, *, wait: bool = False) -> None:
        """Raise what has kept events from being stored."""
        while self._writing and (wait or self._writing[0].done()):
            self._writing.popleft().result()

    def finish(self, seconds: float) -> Debrief:
        self._writer.shutdown()
        self.check()
        with self._store.writing():
            rows.update_run(self._store, self.run_id, {"seconds": seconds, "finished": True})
            _keep_grade(self._store, self.run_id)
        return load_debrief(self._store, self.run_id)

    def _write_events(self, events: Sequence[Event], picture: Picture) -> None:
        scope = encode(picture)
        with self._store.writing():
            for event in events:
                rows.add_entry(self._store, "events", self.run_id, _row(event, scope))


def list_runs(store: Store, trainee: str | None = None) -> list[Run]:
    """Oldest first: for one trainee, this is progress over time."""
    return [_run(store, row) for row in rows.read_runs(store, trainee)]


def load_debrief(store: Store, run_id: int) -> Debrief:
    row = rows.read_run(store, run_id)
    setup = decode(Setup, row["setup"])
    return Debrief(_run(store, row), setup.sector, *_log(store, run_id), setup.tasks)


def picture_at(store: Store, entry: Transmission | Event) -> Picture | None:
    """The scope at that moment; None in a drill."""
    table = "events" if isinstance(entry, Event) else "transmissions"
    text = rows.read_entry(store, table, entry.id, "picture")["picture"]
    return decode(Picture, text) if text else None


def audio_of(store: Store, said: Transmission) -> Samples | None:
    """None if it was typed."""
    flac = rows.read_entry(store, "transmissions", said.id, "flac")["flac"]
    return from_flac(flac) if flac else None


def mark_misrecognition(store: Store, said: Transmission, right_words: Words = ()) -> Transmission:
    """Lift the charge of a spoken transmission, during the run or in the debrief."""
    if said.typed:
        raise InputError("this phrase was typed, so it cannot have been misheard")
    marked = replace(said, misrecognized=True, right_words=right_words)
    with store.writing():
        run_id = rows.read_entry(store, "transmissions", said.id, "run_id")["run_id"]
        rows.replace_transmission(store, said.id, encode(marked))
        if rows.read_run(store, run_id)["finished"]:
            _keep_grade(store, run_id)
    return marked


def drill_history(store: Store, trainee: str, phrasebook: str) -> tuple[Transmission, ...]:
    answers = rows.latest_drill_answers(store, trainee, phrasebook, DRILL_MEMORY)
    return _entries(Transmission, answers)


def _row(entry: Transmission | Event, picture: str | None) -> rows.Row:
    return {"time": entry.time, "record": encode(entry), "picture": picture}


def _entries(kind: type[Entry], found: list[rows.Row]) -> tuple[Entry, ...]:
    return tuple(replace(decode(kind, row["record"]), id=row["id"]) for row in found)


def _log(store: Store, run_id: int) -> tuple[tuple[Transmission, ...], tuple[Event, ...]]:
    return (
        _entries(Transmission, rows.read_entries(store, "transmissions", run_id)),
        _entries(Event, rows.read_entries(store, "events", run_id)),
    )


def _work_out_grade(store: Store, row: rows.Row) -> Grade:
    tasks = decode(Setup, row["setup"]).tasks
    return grade_run(*_log(store, row["id"]), tasks, traffic=row["mode"] == "traffic")


def _keep_grade(store: Store, run_id: int) -> None:
    """So that listing a whole class does not read every log."""
    grade = _work_out_grade(store, rows.read_run(store, run_id))
    rows.update_run(store, run_id, {"grade": encode(grade)})


def _run(store: Store, row: rows.Row) -> Run:
    grade = decode(Grade, row["grade"]) if row["grade"] else _work_out_grade(store, row)
    names = ("id", "trainee", "mode", "exercise", "title", "phrasebook", "started", "seconds")
    return Run(**{name: row[name] for name in names}, finished=bool(row["finished"]), grade=grade)
