"""The read-out: a sigmoid of each output unit's net input, as a species."""

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Rails
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.designs.bimolecular.species import FAST, Layer


def share(N: Rails, Y: Species, Ybar: Species) -> list[Reaction]:
    """Y settles at N⁺/(N⁺ + N⁻), if Y and Ybar add up to 1."""
    return [
        (N.plus + Ybar >> N.plus + Y).at(FAST),
        (N.minus + Y >> N.minus + Ybar).at(FAST),
    ]


def readout(layer: Layer) -> Module:
    reactions = [r for unit in layer.units for r in share(unit.net, unit.output, unit.complement)]
    return Module(
        "readout",
        "Read-out",
        "The plus rail of an output unit turns Ybar into Y, and the minus rail turns it back. The "
        "output Y is therefore the plus rail's share of the two, a sigmoid of the net input.",
        [Step("Follow the net inputs", reactions, None)],
    )
