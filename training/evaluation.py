"""How well a speaker is recognized, measured on recordings whose words are known."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from phrasebooks import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.text import fold
from recognizer.results import Recognition

Words = tuple[str, ...]
Pair = tuple[str | None, str | None]  # said, heard; None where a word was added or missed

TOP_RANKS = (1, 3, 5)
CONFUSIONS_SHOWN = 10


def align(said: Words, heard: Words) -> list[Pair]:
    """The words side by side, with the fewest substitutions, deletions and insertions."""
    errors = [list(range(len(heard) + 1))]
    for i, word in enumerate(said):
        row = [i + 1]
        for j, other in enumerate(heard):
            row.append(min(errors[i][j] + (word != other), errors[i][j + 1] + 1, row[j] + 1))
        errors.append(row)
    pairs: list[Pair] = []
    i, j = len(said), len(heard)
    while i or j:
        if i and j and errors[i][j] == errors[i - 1][j - 1] + (said[i - 1] != heard[j - 1]):
            i, j = i - 1, j - 1
            pairs.append((said[i], heard[j]))
        elif i and errors[i][j] == errors[i - 1][j] + 1:
            i -= 1
            pairs.append((said[i], None))
        else:
            j -= 1
            pairs.append((None, heard[j]))
    return pairs[::-1]


@dataclass
class Verdicts:
    accepted_right: int = 0
    accepted_wrong: int = 0
    refused: int = 0

    def shares(self) -> dict[str, float] | None:
        """They sum to one; None if there was nothing to count."""
        counts = vars(self)
        total = sum(counts.values())
        return {"count": total} | {name: n / total for name, n in counts.items()} if total else None


@dataclass
class Evaluation:
    """The running totals. A phrase is right when its best guess has exactly the spoken words."""

    book: Phrasebook
    phrases: Verdicts = field(default_factory=Verdicts)
    commands: Verdicts = field(default_factory=Verdicts)
    ranks: Counter[int | None] = field(default_factory=Counter)  # of the right phrase, from 1
    pairs: Counter[Pair] = field(default_factory=Counter)
    right_but_refused: int = 0
    outside_book: int = 0

    def add(self, said: Words, result: Recognition) -> bool:
        """Count one transmission, and return whether it was right."""
        guesses = [_folded(phrase.words) for phrase in result.alternatives]
        rank = guesses.index(_folded(said)) + 1 if _folded(said) in guesses else None
        self.ranks[rank] += 1
        spelled = {fold(word): word for word in said}
        self.pairs.update(align(said, tuple(spelled.get(fold(w), w) for w in result.words)))
        meant = self.book.parse(said)
        self.outside_book += meant is None
        if result.status == "accepted":
            self.phrases.accepted_right += rank == 1
            self.phrases.accepted_wrong += rank != 1
            self._add_obeyed(meant or (), result.commands)
        else:
            self.phrases.refused += 1
            self.commands.refused += len(meant or ())
            self.right_but_refused += rank == 1
        return rank == 1

    def _add_obeyed(self, meant: Sequence[Command], obeyed: Sequence[Command]) -> None:
        """A command that was changed, dropped or made up counts once, as wrong."""
        right = (Counter(meant) & Counter(obeyed)).total()
        self.commands.accepted_right += right
        self.commands.accepted_wrong += max(len(meant), len(obeyed)) - right

    def summary(self, alternatives: int) -> dict[str, object]:
        """The fields of `evaluate --json`. Ranks past `alternatives` were not looked for."""
        count = self.ranks.total()
        wrong = Counter({pair: n for pair, n in self.pairs.items() if pair[0] != pair[1]})
        words = sum(n for (said, _), n in self.pairs.items() if said)
        deletions = sum(n for (_, heard), n in wrong.items() if not heard)
        insertions = sum(n for (said, _), n in wrong.items() if not said)
        return {
            "count": count,
            "right": self.ranks[1],
            "phrase_accuracy": _share(self.ranks[1], count),
            "top": {
                str(k): _share(sum(self.ranks[rank + 1] for rank in range(k)), count)
                for k in TOP_RANKS
                if k <= alternatives
            },
            "phrases": self.phrases.shares(),
            "commands": self.commands.shares(),
            "right_but_refused": _share(self.right_but_refused, self.ranks[1]),
            "outside_book": self.outside_book,
            "word_error_rate": _share(wrong.total(), words),
            "word_errors": {
                "words": words,
                "substitutions": wrong.total() - deletions - insertions,
                "deletions": deletions,
                "insertions": insertions,
            },
            "confusions": [
                {"said": said, "heard": heard, "count": n}
                for (said, heard), n in wrong.most_common(CONFUSIONS_SHOWN)
            ],
        }


def _folded(words: Words) -> Words:
    return tuple(map(fold, words))


def _share(part: int, whole: int) -> float | None:
    return part / whole if whole else None
