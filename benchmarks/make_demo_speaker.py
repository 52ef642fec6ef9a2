"""Makes the synthetic demo speaker in resources/demo: python -m benchmarks.make_demo_speaker"""

import tempfile

from benchmarks.synthesis import speak
from phrasebooks import load_phrasebook
from training.enrollment.demo import DEMO_BOOK, DEMO_FILE, DEMO_SPEAKER, SYNTHETIC
from training.enrollment.script import make_script
from training.enrollment.speaker_file import export_speaker
from training.store import NewTake, Store


def main() -> None:
    script = make_script(load_phrasebook(DEMO_BOOK))
    takes = [NewTake(speak(prompt.text), prompt.text, prompt.kind, SYNTHETIC) for prompt in script]
    with tempfile.TemporaryDirectory() as home, Store.open(home) as store:
        store.add_takes(DEMO_SPEAKER, takes)
        export_speaker(store, DEMO_SPEAKER, DEMO_FILE)
    print(f"{DEMO_FILE}: {len(takes)} takes, {DEMO_FILE.stat().st_size / 1e6:.2f} MB")


if __name__ == "__main__":
    main()
