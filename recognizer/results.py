"""What the recognizer answers, as plain data."""

from dataclasses import dataclass
from typing import Literal

from phrasebooks.commands import Command

Status = Literal["accepted", "say_again", "no_speech"]


@dataclass(frozen=True)
class WordMatch:
    """One word of a phrase, and the stretch of the recording that it explains."""

    word: str
    start: float  # seconds from the start of the recording
    end: float
    cost: float  # summed over the word's frames; lower is better
    confidence: float = 0.0  # 0 to 1


@dataclass(frozen=True)
class Phrase:
    """A phrase of the book, as matched against the recording."""

    matches: tuple[WordMatch, ...]
    cost: float  # words and pauses together
    commands: tuple[Command, ...] = ()

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(match.word for match in self.matches)


@dataclass(frozen=True)
class Reason:
    """One test of the verdict."""

    test: str  # "worst_word", "unexplained_speech", "margin", "free_loop", ...
    confidence: float  # 0 to 1
    passed: bool
    start: float | None = None  # the part of the recording that it points at, in seconds
    end: float | None = None


@dataclass(frozen=True)
class Recognition:
    """The answer for one transmission. Only an accepted one may be obeyed."""

    status: Status
    confidence: float = 0.0
    alternatives: tuple[Phrase, ...] = ()  # different meanings, best first
    heard: tuple[WordMatch, ...] = ()  # the speaker's words in any order, the book aside
    heard_clearly: bool = False  # `heard` is certain enough to charge a mistake to the speaker
    reasons: tuple[Reason, ...] = ()
    method: str = "mel"

    @property
    def matches(self) -> tuple[WordMatch, ...]:
        return self.alternatives[0].matches if self.alternatives else ()

    @property
    def words(self) -> tuple[str, ...]:
        """The best phrase, also when it is not accepted."""
        return tuple(match.word for match in self.matches)

    @property
    def commands(self) -> tuple[Command, ...]:
        """What to obey: nothing, unless the phrase was accepted."""
        return self.alternatives[0].commands if self.status == "accepted" else ()
