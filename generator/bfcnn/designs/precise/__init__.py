"""The precise design: the paper's principles without its sources of error."""

from collections.abc import Sequence
from itertools import pairwise

from bfcnn.clocks import seeded_ring
from bfcnn.designs.design import Circuit, Constants, Design, Size
from bfcnn.designs.precise.backpropagation import backpropagation, with_error
from bfcnn.designs.precise.feeding import advance, feeding, park, pointer
from bfcnn.designs.precise.judgment import GATE, judgment
from bfcnn.designs.precise.sigmoid import sigmoid
from bfcnn.designs.precise.update import tidy, update
from bfcnn.designs.weighted_sum import weighted_sum
from bfcnn.experiments.experiment import Experiment
from bfcnn.layers import Layer, samples
from bfcnn.network import Schedule, Tolerance, count_phases

CONSTANTS = {"clock_rate": 0.7, "clock_seed": 1e-9, "annihilation": 0.1}


def forward(layers: Sequence[Layer], constants: Constants) -> Schedule:
    return [[weighted_sum(layer), sigmoid(layer)] for layer in layers]


def training(layers: Sequence[Layer], experiment: Experiment) -> Circuit:
    constants, batches = experiment.constants, len(experiment.batches)
    first, *later = forward(layers, constants)
    judge = judgment(layers[-1], experiment.threshold)
    schedule = [
        [feeding(layers, samples(experiment.data)), tidy(layers, constants["annihilation"])],
        [*first, park(batches)],
        *later,
        [backpropagation(layers, experiment.learning_rate), judge],
        [update(layers), advance(batches)],
    ]
    return Circuit(
        schedule=schedule,
        gate=GATE,
        pointers=[pointer(batch) for batch in range(batches)],
        rest=count_phases(schedule) - 1,
        output=lambda unit: (unit.output,),
        judge=judge,
        with_error=lambda error: with_error(layers[-1], error),
    )


def reactions(size: Size) -> int:
    inputs, *hidden, outputs = size.widths
    weights = sum((below + 1) * width for below, width in pairwise(size.widths))
    fed = inputs + size.signed + 2 * outputs
    per_slot = fed + 4 * (weights + size.signed * size.widths[1]) + 36 * outputs + 16 * sum(hidden)
    per_slot += 4 * sum(below * width for below, width in pairwise(size.widths[1:]))
    clock = 6 * (2 * len(hidden) + 7 + len(hidden[1:]))
    pointers = 2 * -(-size.rows // size.batch)
    return size.rows * fed + size.batch * per_slot + 5 * weights + pointers + clock + 1


DESIGN = Design(
    constants=CONSTANTS,
    rest=0.5,
    clock=lambda phases, c, cyclic: seeded_ring(phases, c["clock_rate"], c["clock_seed"], cyclic),
    forward=forward,
    training=training,
    reactions=reactions,
    # The first molecule of the next species must appear within about a phase.
    countable=lambda volume: {"clock_seed": min(0.01, 0.2 / volume)},
    tolerance=lambda c: Tolerance(1e-8, min(1e-11, 0.01 * c["clock_seed"])),
    short_batches=True,
    least_threshold=0.0,
)
