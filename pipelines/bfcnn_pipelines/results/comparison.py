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


def compare(experiment: Experiment, record: Record) -> Comparison:
    exact = arithmetic(experiment)
    batches, before = experiment.batches, experiment.weights.signed
    update = []
    for i, after in enumerate(record.weights):
        expected = exact.update(before, batches[i % len(batches)], record.gate[i])
        update.append(np.abs(after - flatten(expected)).max())
        before = experiment.weights.shaped(after)

    weights, run, errors, updates = experiment.weights.signed, [], [], []
    for i, step in enumerate(exact.run()):
        weights = step.weights
        errors.append(np.abs(step.errors).max())
        updates += [i + 1] * step.updated
        if i < len(record.weights):
            run.append(np.abs(record.weights[i] - flatten(weights)).max())
    run += [np.abs(late - flatten(weights)).max() for late in record.weights[len(run) :]]
    return Comparison(
        np.array(update), np.array(run), np.array(errors), updates, len(errors), weights
    )
