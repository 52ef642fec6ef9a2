"""Adds the names of an exercise or an airspace to a book, and works out how they are said."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from phrasebooks.grammar.linking import MAX_WORDS_WITH_NAMES
from phrasebooks.native.outline import Outline
from phrasebooks.native.parameters import ListEntry, with_entries
from phrasebooks.numbers.spelling import spell
from phrasebooks.text import fold, split_words
from phrasebooks.wording.composing import Composer

_FLIGHT = re.compile(r"([A-Z]{3})([0-9][0-9A-Z]*)")
_USUAL_NUMBER = re.compile(r"[0-9]{1,4}[A-Z]{0,2}")
_PROCEDURE = re.compile(r"(.+?) ?[0-9][A-Z]?")
_RUNWAY = re.compile(r"(0?[1-9]|[12][0-9]|3[0-6])([LCR]?)")
_LONGEST_BEACON = 3


class Namer:
    """Collects names for the lists airline, registration, fix, station and aircraft.

    A book that lacks one of these lists has no phrase for such a name, and goes without it.
    """

    def __init__(self, written: Outline, composer: Composer, spoken: Mapping[str, str]) -> None:
        self._written, self._composer = written, composer
        self._spoken = {_code(code): split_words(words) for code, words in spoken.items()}
        self._parameters = dict(written.parameters)

    def add_callsigns(self, callsigns: Iterable[str]) -> None:
        airlines, others = [], []
        for callsign in (_code(name).replace("-", "") for name in callsigns):
            flight = _FLIGHT.fullmatch(callsign)
            if flight and _USUAL_NUMBER.fullmatch(flight[2]):
                airlines.append(flight[1])
            elif self._can_spell(callsign) and self._composer.say_callsign(callsign) is None:
                airline = self._said("airline", flight[1]) if flight else ()
                rest = self._spell(flight[2] if flight else callsign)
                others.append(ListEntry(self._spoken.get(callsign) or airline + rest, callsign))
        self._add("airline", airlines)
        self._add_entries("registration", others)

    def add_fixes(self, fixes: Iterable[str], procedures: Iterable[str]) -> None:
        """A procedure is named after a fix: DEDIN1S is dedin one sierra."""
        named = (_PROCEDURE.fullmatch(_code(name)) for name in procedures)
        self._add("fix", [*fixes, *(found[1] for found in named if found)])

    def add_places(self, stations: Iterable[str], runways: Iterable[str]) -> None:
        # A station that is called just "Approach" is a unit, and has no name of its own.
        units = self._parameters["unit"].names if "unit" in self._parameters else {}
        self._add("station", [name for name in stations if _code(name) not in units])
        named = (_RUNWAY.fullmatch(_code(name)) for name in runways)
        wanted = [f"{int(found[1]):02}{found[2]}" for found in named if found]
        known = self._parameters.get("runway")
        if known and known.kind == "runway" and wanted:
            # The runways in use are no longer rare, and are those of the examples.
            forms = tuple(
                form._replace(values=tuple(v for v in form.values if v not in wanted))
                if form.name == "rare"
                else form
                for form in known.forms
            )
            values = tuple(dict.fromkeys([*known.values, *wanted]))
            self._parameters["runway"] = replace(
                known, values=values, forms=forms, usual=tuple(wanted)
            )

    def add_aircraft(self, types: Iterable[str]) -> None:
        self._add("aircraft", types)

    def say(self, name: str, code: str) -> tuple[str, ...]:
        code = _code(code)
        if name == "procedure" and (named := _PROCEDURE.fullmatch(code)):
            return self._said("fix", named[1]) + self._spell(code[named.end(1) :])
        return self._said(name, code)

    def outline(self, respellings: Mapping[str, Sequence[str]]) -> Outline:
        """The same outline, if nothing was new to it."""
        written = self._written
        sounds = written.respellings | {w.lower(): tuple(ways) for w, ways in respellings.items()}
        if not written.groups or (self._parameters, sounds) == (
            written.parameters,
            written.respellings,
        ):
            return written
        return replace(
            written,
            parameters=self._parameters,
            respellings=sounds,
            most_words=MAX_WORDS_WITH_NAMES,
        )

    def _add(self, name: str, codes: Iterable[str]) -> None:
        known = self._parameters.get(name)
        entries = (ListEntry(self._said(name, code), code) for code in map(_code, codes))
        old = known.names if known else {}
        self._add_entries(name, [e for e in entries if e.words not in old.get(e.code, ())])

    def _add_entries(self, name: str, entries: list[ListEntry]) -> None:
        known = self._parameters.get(name)
        # Of two codes that are said alike, such as DE-DIN and DE DIN, only one can be heard.
        distinct = {tuple(map(fold, entry.words)): entry for entry in entries if entry.words}
        if known and known.kind == "list" and distinct:
            self._parameters[name] = with_entries(known, distinct.values())

    def _said(self, name: str, code: str) -> tuple[str, ...]:
        """As the exercise says, or else the book, or else as a word if it is one, or spelled."""
        known = self._parameters.get(name)
        if words := self._spoken.get(code) or (known.names.get(code, [()])[0] if known else ()):
            return words
        digits = any(sign.isdigit() for sign in code)
        spelled = name != "station" and (digits or len(code) <= _LONGEST_BEACON or name != "fix")
        return (self._spell(code) if spelled and code.isascii() else ()) or split_words(
            code.replace("_", " ")
        )

    def _can_spell(self, code: str) -> bool:
        return code in self._spoken or (code.isascii() and code.isalnum())

    def _spell(self, code: str) -> tuple[str, ...]:
        return spell(code, self._written.language)


def _code(name: str) -> str:
    return " ".join(fold(name).upper().split())
