"""CPU time beside pocketsphinx, enrolling, and growth. It needs Linux or macOS."""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile

from app.__main__ import THREAD_POOLS, keep_freed_memory
from benchmarks import phases
from benchmarks.inspector import MORE, OPENING
from benchmarks.peers import Sphinx, dictionary_words
from benchmarks.run import model_home, open_recognizer
from benchmarks.sets import SpeechSet, train
from benchmarks.synthesis import paced_transmissions, speak, spoken_file
from benchmarks.tables import print_table
from phrasebooks import load_phrasebook, read_phrasebook
from recognizer import RATE, Recognizer, Take
from training import model
from training.enrollment.demo import DEMO_BOOK, install_demo_speaker
from training.recordings.audio import Samples, read_audio
from training.speakers import load_recognizer
from training.store import Store

METHODS = ("mel", "neural")
TRANSMISSIONS = 20
RUNS = 3  # the best counts, for the peer too: a shared processor's speed wanders
VOCABULARY = 30  # and ten times as many

# A child's peak memory starts from its parent's, so a small process stands between.
METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
print([used.ru_utime + used.ru_stime, megabytes])
"""


@dataclass(frozen=True)
class Workload:
    name: str
    speaker: str
    book: str
    files: Sequence[Path]


@dataclass(frozen=True)
class Resources:
    seconds: float
    cpu_seconds: float
    megabytes: float


def report(
    sets: Sequence[SpeechSet], methods: Sequence[str], sphinx: bool, limit: int | None
) -> None:
    """The real speech is the set with the most tests of phrases, in English if there is one."""
    keep_freed_memory()  # as the program does
    speech = max(sets, key=_suitability)
    methods = [method for method in METHODS if method in methods] or ["mel"]
    book = load_phrasebook(DEMO_BOOK)
    spoken = paced_transmissions(book, min(limit or TRANSMISSIONS, TRANSMISSIONS))
    files = [spoken_file(text, pace=pace) for text, pace in spoken]
    with tempfile.TemporaryDirectory() as home, Store.open(home) as store:
        demo = install_demo_speaker(store)
        load_recognizer(store, demo, book, "mel").warm_up()  # the kernels are compiled by now
        _print_enrolling(speech, methods, Path(home))
        recognizers = {method: load_recognizer(store, demo, book, method) for method in methods}
        workloads = (
            Workload(
                speech.name, methods[-1], str(speech.book_path), [r.path for _, r in speech.rows()]
            ),
            Workload(f"{DEMO_BOOK}, synthetic", demo, DEMO_BOOK, files),
        )
        _print_cpu_time(workloads, methods, Path(home), sphinx)
    clips = list(map(read_audio, files))
    _print_growth(recognizers)
    phases.print_phases(recognizers, clips)
    phases.print_kernels(recognizers["mel" if "mel" in methods else methods[0]], clips[0])


def _suitability(speech: SpeechSet) -> tuple[bool, bool, int]:
    return speech.book.language == "en", speech.connected, len(SpeechSet(speech.folder).rows())


def _command(home: Path, *arguments: object) -> Resources:
    """Run the real program, left to limit its own threads."""
    environment = {name: value for name, value in os.environ.items() if name not in THREAD_POOLS}
    environment["ATC_TRAINER_HOME"] = str(home)
    command = [sys.executable, "-c", METER, sys.executable, "-m", "app", *map(str, arguments)]
    begun = time.perf_counter()
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"atc-trainer {arguments[0]} failed:\n{done.stderr}")
    return Resources(time.perf_counter() - begun, *json.loads(done.stdout))


def _print_enrolling(speech: SpeechSet, methods: Sequence[str], home: Path) -> None:
    """Leaves a speaker named for each method, and the model if `neural` is among them."""
    rows = []
    for method in methods:
        if method == "neural":
            model.install_from(model_home(), home)
        source = ("--phrasebook", speech.book_path, "--from", speech.folder / "enroll.tsv")
        used = _command(home, "enroll", method, *source)
        rows.append(
            ["yes" if method == "neural" else "no", f"{used.seconds:.1f}", f"{used.megabytes:.0f}"]
        )
    title = f"`enroll` on {speech.name}, start-up included."
    print_table(title, ["Model installed", "Seconds", "Peak memory, MB"], rows)


def _print_cpu_time(
    workloads: Sequence[Workload], methods: Sequence[str], home: Path, sphinx: bool
) -> None:
    rows = []
    for load in workloads:
        audio = sum(soundfile.info(file).duration for file in load.files)
        peer = min(_sphinx_seconds(load) or 0 for _ in range(RUNS)) if sphinx else None
        name = f"{load.name}: {len(load.files)} files, {audio:.0f} s"
        for method in methods:
            options = ("--speaker", load.speaker, "--phrasebook", load.book, "--method", method)
            # One file more than the start-up run has. The first of these also fills the caches.
            starts = [_command(home, "recognize", *options, "--json", load.files[0]) for _ in "123"]
            arguments = ("recognize", *options, "--json", load.files[0], *load.files)
            runs = [_command(home, *arguments) for _ in range(RUNS)]
            whole = min(runs, key=lambda used: used.cpu_seconds)
            start = min(used.cpu_seconds for used in starts)
            seconds = whole.cpu_seconds - start
            share = f"{seconds / peer:.3f}" if peer else "–"
            costs = f"{seconds:.2f}", f"{1000 * seconds / audio:.1f}", share
            rows.append([name, method, *costs, f"{start:.2f}", f"{whole.megabytes:.0f}"])
        if peer:
            rows.append(
                [name, "pocketsphinx", f"{peer:.2f}", f"{1000 * peer / audio:.1f}", "1", "–", "–"]
            )
    title = (
        "CPU time of `recognize --json` with default settings, reading the files included, "
        f"start-up aside, the best of {RUNS} runs each. pocketsphinx has the same files, its stock "
        "beams, `bestpath=False`, and the book as JSGF."
    )
    columns = ["Speech", "Recognizer", "CPU, s", "ms a second of audio", "Of pocketsphinx's"]
    print_table(title, [*columns, "Start-up, s", "Peak memory, MB"], rows)


def _sphinx_seconds(load: Workload) -> float | None:
    sphinx = Sphinx(load_phrasebook(load.book), fast=True)
    if sphinx.unknown_words:
        return None
    begun = time.process_time()
    for file in load.files:
        sphinx.recognize(read_audio(file))
    return time.process_time() - begun


def _print_growth(recognizers: dict[str, Recognizer]) -> None:
    opening, more = speak(OPENING), speak(MORE)
    repeats = 9 * len(opening) // len(more)
    long = np.concatenate([opening, *[more] * repeats])
    long = np.pad(long, (0, 10 * len(opening) - len(long)))
    lengths = f"{len(opening) / RATE:.1f} s to {len(long) / RATE:.0f} s"
    rows = [
        [f"{lengths}, {method}", *_growth((recognizer, [opening]), (recognizer, [long]))]
        for method, recognizer in recognizers.items()
    ]
    rng = random.Random(0)
    words = rng.sample(dictionary_words(), 10 * VOCABULARY)
    phrases = [speak(" ".join(rng.sample(words[:VOCABULARY], 6))) for _ in range(5)]
    cases = ((_word_loop(some), phrases) for some in (words[:VOCABULARY], words))
    rows.append([f"{VOCABULARY} to {len(words)} words in any order, mel", *_growth(*cases)])
    title = "Ten times the length, and ten times the vocabulary: synthetic speech."
    print_table(title, ["From, to", "Time, ms", "Growth", "Working memory, MB", "Growth"], rows)


def _word_loop(words: Sequence[str]) -> Recognizer:
    book = read_phrasebook(
        f"#JSGF V1.0;\ngrammar loop;\npublic <loop> = ({' | '.join(words)})+;", "loop"
    )
    return open_recognizer(train([Take(speak(word), (word,)) for word in words]), book)


def _growth(*cases: tuple[Recognizer, Sequence[Samples]]) -> list[str]:
    small, large = (1000 * min(_seconds(*case) for _ in range(3)) for case in cases)
    little, much = (_megabytes(*case) for case in cases)
    times = [f"{small:.0f} to {large:.0f}", f"×{large / small:.1f}"]
    return [*times, f"{little:.0f} to {much:.0f}", f"×{much / little:.1f}"]


def _seconds(recognizer: Recognizer, clips: Sequence[Samples]) -> float:
    """For one clip, on average."""
    begun = time.perf_counter()
    for clip in clips:
        recognizer.recognize(clip)
    return (time.perf_counter() - begun) / len(clips)


def _megabytes(recognizer: Recognizer, clips: Sequence[Samples]) -> float:
    tracemalloc.start()
    _seconds(recognizer, clips)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20
