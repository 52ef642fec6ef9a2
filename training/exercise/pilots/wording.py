"""What pilots say, in English and Russian.

A readback is the phrasebook's own wording with its verbs turned round, so it follows an
instructor's book too. The callsign ends an answer and opens a call.
"""

from collections.abc import Iterable, Sequence

from phrasebooks import Command, Phrasebook
from phrasebooks.diagnosis.results import Words
from phrasebooks.instructions import Level
from phrasebooks.numbers import say_number
from phrasebooks.text import fold
from training.traffic.simulator import Notice, Track

PILOTS_WORDS = {
    "climb": "climbing",
    "contact": "",
    "continue": "continuing",
    "descend": "descending",
    "expedite": "expediting",
    "extend": "extending",
    "fly": "",
    "go": "going",
    "increase": "increasing",
    "maintain": "maintaining",
    "orbit": "orbiting",
    "proceed": "proceeding",
    "reduce": "reducing",
    "resume": "resuming",
    "turn": "turning",
    "возобновите": "возобновляю",
    "выполните": "выполняю",
    "доложите": "доложу",
    "задержите": "задерживаю",
    "набирайте": "набираю",
    "продолжайте": "продолжаю",
    "работайте": "работаю",
    "следуйте": "следую",
    "снижайтесь": "снижаюсь",
    "сохраняйте": "сохраняю",
    "увеличьте": "увеличиваю",
    "уменьшите": "уменьшаю",
    "ускорьте": "ускоряю",
    "уходите": "ухожу",
}
PILOTS_LAST_WORDS = {"hold": "holding", "ждите": "жду", "разрешаю": "разрешили"}
INITIALS = {"ils", "qnh", "впп", "илс"}
PHRASES = {
    "roger": ("roger", "понял"),
    "unable": ("unable", "выполнить не могу"),
    "say_again": ("say again", "повторите"),
    "FL": ("flight level {}", "эшелон {}"),
    "FT": ("{} feet", "{} футов"),
    "M": ("{} metres", "{} метров"),
    "inbound": ("inbound {}", "следую на {}"),
    "heading": ("heading {}", "курс {}"),
    "on_final": ("final runway {}", "на прямой ВПП {}"),
    "on_downwind": ("downwind runway {}", "к третьему ВПП {}"),
    "passed": ("passing {}", "пролёт {}"),
    "base": ("base", "на третьем"),
    "final": ("final", "на четвёртом"),
    "established": ("established runway {}", "на посадочном курсе ВПП {}"),
    "short_final": ("short final", "на прямой, к посадке готов"),
    "went_around": ("going around", "ухожу на второй круг"),
}


class PilotWording:
    def __init__(self, book: Phrasebook) -> None:
        self._book = book
        self._russian = book.language == "ru"

    def callsign(self, callsign: str) -> Words:
        return self._book.say_callsign(callsign) or (callsign,)

    def can_say(self, command: Command) -> bool:
        return self._book.say_command(command) is not None

    def readback(self, commands: Sequence[Command]) -> str:
        parts = [part for command in commands if (part := self._read_back(command))]
        callsign = " ".join(self.callsign(str(commands[0].callsign)))
        return _sentence([*(parts or [self._phrase("roger")]), callsign])

    def plain(self, phrase: str, callsign: str | None) -> str:
        """ "roger", "unable" or "say_again"."""
        return _sentence(
            [self._phrase(phrase), " ".join(self.callsign(callsign) if callsign else ())]
        )

    def check_in(self, track: Track, level: Level) -> str:
        kind = "flight-level" if level.unit == "FL" else "altitude"
        height = self._phrase(level.unit, self._number(kind, level.value))
        if track.runway and track.phase in ("final", "downwind"):
            where = self._phrase(f"on_{track.phase}", self._number("runway", track.runway))
        elif track.route:
            where = self._phrase("inbound", self._fix(track.route[0]))
        else:
            where = self._phrase(
                "heading", self._number("heading", round(track.heading) % 360 or 360)
            )
        callsign = " ".join(self.callsign(track.callsign))
        return _sentence([callsign, "" if track.phase == "final" else height, where])

    def report(self, notice: Notice) -> str:
        place = ""
        if notice.kind == "passed":
            place = self._fix(notice.detail)
        elif notice.kind == "established":
            place = self._number("runway", notice.detail)
        return _sentence(
            [" ".join(self.callsign(notice.callsign)), self._phrase(notice.kind, place)]
        )

    def _read_back(self, command: Command) -> str:
        if command.type == "REPORT" and not self._russian:
            return "wilco"
        words = [] if command.type == "IDENTIFIED" else list(self._book.say_command(command) or ())
        if words:
            words[0] = PILOTS_WORDS.get(fold(words[0]), words[0])
            words[-1] = PILOTS_LAST_WORDS.get(fold(words[-1]), words[-1])
        return " ".join(word.upper() if word in INITIALS else word for word in words if word)

    def _phrase(self, name: str, value: str = "") -> str:
        return PHRASES[name][self._russian].format(value)

    def _number(self, kind: str, value: int | str) -> str:
        return " ".join(say_number(kind, value, self._book.language))

    def _fix(self, name: str) -> str:
        if name not in self._book.values("fix"):
            return name
        return " ".join(self._book.outline.parameters["fix"].wordings(name)[0])


def _sentence(parts: Iterable[str]) -> str:
    text = ", ".join(part for part in parts if part)
    return text[:1].upper() + text[1:]
