"""Mini-batch gradient descent with sigmoid units, in floating point.

With e = d - y, the squared loss is ½ Σ e² and the cross-entropy -Σ d·ln y + (1 - d)·ln(1 - y),
each summed over the batch. A batch whose every |e| is below the threshold makes no update. The
functions also take stacks of networks, along a first axis of weights and inputs.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from bfcnn.designs.arithmetic import Arithmetic, ExactStep
from bfcnn.experiments.dataset import Rows
from bfcnn.experiments.experiment import SQUARED, Experiment
from bfcnn.support.arrays import Array


def activations(weights: Sequence[Array], inputs: Array) -> list[Array]:
    """The inputs, then each layer's outputs, with one row for each sample."""
    values = [inputs]
    for matrix in weights:
        net = values[-1] @ matrix[..., :-1].mT + matrix[..., None, :, -1]
        values.append(0.5 + 0.5 * np.tanh(net / 2))
    return values


def negative_gradient(
    weights: Sequence[Array], inputs: Array, targets: Array, loss: str = SQUARED
) -> list[Array]:
    values = activations(weights, inputs)
    return _backward(weights, values, targets - values[-1], loss)


def _backward(
    weights: Sequence[Array], values: Sequence[Array], errors: Array, loss: str
) -> list[Array]:
    delta, gradient = errors * values[-1] * (1 - values[-1]) if loss == SQUARED else errors, []
    for layer in reversed(range(len(weights))):
        below = values[layer]
        gradient.append(np.concatenate([delta.mT @ below, delta.sum(axis=-2)[..., None]], axis=-1))
        if layer:
            delta = delta @ weights[layer][..., :-1] * below * (1 - below)
    return gradient[::-1]


class SigmoidDescent(Arithmetic):
    def outputs(self, weights: Sequence[Array], inputs: Array) -> Array:
        return activations(weights, inputs)[-1]

    def step(self, weights: Sequence[Array], rows: Rows) -> ExactStep:
        experiment, data = self.experiment, self.experiment.data
        values = activations(weights, data.scaled(data.inputs[rows]))
        errors = data.targets[rows] - values[-1]
        if np.abs(errors).max() < experiment.threshold:
            return ExactStep(list(weights), errors, False)
        gradient = _backward(weights, values, errors, experiment.loss)
        moved = [w + experiment.learning_rate * g for w, g in zip(weights, gradient, strict=True)]
        return ExactStep(moved, errors, True)

    @classmethod
    def run_many(cls, runs: Sequence[Arithmetic], counts: Sequence[int]) -> list[list[list[Array]]]:
        """Runs of one shape go as one stack, which takes little longer than a single run."""
        stacks: dict[object, list[Experiment]] = defaultdict(list)
        for e in (run.experiment for run in runs):
            stacks[(*e.weights.widths, len(e.data.train), e.batch_size, e.loss)].append(e)
        found = {}
        for experiments in stacks.values():
            marks = _descend(experiments, counts)
            for k, experiment in enumerate(experiments):
                found[experiment] = [[matrix[k] for matrix in weights] for weights in marks]
        return [found[run.experiment] for run in runs]


def _descend(experiments: Sequence[Experiment], counts: Sequence[int]) -> list[list[Array]]:
    """The stacked weights after each of `counts` iterations. A terminated run stays as it is."""
    first = experiments[0]
    weights = [np.array(m) for m in zip(*(e.weights.signed for e in experiments), strict=True)]
    inputs = np.array([e.data.scaled(e.data.inputs[e.data.train]) for e in experiments])
    targets = np.array([e.data.targets[e.data.train] for e in experiments])
    rates = np.array([e.learning_rate for e in experiments])
    thresholds = np.array([e.threshold for e in experiments])
    limits = np.array([min(e.max_iterations, counts[-1]) for e in experiments])
    marks, done, batches = [], 0, len(first.batches)
    for count in counts:
        for iteration in range(done, count):
            start = iteration % batches * first.batch_size
            rows = slice(start, start + first.batch_size)
            values = activations(weights, inputs[:, rows])
            errors = targets[:, rows] - values[-1]
            moving = (np.abs(errors).max(axis=(1, 2)) >= thresholds) & (iteration < limits)
            errors *= (rates * moving)[:, None, None]
            for w, change in zip(
                weights, _backward(weights, values, errors, first.loss), strict=True
            ):
                w += change
        marks.append([matrix.copy() for matrix in weights])
        done = count
    return marks
