"""Sigmoid: the two rails of the net input shift mass between y and 1 - y."""

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import clear
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.layers import Layer, Unit


def complement(unit: Unit) -> Species:
    """1 - y. No reaction changes the sum of the two."""
    return unit.species("Ybar", "1 - output", 0.5)


def sigmoid(layer: Layer) -> Module:
    """y = 1 / (1 + exp(-n)).

    From y = 1/2, y' = (n+ - n-)·y·(1 - y) while n' = -n moves the logit by exactly n+ - n-.
    The rails need not cancel first, so there is no dip at zero.
    """
    level, shift = [], []
    for unit in layer.units:
        (Np, Nm), Y, Ybar = unit.net, unit.output, complement(unit)
        level += [Y >> Ybar, Ybar >> Y]
        shift += [Np + Y + Ybar >> Np + 2 * Y, Nm + Y + Ybar >> Nm + 2 * Ybar, *clear(unit.net)]
    return Module(
        f"sigmoid{layer.number}",
        f"Sigmoid, layer {layer.number}",
        "The output Y and its complement Ybar level out at 1/2. Then the rails of the net input "
        "N convert one into the other while they decay, which leaves Y at the sigmoid of N.",
        [Step("Level at 1/2", level, lambda _: 2.0), Step("Shift the logit", shift)],
    )
