"""Beginning an exercise of the instructor's own, and putting one away."""

from pathlib import Path

from phrasebooks import InputError
from training.exercise.editing.draft import Draft, unsaved_exercises
from training.exercise.editing.text import ExerciseText
from training.exercise.files.catalogue import exercise_files, exercise_path
from training.home import write_failure


def free_path(name: str, folder: Path) -> Path:
    """For a new exercise. It may hide no shipped one, nor take the name of an unsaved one."""
    path = exercise_path(name, folder)
    if name.casefold() in _taken(folder):
        raise InputError("there is an exercise of this name already", path.name)
    return path


def free_name(stem: str, folder: Path) -> str:
    taken = _taken(folder)
    names = (f"{stem[:50]}-{number}" for number in range(1, len(taken) + 2))
    return next(name for name in names if name.casefold() not in taken)


def empty_exercise(path: Path, airspace: str, book: str, runway: str, difficulty: str) -> Draft:
    """It has no file until it has a flight and is saved."""
    head = {"title": path.stem, "airspace": airspace, "runway": runway, "phrasebook": book}
    text = ExerciseText("format: 2\n").with_settings(None, head | {"difficulty": difficulty})
    return Draft(path, text.text)


def delete_exercise(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise write_failure(error, path) from error
    Draft(path).discard()


def _taken(folder: Path) -> set[str]:
    names = [*exercise_files(folder), *(path.stem for path in unsaved_exercises(folder))]
    return {name.casefold() for name in names}
