"""The cells that sharing saves on a list of 273 phrases. The speech is synthetic.

The list has the shape of the paper's circuit exercise: 118 callsigns with few first words, and
155 instructions. Both columns are under the same cut-offs, so the saving is that of sharing alone.
"""

import random
from dataclasses import replace

import numpy as np

from benchmarks.synthesis import speak
from phrasebooks import Phrasebook, load_phrasebook, read_phrasebook
from recognizer import Recognizer, Settings, Take, train_voice
from recognizer.classic import search as classic
from recognizer.inspection import Inspection, inspect
from recognizer.search.network import build_network, chain
from recognizer.search.phrases import search
from training.enrollment.script import make_script

CALLSIGNS, PHRASES = 118, 273
UNCUT = Settings(cutoff=np.inf, max_groups=4 * PHRASES, alternatives=PHRASES)
CASES = (
    ("classic", "none", replace(UNCUT, corridor=9999, shortest=0, longest=20)),
    ("classic", "duration and corridor", UNCUT),
    ("classic", "all", Settings()),
    ("mel", "none", UNCUT),
    ("mel", "all", Settings()),
)


def report(inputs: int = 10) -> None:
    approach = load_phrasebook("approach-en")
    takes = [Take(speak(prompt.text), prompt.words) for prompt in make_script(approach)]
    phrases = _phrases(approach)
    book = read_phrasebook("\n".join(map(" ".join, phrases)), "273")
    unsaid = set(book.words).difference(*(take.words for take in takes))
    takes += [Take(speak(word), (word,)) for word in sorted(unsaid)]  # `classic` builds no word
    spoken = [speak(" ".join(words)) for words in random.Random(0).sample(phrases, inputs)]
    voices = {method: train_voice(takes, method) for method in ("classic", "mel")}
    print(f"Cells for one input, mean of {inputs}; {len(phrases)} phrases; synthetic speech.\n")
    print("| Method | Cut-offs | Each phrase alone | Shared | Saving |\n|---|---|---|---|---|")
    for method, cutoffs, settings in CASES:
        recognizer = Recognizer(voices[method], book, settings)
        shared = alone = 0
        for samples in spoken:
            inspection = inspect(recognizer, samples)
            assert inspection is not None
            shared += int(inspection.cells_by_frame.sum())
            count = _cells_with_rivals if settings.cutoff is None else _cells_alone
            alone += sum(count(inspection, words) for words in phrases)
        counts = f"{alone // inputs:,} | {shared // inputs:,} | ×{alone / shared:.1f}"
        print(f"| {method} | {cutoffs} | {counts} |")


def _cells_alone(inspection: Inspection, words: tuple[str, ...]) -> int:
    """A search of this phrase by itself."""
    distances, loop, room = inspection.distances, inspection.analysis.loop, len(words) + 1
    network = build_network(chain(words), distances.layout)
    if loop is not None:
        return search(network, distances.cost, distances.pause, loop, 1, np.inf, room).cells
    settings = replace(inspection.recognizer.settings, max_groups=room)
    return classic.search(network, distances.cost, settings).cells


def _cells_with_rivals(inspection: Inspection, words: tuple[str, ...]) -> int:
    """The threshold needs rivals, so the phrase is charged its groups' cells in the real search."""
    if inspection.is_classic:
        lengths = np.diff(inspection.distances.layout.first_frame)
        shortest, longest = classic.duration_limits(inspection.frames, Settings())
        if not shortest <= sum(lengths[inspection.known[word]] for word in words) <= longest:
            return 0
    return int(inspection.cells_by_group[inspection.groups_of(words)].sum())


def _phrases(book: Phrasebook) -> list[tuple[str, ...]]:
    rng = random.Random(0)
    callsigns: dict[tuple[str, ...], None] = {}
    instructions: dict[tuple[str, ...], None] = {}
    while len(callsigns) < CALLSIGNS or len(instructions) < PHRASES - CALLSIGNS:
        for command in book.parse(book.sample(rng)) or ():
            if command.callsign and (words := book.say_command(command)):
                callsigns[book.say_callsign(command.callsign) or ()] = instructions[words] = None
    return [*list(callsigns)[:CALLSIGNS], *list(instructions)[: PHRASES - CALLSIGNS]]


if __name__ == "__main__":
    report()
