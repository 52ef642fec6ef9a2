"""Markdown tables, and shares with their uncertainty."""

import math
from collections.abc import Iterable, Sequence

Z = 1.96  # 95% of a normal distribution lies within this many deviations


def print_table(title: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    lines = [f"| {' | '.join(map(str, row))} |" for row in (columns, *rows)]
    print(title, "", lines[0], "|---" * len(columns) + "|", *lines[1:], "", sep="\n", flush=True)


def wilson(hits: int, count: int) -> tuple[float, float]:
    """The 95% interval of a share (Wilson, 1927)."""
    centre = hits + Z * Z / 2
    reach = Z * math.sqrt(hits * (count - hits) / count + Z * Z / 4)
    return max(0.0, (centre - reach) / (count + Z * Z)), (centre + reach) / (count + Z * Z)


def percent(flags: Sequence[bool]) -> str:
    return f"{100 * sum(flags) / len(flags):.1f}" if flags else "–"


def with_interval(flags: Sequence[bool]) -> str:
    if not flags:
        return "–"
    low, high = wilson(sum(flags), len(flags))
    return f"{percent(flags)} ({100 * low:.0f}–{100 * high:.0f})"


def counted(flags: Sequence[bool]) -> str:
    return f"{sum(flags)} of {len(flags)} ({percent(flags)}%)" if flags else "–"
