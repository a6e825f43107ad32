"""Exact mini-batch gradient descent, in floating point. It is for comparison only.

The loss is ½ Σ e² with e = d - y, summed over the batch. A batch whose every |e| is below the
threshold makes no update, and training has terminated once a whole pass makes none.
"""

from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from typing import NamedTuple

import numpy as np

from bfcnn.experiments.dataset import Rows
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Array


class ExactStep(NamedTuple):
    """The weights after an iteration, and the errors that it judged."""

    weights: list[Array]
    errors: Array
    updated: bool


def activations(weights: Sequence[Array], inputs: Array) -> list[Array]:
    """The inputs, then each layer's outputs, with one row for each sample."""
    values = [inputs]
    for matrix in weights:
        net = values[-1] @ matrix[:, :-1].T + matrix[:, -1]
        values.append(0.5 + 0.5 * np.tanh(net / 2))
    return values


def negative_gradient(weights: Sequence[Array], inputs: Array, targets: Array) -> list[Array]:
    values = activations(weights, inputs)
    blame, gradient = targets - values[-1], []
    for layer in reversed(range(len(weights))):
        delta = blame * values[layer + 1] * (1 - values[layer + 1])
        gradient.append(np.column_stack([delta.T @ values[layer], delta.sum(axis=0)]))
        blame = delta @ weights[layer][:, :-1]
    return gradient[::-1]


def exact_step(experiment: Experiment, weights: Sequence[Array], rows: Rows) -> ExactStep:
    data = experiment.data
    inputs, targets = data.scaled(data.inputs[rows]), data.targets[rows]
    errors = targets - activations(weights, inputs)[-1]
    if np.abs(errors).max() < experiment.threshold:
        return ExactStep(list(weights), errors, False)
    gradient = negative_gradient(weights, inputs, targets)
    moved = [w + experiment.learning_rate * g for w, g in zip(weights, gradient, strict=True)]
    return ExactStep(moved, errors, True)


def exact_descent(experiment: Experiment) -> Iterator[ExactStep]:
    """Each iteration, until training terminates or reaches the experiment's limit."""
    weights, batches, quiet = experiment.weights.signed, experiment.batches, 0
    for rows in islice(cycle(batches), experiment.max_iterations):
        step = exact_step(experiment, weights, rows)
        yield step
        weights, quiet = step.weights, 0 if step.updated else quiet + 1
        if quiet == len(batches):
            return


def exact_iterations(experiment: Experiment) -> int:
    return sum(1 for _ in exact_descent(experiment))


def fitting_iterations(experiment: Experiment) -> int:
    """Enough iterations to see the weights rest: exact descent's count, with a margin."""
    exact = exact_iterations(experiment)
    margin = exact // 10 + 2 * len(experiment.batches)
    return max(1, min(experiment.max_iterations, exact + margin))
