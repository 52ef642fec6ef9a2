"""What the Inspector opens and saves. There is no Qt here, so that commands can use it."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from phrasebooks import Phrasebook, load_phrasebook
from phrasebooks.errors import InputError
from recognizer import Settings
from training.home import find_book, replacing
from training.recordings.audio import Samples
from training.store import Store

if TYPE_CHECKING:
    from recognizer.inspection import Inspection
    from training.results import Run
    from training.results.records import Transmission


@dataclass(frozen=True, eq=False)
class Source:
    """A recording to inspect, with the speaker and the phrasebook to recognize it with."""

    samples: Samples
    speaker: str  # a guest has no name, or no takes
    book: Phrasebook
    title: str = ""
    heard: tuple[str, ...] | None = None  # the words that were made of it at the time
    meant: str = ""  # the phrase to ask "why not" about
    method: str | None = None  # these two start as the user's preferences, if they are None
    settings: Settings | None = None


def stored_source(store: Store, run: "Run", said: "Transmission") -> Source:
    """A spoken transmission from the results."""
    from training.results import audio_of, clock, names_in

    samples = audio_of(store, said)
    if samples is None:
        raise InputError("this phrase was typed, so there is no recording of it")
    title, meant = f"{run.title} {clock(said.time)}", " ".join(said.right_words)
    book = load_phrasebook(find_book(run.phrasebook, store.home, store.exercises_folder))
    book = names_in(store, run.id).added_to(book)
    return Source(samples, run.trainee, book, title, said.words or None, meant)


def save_trace(path: Path, inspection: "Inspection") -> None:
    """As .npz, with no pickle in it."""
    from recognizer.inspection.archive import trace_arrays

    with replacing(path) as draft, draft.open("wb") as file:
        arrays: dict[str, Any] = trace_arrays(inspection)
        np.savez(file, **arrays)
