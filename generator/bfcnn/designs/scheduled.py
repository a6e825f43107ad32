"""What the designs share that compute exact numbers, one step in each phase of a clock."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Clock, Module, Schedule, count_phases
from bfcnn.chemistry.motifs import Rails, difference
from bfcnn.chemistry.network import Observable, Tolerance
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.arithmetic import Arithmetic
from bfcnn.designs.descent import SigmoidDescent
from bfcnn.designs.design import Constants, Design, Forward, Judgment, Learner
from bfcnn.designs.layers import Layer, Unit, all_weights, slot_inputs, stack
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import CROSS_ENTROPY, Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array


class Iteration(NamedTuple):
    """A design's schedule for one iteration.

    `pointers` has one species for each batch, high while that batch is next. The results stand
    after the first `read_after` phases, when `output` gives the species that add up to an output.
    """

    schedule: Schedule
    gate: Species
    pointers: Sequence[Species]
    read_after: int
    output: Callable[[Unit], tuple[Species, ...]]
    judgment: Judgment
    remarks: Sequence[str] = ()


class ScheduledDesign(Design):
    """Sigmoid units and mini-batches. One round of the clock is one iteration."""

    scheduled = built_in_settings = True
    standard_gain = 0.4
    initial_output: float
    """The concentration at which a unit's output starts."""
    fine_threshold = 0.05
    """The threshold for a regression, in which small errors matter."""

    @abstractmethod
    def clock(self, phases: int, constants: Constants, cyclic: bool) -> Clock: ...

    @abstractmethod
    def tolerance(self, constants: Constants) -> Tolerance:
        """A solver must resolve the clock's smallest concentrations."""

    @abstractmethod
    def forward_pass(self, layers: Sequence[Layer], constants: Constants) -> Schedule: ...

    @abstractmethod
    def iteration(self, layers: Sequence[Layer], experiment: Experiment) -> Iteration: ...

    def defaults(self, data: Dataset) -> dict[str, Any]:
        ends = data.inputs.shape[1] + data.targets.shape[1]
        return {
            "hidden": [min(20, max(4, (2 * ends) // 3 + 1))],
            "learning_rate": 0.9,
            "batch_size": 4,
            "threshold": self.fine_threshold if data.has_scaled_targets else 0.1,
            "max_iterations": 1000,
        }

    def alternatives(self, data: Dataset) -> dict[str, Sequence[Any]]:
        rates = [0.005, 0.02, 0.05, 0.1, 0.2, 0.5]
        return {
            "hidden": [[], [8], [16], [24]],
            "learning_rate": rates if CROSS_ENTROPY in self.losses else [4 * r for r in rates],
            "threshold": [self.fine_threshold if data.is_regression else 0.1],
            "max_iterations": [min(4000, max(1000, 25 * len(data.train)))],
        }

    def initial_weights(
        self, widths: Sequence[int], inputs: Array, rng: np.random.Generator
    ) -> Weights:
        return Weights.random(widths, inputs.mean(axis=0), rng)

    def arithmetic(self, experiment: Experiment) -> Arithmetic:
        return SigmoidDescent(experiment)

    def learner(self, experiment: Experiment) -> Learner:
        inputs = slot_inputs(experiment.data, experiment.batch_size)
        layers = stack(experiment.weights, inputs, self.initial_output)
        plan, constants = self.iteration(layers, experiment), experiment.constants
        clock = self.clock(count_phases(plan.schedule), constants, True)
        outputs, errors = [], []
        for s, slot in enumerate(layers[-1].slots, 1):
            for k, unit in enumerate(slot, 1):
                tag, name = f"{k}_s{s}", f"{k}, slot {s}"
                outputs.append(Observable(f"output{tag}", f"output {name}", plan.output(unit)))
                errors.append(difference(f"error{tag}", f"signed error {name}", unit.error))
        description = (
            "Driven by a chemical clock, the network feeds itself a batch, runs forward, judges "
            "its error, backpropagates and updates its weights. Once every error is below the "
            "threshold, the gate stays shut and the weights rest. "
            f"One iteration takes about {clock.period:.0f} s."
        )
        gap = clock.species.index(clock.phases[plan.read_after - 1]) + 1
        return Learner(
            circuit=self._circuit(description, plan.remarks, clock, plan.schedule, constants),
            clock=clock,
            weights=all_weights(layers),
            outputs=outputs,
            errors=errors,
            gate=plan.gate,
            readings=[clock.species[gap]],
            pointers=plan.pointers,
            # By the reading, the pointer has moved on to the next batch.
            finished=[*plan.pointers[1:], plan.pointers[0]],
            judgment=plan.judgment,
        )

    def forward(self, weights: Weights, inputs: Sequence[Rails], constants: Constants) -> Forward:
        layers = stack(weights, [inputs], self.initial_output, held=True)
        schedule = self.forward_pass(layers, constants)
        clock = self.clock(count_phases(schedule), constants, False)
        description = (
            f"Set the inputs, simulate for {clock.period:.0f} s and read the outputs. The clock "
            "runs once."
        )
        remarks = ["Reset the model before each new input, since its clock runs only once."]
        return Forward(
            self._circuit(description, remarks, clock, schedule, constants),
            [weight.value for weight in all_weights(layers)],
            [unit.output for unit in layers[-1].units],
        )

    def alone(self, module: Module, constants: Constants) -> Circuit:
        clock = self.clock(len(module.steps), constants, False)
        return Circuit("", clock.period, clock, [[module]])

    def _circuit(
        self,
        description: str,
        remarks: Sequence[str],
        clock: Clock,
        schedule: Schedule,
        constants: Constants,
    ) -> Circuit:
        tolerance = self.tolerance(constants)
        return Circuit(
            description, clock.period, clock, schedule, tolerance=tolerance, remarks=remarks
        )
