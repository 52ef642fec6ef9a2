"""Phrasebooks: what may be said, and what it means."""

from phrasebooks.book import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.errors import InputError, Message
from phrasebooks.loading import load_phrasebook, read_phrasebook, shipped_names

__all__ = [
    "Command",
    "InputError",
    "Message",
    "Phrasebook",
    "load_phrasebook",
    "read_phrasebook",
    "shipped_names",
]
