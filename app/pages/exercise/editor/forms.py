"""The two forms: one flight, and the exercise as a whole. A field is named by its setting."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QScrollArea, QWidget

from app.i18n.exercise_text import level_words, name, position_text
from app.look.theme import set_role
from app.pages.exercise.editor.fields import ChoiceField, LineField, TextField, as_choices
from app.pages.exercise.editor.lists import RouteField, TasksField
from app.widgets import label
from app.widgets.scope.weather import in_metres
from phrasebooks import Phrasebook, shipped_names
from phrasebooks.instructions import Level
from phrasebooks.native.outline import POSITIONS
from training.exercise.editing.placing import chosen_start
from training.exercise.editing.text import ExerciseText, Part
from training.exercise.files.aircraft import known_types
from training.home import own_phrasebooks
from training.syntax.writing import level_setting
from training.traffic.plan import DIFFICULTIES, Exercise

Field = LineField | TextField | ChoiceField | RouteField | TasksField

FLIGHT_LEVELS = [Level(level, "FL") for level in range(60, 411, 10)]
IN_FEET = [Level(feet, "FT") for feet in range(2000, 6001, 1000)]
IN_METRES = [Level(metres, "M") for metres in range(600, 1801, 300)]
SHARES = [f"{share}%" for share in (0, 5, 10, 20, 30, 50)]


class SettingsForm(QScrollArea):
    edited = Signal(object, object)  # settings; and the field's key while it is typed in, or None

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.fields: dict[str, Field] = {}
        self._captions: dict[str, QLabel] = {}
        self._grid = QGridLayout(sheet := QWidget())
        self._grid.setContentsMargins(0, 8, 4, 0)
        self._grid.setVerticalSpacing(5)
        self._grid.setColumnStretch(1, 1)
        self.setWidget(sheet)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_part(self, source: ExerciseText, part: Part) -> None:
        for key, field in self.fields.items():
            field.show_value(source.get(part, key))

    def mark_fault(self, key: str | None) -> None:
        for each, caption in self._captions.items():
            set_role(caption, "error" if each == key else "")

    def _add(self, key: str, caption: str, field: Field) -> None:
        self._place(caption, field, key)
        self.fields[key] = field
        field.edited.connect(partial(self._edit, key))

    def _place(self, caption: str, field: Field, key: str) -> None:
        line, title = len(self._captions), label(caption, wrap=True)
        title.setBuddy(field)
        title.setFixedWidth(104)
        title.setMinimumHeight(32)
        field.setAccessibleName(caption)
        self._captions[key] = title
        self._grid.addWidget(title, line, 0, Qt.AlignmentFlag.AlignTop)
        self._grid.addWidget(field, line, 1, Qt.AlignmentFlag.AlignTop)
        self._grid.setRowStretch(line, 0)
        self._grid.setRowStretch(line + 1, 1)

    def _edit(self, key: str, value: str) -> None:
        self.edited.emit({key: value}, key)

    def _offer(self, key: str, choices: dict[str, str]) -> None:
        field = self.fields[key]
        assert isinstance(field, ChoiceField)
        field.offer(choices)


class FlightForm(SettingsForm):
    def __init__(self) -> None:
        super().__init__()
        usual, never = self.tr("As usual"), self.tr("Never, or 2:30")
        self.callsign, self.route, self.tasks = LineField("BAW121"), RouteField(), TasksField()
        start = ChoiceField(hint=self.tr("Drag it on the map"))
        start.chosen.connect(lambda at: self.edited.emit(chosen_start(at), None))
        self._place(self.tr("Callsign"), self.callsign, "callsign")
        self._add("type", self.tr("Type"), ChoiceField(hint="A320"))
        self._add("time", self.tr("Appears at"), LineField("0:00"))
        self._add("at", self.tr("Place"), start)
        self._add("level", name("level"), ChoiceField(hint=usual))
        self._add("heading", name("heading"), LineField(self.tr("Along its route")))
        self._add("speed", self.tr("Speed, kt"), LineField(usual))
        self._add("route", self.tr("Route"), self.route)
        self._add("tasks", self.tr("Tasks"), self.tasks)
        self._add("cleared", self.tr("Cleared to"), ChoiceField(hint=self.tr("Stays level")))
        self._add("runway", self.tr("Runway"), ChoiceField())
        self._add("from", self.tr("From"), LineField(self.tr("An aerodrome's code")))
        self._add("to", self.tr("To"), LineField(self.tr("An aerodrome's code")))
        self._add("airline", self.tr("Airline is said"), LineField(usual))
        self._add("emergency", self.tr("Mayday at"), LineField(never))
        self._add(
            "radio failure", self.tr("Radio fails"), LineField(self.tr("Never, or 2:30-5:00"))
        )

    def show_part(self, source: ExerciseText, part: Part) -> None:
        super().show_part(source, part)
        if self.callsign.text() or not self.callsign.hasFocus():  # emptied, to be typed anew
            self.callsign.show_value(source.section(part).name)

    def suggest(self, exercise: Exercise, book: Phrasebook) -> None:
        """What this airspace and this phrasebook have to choose from."""
        sector, altitudes = exercise.sector, IN_METRES if in_metres(exercise) else IN_FEET
        levels = {level_setting(each): level_words(each) for each in [*altitudes, *FLIGHT_LEVELS]}
        near = (fix for fix, at in sector.named_fixes.items() if sector.contains(at))
        fixes = as_choices(dict.fromkeys([*sorted(near), *sorted(sector.named_fixes)]))
        procedures = {
            n: f"{n} {each.kind}".strip() for n, each in sorted(sector.procedures.items())
        }
        units = [*(unit for unit, _ in exercise.frequencies), *map(str, book.values("unit"))]
        self._offer("type", as_choices(sorted(known_types())))
        self._offer("at", (self._aerodrome_places() if sector.runways else {}) | fixes)
        self._offer("level", levels)
        self._offer("cleared", levels)
        self._offer("runway", {"": self.tr("The first in use")} | as_choices(sector.runways))
        self.route.adder.offer(procedures | fixes)
        self.tasks.suggest(
            {
                "level": levels,
                "heading": as_choices(f"{degrees:03}" for degrees in range(10, 361, 10)),
                "speed": as_choices(range(250, 139, -10)),
                "pass": fixes,
                "hold": as_choices(sector.holds) | fixes,
                "squawk": as_choices(range(4521, 4528)),
                "qnh": as_choices([exercise.qnh]),
                "contact": {unit.lower(): name(unit) for unit in units},
            }
        )

    def _aerodrome_places(self) -> dict[str, str]:
        final = self.tr("On final, {0} NM out")
        return {
            "stand": self.tr("At a stand"),
            "holding point": self.tr("At the holding point"),
            "downwind": self.tr("Downwind"),
            "base": self.tr("On base"),
        } | {f"final {miles}": final.format(miles) for miles in (4, 8, 12)}


class ExerciseForm(SettingsForm):
    def __init__(self) -> None:
        super().__init__()
        briefing, usual = TextField(), self.tr("As usual")
        briefing.setFixedHeight(110)
        positions = {"": self.tr("The phrasebook's")} | {p: position_text(p) for p in POSITIONS}
        difficulties = {"": usual} | {each: name(each) for each in DIFFICULTIES}
        strictness = {"": usual, "no": self.tr("Is obeyed"), "yes": self.tr("Is asked for again")}
        self._add("title", self.tr("Title"), LineField())
        self._add("briefing", self.tr("Briefing"), briefing)
        self._add("phrasebook", self.tr("Phrasebook"), ChoiceField())
        self._add("position", self.tr("Position"), ChoiceField(positions))
        self._add("difficulty", self.tr("Difficulty"), ChoiceField(difficulties))
        self._add("duration", self.tr("Lasts"), LineField("15:00"))
        self._add("runway", self.tr("Runway in use"), ChoiceField())
        self._add("wind", self.tr("Wind"), LineField(self.tr("Calm, or 240/10")))
        self._add("qnh", name("qnh"), LineField("1013"))
        self._add("frequencies", self.tr("Frequencies"), LineField("tower 118.1, control 132.5"))
        self._add("separation", self.tr("Separation"), LineField("3 NM, 1000 ft"))
        for key, caption in (
            ("wrong readbacks", self.tr("Wrong readbacks")),
            ("requests", self.tr("Requests")),
            ("missed calls", self.tr("Missed calls")),
            ("taken calls", self.tr("Taken calls")),
        ):
            self._add(key, caption, ChoiceField(as_choices(SHARES), SHARES[0]))
        self._add("strict", self.tr("Wording that is not standard"), ChoiceField(strictness))

    def suggest(self, exercise: Exercise) -> None:
        """Only an airspace has runways to choose among."""
        sector = exercise.sector
        runways = sorted([*sector.runways, *(each.name for each in sector.idle_runways)])
        choices = as_choices(runways if exercise.airspace else ())
        self._offer("runway", {"": self.tr("As usual")} | choices)

    def offer_books(self, home: Path) -> None:
        own = (path.name for path in own_phrasebooks(home))
        self._offer("phrasebook", as_choices([*shipped_names(), *own]))
