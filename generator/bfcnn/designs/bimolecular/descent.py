"""Online descent with the design's own units and gate, in floating point.

Every row is taken to its steady state, and the weights then move at once. With fast annihilation
the move is down the gradient of the loss N⁺(z) - d·z, summed over the output units, and
each layer's step is damped as its update says.
"""

from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from math import exp

import numpy as np

from bfcnn.designs.arithmetic import Arithmetic, ExactStep
from bfcnn.designs.bimolecular.clock import tick
from bfcnn.designs.bimolecular.gate import CLOSING, OPENING, gain_per_row
from bfcnn.designs.design import SHUT_LEVEL, Constants
from bfcnn.experiments.dataset import Rows
from bfcnn.support.arrays import Array


def settle(matrix: Array, inputs: Array, constants: Constants) -> tuple[Array, Array]:
    """A layer's steady N⁺ and N⁺/(N⁺ + N⁻), with a row for each row of `inputs`.

    The rails differ by z, and the lower one, n, solves κ·n·(n + |z|) + n = κ·c + what feeds it.
    """
    kappa, c = constants["unit_annihilation"], constants["smoothing"]
    z = inputs @ matrix[:, :-1].T + matrix[:, -1]
    both = np.abs(inputs) @ np.abs(matrix[:, :-1]).T + np.abs(matrix[:, -1])
    supply, loss = kappa * c + (both - np.abs(z)) / 2, kappa * np.abs(z) + 1
    lower = 2 * supply / (loss + np.sqrt(loss**2 + 4 * kappa * supply))
    plus = lower + np.maximum(z, 0)
    return plus, plus / (2 * lower + np.abs(z))


def gate_after(gate: float, growth: float, decay: float) -> float:
    """The gate's equation, solved for its opening term and then for its shutting term."""
    odds = (gate + OPENING) * exp(growth * (1 + OPENING))
    gate = (odds - OPENING * (1 - gate)) / (odds + 1 - gate)
    return gate / ((1 - CLOSING) * gate + (1 - (1 - CLOSING) * gate) * exp(decay))


class OnlineDescent(Arithmetic):
    def outputs(self, weights: Sequence[Array], inputs: Array) -> Array:
        return self._forward(weights, inputs)[1][-1]

    def step(self, weights: Sequence[Array], rows: Rows, gate: float = 1.0) -> ExactStep:
        data, rate = self.experiment.data, self.experiment.learning_rate
        values, shares = self._forward(weights, data.scaled(data.inputs[rows]))
        errors = data.targets[rows] - shares[-1]
        delta, moved, damping = gate * errors, [], rate / tick(self.experiment)
        for layer in reversed(range(len(weights))):
            delta = delta / (1 + damping * (np.abs(values[layer]).sum(axis=1, keepdims=True) + 1))
            gradient = np.column_stack([delta.T @ values[layer], delta.sum(axis=0)])
            moved.append(weights[layer] + rate * gradient)
            if layer:
                delta = delta @ weights[layer][:, :-1] * shares[layer - 1]
        return ExactStep(moved[::-1], errors, gate >= SHUT_LEVEL)

    def update(self, weights: Sequence[Array], rows: Rows, gate: float) -> list[Array]:
        return self.step(weights, rows, gate).weights

    def run(self) -> Iterator[ExactStep]:
        experiment, batches = self.experiment, self.experiment.batches
        weights, gain, gate, quiet = experiment.weights.signed, gain_per_row(len(batches)), 1.0, 0
        for rows in islice(cycle(batches), experiment.max_iterations):
            step = self.step(weights, rows, gate)
            yield step
            gate = gate_after(gate, gain * np.abs(step.errors).mean(), gain * experiment.threshold)
            weights, quiet = step.weights, 0 if step.updated else quiet + 1
            if quiet == len(batches):
                return

    def ample_iterations(self) -> int:
        """The chemistry takes its own path, which can be much the longer."""
        return max(1, min(self.experiment.max_iterations, 3 * self.iterations()))

    def _forward(self, weights: Sequence[Array], inputs: Array) -> tuple[list[Array], list[Array]]:
        """The inputs and each layer's N⁺; and each layer's N⁺/(N⁺ + N⁻)."""
        values, shares = [inputs], []
        for matrix in weights:
            plus, share = settle(matrix, values[-1], self.experiment.constants)
            values.append(plus)
            shares.append(share)
        return values, shares
