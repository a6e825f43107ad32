"""The rows of an ensemble, and the share of them that succeeded."""

from __future__ import annotations

from math import sqrt
from typing import Any, NamedTuple

Row = dict[str, Any]
"""A line of `results.csv`. A member is the part of one that says what is to be run."""

INTERVALS = "The true share lies in the bracketed range with 95% confidence."


def grouped(rows: list[Row], *keys: str) -> dict[Any, list[Row]]:
    groups: dict[Any, list[Row]] = {}
    for row in rows:
        key = tuple(row[name] for name in keys)
        groups.setdefault(key if len(keys) > 1 else key[0], []).append(row)
    return groups


class Share(NamedTuple):
    """Successes among trials, with Wilson's 95% interval.

    >>> print(Share(8, 10))
    8/10 (49% to 94%)
    """

    successes: int
    trials: int

    @classmethod
    def of(cls, rows: list[Row], column: str) -> Share:
        """A member whose solve failed lacks the column, and is a trial without success."""
        return cls(sum(bool(row.get(column)) for row in rows), len(rows))

    @property
    def value(self) -> float:
        return self.successes / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        z, n, p = 1.959964, self.trials, self.value
        centre, half = p + z**2 / (2 * n), z * sqrt(p * (1 - p) / n + z**2 / (4 * n**2))
        scale = 1 + z**2 / n
        return min(p, max(0.0, (centre - half) / scale)), max(p, min(1.0, (centre + half) / scale))

    def __str__(self) -> str:
        low, high = self.interval
        return f"{self.successes}/{self.trials} ({low:.0%} to {high:.0%})"
