"""Synthesizes the demo's list of transmissions: python -m benchmarks.make_demo_transmissions"""

from app.demo import read_cues
from benchmarks.synthesis import speak
from training.audio import to_flac

PACE = 0.9  # a controller speaks more slowly than the voice does by itself
TAKE = 1  # never a reading that the demo speaker was enrolled with


def main() -> None:
    cues = read_cues()
    for cue in cues:
        cue.path.write_bytes(to_flac(speak(cue.text, pace=PACE, take=TAKE)))
    size = sum(cue.path.stat().st_size for cue in cues)
    print(f"{cues[0].path.parent}: {len(cues)} transmissions, {size / 1e6:.2f} MB")


if __name__ == "__main__":
    main()
