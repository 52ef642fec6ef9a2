"""Widgets that several pages share."""

from app.widgets.basics import Card, EmptyHint, Form, Symbol, button, label, row
from app.widgets.heard import HeardWords
from app.widgets.messages import Banner, JobBar, confirm
from app.widgets.meter import LevelMeter
from app.widgets.pickers import BookPicker, MicrophonePicker, Picker, SpeakerPicker, WordByWordBox
from app.widgets.talk_button import TalkButton

__all__ = [
    "Banner",
    "BookPicker",
    "Card",
    "EmptyHint",
    "Form",
    "HeardWords",
    "JobBar",
    "LevelMeter",
    "MicrophonePicker",
    "Picker",
    "SpeakerPicker",
    "Symbol",
    "TalkButton",
    "WordByWordBox",
    "button",
    "confirm",
    "label",
    "row",
]
