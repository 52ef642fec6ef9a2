"""Fetching a published file from Hugging Face: the program's only use of the network."""

import errno
import hashlib
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from phrasebooks.errors import InputError
from recognizer.arrays import Progress


@dataclass(frozen=True)
class Release:
    revision: str
    sha256: str
    size: int

    def matches(self, path: Path) -> bool:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == self.sha256


def fetch(repository: str, name: str, release: Release, folder: Path, progress: Progress) -> Path:
    """Into `folder`, unchecked. `progress` may raise to cancel."""
    # Xet transfers run in threads of their own, which an exception from `progress` cannot stop.
    os.environ.setdefault("HF_HUB_DISABLE_XET", "1")
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    from huggingface_hub import hf_hub_download
    from tqdm import tqdm

    cancelled: list[Exception] = []

    class Meter(tqdm):
        def __init__(self, *_: Any, initial: int = 0, **__: Any) -> None:
            super().__init__(disable=True, initial=initial)

        def update(self, n: float | None = 1) -> None:
            self.n += n or 0
            try:
                progress(min(1, self.n / release.size))
            except Exception as error:
                cancelled.append(error)
                raise

    try:
        fetched = hf_hub_download(
            repository,
            name,
            revision=release.revision,
            local_dir=folder,
            cache_dir=folder,
            endpoint=os.environ.get("HF_ENDPOINT"),  # a mirror; the client reads it only once
            token=False,
            tqdm_class=Meter,
        )
    except Exception as error:  # the client passes on those of whichever HTTP library it uses
        if error in cancelled or getattr(error, "errno", None) == errno.ENOSPC:
            raise
        raise InputError(
            "the model could not be fetched from huggingface.co; "
            "check the network, or install the model from a folder"
        ) from error
    return Path(str(fetched))
