"""Judgment: majority votes between each error and the threshold open the gate."""

from bfcnn.chemistry.circuit import Concentrations, Module, Step
from bfcnn.chemistry.motifs import assign
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.layers import ONE, Layer
from bfcnn.designs.precise.backpropagation import with_error
from bfcnn.designs.precise.feeding import target_complement
from bfcnn.designs.precise.sigmoid import complement

GATE = Species("Open", "gate open")
SHUT = Species("Shut", "gate shut", 1.0)


def judgment(layer: Layer, threshold: float) -> Module:
    """The gate is 1 if any |d - y| exceeds θ, and 0 if none does.

    The output is too low if d + (1 - y) > 1 + θ, and too high if (1 - d) + y > 1 + θ. Each is a
    vote, (a - b)' = 2·a·b·(a - b), which the larger side wins outright. The 1 on both sides keeps
    the vote fast however small θ is.
    """
    theta = Species("Threshold", "error threshold", threshold, held=True)
    load, vote, latch, pairs = [GATE >> SHUT], [], [], []
    for unit in layer.units:
        for side, terms in (
            ("Low", [(unit.target,), (complement(unit),)]),
            ("High", [(target_complement(unit),), (unit.output,)]),
        ):
            Yes = unit.species(side, f"vote for too {side.lower()} an output")
            No = unit.species(f"Not{side}", f"vote against too {side.lower()} an output")
            load += assign(Yes, terms) + assign(No, [(ONE,), (theta,)])
            vote += [2 * Yes + No >> 3 * Yes, Yes + 2 * No >> 3 * No]
            latch.append(Yes + SHUT >> Yes + GATE)
            pairs.append((Yes, No))

    def slowest_vote(c: Concentrations) -> float:
        return min((c[yes] + c[no]) ** 2 for yes, no in pairs)

    return Module(
        "judgment",
        "Judgment by majority",
        "For each output, one vote asks whether it is too low by more than the threshold, and one "
        "whether it is too high. Any vote that is carried turns Shut into Open.",
        [
            Step("Shut the gate and load the votes", load),
            Step("Vote", vote, slowest_vote),
            Step("Open the gate", latch, lambda c: sum(c[yes] for yes, _ in pairs)),
        ],
        with_error(layer, 0.75),
    )
