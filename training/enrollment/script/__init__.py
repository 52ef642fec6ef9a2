"""What a speaker reads: common words alone, short made-up phrases, then real commands."""

from training.enrollment.script.needs import find_needs
from training.enrollment.script.planning import make_script, more_takes
from training.enrollment.script.prompts import (
    LONGEST_COMMAND,
    SECONDS_BETWEEN_PROMPTS,
    Prompt,
    Words,
    reading_seconds,
)

__all__ = [
    "LONGEST_COMMAND",
    "SECONDS_BETWEEN_PROMPTS",
    "Prompt",
    "Words",
    "find_needs",
    "make_script",
    "more_takes",
    "reading_seconds",
]
