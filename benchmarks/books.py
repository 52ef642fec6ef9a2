"""How long phrasebooks take to compile, and how that grows with their size."""

import random
import time
import tracemalloc
from collections.abc import Callable

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.native.reader import shared_library
from phrasebooks.numbers.grammar import number_automaton

FORMATS: dict[str, Callable[[list[str]], str]] = {
    "list": "\n".join,
    "JSGF": lambda phrases: "public <phrase> = " + "\n| ".join(phrases) + ";",
    "own format": lambda phrases: "\n".join(
        ["phrasebook 1", "language: en", "after start: all", "after all: end", "group all:"]
        + [f"{phrase} -> SAY {number}" for number, phrase in enumerate(phrases)]
    ),
}


def report(phrases: int = 2000) -> None:
    print("| Shipped book | Words | Arcs | Heard: words | Arcs | Compiles in, s |")
    print("|---|---|---|---|---|---|")
    for name in shipped_names():
        book = load_phrasebook(name)
        sizes = (f"{len(g.words)} | {len(g.word):,}" for g in (book.graph, book.heard_graph))
        print(
            f"| {name} | {' | '.join(sizes)} | {min(_seconds(book.source) for _ in range(3)):.2f} |"
        )
    print(f"\n| Format | {phrases:,} phrases | {10 * phrases:,} phrases | Time | Memory |")
    print("|---|---|---|---|---|")
    for name, write in FORMATS.items():
        small, large = (write(_phrases(count)) for count in (phrases, 10 * phrases))
        (time1, peak1), (time10, peak10) = ((_seconds(t), _megabytes(t)) for t in (small, large))
        costs = f"{time1:.2f} s, {peak1:.0f} MB | {time10:.2f} s, {peak10:.0f} MB"
        print(f"| {name} | {costs} | ×{time10 / time1:.1f} | ×{peak10 / peak1:.1f} |")


def _phrases(count: int) -> list[str]:
    """Random phrases share little, which is the worst case."""
    rng, words = random.Random(0), [f"word{number}" for number in range(500)]
    return [" ".join(rng.choices(words, k=6)) for _ in range(count)]


def _seconds(text: str) -> float:
    """With the library and the numbers, which a second book would find ready."""
    number_automaton.cache_clear()
    shared_library.cache_clear()
    start = time.process_time()
    read_phrasebook(text, "benchmark")
    return time.process_time() - start


def _megabytes(text: str) -> float:
    tracemalloc.start()
    read_phrasebook(text, "benchmark")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


if __name__ == "__main__":
    report()
