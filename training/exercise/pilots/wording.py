"""What pilots say. The words are in resources/instructions.toml and resources/pilots.toml."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

from phrasebooks import Command, Phrasebook
from phrasebooks.diagnosis.results import Words
from phrasebooks.instructions import TYPES, Instruction, Level, ValueKind, fault_of, kinds
from phrasebooks.instructions.table import ANY_AIRCRAFT
from phrasebooks.instructions.texts import fill, template_for
from phrasebooks.numbers import Value, say_number
from phrasebooks.text import fold
from training.traffic.plan import Task
from training.traffic.simulator import Notice, Track


@cache
def _phrases() -> dict[str, Any]:
    return tomllib.loads((files("resources") / "pilots.toml").read_text("utf-8"))


class PilotWording:
    """Puts a pilot's calls and answers into the book's language.

    Only names come from the book, so a readback is standard however the book words the
    instruction. The callsign opens a call and ends an answer.
    """

    def __init__(self, book: Phrasebook) -> None:
        self._book, self._language = book, book.language

    def callsign(self, callsign: str) -> Words:
        return self._book.say_callsign(callsign) or (callsign,)

    def can_say(self, command: Command) -> bool:
        """The book has a phrase for it, so its value is one that could have been given."""
        return self._book.say_command(command) is not None

    def readback(self, commands: Sequence[Command]) -> str:
        parts = [part for command in commands if (part := self._read_back(command))]
        callsign = " ".join(self.callsign(str(commands[0].callsign)))
        return _sentence([*(parts or [self._phrase("roger")]), callsign])

    def plain(self, phrase: str, callsign: str | None) -> str:
        """A short answer: `phrase` is roger, unable or say_again."""
        return _sentence(
            [self._phrase(phrase), " ".join(self.callsign(callsign) if callsign else ())]
        )

    def station(self, position: str, stations: Sequence[str]) -> str:
        """What the trainee is called. The exercise's first station is the trainee's own."""
        unit = self._look_up("positions", position)
        names = [self._name(name, "station") for name in stations[:1]]
        return " ".join([*names, unit]) if unit else ""

    def check_in(
        self,
        track: Track,
        level: Level,
        station: str,
        letter: str | None,
        joining: bool,
        cleared: Level | None = None,
    ) -> str:
        if track.on_ground:
            where = self._phrase(track.phase, self._say(kinds.RUNWAY, track.runway))
        elif track.runway and track.phase in ("final", "base", "downwind"):
            where = self._phrase(f"on_{track.phase}", self._say(kinds.RUNWAY, track.runway))
        elif track.named_route:
            where = self._phrase("inbound", self._say(kinds.FIX, track.named_route[0]))
        else:
            heading = round(track.heading) % 360 or 360
            where = self._phrase("heading", self._say(kinds.HEADING, heading))
        height = "" if track.phase == "final" or track.on_ground else self._say(kinds.LEVEL, level)
        if cleared and cleared.feet != level.feet:
            way = "climbing_to" if cleared.feet > level.feet else "descending_to"
            height += ", " + self._phrase(way, self._say(kinds.LEVEL, cleared))
        weight = self._look_up("weights", track.wake)
        callsign = " ".join([*self.callsign(track.callsign), *filter(None, [weight])])
        information = (
            self._phrase("information", self._say(kinds.TAXIWAYS, letter)) if letter else ""
        )
        return _sentence(
            [station, callsign, height, where, information, self._phrase("joining") * joining]
        )

    def call(self, track: Track, phrase: str, value: str = "") -> str:
        return _sentence([" ".join(self.callsign(track.callsign)), self._phrase(phrase, value)])

    def request(self, wish: Command, track: Track) -> str:
        kind = TYPES[wish.type].value
        assert kind is not None
        value = self._say(kind, Instruction.of(wish).value)
        return self.call(track, f"request_{wish.type.lower()}", value)

    def mayday(self, track: Track, descending_to: Level | None) -> str:
        if descending_to:
            what = self._phrase("depressurized", self._say(kinds.LEVEL, descending_to))
        else:
            what = self._phrase("engine_failure")
        return _sentence([self._phrase("mayday"), " ".join(self.callsign(track.callsign)), what])

    def clear_of_conflict(self, track: Track, level: Level) -> str:
        return self.call(track, "clear_of_conflict", self._say(kinds.LEVEL, level))

    def level_report(self, track: Track, report: str, level: Level) -> str:
        return self.call(track, report.lower(), self._say(kinds.LEVEL, level))

    def report(self, notice: Notice, to_do: Sequence[Task] = ()) -> str:
        kind = {"passed": kinds.FIX, "established": kinds.RUNWAY}.get(notice.kind)
        place = self._say(kind, notice.detail) if kind else ""
        parts = [" ".join(self.callsign(notice.callsign)), self._phrase(notice.kind, place)]
        if notice.kind == "downwind" and any(task.kind == "touch_and_go" for task in to_do):
            parts.append(self._phrase("touch_and_go"))
        return _sentence(parts)

    def _read_back(self, command: Command) -> str:
        template = template_for(command, "readback", self._language)
        if template is None or fault_of(command):
            return self._repeat(command)
        told, row = Instruction.of(command), TYPES[command.type]

        def put(field: str, form: str) -> str:
            kind = row.value if field == "value" else row.detail(field)
            value = {"value": told.value, "qualifier": told.qualifier, **told.details}[field]
            if kind is None or kind.choices or value == ANY_AIRCRAFT:
                return self._code(command.type, value)
            return self._say(kind, value, form)

        return fill(template, command, put)

    def _repeat(self, command: Command) -> str:
        """An instructor's own type has only the book's phrase, so its verb is turned round."""
        words, verbs = list(self._book.say_command(command) or ()), _phrases()["verbs"]
        for place in (0, -1) if words else ():
            words[place] = verbs.get(fold(words[place]), words[place])
        return " ".join(filter(None, words))

    def _say(self, kind: ValueKind, value: Any, form: str = "") -> str:
        """A typed value. One that has a unit is said in the unit in which it was given."""
        number, key = value if isinstance(value, tuple) else (value, kind.name)
        template = self._look_up("values", f"{form} {key}", key)
        if template is None:
            names = value.split() if kind is kinds.TAXIWAYS else [value]
            return " ".join(self._name(name, kind.name) for name in names)
        return re.sub(r"\{(.*?)\}", lambda found: self._number(found[1], number), template)

    def _number(self, slot: str, number: Value) -> str:
        """`slot` is a kind of number, or the forms of a noun that follows one."""
        if "|" in slot:
            return _agreeing(slot.split("|"), int(number))
        return " ".join(say_number(slot, number, self._language))

    def _code(self, type_name: str, code: str) -> str:
        return self._look_up("codes", f"{type_name} {code}", code) or self._name(code, "unit")

    def _name(self, name: str, list_name: str) -> str:
        """As the book's list of that name says it, or another of its lists, or else by rule."""
        if list_name in (kinds.PROCEDURE.name, kinds.TAXIWAYS.name):
            return " ".join(self._book.say_name(list_name, name))
        lists = sorted(self._book.outline.parameters.values(), key=lambda p: p.name != list_name)
        known = (each.wordings(name)[0] for each in lists if name in each.names)
        words: Words = next(known, ())
        return " ".join(words or self._book.say_name(list_name, name))

    def _phrase(self, name: str, value: str = "") -> str:
        return str(_phrases()["phrases"][name][self._language]).format(value)

    def _look_up(self, table: str, *keys: str) -> str | None:
        rows = _phrases()[table]
        return next((rows[key][self._language] for key in keys if key in rows), None)


def _agreeing(forms: list[str], count: int) -> str:
    """English has a form for one and one for the rest; Russian, for 1, for 2 to 4, and the rest."""
    if len(forms) == 2:
        return forms[count != 1]
    last = 0 if 11 <= count % 100 <= 14 else count % 10
    return forms[0 if last == 1 else 1 if 2 <= last <= 4 else 2]


def _sentence(parts: Iterable[str]) -> str:
    text = ", ".join(part for part in parts if part)
    return text[:1].upper() + text[1:]
