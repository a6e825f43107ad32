"""The design of Fan, Zhang, Gao and Dochain, with the repairs listed in docs/paper.md."""

from collections.abc import Sequence
from itertools import pairwise

from bfcnn.clocks import ring
from bfcnn.designs.design import Circuit, Constants, Design, Size
from bfcnn.designs.paper.assignment import assignment, order_species
from bfcnn.designs.paper.clear_out import clear_out
from bfcnn.designs.paper.gradient import negative_gradient
from bfcnn.designs.paper.judgment import GATE, judgment
from bfcnn.designs.paper.precalculation import kept, magnitude, precalculation
from bfcnn.designs.paper.sigmoid import sigmoid
from bfcnn.designs.paper.update import snapshot, update
from bfcnn.designs.weighted_sum import weighted_sum
from bfcnn.experiments.experiment import Experiment
from bfcnn.layers import Layer, samples
from bfcnn.network import Schedule, Tolerance, count_phases
from bfcnn.reactions import Rate

# `annihilation` is the k that the paper leaves open. It and `preset` (printed as 1) are fitted
# to the eight published outputs.
CONSTANTS = {
    "clock_rate": 2.0,
    "clock_floor": 1e-6,
    "annihilation": 10.0,
    "preset": 5.13,
    "switch_speed": 10.0,
}


def _open_rate(constants: Constants) -> Rate:
    return Rate("open", constants["annihilation"], "the paper's open constant k (fitted)")


def forward(layers: Sequence[Layer], constants: Constants) -> Schedule:
    preset = Rate("preset", constants["preset"], "preset rate (fitted)")
    k = _open_rate(constants)
    return [[m] for layer in layers for m in (weighted_sum(layer), sigmoid(layer, k, preset))]


def training(layers: Sequence[Layer], experiment: Experiment) -> Circuit:
    constants, rows = experiment.constants, samples(experiment.data)
    k = _open_rate(constants)
    first, *later = forward(layers, constants)
    judge = judgment(layers[-1], experiment.threshold, constants["switch_speed"], k)
    schedule = [
        [assignment(layers, rows, k)],
        [*first, snapshot(layers)],
        *later,
        [precalculation(layers, k), judge],
        [negative_gradient(layers)],
        [update(layers, experiment.learning_rate)],
        [clear_out(layers)],
    ]
    pointers = [order_species(0, i) for i in range(0, len(rows), experiment.batch_size)]
    return Circuit(
        schedule=schedule,
        gate=GATE,
        pointers=pointers,
        rest=count_phases(schedule[:-1]) - 1,
        output=lambda unit: (unit.output, kept(unit)),
        judge=judge,
        with_error=lambda error: {magnitude(layers[-1].units[0]): error},
    )


def reactions(size: Size) -> int:
    inputs, *hidden, outputs = size.widths
    rails = [inputs + size.signed, *hidden]
    layers = list(zip(rails, size.widths[1:], strict=True))
    weights = sum((below + 1) * width for below, width in pairwise(size.widths))
    fed = rails[0] + outputs
    per_slot = size.rows * (fed + 2) + fed + 40 * outputs + 24 * sum(hidden)
    per_slot += sum((2 * below + 4) * width for below, width in layers)
    per_slot += 10 * rails[-1] * outputs + 8 * outputs
    for depth, ((below, width), (_, above)) in enumerate(pairwise(layers)):
        per_slot += above * width * (16 * below + 16)
        per_slot += below * width * (4 * above + 2) if depth else 0
    return size.batch * per_slot + 14 * weights + 8 * len(layers) + 17


DESIGN = Design(
    constants=CONSTANTS,
    rest=0.0,
    clock=lambda phases, c, cyclic: ring(phases, c["clock_rate"], c["clock_floor"], cyclic),
    forward=forward,
    training=training,
    reactions=reactions,
    # A ring species that dies out never returns, so the floor is raised towards 100 molecules.
    countable=lambda volume: {"clock_floor": min(0.01, 100 / volume)},
    tolerance=lambda c: Tolerance(1e-6, 1e-5 * c["clock_floor"], order=4),
    short_batches=False,
    # Equal rails annihilate so slowly that the switch sees an error of 0.045 where there is none.
    least_threshold=0.05,
)
