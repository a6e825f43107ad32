"""The precise design: the paper's principles without its sources of error."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from types import MappingProxyType
from typing import Any

from bfcnn.chemistry.circuit import Clock, Schedule, count_phases
from bfcnn.chemistry.clocks import seeded_ring
from bfcnn.chemistry.network import Tolerance
from bfcnn.designs.design import Constants, Judgment, Size
from bfcnn.designs.layers import Layer, samples
from bfcnn.designs.precise.backpropagation import backpropagation, with_error
from bfcnn.designs.precise.feeding import advance, feeding, park, pointer
from bfcnn.designs.precise.judgment import GATE, judgment
from bfcnn.designs.precise.sigmoid import sigmoid
from bfcnn.designs.precise.update import tidy, update
from bfcnn.designs.scheduled import Iteration, ScheduledDesign
from bfcnn.designs.weighted_sum import weighted_sum
from bfcnn.experiments.experiment import LOSSES, SQUARED, Experiment


class Precise(ScheduledDesign):
    constants = MappingProxyType({"clock_rate": 0.7, "clock_seed": 1e-9, "annihilation": 0.1})
    losses = LOSSES
    initial_output = 0.5
    fine_threshold = 0.01

    def clock(self, phases: int, constants: Constants, cyclic: bool) -> Clock:
        return seeded_ring(phases, constants["clock_rate"], constants["clock_seed"], cyclic)

    def forward_pass(self, layers: Sequence[Layer], constants: Constants) -> Schedule:
        return [[weighted_sum(layer), sigmoid(layer)] for layer in layers]

    def iteration(self, layers: Sequence[Layer], experiment: Experiment) -> Iteration:
        constants, batches = experiment.constants, len(experiment.batches)
        first, *later = self.forward_pass(layers, constants)
        judge = judgment(layers[-1], experiment.threshold)
        schedule = [
            [feeding(layers, samples(experiment.data)), tidy(layers, constants["annihilation"])],
            [*first, park(batches)],
            *later,
            [backpropagation(layers, experiment.learning_rate, experiment.loss), judge],
            [update(layers), advance(batches)],
        ]
        return Iteration(
            schedule=schedule,
            gate=GATE,
            pointers=[pointer(batch) for batch in range(batches)],
            read_after=count_phases(schedule),
            output=lambda unit: (unit.output,),
            judgment=Judgment(judge, lambda error: with_error(layers[-1], error)),
            remarks=_remarks(experiment),
        )

    def objections(self, settings: Mapping[str, Any], rows: int) -> Iterator[tuple[str, str]]:
        yield from ()

    def tolerance(self, constants: Constants) -> Tolerance:
        return Tolerance(1e-8, min(1e-11, 0.01 * constants["clock_seed"]))

    def constants_for_volume(self, volume: float) -> Constants:
        """The first molecule of the next species must appear within about a phase."""
        return {"clock_seed": min(0.01, 0.2 / volume)}

    def count_reactions(self, size: Size) -> int:
        inputs, *hidden, outputs = size.widths
        weights = sum((below + 1) * width for below, width in pairwise(size.widths))
        fed = inputs + size.signed + 2 * outputs
        per_slot = (
            fed + 4 * (weights + size.signed * size.widths[1]) + 36 * outputs + 16 * sum(hidden)
        )
        per_slot += 4 * sum(below * width for below, width in pairwise(size.widths[1:]))
        clock = 6 * (2 * len(hidden) + 7 + len(hidden[1:]))
        pointers = 2 * -(-size.rows // size.batch)
        return size.rows * fed + size.batch * per_slot + 5 * weights + pointers + clock + 1


def _remarks(experiment: Experiment) -> list[str]:
    """The id of a rate ends in its reaction's order, to which the output's slope adds one."""
    label = f"row{experiment.data.train.min() + 1}_d1"
    rate = "k_learn_3" if experiment.loss == SQUARED else "k_learn_2"
    return [
        f"To change a label, such as {label}, change its complement {label}_bar too: the two add "
        "up to 1.",
        f"The learning rate is {rate}, and the threshold is the species Threshold.",
    ]
