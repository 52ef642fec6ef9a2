"""The built-in simulator on the text of an exercise, told what to do in a controller's words."""

from pathlib import Path

from phrasebooks import load_phrasebook
from phrasebooks.instructions import Instruction, Level
from training.exercise.context import TrafficContext
from training.exercise.files.reading import read_exercise
from training.results.records import Strip, Target
from training.traffic.model import TrafficModel


class Traffic:
    def __init__(self, text):
        self.exercise = read_exercise(f"format: 1\nduration: 60:00\n{text}", Path("a.exercise"))
        self.book = load_phrasebook(self.exercise.phrasebook)
        self.model = TrafficModel(self.exercise)
        self.time, self.notices, self.path = 0.0, [], []

    def __getitem__(self, callsign):
        return next(track for track in self.model.tracks() if track.callsign == callsign)

    @property
    def track(self):
        return self.model.tracks()[0]

    def objection(self, phrase):
        targets = {t.callsign: Target(t, Strip(t.callsign, Level(1))) for t in self.model.tracks()}
        return TrafficContext(targets, self.exercise.sector).objection(self._commands(phrase))

    def say(self, phrase):
        assert self.objection(phrase) is None
        commands = self._commands(phrase)
        self.model.obey(commands[0].callsign, [Instruction.of(each) for each in commands])
        return self

    def fly(self, seconds):
        for _ in range(round(seconds * 2)):
            self.time += 0.5
            self.notices += [(n.callsign, n.kind, self.time) for n in self.model.step(0.5)]
            self.path += self.model.tracks()[:1]
        return self

    def until(self, kind, callsign=None):
        seen = len(self.notices)
        while not any(k == kind and callsign in (None, c) for c, k, _ in self.notices[seen:]):
            assert self.fly(0.5).time < 3600, (kind, self.notices)
        return self

    def kinds(self, callsign=None):
        return [kind for who, kind, _ in self.notices if callsign in (None, who)]

    def _commands(self, phrase):
        return self.book.understand(self.book.spoken(phrase)).commands
