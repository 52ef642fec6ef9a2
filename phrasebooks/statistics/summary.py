"""How large a phrasebook is, and how hard it is to recognize."""

import random
from statistics import fmean

from phrasebooks.book import Phrasebook
from phrasebooks.grammar.automaton import MAX_COUNT
from phrasebooks.grammar.walking import Walker
from phrasebooks.native.outline import CORRECTION, END, START, reachable

_SAMPLES = 200
_MAX_WORK = 2_000_000


def count_phrases(book: Phrasebook) -> int | None:
    """The number of whole transmissions; None if it is unbounded or above 10^18."""
    if not book.outline.groups:
        return book.sizes[""]
    groups, follows = book.outline.groups, book.outline.follows
    later = {name: reachable(follows, name) for name in groups}
    corrections = {name for name, group in groups.items() if CORRECTION in group.types}
    if any(name in later[name] for name in corrections):
        return None
    bits = {name: 1 << i for i, name in enumerate(groups)}
    # Only the groups that could come again are worth remembering.
    remembered = {name: sum(bits.get(other, 0) for other in later[name]) for name in groups}
    total, work = 0, 0
    beginnings = {(START, 0): 1}
    while beginnings:
        longer: dict[tuple[str, int], int] = {}
        for (last, used), count in beginnings.items():
            work += len(follows[last])
            for name in follows[last]:
                if name == END:
                    total += count
                elif not used & bits[name]:
                    now = 0 if name in corrections else (used | bits[name]) & remembered[name]
                    size = book.sizes[name] or MAX_COUNT + 1
                    longer[name, now] = longer.get((name, now), 0) + count * size
            # So many orders of groups arise only where the count is astronomical anyway.
            if total > MAX_COUNT or work > _MAX_WORK:
                return None
        beginnings = longer
    return total


def branching_factor(book: Phrasebook) -> float:
    """The mean number of words to choose from, at each word of typical transmissions."""
    rng, walker = random.Random(0), Walker(book.graph)
    counts: list[int] = []
    for _ in range(_SAMPLES):
        counts += walker.choices(book.sample(rng))
        if len(counts) > 100 * _SAMPLES:
            break
    return fmean(counts)
