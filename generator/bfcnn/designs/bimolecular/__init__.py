"""The bimolecular design: at most two reactants in a reaction, and tolerant of wrong rates.

Only feeding and teaching are clocked. The other modules run all the time and follow their inputs.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from types import MappingProxyType
from typing import Any

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.motifs import Rails
from bfcnn.chemistry.network import Observable, Tolerance
from bfcnn.designs.arithmetic import Arithmetic
from bfcnn.designs.bimolecular import tuning
from bfcnn.designs.bimolecular.backward import backward
from bfcnn.designs.bimolecular.clock import row_clock, rows_on
from bfcnn.designs.bimolecular.descent import OnlineDescent
from bfcnn.designs.bimolecular.feeding import feeding, input_species
from bfcnn.designs.bimolecular.gate import gate
from bfcnn.designs.bimolecular.readout import readout
from bfcnn.designs.bimolecular.species import OPEN, Layer, all_weights, stack
from bfcnn.designs.bimolecular.teaching import teaching
from bfcnn.designs.bimolecular.units import units
from bfcnn.designs.bimolecular.update import update
from bfcnn.designs.design import Constants, Design, Forward, Learner, Size
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.support.arrays import Array

TOLERANCE = Tolerance(1e-6, 1e-9, stiff=True)
RUNAWAY = 50
"""A run has diverged once a weight is this many times the largest initial one, or than 3."""

REMARKS = (
    "The table is in the rate constants. k_rowN_xJ_1 is k_feed_2 times the size of input J of row "
    "N. k_rowN_dK_2 is that row's target K, and k_rowN_dK_not_2 is 1 less that target. A reaction "
    "whose constant would be 0 is left out.",
    "To turn a target of 1 into 0, change its teaching reaction to use Y in place of Ybar and to "
    "make the minus rail of E; do the reverse to turn a 0 into 1. A shut gate then wakes.",
    "The learning rate is proportional to k_learn_1 and k_learn_2, and the threshold to k_shut_2 "
    "and k_tire_1. Scale both of a pair alike.",
)


class Bimolecular(Design):
    constants = MappingProxyType(
        {
            "clock_rate": 1.15,
            "clock_seed": 1e-3,
            "annihilation": 0.5,
            "unit_annihilation": 8.0,
            "smoothing": 0.03,
        }
    )
    scale = "standard"
    losses = ("cross-entropy",)
    spreads = (0.03, 0.1, 0.2, 0.3, 0.5)

    def defaults(self, data: Dataset) -> dict[str, Any]:
        return tuning.defaults(data)

    def objections(self, settings: Mapping[str, Any], rows: int) -> Iterator[tuple[str, str]]:
        if (size := settings["batch_size"]) != 1:
            reason = "has one copy of each unit, and so learns one row at a time"
            yield "batch_size", f"the bimolecular design {reason}. Expected 1, not {size}."
        if rows < 2:
            yield "design", "the bimolecular design's clock needs at least two training rows."

    def initial_weights(
        self, widths: Sequence[int], inputs: Array, rng: np.random.Generator
    ) -> Weights:
        return tuning.initial_weights(widths, inputs, rng)

    def arithmetic(self, experiment: Experiment) -> Arithmetic:
        return OnlineDescent(experiment)

    def learner(self, experiment: Experiment) -> Learner:
        constants, threshold = experiment.constants, experiment.threshold
        inputs = input_species(experiment.data)
        layers, clock = stack(experiment.weights, inputs), row_clock(experiment)
        rows, top = rows_on(clock, experiment.data), layers[-1]
        modules = [
            feeding(inputs, rows, clock.tick),
            *forward_pass(layers, constants),
            teaching(top, rows, threshold),
            gate(top, rows, threshold, clock.tick),
            backward(layers),
            update(layers, experiment.learning_rate, constants["annihilation"], clock.tick),
        ]
        description = (
            "A chemical clock feeds the network one row at a time and teaches it the row's target. "
            "No reaction has more than two reactants. Once the mean absolute error is below the "
            "threshold, the gate shuts and the weights rest. "
            f"One row takes about {3 * clock.tick:.0f} s."
        )
        last = [row.rest for row in rows]
        return Learner(
            circuit=Circuit(
                description, clock.period, clock, (), modules, TOLERANCE, remarks=REMARKS
            ),
            clock=clock,
            weights=all_weights(layers),
            outputs=[
                Observable(f"output{k}", f"output {k}", (unit.output,))
                for k, unit in enumerate(top.units, 1)
            ],
            errors=(),
            gate=OPEN,
            readings=last,
            pointers=clock.phases,
            finished=last,
            ceiling=RUNAWAY * max(3.0, np.abs(flatten(experiment.weights.signed)).max()),
        )

    def forward(self, weights: Weights, inputs: Sequence[Rails], constants: Constants) -> Forward:
        layers = stack(weights, inputs, held=True)
        duration = 20.0 + 5 * len(layers)
        description = (
            "There is no clock: the outputs follow the inputs for as long as the network runs. "
            f"They have settled {duration:.0f} s after a change."
        )
        modules = forward_pass(layers, constants)
        return Forward(
            Circuit(description, duration, continuous=modules, tolerance=TOLERANCE),
            [weight.value for weight in all_weights(layers)],
            [unit.output for unit in layers[-1].units],
        )

    def alone(self, module: Module, constants: Constants) -> Circuit:
        return Circuit("", 20.0, continuous=[module], tolerance=TOLERANCE)

    def constants_for_volume(self, volume: float) -> Constants:
        """The first molecule of the next clock species must appear within a tick or two."""
        return {"clock_seed": min(0.1, max(self.constants["clock_seed"], 0.1 / volume))}

    def count_reactions(self, size: Size) -> int:
        """At most: an input of 0 saves a reaction, and so does a target of 0 or 1."""
        inputs, *hidden, outputs = size.widths
        weights = sum((below + 1) * width for below, width in pairwise(size.widths))
        backward = 4 * sum(below * width for below, width in pairwise(size.widths[1:]))
        per_row = 9 + 2 * inputs + size.signed + 2 * outputs
        forward = 5 * weights + 4 * size.signed * size.widths[1]
        return size.rows * per_row + forward + backward + 10 * sum(hidden) + 15 * outputs + 4


def forward_pass(layers: Sequence[Layer], constants: Constants) -> list[Module]:
    shape = constants["unit_annihilation"], constants["smoothing"]
    return [*(units(layer, *shape) for layer in layers), readout(layers[-1])]
