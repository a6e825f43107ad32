"""How far a chemical run is from its design's exact arithmetic."""

from dataclasses import dataclass

import numpy as np

from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import flatten
from bfcnn.support.arrays import Array
from bfcnn_pipelines.simulation.history import Record


@dataclass(frozen=True, eq=False)
class Comparison:
    """Exact arithmetic beside a chemical run. The arrays have an entry for each iteration.

    `update` is the largest difference of a weight from the exact update of the same weights, and
    `run` that from the exact run. `errors` is the exact run's largest error in each batch.
    """

    update: Array
    run: Array
    errors: Array
    updates: list[int]
    iterations: int
    weights: list[Array]


def update_deviations(
    experiment: Experiment, before: Array, weights: Array, gates: Array, start: int = 0
) -> Array:
    """For iterations from `start` on, which began at `before`; NaN where weights are unknown."""
    exact, batches, found = arithmetic(experiment), experiment.batches, []
    for i, (after, gate) in enumerate(zip(weights, gates, strict=True), start):
        if np.isnan(before).any():
            found.append(np.nan)
        else:
            rows = batches[i % len(batches)]
            expected = exact.update(experiment.weights.shaped(before), rows, gate)
            found.append(np.abs(after - flatten(expected)).max())
        before = after
    return np.array(found)


def compare(experiment: Experiment, record: Record, earlier: float = 0.0) -> Comparison:
    """`earlier` stands for the updates of which a light history has only some weights."""
    start = flatten(experiment.weights.signed)
    update = update_deviations(experiment, start, record.weights, record.gate)
    weights, run, errors, updates = experiment.weights.signed, [], [], []
    for i, step in enumerate(arithmetic(experiment).run()):
        weights = step.weights
        errors.append(np.abs(step.errors).max())
        updates += [i + 1] * step.updated
        if i < len(record.weights):
            run.append(np.nanmax(np.abs(record.weights[i] - flatten(weights))))
    run += [np.nanmax(np.abs(late - flatten(weights))) for late in record.weights[len(run) :]]
    return Comparison(
        np.nan_to_num(update, nan=earlier),
        np.array(run),
        np.array(errors),
        updates,
        len(errors),
        weights,
    )
