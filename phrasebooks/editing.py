"""Changes to a book's text that leave the rest of it as the instructor wrote it."""

import textwrap
from collections.abc import Mapping, Sequence

from phrasebooks.native.lines import statements
from phrasebooks.native.outline import END

_WIDTH = 96


def with_follow_table(text: str, follows: Mapping[str, Sequence[str]]) -> str:
    """The text with these rows in the place of its `after` lines."""
    lines = text.split("\n")
    spans = [range(s.line - 1, s.last_line) for s in statements(text) if s.keyword == "after"]
    old = {number for span in spans for number in span}
    if not old:
        return "\n".join([text.rstrip("\n"), "", *_rows(follows), ""])
    comments = [lines[n][lines[n].index("#") :] for n in sorted(old) if "#" in lines[n]]
    rest = [line for n, line in enumerate(lines) if n > min(old) and n not in old]
    return "\n".join([*lines[: min(old)], *comments, *_rows(follows), *rest])


def _rows(follows: Mapping[str, Sequence[str]]) -> list[str]:
    """Groups share a line if they have the same followers, or all follow one another."""
    cliques: dict[frozenset[str], list[str]] = {}
    for name, row in follows.items():
        cliques.setdefault(frozenset((name, *row)), []).append(name)
    shared: dict[frozenset[str], list[str]] = {}
    for members, names in cliques.items():
        nexts = members if len(names) > 1 else members - {names[0]}
        shared.setdefault(nexts, []).extend(names)
    lines = []
    for nexts, names in shared.items():
        if nexts:
            row_text = ", ".join(name for name in (*follows, END) if name in nexts)
            lines += _wrap(f"after {', '.join(names)}: {row_text}")
    return lines


def _wrap(line: str) -> list[str]:
    """Breaks only after commas, which is where a statement may go on."""
    glued = line.replace(" ", "\0").replace(",\0", ", ")
    lines = textwrap.wrap(
        glued, _WIDTH, subsequent_indent="    ", break_on_hyphens=False, break_long_words=False
    )
    return [line.replace("\0", " ") for line in lines]
