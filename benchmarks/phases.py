"""Where the time of a recognition goes, and how near its kernels come to the machine's limit."""

import signal
import time
import timeit
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from types import FrameType

import numpy as np

from benchmarks.tables import print_table
from recognizer import Recognizer
from recognizer.search.distances import squared_distances
from recognizer.search.loop import free_loop
from recognizer.search.phrases import search
from training.recordings.audio import Samples

# The innermost of these modules on the stack is charged.
PHASES = {
    "recognizer.frontend.sound": "Spectrum",
    "recognizer.frontend.encoder": "Encoder",
    "recognizer.search.distances": "Distances",
    "recognizer.search.loop": "Free loop",
    "recognizer.search.phrases": "Search",
    "recognizer.search.rescoring": "Second pass",
    "recognizer.matcher": "Meanings and verdict",
}
TICK = 0.0005  # seconds
STEP_OPERATIONS = 4  # a cell of the step rule: two comparisons and two additions
MATRIX = 1536  # a product of this size runs at the processor's full rate


def print_phases(recognizers: dict[str, Recognizer], clips: Sequence[Samples]) -> None:
    rows = []
    for method, recognizer in recognizers.items():
        spent = _profile(recognizer, clips)
        rows.append([method, *(f"{100 * spent[p] / spent.total():.0f}" for p in PHASES.values())])
    title = "The share of time by phase, %, on those synthetic transmissions."
    print_table(title, ["Method", *PHASES.values()], rows)


def _profile(recognizer: Recognizer, clips: Sequence[Samples]) -> Counter[str]:
    """Microseconds by phase. A tick waits for a kernel to return, so it is weighed by its wait."""
    spent: Counter[str] = Counter()
    last = time.perf_counter_ns()

    def tick(_signal: int, frame: FrameType | None) -> None:
        nonlocal last
        before, last = last, time.perf_counter_ns()
        while frame and frame.f_globals.get("__name__") not in PHASES:
            frame = frame.f_back
        if frame:
            spent[PHASES[frame.f_globals["__name__"]]] += (last - before) // 1000

    signal.signal(signal.SIGALRM, tick)
    signal.setitimer(signal.ITIMER_REAL, TICK, TICK)
    try:
        for clip in clips:
            recognizer.recognize(clip)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
    return spent


def print_kernels(recognizer: Recognizer, clip: Samples) -> None:
    analysis = recognizer.analyse(clip, trace=True)
    found, loop, searched = analysis.distances, analysis.loop, analysis.found
    assert found and loop and searched and searched.trace
    dimensions = recognizer.voice.space.whitening.shape[1]
    rng = np.random.default_rng(0)
    frames, codes = len(found.cost), len(recognizer.vocabulary.words.rows)
    points, centres = (rng.random((rows, dimensions), np.float32) for rows in (frames, codes))
    square = rng.random((MATRIX, MATRIX), np.float32)
    limit = MATRIX**3 / _fastest(lambda: square @ square)

    product = partial(squared_distances, points, centres)
    looping = partial(free_loop, found.cost, found.pause, found.layout)
    kernels: dict[str, tuple[int, int, Callable[[], object]]] = {
        "Distances": (frames * codes, dimensions, product),
        "Free loop": (found.cost.size, STEP_OPERATIONS, looping),
    }
    settings = recognizer.settings
    inputs = recognizer.method.network, found.cost, found.pause, loop, settings.alternatives
    for name, cutoff in (("Search", searched.trace.cutoff), ("Search with no cut-off", np.inf)):
        searching = partial(search, *inputs, cutoff, settings.max_groups)
        kernels[name] = searching().cells, STEP_OPERATIONS, searching
    rows = []
    for name, (cells, operations, work) in kernels.items():
        seconds = _fastest(work)
        rate = cells * operations / seconds
        speeds = f"{1e9 * seconds / cells:.2f}", f"{rate / 1e9:.2f}", f"{100 * rate / limit:.2f}"
        rows.append([name, f"{cells:,}", operations, *speeds])
    title = (
        f"The kernels on one transmission. One core's limit, measured by a large float32 matrix "
        f"product, is {limit / 1e9:.0f} billion operations a second; a multiply-add counts as one."
    )
    columns = ["Kernel", "Cells", "Operations a cell", "ns a cell", "Billions a second"]
    print_table(title, [*columns, "% of the limit"], rows)


def _fastest(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, number=1, repeat=7))
