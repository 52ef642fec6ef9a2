"""A prompt, and how long prompts take to read."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from phrasebooks.pronunciation import language_of, pronounce
from training.enrollment.script.cases import Case

Words = tuple[str, ...]
Kind = Literal["word", "phrase", "command"]

SECONDS_BETWEEN_PROMPTS = 1.0
LONGEST_COMMAND = 12  # words; a longer one is hard to read in one breath


@dataclass(frozen=True)
class Prompt:
    """One thing to read. `serves` says why: the words it is there for, each with its cases."""

    kind: Kind
    words: Words
    serves: tuple[tuple[str, tuple[Case, ...]], ...] = ()

    @property
    def text(self) -> str:
        return " ".join(self.words)

    @property
    def seconds(self) -> float:
        return speech_seconds(self.words)

    def as_json(self) -> dict[str, object]:
        why = [{"word": word, "cases": [int(c) for c in cases]} for word, cases in self.serves]
        return {"kind": self.kind, "text": self.text, "why": why}


def speech_seconds(words: Words) -> float:
    """About how long the speech lasts. `benchmarks.enrollment` compares it with voices."""
    return 0.3 + 0.07 * sum(map(_length, words))


def _length(word: str) -> int:
    """Its letters, or its phones where those are more, as in QNH and PR511."""
    ways = pronounce(word, language_of(word) or "en")
    return max(len(word), len(ways[0]) if ways else 0)


def reading_seconds(prompts: Iterable[Prompt]) -> float:
    return sum(prompt.seconds + SECONDS_BETWEEN_PROMPTS for prompt in prompts)
