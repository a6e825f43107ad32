"""Pre-calculation: the paper's pBCRN, phase 23."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Concentrations, Module, Step
from bfcnn.chemistry.motifs import annihilate, assign, copy
from bfcnn.chemistry.reactions import Rate, Species
from bfcnn.designs.layers import Layer, Unit


def kept(unit: Unit) -> Species:
    """Y~ or P~: the copy of the output that backpropagation reads."""
    return unit.species("Yt", "kept output")


def subtrahend(unit: Unit) -> Species:
    """Y_s or P_s: the copy of the output that is taken from 1."""
    return unit.species("Ys", "output to take from 1")


def minuend(unit: Unit) -> Species:
    """I_y or I_p: 1 before the phase, 1 - y after it."""
    return unit.species("I", "minuend", 1.0)


def complement(unit: Unit) -> Species:
    """S_y or S_p: 1 - y."""
    return unit.species("S", "1 - output")


def compared(unit: Unit) -> Species:
    """Y_e: the copy of the output that is taken from the target."""
    return unit.species("Ye", "output to take from the target")


def magnitude(unit: Unit) -> Species:
    """E: the size of the error."""
    return unit.species("Eabs", "absolute error")


def precalculation(layers: Sequence[Layer], k: Rate) -> Module:
    """e = d - y on two rails, |e|, and 1 - y for every unit. Subtraction is by annihilation."""
    reactions, pairs = [], []
    for layer in layers:
        for unit in layer.units:
            copies = subtrahend(unit) + kept(unit)
            pairs.append((subtrahend(unit), minuend(unit)))
            reactions += copy(complement(unit), minuend(unit))
            if layer is layers[-1]:
                copies += compared(unit)
                pairs.append((compared(unit), unit.target))
                reactions += [
                    *copy(unit.error.plus, unit.target),
                    *copy(unit.error.minus, compared(unit)),
                    *assign(magnitude(unit), [(unit.error.plus,), (unit.error.minus,)]),
                ]
            reactions.append((unit.output >> copies).at(k))
    reactions += [annihilate(first, second, k) for first, second in pairs]

    def slowest(c: Concentrations) -> float:
        return min(1.0, *(k.value * abs(c[first] - c[second]) for first, second in pairs))

    return Module(
        "precalculation",
        "Pre-calculation",
        "Each output Y splits into copies. One is kept (Yt), one annihilates I to leave 1 - y "
        "(S), and one annihilates the target D to leave the error E and its size Eabs.",
        [Step("Subtract", reactions, slowest)],
    )
