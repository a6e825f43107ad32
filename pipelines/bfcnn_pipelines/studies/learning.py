"""What the studies share that ask whether a network still learns."""

from collections import Counter
from dataclasses import replace

import numpy as np

from bfcnn.designs import DESIGNS
from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.loading.resolve import drawn_weights
from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.simulator import RunawayError
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.simulation.history import DivergenceError
from bfcnn_pipelines.simulation.pulse import ClockError
from bfcnn_pipelines.studies.kind import Column, is_number

KEPT = 0.95
"""A run has learned if it keeps this share of the accuracy that it is measured against."""
LEAST_R2 = 0.05
BREAKDOWNS = (ClockError, DivergenceError, RunawayError)
"""The ways in which the chemistry itself goes wrong. Each is a finding."""

ACCURACY = Column("The share of training rows that it gets right; for a regression, R².", is_number)
REFERENCE = Column("The accuracy that the run is measured against.", is_number)


def in_lockstep(experiment: Experiment) -> bool:
    """Whether the design follows exact arithmetic step by step.

    Its members are then the one run, disturbed, and need about that run's iterations. In another
    design the start decides much, and arithmetic says little about when a run will end.
    """
    return DESIGNS[experiment.design].scheduled


def has_own_starts(experiment: Experiment) -> bool:
    """Whether each member draws its initial weights. Weights that the user gave are kept."""
    if in_lockstep(experiment):
        return False
    drawn = _drawn(experiment, experiment.seed)
    return np.array_equal(flatten(drawn.signed), flatten(experiment.weights.signed))


def of_member(experiment: Experiment, number: int) -> Experiment:
    """With own starts, it has the weights of a seed that is `number` higher."""
    if not has_own_starts(experiment):
        return experiment
    seed = experiment.seed + number
    return replace(experiment, seed=seed, weights=_drawn(experiment, seed))


def _drawn(experiment: Experiment, seed: int) -> Weights:
    return drawn_weights(experiment.design, experiment.weights.widths, experiment.data, seed)


def score(data: Dataset, rows: Rows, outputs: Array) -> float:
    """Accuracy, or R² where the targets are quantities."""
    r2 = data.r2(rows, outputs) if data.is_regression else None
    return data.accuracy(rows, outputs) if r2 is None else r2


def needed(data: Dataset, reference: float) -> float:
    """The score that counts as having learned. It beats always giving the same answer."""
    if data.is_regression:
        return max(KEPT * reference, LEAST_R2)
    commonest = max(Counter(data.decisions(data.targets[data.train])).values())
    return max(KEPT * reference, min(1.0, (commonest + 1) / len(data.train)))


def criterion(data: Dataset, rows: list[Row], reference: str) -> str:
    """What these members had to reach. `reference` names the run that set their bar."""
    rule = f"To learn is to beat guessing, and keep {KEPT:.0%} of the accuracy of {reference}."
    if not (bars := sorted(needed(data, row["reference"]) for row in rows if "reference" in row)):
        return rule
    form, name = (".2f", "an R²") if data.is_regression else (".1%", "an accuracy")
    ends = dict.fromkeys(format(end, form).replace(".0%", "%") for end in (bars[0], bars[-1]))
    return f"{rule} Here that takes {name} of {' to '.join(ends)} on the training rows."


def doubts(data: Dataset, rows: list[Row], reference: str) -> list[str]:
    """A warning, if the experiment is not learned even where nothing goes wrong."""
    best = max((row["reference"] for row in rows if "reference" in row), default=1.0)
    if best >= needed(data, best):
        return []
    return [
        f"Even {reference} does no better than guessing, so the shares that learn say little. "
        "First find settings with which the network learns."
    ]


def starts(experiment: Experiment) -> str:
    if has_own_starts(experiment):
        return "Each seed has its own initial weights."
    return "All runs have the same initial weights."
