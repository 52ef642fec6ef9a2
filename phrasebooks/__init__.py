"""Phrasebooks: what may be said, and what it means."""

from phrasebooks.book import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.errors import InputError, Message
from phrasebooks.loading import load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.wording.understanding import Deviation, Understanding

__all__ = [
    "Command",
    "Deviation",
    "InputError",
    "Message",
    "Phrasebook",
    "Understanding",
    "load_phrasebook",
    "read_phrasebook",
    "shipped_names",
]
