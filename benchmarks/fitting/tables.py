"""Fitted numbers are written as Python modules, since the recognizer reads no files."""

import pprint
import textwrap
from collections.abc import Mapping
from pathlib import Path
from types import ModuleType


def write_tables(module: ModuleType, script: str, about: str, tables: Mapping[str, object]) -> None:
    lines = [
        f'"""Written by `python -m benchmarks.fitting.{script}`, from synthetic speech alone.',
        "",
        about,
        '"""',
        "",
        "# fmt: off",
    ]
    for name, table in tables.items():
        text = pprint.pformat(table, width=96, compact=True, sort_dicts=False)
        lines += [f"{name} = (", textwrap.indent(text, 4 * " "), ")"]
    Path(str(module.__file__)).write_text("\n".join([*lines, ""]), encoding="utf-8")
