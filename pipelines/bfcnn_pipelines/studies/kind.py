"""What a kind of study must provide, and the statistics that several share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import sqrt
from typing import TYPE_CHECKING, Any, NamedTuple

from bfcnn.experiments.experiment import Experiment

if TYPE_CHECKING:
    from matplotlib.figure import Figure

KEPT = 0.95
"""A disturbed run has learned if it keeps this share of the undisturbed run's accuracy."""

Row = dict[str, Any]
"""A line of `results.csv`. A member is the part of one that says what is to be run."""


@dataclass(frozen=True, eq=False)
class Plan:
    experiment: Experiment
    levels: Sequence[float]
    members: int
    accuracy: float


@dataclass(frozen=True, eq=False)
class Kind:
    """`measure` runs on a worker, and its rows depend on the experiment and the member alone."""

    columns: Sequence[str]
    members: Callable[[Plan], list[Row]]
    measure: Callable[[Experiment, Row], list[Row]]
    conclude: Callable[[Plan, list[Row]], str]
    draw: Callable[[Plan, list[Row]], Figure]
    defaults: Row
    """The options that this kind takes, each with its default."""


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
        """A member that failed counts as a trial without success."""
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
