"""Sharing a script's four minutes among words, made-up phrases and commands."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from phrasebooks import Phrasebook
from phrasebooks.text import fold
from training.enrollment.letters import LetterGroups, load_letter_groups
from training.enrollment.script.commands import CommandPool
from training.enrollment.script.needs import find_needs
from training.enrollment.script.phrases import PromptWriter
from training.enrollment.script.prompts import Prompt, Words, reading_seconds

# Estimated seconds of reading. The whole is a tenth under four minutes, for slow readers.
SCRIPT_SECONDS = 215
WORD_SECONDS = 40
PHRASE_SECONDS = 28
SPARE_SECONDS = 6  # for words with a phone that no command has
COMMANDS_A_WORD = 2  # at most, so that a few words make a short script


def make_script(
    book: Phrasebook,
    recorded: Sequence[Words] = (),
    letters: LetterGroups | None = None,
    *,
    every_word: bool = False,
) -> list[Prompt]:
    """The prompts for what the `recorded` takes lack; none for a speaker who is ready.

    With `every_word`, each word that no take holds is read alone, however long that takes.
    """
    needs = find_needs(book, recorded)
    wanted = needs.unrecorded if every_word else needs.wanted
    if not wanted:
        return []
    plan = _Plan(book, letters, wanted)
    if every_word and needs.enrolled:
        return plan.alone(wanted)
    words = plan.alone(wanted) if every_word else _within(WORD_SECONDS, plan.first_words())
    phrases = _within(PHRASE_SECONDS, plan.phrases(recorded))
    left = SCRIPT_SECONDS - min(reading_seconds(words), WORD_SECONDS) - reading_seconds(phrases)
    heard = [*recorded, *(prompt.words for prompt in words + phrases)]
    commands = _within(left - SPARE_SECONDS, plan.commands(heard))
    # What is left goes to words alone: few in a large book, and most of a small one.
    left -= reading_seconds(commands)
    words += _within(left, plan.other_words(words, phrases + commands))
    return words + phrases + commands


def more_takes(
    book: Phrasebook, words: Sequence[str], letters: LetterGroups | None = None
) -> list[Prompt]:
    """Prompts for words that are weak or easily confused: alone, and in real commands."""
    known = set(book.words)
    plan = _Plan(book, letters, [word for word in words if word in known])
    others = [Prompt("word", (word,)) for word in words if word not in known]
    return plan.alone(plan.wanted) + others + list(plan.commands(()))


class _Plan:
    """The prompts of each kind that could serve the wanted words, the most useful first."""

    def __init__(
        self, book: Phrasebook, letters: LetterGroups | None, wanted: Sequence[str]
    ) -> None:
        self.wanted = wanted
        self._pool = pool = CommandPool(book)
        self._writer = PromptWriter(book, letters or load_letter_groups(), pool.frequency)
        # Digits lead; then words that cannot be built, which only a recording makes known.
        self._ranked = sorted(
            wanted, key=lambda w: (w not in pool.digits, bool(pool.phones[w]), -pool.frequency[w])
        )

    def alone(self, words: Iterable[str]) -> list[Prompt]:
        return [self._writer.prompt("word", (word,), [word]) for word in words]

    def first_words(self) -> list[Prompt]:
        return self.alone(self._ranked)

    def other_words(self, alone: list[Prompt], connected: list[Prompt]) -> Iterator[Prompt]:
        """The words not yet read alone: first those that no prompt has, rare phones leading."""
        phones, done = self._pool.phones, {prompt.text for prompt in alone}
        said = Counter(word for prompt in alone + connected for word in prompt.words)
        heard = Counter(phone for word in said.elements() for phone in phones[word])

        def rank(word: str) -> tuple[bool, int]:
            return word in said, min((heard[phone] for phone in phones[word]), default=0)

        left = [word for word in self._ranked if word not in done]
        while left:
            left.remove(word := min(left, key=rank))
            heard.update(phones[word])
            yield from self.alone([word])

    def phrases(self, recorded: Sequence[Words]) -> Iterator[Prompt]:
        joined = {fold(word) for take in recorded for word in take[:-1]}
        unjoined = [word for word in self._ranked if fold(word) not in joined]
        return self._writer.phrases(unjoined, self._ranked)

    def commands(self, heard: Iterable[Words]) -> Iterator[Prompt]:
        wanted = set(self.wanted)
        for words in islice(self._pool.best_first(wanted, heard), COMMANDS_A_WORD * len(wanted)):
            yield self._writer.prompt("command", words, [w for w in words if w in wanted])


def _within(seconds: float, prompts: Iterable[Prompt]) -> list[Prompt]:
    """As many of the first prompts as can be read in the time."""
    chosen = []
    for prompt in prompts:
        seconds -= reading_seconds([prompt])
        if seconds < 0:
            break
        chosen.append(prompt)
    return chosen
