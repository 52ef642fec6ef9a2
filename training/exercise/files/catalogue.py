"""Finding exercises: the shipped ones, and the instructor's own in the data folder."""

from contextlib import suppress
from pathlib import Path

import resources
from phrasebooks import InputError, Message
from phrasebooks.text import read_text
from training.exercise.files.reading import read_exercise
from training.home import files_by_name, is_fit_for_a_file, replacing
from training.syntax.sections import read_sections, unknown
from training.traffic.plan import DIFFICULTIES, Exercise

SUFFIX = ".exercise"
SHIPPED = Path(resources.__file__).with_name("exercises")
MAX_BYTES = 2**20


def exercise_files(folder: Path | None = None) -> dict[str, Path]:
    """By name. One in `folder` takes the place of a shipped one of the same name."""
    return files_by_name(SUFFIX, SHIPPED, *([folder] if folder else []))


def find_exercise(name_or_path: str | Path, folder: Path | None = None) -> Path:
    known = exercise_files(folder)
    if str(name_or_path) in known:
        return known[str(name_or_path)]
    path = Path(name_or_path)
    if path.name == str(name_or_path) and not path.suffix and not path.exists():
        raise InputError(unknown(Message("exercise"), path.name, known))
    return path


def load_exercise(name_or_path: str | Path, folder: Path | None = None) -> Exercise:
    path = find_exercise(name_or_path, folder)
    return read_exercise(read_text(path, MAX_BYTES), path)


def list_exercises(folder: Path | None = None) -> tuple[list[Exercise], list[InputError]]:
    """Those that load, by phrasebook and difficulty, and what is wrong with the others."""
    exercises, problems = [], []
    for path in exercise_files(folder).values():
        try:
            exercises.append(load_exercise(path))
        except InputError as error:
            problems.append(error)
    exercises.sort(key=lambda each: (each.phrasebook, DIFFICULTIES.index(each.difficulty)))
    return exercises, problems


def exercises_in(airspace: str, folder: Path) -> list[Path]:
    """Those in `folder` that name this airspace, whether or not they load."""
    found = []
    for path in files_by_name(SUFFIX, folder).values():
        with suppress(InputError):
            head = read_sections(read_text(path, MAX_BYTES), path)[0]
            found += [path] * (head.get("airspace", str, "").casefold() == airspace.casefold())
    return found


def misfits(airspace: str, folder: Path) -> list[InputError]:
    """What is wrong with those exercises, once the airspace has been replaced."""
    problems = []
    for path in exercises_in(airspace, folder):
        try:
            load_exercise(path)
        except InputError as error:
            problems.append(error)
    return problems


def copy_exercise(name_or_path: str | Path, new_name: str, folder: Path) -> Path:
    """A copy in `folder` for the instructor to change."""
    return save_exercise(
        read_text(find_exercise(name_or_path, folder), MAX_BYTES), new_name, folder
    )


def exercise_path(name: str, folder: Path) -> Path:
    if not is_fit_for_a_file(name):
        raise InputError("name an exercise with up to 60 letters, digits, spaces and hyphens")
    return folder / f"{name}{SUFFIX}"


def save_exercise(text: str, name: str, folder: Path) -> Path:
    """Nothing is overwritten."""
    path = exercise_path(name, folder)
    if path.exists():
        raise InputError("there is an exercise of this name already", path)
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")
    return path
