"""Reading an exercise that is not finished: a faulty flight is set aside, and the rest is shown."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from phrasebooks import InputError, Phrasebook, load_phrasebook
from training.exercise.editing.text import ExerciseText, Part
from training.exercise.files.reading import read_exercise
from training.traffic.plan import Exercise


@dataclass(frozen=True)
class TextFault:
    """An error, and the field of a form that it is about if there is one."""

    error: InputError
    part: Part = None
    key: str | None = None


@dataclass(frozen=True)
class CheckedText:
    source: ExerciseText
    faults: tuple[TextFault, ...] = ()
    exercise: Exercise | None = None  # None if more than a flight is at fault
    book: Phrasebook | None = None


def check_text(source: ExerciseText, path: Path, progress: Callable[[float], None]) -> CheckedText:
    lines, faults = list(source.lines), list[TextFault]()
    while True:
        progress(0)
        try:
            exercise = read_exercise("\n".join(lines), path, need_traffic=False)
        except InputError as error:
            faults.append(fault := fault_in(source, path, error))
            if fault.part is None:
                return CheckedText(source, tuple(faults))
            for row in source.rows(fault.part):
                lines[row] = ""  # and not taken out, so that later lines keep their numbers
        else:
            return CheckedText(
                source, tuple(faults), exercise, load_phrasebook(exercise.phrasebook)
            )


def fault_in(source: ExerciseText, path: Path, error: InputError) -> TextFault:
    if not (error.line and error.file == str(path) and source.has_sections):
        return TextFault(error)
    section, key = source.locate(error.line)
    if section.kind == "flight":
        return TextFault(error, source.flights.index(section), key)
    return TextFault(error, None, key if section is source.sections[0] else None)
