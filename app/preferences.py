"""What the user has chosen, kept in the store between runs."""

from dataclasses import dataclass, fields

from training.store import Store


@dataclass(frozen=True)
class Preferences:
    speaker: str = ""  # "" while nobody is enrolled
    book: str = "approach-en"  # a shipped name or a path
    microphone: str = ""  # a device's id; "" is the system's default
    talk_key: int = 0x20  # a Qt.Key: Space
    strictness: float = 0.5
    word_by_word: bool = False
    method: str = "auto"
    alternatives: int = 5
    language: str = "system"
    theme: str = "system"


def load_preferences(store: Store) -> Preferences:
    """A stored value of the wrong type gives way to the default."""
    stored = {field: store.setting(field.name) for field in fields(Preferences)}
    return Preferences(
        **{field.name: value for field, value in stored.items() if type(value) is field.type}
    )
