"""Forward chemistry for weights that were trained elsewhere.

Each function gives the circuit, and for each output the species to add and those to subtract.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise, permutations

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Module, Step, count_phases
from bfcnn.chemistry.clocks import seeded_ring
from bfcnn.chemistry.motifs import Rails, clear
from bfcnn.chemistry.network import Tolerance
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.designs import DESIGNS, layers
from bfcnn.designs.bimolecular import species as bimolecular
from bfcnn.designs.bimolecular.readout import readout
from bfcnn.designs.bimolecular.units import units
from bfcnn.designs.precise.sigmoid import sigmoid
from bfcnn.designs.weighted_sum import weighted_sum
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array

Output = tuple[tuple[Species, ...], tuple[Species, ...]]

SHARP = 1e6, 1e-8
"""The annihilation and the smoothing with which a bimolecular unit stands for a ReLU."""
SCORING = 1e4, 1.0
"""Likewise for an output unit, whose share then has the logistic function's slope at 0."""


def as_logistic(matrices: Sequence[Array]) -> list[Array]:
    """The same network with logistic hidden units in place of tanh(z) = 2·logistic(2z) - 1."""
    result = [matrix.copy() for matrix in matrices]
    for below, above in pairwise(result):
        above[:, -1] -= above[:, :-1].sum(axis=1)
        above[:, :-1] *= 2
        below *= 2
    return result


def logistic_circuit(
    matrices: Sequence[Array], inputs: Sequence[Rails], output: str
) -> tuple[Circuit, list[Output]]:
    """The precise design's sums and sigmoids, under a clock that runs once."""
    *hidden, top = layers.stack(Weights.from_signed(matrices), [inputs], 0.5, held=True)
    schedule = [[weighted_sum(layer), sigmoid(layer)] for layer in hidden]
    outputs: list[Output] = [((unit.output,), ()) for unit in top.units]
    if output == "identity":
        schedule.append([weighted_sum(top)])
        outputs = [((unit.net.plus,), (unit.net.minus,)) for unit in top.units]
    elif output == "softmax":
        shares = [unit.species("Y", "output", 1 / len(top.units)) for unit in top.units]
        outputs = [((share,), ()) for share in shares]
        schedule.append([weighted_sum(top), _softmax([u.net for u in top.units], shares)])
    else:
        schedule.append([weighted_sum(top), sigmoid(top)])
    constants = DESIGNS["precise"].constants
    clock = seeded_ring(
        count_phases(schedule), constants["clock_rate"], constants["clock_seed"], False
    )
    return Circuit("", clock.period, clock, schedule), outputs


def _softmax(nets: Sequence[Rails], shares: Sequence[Species]) -> Module:
    """The sigmoid's reactions for more than two sides: each ln(y_k/y_j) moves by n_k - n_j."""
    level, shift = [], []
    for (N, Y), (_, other) in permutations(zip(nets, shares, strict=True), 2):
        level.append(Y >> other)
        shift += [N.plus + Y + other >> N.plus + 2 * Y, N.minus + Y + other >> N.minus + 2 * other]
    return Module(
        "softmax",
        "Softmax",
        "The outputs Y level out. Then the rails of each net input N move mass to its output or "
        "away from it while they decay, which leaves the softmax of the net inputs.",
        [Step("Level the outputs", level), Step("Shift the logits", shift + clear(*nets))],
    )


def relu_circuit(
    matrices: Sequence[Array], inputs: Sequence[Rails], output: str
) -> tuple[Circuit, list[Output]]:
    """The bimolecular design's units. Its outputs rank classes, but are no probabilities."""
    *hidden, top = bimolecular.stack(Weights.from_signed(matrices), inputs, held=True)
    modules = [units(layer, *SHARP) for layer in hidden]
    outputs: list[Output] = [((unit.output,), ()) for unit in top.units]
    if output == "identity":
        modules.append(units(top, *SHARP))
        outputs = [((unit.net.plus,), (unit.net.minus,)) for unit in top.units]
    else:
        modules += [units(top, *SCORING).rewritten(_own_shape), readout(top)]
    duration = 25.0 + 5 * len(matrices)
    description = f"There is no clock. The outputs have settled {duration:.0f} s after a change."
    tolerance = Tolerance(1e-6, 1e-9, stiff=True)
    return Circuit(description, duration, continuous=modules, tolerance=tolerance), outputs


def _own_shape(reaction: Reaction) -> Reaction:
    """The output units' constants differ from the hidden ones, and so need other ids."""
    return reaction.at(replace(reaction.rate, role=f"output_{reaction.rate.role}"))


def exact_outputs(matrices: Sequence[Array], inputs: Array, activation: str, output: str) -> Array:
    """What the network computes in floating point, for comparison."""
    functions: dict[str, Callable[[Array], Array]] = {
        "logistic": lambda z: 0.5 + 0.5 * np.tanh(z / 2),
        "tanh": np.tanh,
        "relu": lambda z: np.maximum(z, 0),
        "identity": lambda z: z,
        "softmax": lambda z: np.exp(z - np.logaddexp.reduce(z, axis=1, keepdims=True)),
    }
    for matrix, name in zip(matrices, [*[activation] * (len(matrices) - 1), output], strict=True):
        inputs = functions[name](inputs @ matrix[:, :-1].T + matrix[:, -1])
    return inputs
