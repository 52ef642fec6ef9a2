"""What the recognizer answers, as plain data."""

from dataclasses import dataclass
from typing import Literal

from phrasebooks.commands import Command

Status = Literal["accepted", "say_again", "no_speech"]
Edge = Literal["start", "end"]
Wording = Literal["standard", "not_standard", "not_taught"]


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
    wording: Wording = "standard"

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
    """The answer for one transmission. It is accepted when it is sure, and in standard wording."""

    status: Status
    confidence: float = 0.0  # for `mel` and `neural`, the probability that the meaning is right
    alternatives: tuple[Phrase, ...] = ()  # different meanings, best first
    heard: tuple[WordMatch, ...] = ()  # the speaker's words in any order, the book aside
    heard_clearly: bool = False  # `heard` is certain enough to charge a mistake to the speaker
    reasons: tuple[Reason, ...] = ()
    method: str = "mel"
    doubtful: bool = False  # sure enough to obey, perhaps, but not to charge a mistake for
    hesitations: int = 0  # such as "uh", which were passed over
    cut: Edge | None = None  # of a refused phrase: the end at which the recording cuts through it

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

    @property
    def wording(self) -> Wording:
        """Of the best phrase."""
        return self.alternatives[0].wording if self.alternatives else "standard"

    @property
    def sure(self) -> bool:
        """Whether the best phrase passed every test of the verdict."""
        passed = bool(self.reasons) and all(reason.passed for reason in self.reasons)
        return passed or self.status == "accepted"

    @property
    def understood(self) -> tuple[Command, ...]:
        """What a pilot would act on: also wording that is clear but not standard."""
        return self.alternatives[0].commands if self.sure and self.wording != "not_taught" else ()
