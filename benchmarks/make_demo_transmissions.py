"""Synthesizes the demo's list of transmissions: python -m benchmarks.make_demo_transmissions

Of several readings the clearest is kept, so the demo shows the program and measures nothing.
"""

from contextlib import closing

from app.demo import Demo
from benchmarks.synthesis import speak
from training.recordings.audio import Samples, to_flac

PACES = (0.8, 0.85, 0.9)  # a controller speaks more slowly than the voice does by itself
TAKES = (1, 2)  # never take 0, with which the demo speaker was enrolled


def clarity(demo: Demo, text: str, samples: Samples) -> tuple[bool, bool, float]:
    """The phrase with the mistake is judged by what is heard with the book set aside."""
    result, words = demo.recognizer.recognize(samples), tuple(text.split())
    heard = tuple(match.word for match in result.heard) == words
    if demo.book.parse(words) is None:
        return heard, result.heard_clearly, min(match.confidence for match in result.heard)
    return result.words == words, heard, result.confidence


def main() -> None:
    with closing(Demo()) as demo:
        for cue in demo.cues:
            readings = [speak(cue.text, pace=pace, take=take) for pace in PACES for take in TAKES]
            scores = [clarity(demo, cue.text, samples) for samples in readings]
            cue.path.write_bytes(to_flac(readings[scores.index(max(scores))]))
            print(cue.path.name, *max(scores))
        print(f"{sum(cue.path.stat().st_size for cue in demo.cues) / 1e6:.2f} MB")


if __name__ == "__main__":
    main()
