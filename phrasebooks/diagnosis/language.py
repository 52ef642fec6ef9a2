"""The word lists of resources/diagnosis.toml, which explains them."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any


@cache
def word_lists(language: str) -> dict[str, Any]:
    text = (files("resources") / "diagnosis.toml").read_text("utf-8")
    return dict(tomllib.loads(text)[language])
