"""The demo speaker: a synthetic voice, enrolled for one phrasebook, that needs no microphone."""

from importlib.resources import files
from pathlib import Path

from recognizer.arrays import Progress
from training.enrollment.speaker_file import SUFFIX, import_speaker, read_speaker_file
from training.store import Store

DEMO_SPEAKER = "Demo (synthetic voice)"
DEMO_BOOK = "approach-en"
DEMO_FILE = Path(str(files("resources") / "demo" / f"speaker{SUFFIX}"))
SYNTHETIC = "synthetic"  # the origin of its takes, which stays when the speaker is renamed


def install_demo_speaker(store: Store, progress: Progress | None = None) -> str:
    """Add the demo speaker unless it is there already, and return its name."""
    if not store.has_speaker(DEMO_SPEAKER):
        import_speaker(store, read_speaker_file(DEMO_FILE, progress), DEMO_SPEAKER, replace=True)
    return DEMO_SPEAKER
