"""Clear-out: the paper's phase 31."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import clear, copy
from bfcnn.designs.layers import ONE, Layer
from bfcnn.designs.paper.precalculation import compared, kept, minuend, subtrahend
from bfcnn.designs.paper.sigmoid import branches


def clear_out(layers: Sequence[Layer]) -> Module:
    """Empty what the sigmoid and the pre-calculation need empty, and refill the minuends."""
    reactions = clear(*map(compared, layers[-1].units))
    for unit in (unit for layer in layers for unit in layer.units):
        reactions += clear(branches(unit), subtrahend(unit), kept(unit))
        reactions += copy(minuend(unit), ONE)
    return Module(
        "clear_out",
        "Clear-out",
        "The sigmoid's branches P and the copies of the outputs decay, and each I returns to 1.",
        [Step("Clear and refill", reactions)],
    )
