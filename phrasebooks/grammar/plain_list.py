"""The simplest phrasebook: a phrase on each line, and comments after #."""

import sys

from phrasebooks.grammar.automaton import Budget
from phrasebooks.text import split_words


def list_phrases(text: str, budget: Budget) -> list[tuple[str, ...]]:
    lines = (line for line in dict.fromkeys(text.split("\n")) if not line.lstrip().startswith("#"))
    phrases = map(split_words, budget.watch(lines))
    return [tuple(map(sys.intern, words)) for words in phrases if words]
