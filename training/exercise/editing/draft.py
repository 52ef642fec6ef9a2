"""An exercise while it is being changed: undo, and a copy on disk that outlives a crash."""

from contextlib import suppress
from pathlib import Path

from phrasebooks.text import read_text
from training.exercise.editing.text import ExerciseText
from training.exercise.files.catalogue import MAX_BYTES
from training.exercise.files.reading import read_exercise
from training.home import is_file, replacing

UNSAVED = ".unsaved"  # ends the name of the copy, which lies hidden beside the exercise


def unsaved_exercises(folder: Path) -> list[Path]:
    """Those with changes that were neither saved nor discarded. Some may have no file yet."""
    return [folder / copy.name[1 : -len(UNSAVED)] for copy in sorted(folder.glob(f".*{UNSAVED}"))]


class Draft:
    """It takes up unsaved changes where they were left; one undo then gives the saved text."""

    def __init__(self, path: Path, new_text: str = "") -> None:
        """`new_text` is for an exercise that has no file yet."""
        self.path, self._copy = path, path.with_name(f".{path.name}{UNSAVED}")
        self._saved = _read(path)
        left = _read(self._copy)
        self.recovered = left not in (None, self._saved)
        # The file may have been changed in another program while these changes lay unsaved.
        self._overtaken = self.recovered and is_file(path) and _is_newer(path, self._copy)
        texts = [text for text in dict.fromkeys((self._saved, left)) if text is not None]
        self._history = [ExerciseText(text) for text in texts or [new_text]]
        self._at = len(self._history) - 1
        self._subject: object = None

    @property
    def name(self) -> str:
        return Path(self.path.name.removesuffix(".txt")).stem

    @property
    def now(self) -> ExerciseText:
        return self._history[self._at]

    @property
    def modified(self) -> bool:
        return self.now.text != self._saved

    @property
    def can_undo(self) -> bool:
        return self._at > 0

    @property
    def can_redo(self) -> bool:
        return self._at < len(self._history) - 1

    def changed_elsewhere(self) -> bool:
        """Another program has written the file since it was read here."""
        return self._overtaken or _read(self.path) not in (None, self._saved)

    def change(self, edited: ExerciseText, subject: object = None) -> None:
        """Changes in a row to one `subject`, such as a field's letters, are undone as one."""
        if edited == self.now:
            return
        if subject is None or subject != self._subject:
            self._at += 1
        self._history[self._at :] = [edited]
        self._subject = subject

    def undo(self) -> None:
        self._at, self._subject = self._at - self.can_undo, None

    def redo(self) -> None:
        self._at, self._subject = self._at + self.can_redo, None

    def keep(self) -> None:
        """Put the present text where the next Draft of this file will find it."""
        if self.modified:
            _write(self._copy, self.now.text)
        else:
            self.discard()

    def save(self) -> None:
        """An exercise that cannot be flown is refused, and its file stays as it was."""
        read_exercise(self.now.text, self.path)
        _write(self.path, self.now.text)
        self._saved, self._subject, self._overtaken = self.now.text, None, False
        self.discard()

    def discard(self) -> None:
        with suppress(OSError):  # it is then offered once more, which loses nothing
            self._copy.unlink()


def _read(path: Path) -> str | None:
    return "\n".join(ExerciseText(read_text(path, MAX_BYTES)).lines) if is_file(path) else None


def _is_newer(path: Path, other: Path) -> bool:
    return path.stat().st_mtime_ns > other.stat().st_mtime_ns


def _write(path: Path, text: str) -> None:
    with replacing(path) as part:
        part.write_text(text, encoding="utf-8")
