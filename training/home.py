"""Where the program keeps its data, and how it writes files there without ever leaving half."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import platformdirs

from phrasebooks.errors import InputError, Message

DATABASE_FILE = "atc-trainer.db"
PHRASEBOOKS_FOLDER = "phrasebooks"
DISK_FULL = Message("the disk is full, so nothing was changed; free some space and try again")
READ_ONLY = Message("it cannot be written, so nothing was changed; check the folder's permissions")


def data_folder() -> Path:
    """ATC_TRAINER_HOME, or else the platform's folder for user data. It may not exist yet."""
    if chosen := os.environ.get("ATC_TRAINER_HOME"):
        return Path(chosen).expanduser().absolute()
    return platformdirs.user_data_path("atc-trainer", appauthor=False)


def own_phrasebooks(home: Path) -> list[Path]:
    return sorted(path for path in (home / PHRASEBOOKS_FOLDER).glob("[!.]*") if path.is_file())


def write_failure(error: OSError, path: Path) -> InputError:
    """A failed write, in words that say what to do about it."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return InputError(DISK_FULL, path)
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return InputError(READ_ONLY, path)
    return InputError(Message("it cannot be written ({0})", error.strerror or error), path)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft to write to, which takes the place of `path` only once it is whole and on disk."""
    if path.name.lower() == DATABASE_FILE:
        raise InputError("this is the database itself; choose another name", path)
    draft = path.parent / f".{path.name}.{secrets.token_hex(4)}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise write_failure(error, path) from error
    finally:
        with suppress(OSError):
            draft.unlink()
