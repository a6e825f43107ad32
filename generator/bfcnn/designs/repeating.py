"""A forward pass that runs again and again, so that its outputs follow changing inputs."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Circuit, Module, Step, count_phases
from bfcnn.chemistry.motifs import clear, copy
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.design import Constants, Design
from bfcnn.designs.scheduled import ScheduledDesign


def repeated(
    design: Design, constants: Constants, circuit: Circuit, outputs: Sequence[Species]
) -> tuple[Circuit, list[Species]]:
    """A design's circuit with its clock closed to a ring, and the outputs that then count.

    Within a round the outputs pass through other values, so a copy holds the last result. A
    circuit without a clock follows its inputs as it is.
    """
    if not isinstance(design, ScheduledDesign):
        return circuit, list(outputs)
    answers = [Species(f"Out{k}", f"last result of {y.name}") for k, y in enumerate(outputs, 1)]
    keep = [r for answer, y in zip(answers, outputs, strict=True) for r in copy(answer, y)]
    made = dict.fromkeys(s for m in circuit.phases for r in m.reactions for s in r.change)
    latch = Module(
        "latch",
        "Latch",
        "Each output is copied to Out, which keeps it for a round. What began at zero is cleared.",
        [Step("Keep the outputs", keep), Step("Clear", clear(*(s for s in made if not s.initial)))],
    )
    schedule = [*circuit.schedule, [latch]]
    clock = design.clock(count_phases(schedule), constants, True)
    description = (
        f"The clock reads the inputs every {clock.period:.0f} s, and the outputs keep each result "
        "until the next. They are 0 until the first."
    )
    ring = Circuit(description, clock.period, clock, schedule, tolerance=circuit.tolerance)
    return ring, answers
