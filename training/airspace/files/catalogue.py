"""Finding and keeping airspaces: the shipped one, and the school's own in the data folder."""

import shutil
from datetime import datetime
from functools import lru_cache
from pathlib import Path

import resources
from phrasebooks import InputError, Message
from phrasebooks.text import read_text
from training.airspace.files.reading import read_airspace
from training.airspace.files.writing import write_airspace
from training.airspace.published import Airspace
from training.home import (
    AIRSPACES_FOLDER,
    data_folder,
    files_by_name,
    is_file,
    is_fit_for_a_file,
    replacing,
    write_failure,
)
from training.syntax.sections import unknown

SUFFIX = ".airspace"
SHIPPED = Path(resources.__file__).with_name(AIRSPACES_FOLDER)
EARLIER = "earlier"  # the folder, beside the airspaces, of those that were replaced
MAX_BYTES = 50 * 2**20


def airspace_files(home: Path | None = None) -> dict[str, Path]:
    return files_by_name(SUFFIX, SHIPPED, (home or data_folder()) / AIRSPACES_FOLDER)


def is_shipped(name: str) -> bool:
    path = _known(name)
    return path is not None and path.parent == SHIPPED


def find_airspace(name: str | Path, folder: Path | None = None) -> Path:
    """By its name in any case, or its path. An exercise in `folder` looks beside itself first."""
    written = str(name).strip('"').replace("\\", "/")
    places: list[Path | None] = [_known(written), Path(written)]
    if folder:
        # A data folder that was copied from elsewhere has its airspaces next to its exercises.
        beside = folder / f"{written}{SUFFIX}", folder / written
        places = [*beside, _known(written, folder.absolute().parent), _known(written)]
    if path := next((each for each in places if each and is_file(each)), None):
        return path
    raise InputError(unknown(Message("airspace"), written, airspace_files()))


def load_airspace(name_or_path: str | Path, folder: Path | None = None) -> Airspace:
    path = find_airspace(name_or_path, folder).absolute()
    state = path.stat()
    return _load(path, state.st_mtime_ns, state.st_size)


def list_airspaces() -> tuple[list[Airspace], list[InputError]]:
    """Those that load, and what is wrong with the others."""
    airspaces, problems = [], []
    for path in airspace_files().values():
        try:
            airspaces.append(load_airspace(path))
        except InputError as error:
            problems.append(error)
    return airspaces, problems


def check_new_name(name: str, replace: bool = False) -> Path:
    """Where an airspace of that name would be saved."""
    if not is_fit_for_a_file(name):
        raise InputError("name an airspace with up to 60 letters, digits, spaces and hyphens")
    old = _known(name)
    if old and (old.parent == SHIPPED or not replace):
        raise InputError("there is an airspace of this name already", old)
    return old or data_folder() / AIRSPACES_FOLDER / f"{name}{SUFFIX}"


def save_airspace(airspace: Airspace, replace: bool = False) -> Path:
    """In the data folder. One that it replaces is kept, since it may have been edited."""
    path, text = check_new_name(airspace.name, replace), write_airspace(airspace)
    if len(text) > MAX_BYTES:
        raise InputError(Message("the file is larger than the limit of {0} MB", 50), path)
    if path.exists():
        _keep_a_copy(path)
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")
    return path


def delete_airspace(name: str) -> Path:
    """Returns where its copy is kept."""
    path = _known(name)
    if path is None or path.parent == SHIPPED:
        raise InputError(Message('"{0}" is not one of your own airspaces', name))
    kept = _keep_a_copy(path)
    try:
        path.unlink()
    except OSError as error:
        raise write_failure(error, path) from error
    return kept


def _keep_a_copy(path: Path) -> Path:
    kept = path.parent / EARLIER / f"{datetime.now():%Y-%m-%d-%H%M%S-%f}-{path.name}"
    with replacing(kept) as draft:
        shutil.copyfile(path, draft)
    return kept


def _known(name: str, home: Path | None = None) -> Path | None:
    known = airspace_files(home)
    near = (path for each, path in known.items() if each.casefold() == name.casefold())
    return known.get(name) or next(near, None)


@lru_cache(maxsize=8)  # every exercise that is listed, and every edit of one, asks for it
def _load(path: Path, *version: int) -> Airspace:
    return read_airspace(read_text(path, MAX_BYTES), path)
