"""What the traffic as context gains, and what it risks, on synthetic approach transmissions.

The gain is a lower bound: only the callsigns are known, not what each can sensibly be told. The
risk is taken twice: with the spoken callsign absent and every other one present, and in the worst
case, in which everything is sensible but what was said.
"""

import tempfile
from collections import Counter
from collections.abc import Sequence

import numpy as np

from benchmarks.synthesis import paced_transmissions, speak
from phrasebooks import Command, load_phrasebook
from recognizer.method import Sensible
from training.enrollment.demo import DEMO_BOOK, install_demo_speaker
from training.speakers import load_recognizer
from training.store import Store

ON_FREQUENCY = 8
NOISES = {"clean": None, "white noise at 10 dB": 10}
VERDICTS = ("Accepted right", "Accepted wrong", "Refused")


def contexts(said: Sequence[Command], others: set[str | None]) -> dict[str, Sensible | None]:
    callsign = _addressed(said)
    return {
        "None": None,
        "The callsign is one of eight": lambda heard: _addressed(heard) in {callsign, *others},
        "Any callsign but the spoken one": lambda heard: _addressed(heard) != callsign,
        "Anything but what was said": lambda heard: set(heard) != set(said),
    }


def _addressed(commands: Sequence[Command]) -> str | None:
    return commands[0].callsign if commands else None


def with_noise(samples: np.ndarray, decibels: int | None, seed: int) -> np.ndarray:
    if decibels is None:
        return samples
    noise = np.random.default_rng(seed).normal(
        0, samples.std() / 10 ** (decibels / 20), len(samples)
    )
    return (samples + noise).astype(np.float32)


def report(count: int = 100) -> None:
    book = load_phrasebook(DEMO_BOOK)
    with tempfile.TemporaryDirectory() as home, Store.open(home) as store:
        recognizer = load_recognizer(store, install_demo_speaker(store), book, "mel")
    spoken = paced_transmissions(book, count)
    meant = [book.parse(text.split()) or () for text, _ in spoken]
    rows: dict[tuple[str, str], Counter[str]] = {}
    for sound, decibels in NOISES.items():
        for n, ((text, pace), said) in enumerate(zip(spoken, meant, strict=True)):
            samples = with_noise(speak(text, pace=pace), decibels, n)
            others = {_addressed(meant[(n + k) % count]) for k in range(1, ON_FREQUENCY)}
            for name, sensible in contexts(said, others).items():
                heard = recognizer.recognize(samples, sensible).commands
                verdict = VERDICTS[2 if not heard else set(heard) != set(said)]
                rows.setdefault((sound, name), Counter())[verdict] += 1
    print(f"Traffic as context: {count} synthetic transmissions, the demo speaker, mel\n")
    print(f"| Sound | Sensible | {' | '.join(VERDICTS)} |\n|---|---|---|---|---|")
    for (sound, name), counts in rows.items():
        shares = " | ".join(f"{counts[verdict] / count:.0%}" for verdict in VERDICTS)
        print(f"| {sound} | {name} | {shares} |")


if __name__ == "__main__":
    report()
