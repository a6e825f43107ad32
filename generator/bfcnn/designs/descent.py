"""Mini-batch gradient descent with sigmoid units, in floating point.

The loss is ½ Σ e² with e = d - y, summed over the batch. A batch whose every |e| is below the
threshold makes no update.
"""

from collections.abc import Sequence

import numpy as np

from bfcnn.designs.arithmetic import Arithmetic, ExactStep
from bfcnn.experiments.dataset import Rows
from bfcnn.support.arrays import Array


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


class SigmoidDescent(Arithmetic):
    def outputs(self, weights: Sequence[Array], inputs: Array) -> Array:
        return activations(weights, inputs)[-1]

    def step(self, weights: Sequence[Array], rows: Rows) -> ExactStep:
        experiment, data = self.experiment, self.experiment.data
        inputs, targets = data.scaled(data.inputs[rows]), data.targets[rows]
        errors = targets - self.outputs(weights, inputs)
        if np.abs(errors).max() < experiment.threshold:
            return ExactStep(list(weights), errors, False)
        gradient = negative_gradient(weights, inputs, targets)
        moved = [w + experiment.learning_rate * g for w, g in zip(weights, gradient, strict=True)]
        return ExactStep(moved, errors, True)
