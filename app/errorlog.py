"""The file in which unexpected errors are kept, for whoever has to mend them."""

import platform
import tempfile
import traceback
from datetime import datetime
from pathlib import Path

from app import __version__
from training.home import data_folder

LOG_NAME = "errors.log"
MAX_BYTES = 1_000_000


def log_error(error: BaseException) -> Path | None:
    """Append the traceback to the log and return the log's path; None if nothing is writable."""
    entry = (
        f"{datetime.now():%Y-%m-%d %H:%M:%S}  ATC Trainer {__version__}, "
        f"Python {platform.python_version()}, {platform.platform()}\n"
        f"{''.join(traceback.format_exception(error))}\n"
    )
    for folder in (data_folder, _spare_folder):
        try:
            return _append(folder() / LOG_NAME, entry)
        except OSError:
            continue
    return None


def _spare_folder() -> Path:
    return Path(tempfile.mkdtemp(prefix="atc-trainer-"))


def _append(log: Path, entry: str) -> Path:
    log.parent.mkdir(parents=True, exist_ok=True)
    if log.exists() and log.stat().st_size > MAX_BYTES:
        log.replace(log.with_suffix(".old.log"))
    with log.open("a", encoding="utf-8", errors="backslashreplace") as file:
        file.write(entry)
    return log
