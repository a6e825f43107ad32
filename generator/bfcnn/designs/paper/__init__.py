"""The design of Fan, Zhang, Gao and Dochain, with the repairs listed in docs/paper.md."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from bfcnn.chemistry.circuit import Clock, Schedule, count_phases
from bfcnn.chemistry.clocks import ring
from bfcnn.chemistry.network import Tolerance
from bfcnn.chemistry.reactions import Rate
from bfcnn.designs.design import Constants, Judgment, Size
from bfcnn.designs.layers import Layer, samples
from bfcnn.designs.paper.assignment import assignment, order_species
from bfcnn.designs.paper.clear_out import clear_out
from bfcnn.designs.paper.gradient import negative_gradient
from bfcnn.designs.paper.judgment import GATE, judgment
from bfcnn.designs.paper.precalculation import kept, magnitude, precalculation
from bfcnn.designs.paper.sigmoid import sigmoid
from bfcnn.designs.paper.update import snapshot, update
from bfcnn.designs.scheduled import Iteration, ScheduledDesign
from bfcnn.designs.weighted_sum import weighted_sum
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment

# `annihilation` is the k that the paper leaves open. It and `preset` (printed as 1) are fitted
# to the eight published outputs.
CONSTANTS = {
    "clock_rate": 2.0,
    "clock_floor": 1e-6,
    "annihilation": 10.0,
    "preset": 5.13,
    "switch_speed": 10.0,
    "switch_reset": 1.0,
}
PRINTED_SWITCH = {"switch_speed": 1.0, "switch_reset": 0.0}
"""The constants that undo both repairs of the switch."""
LEAST_THRESHOLD = 0.05
"""Equal rails annihilate so slowly that the switch sees an error of 0.045 where there is none."""
REMARKS = (
    "To change a label, set its species, such as row1_d1 for row 1. The learning rate is the "
    "concentration of L.",
    "The threshold t is in the switch's constants. For another one, set k_switch4_2 to "
    "k_switch2_3 * (t - t^2/4). The switch settles more slowly as t falls, so multiply all four "
    "k_switch constants by the old threshold over the new one.",
)


def _open_rate(constants: Constants) -> Rate:
    return Rate("open", constants["annihilation"], "the paper's open constant k (fitted)")


class Paper(ScheduledDesign):
    constants = CONSTANTS
    initial_output = 0.0

    def clock(self, phases: int, constants: Constants, cyclic: bool) -> Clock:
        return ring(phases, constants["clock_rate"], constants["clock_floor"], cyclic)

    def forward_pass(self, layers: Sequence[Layer], constants: Constants) -> Schedule:
        preset = Rate("preset", constants["preset"], "preset rate (fitted)")
        k = _open_rate(constants)
        return [[m] for layer in layers for m in (weighted_sum(layer), sigmoid(layer, k, preset))]

    def iteration(self, layers: Sequence[Layer], experiment: Experiment) -> Iteration:
        constants, rows = experiment.constants, samples(experiment.data)
        k = _open_rate(constants)
        first, *later = self.forward_pass(layers, constants)
        speed, reset = constants["switch_speed"], bool(constants["switch_reset"])
        subtract = precalculation(layers, k)
        judge = judgment(layers[-1], experiment.threshold, speed, reset, k)
        schedule = [
            [assignment(layers, rows, k)],
            [*first, snapshot(layers)],
            *later,
            # The reset shares the pre-calculation's phase, so the switch is in phase 25 either way.
            *([[subtract, judge]] if reset else [[subtract], [judge]]),
            [negative_gradient(layers)],
            [update(layers, experiment.learning_rate)],
            [clear_out(layers)],
        ]
        return Iteration(
            schedule=schedule,
            gate=GATE,
            pointers=[order_species(0, i) for i in range(0, len(rows), experiment.batch_size)],
            read_after=count_phases(schedule[:-1]),
            output=lambda unit: (unit.output, kept(unit)),
            judgment=Judgment(judge, lambda error: {magnitude(layers[-1].units[0]): error}),
            remarks=REMARKS,
        )

    def defaults(self, data: Dataset) -> dict[str, Any]:
        batch = max(size for size in range(1, 5) if len(data.train) % size == 0)
        return super().defaults(data) | {"batch_size": batch}

    def objections(self, settings: Mapping[str, Any], rows: int) -> Iterator[tuple[str, str]]:
        if settings["threshold"] < LEAST_THRESHOLD:
            yield "threshold", f"the paper design needs at least {LEAST_THRESHOLD}."
        if rows % min(settings["batch_size"], rows):
            yield "batch_size", f"in the paper design it must divide the {rows} training rows."

    def tolerance(self, constants: Constants) -> Tolerance:
        return Tolerance(1e-6, 1e-5 * constants["clock_floor"], order=4)

    def constants_for_volume(self, volume: float) -> Constants:
        """A ring species that dies out never returns, so the floor nears 100 molecules."""
        return {"clock_floor": min(0.01, 100 / volume)}

    def count_reactions(self, size: Size) -> int:
        """The count includes the switch's reset."""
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
