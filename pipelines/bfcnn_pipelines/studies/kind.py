"""What a kind of study must provide."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from bfcnn.experiments.experiment import Experiment
from bfcnn_pipelines.results.shares import Row

if TYPE_CHECKING:
    from matplotlib.figure import Figure

KEPT = 0.95
"""A disturbed run has learned if it keeps this share of the undisturbed run's accuracy."""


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
