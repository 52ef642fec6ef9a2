"""A speaker's way through a script: the next prompt, the takes so far, what to ask again."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Self

from phrasebooks import Phrasebook
from phrasebooks.text import fold
from training.enrollment.adaptation import ADAPTED, has_enrolled
from training.enrollment.checks import Fault, check_take
from training.enrollment.endpointer import Utterance
from training.enrollment.letters import load_letter_groups
from training.enrollment.script import Prompt, find_needs, make_script, more_takes, reading_seconds
from training.enrollment.script.cases import Case
from training.recordings.audio import Samples
from training.store import NewTake, Store, StoredTake
from training.store.enrollments import forget_steps, load_steps, save_steps

TRIES = 3  # then an imperfect take is kept, so that nobody is stuck on one prompt


@dataclass
class Step:
    """A prompt of a script, and how far the speaker has got with it."""

    prompt: Prompt
    take: int | None = None  # the stored take, which a new reading replaces
    done: bool = False
    fault: Fault | None = None  # why it is asked again
    tries: int = 0
    doubted: bool = False  # a take is doubted only once: the second reading is believed


class ScriptReading:
    """One speaker reading one script.

    Each take is stored together with the place in the script, so a crash loses neither.
    """

    def __init__(
        self, store: Store, speaker: str, book: Phrasebook, steps: list[Step], resumable: bool
    ) -> None:
        self.store, self.speaker, self.book, self.steps = store, speaker, book, steps
        self._resumable = resumable
        self._index = self._first_undone()
        self._latest: int | None = None

    @classmethod
    def begin(
        cls, store: Store, speaker: str, book: Phrasebook, *, every_word: bool = False
    ) -> Self:
        """Ask for what the speaker lacks, going on from where an earlier session stopped."""
        steps = planned_steps(store, speaker, book, every_word=every_word)
        # Every word is an offer: a speaker who leaves it half read is no less ready.
        resumable = not every_word or any(not s.done for s in begun_steps(store, speaker, book))
        return cls(store, speaker, book, steps, resumable)

    @classmethod
    def more_of(cls, store: Store, speaker: str, book: Phrasebook, words: Sequence[str]) -> Self:
        prompts = more_takes(book, words, load_letter_groups(store.home))
        return cls(store, speaker, book, [Step(prompt) for prompt in prompts], resumable=False)

    @classmethod
    def word_again(cls, store: Store, speaker: str, book: Phrasebook, word: str) -> Self:
        """Replace the latest take of this word alone. If there is none, add it, and commands."""
        alone = [take.id for take in store.takes(speaker) if fold(take.text) == fold(word)]
        if not alone:
            return cls.more_of(store, speaker, book, [word])
        step = Step(Prompt("word", (word,)), take=alone[-1])
        return cls(store, speaker, book, [step], resumable=False)

    @property
    def step(self) -> Step | None:
        """What to read now; None at the end."""
        return None if self._index is None else self.steps[self._index]

    @property
    def done(self) -> int:
        return sum(step.done for step in self.steps)

    @property
    def seconds_left(self) -> float:
        return reading_seconds(step.prompt for step in self.steps if not step.done)

    def submit(self, heard: Utterance) -> Fault | None:
        """Store a reading of the present prompt and move on, or say why it must be read again."""
        step = self.step
        if step is None:
            raise RuntimeError("the script has ended")
        fault = check_take(heard, step.prompt.seconds, len(step.prompt.words))
        step.tries += fault is not Fault.SILENT
        if fault is Fault.SILENT or (fault and step.tries < TRIES):
            step.fault = fault
            return fault
        self._store_take(step, heard.samples)
        step.fault, step.tries = None, 0
        self._latest, self._index = self._index, self._first_undone()
        return None

    def go_back(self) -> None:
        """Return to the prompt before. Its take stays until a new one replaces it."""
        index = len(self.steps) if self._index is None else self._index
        self._index = max(index - 1, 0) if self._latest is None else self._latest
        self._latest = None

    def latest_take(self) -> Samples | None:
        """The take of the present prompt if it has one, or else the one just recorded."""
        index = len(self.steps) if self._index is None else self._index
        nearby = [index, self._latest, index - 1]
        takes = [self.steps[i].take for i in nearby if i is not None and 0 <= i < len(self.steps)]
        take = next((take for take in takes if take is not None), None)
        return None if take is None else self.store.take_samples(take)

    def doubt(self, take_ids: Iterable[int]) -> None:
        """Ask again for these takes, which do not sound like the words that were asked for."""
        doubtful = set(take_ids)
        for step in self.steps:
            if step.take in doubtful and not step.doubted:
                step.done, step.doubted, step.fault = False, True, Fault.WRONG_WORD
        self._index, self._latest = self._first_undone(), None
        self._save()

    def finish(self) -> None:
        if self._resumable and self.store.has_speaker(self.speaker):
            forget_steps(self.store, self.speaker, self.book.name)

    def _first_undone(self) -> int | None:
        return next((index for index, step in enumerate(self.steps) if not step.done), None)

    def _store_take(self, step: Step, samples: Samples) -> None:
        before = step.take, step.done
        take = NewTake(samples, step.prompt.text, step.prompt.kind, "wizard")
        try:
            with self.store.writing():
                self.store.delete_takes([] if step.take is None else [step.take])
                step.take, step.done = self.store.add_takes(self.speaker, [take])[0], True
                self._save()
        except BaseException:
            step.take, step.done = before
            raise

    def _save(self) -> None:
        if self._resumable and self.done:
            save_steps(self.store, self.speaker, self.book.name, list(map(_stored, self.steps)))


def planned_steps(
    store: Store, speaker: str, book: Phrasebook, *, every_word: bool = False
) -> list[Step]:
    """An unfinished script as far as the book still has its words, and whatever else is missing."""
    takes = store.takes(speaker) if store.has_speaker(speaker) else []
    if not has_enrolled(store, speaker, book.language):
        # Confirmed transmissions add to an enrollment, but do not stand in for one.
        takes = [take for take in takes if take.origin != ADAPTED]
    steps = begun_steps(store, speaker, book)
    covered = [*(take.words for take in takes), *(s.prompt.words for s in steps if s.take is None)]
    more = make_script(book, covered, load_letter_groups(store.home), every_word=every_word)
    return steps + list(map(Step, more))


def begun_steps(store: Store, speaker: str, book: Phrasebook) -> list[Step]:
    """The script that the speaker has begun, with what was recorded or deleted since."""
    if not store.has_speaker(speaker):
        return []
    takes = store.takes(speaker)
    vocabulary = set(book.words)
    steps = map(_restored, load_steps(store, speaker, book.name))
    kept = [step for step in steps if vocabulary.issuperset(step.prompt.words)]
    _match_takes(kept, takes)
    # A list that is an enrollment by itself ends the script, whichever script it followed.
    listed = [take.words for take in takes if take.origin == "list"]
    if kept and not find_needs(book, listed).wanted:
        return [step for step in kept if step.done]
    return kept


def _match_takes(steps: list[Step], takes: list[StoredTake]) -> None:
    """A step whose take is gone is to do again. One that was recorded some other way is done."""
    existing, used = {take.id for take in takes}, {step.take for step in steps}
    spare = {fold(take.text): take.id for take in takes if take.id not in used}
    for step in steps:
        if step.take not in existing:
            step.take, step.done = None, False
        if not step.done and (take := spare.pop(fold(step.prompt.text), None)):
            step.take, step.done, step.fault = take, True, None


def _stored(step: Step) -> dict[str, Any]:
    return {**step.prompt.as_json(), "take": step.take, "done": step.done, "doubted": step.doubted}


def _restored(row: dict[str, Any]) -> Step:
    serves = tuple((why["word"], tuple(map(Case, why["cases"]))) for why in row["why"])
    prompt = Prompt(row["kind"], tuple(row["text"].split()), serves)
    fault = Fault.WRONG_WORD if row["doubted"] and not row["done"] else None
    return Step(prompt, row["take"], row["done"], fault, doubted=row["doubted"])
