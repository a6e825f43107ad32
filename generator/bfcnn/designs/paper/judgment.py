"""Judgment: the paper's jBCRN, phase 25, and its repair in phase 23."""

from itertools import cycle

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.reactions import NOTHING, Rate, Species
from bfcnn.designs.layers import Layer
from bfcnn.designs.paper.precalculation import magnitude

GATE = Species("Ca", "gate catalyst")


def switch_constants(threshold: float) -> tuple[float, float, float, float]:
    """k1 to k4 of Wilhelm's switch, with equilibria at e = 0, `threshold` and 4 - `threshold`.

    >>> switch_constants(0.5)
    (8.0, 1.0, 2.0, 0.4375)
    """
    return 8.0, 1.0, 2.0, threshold - threshold**2 / 4


def judgment(layer: Layer, threshold: float, speed: float, reset: bool, k: Rate) -> Module:
    """Each |e| falls to 0 or rises to 4 - threshold, and the gate is their sum.

    Two repairs. With `reset`, A first relaxes to its nullcline k2·e²/k1, which clears the stale A
    and puts the flip at the threshold. And all four constants are multiplied by one factor, `speed`
    at a threshold of 0.5, so that the switch settles within its phase. The factor grows as
    1/threshold, because the escape from the saddle slows in proportion to the threshold.
    """
    k1, k2, k3, k4 = (
        Rate(f"switch{n}", value * speed * 0.5 / threshold, f"switch constant k{n}")
        for n, value in enumerate(switch_constants(threshold), 1)
    )
    prime, flip = [], []
    for unit in layer.units:
        E, A = magnitude(unit), unit.species("A", "switch partner")
        prime += [(2 * E >> 2 * E + A).at(k2), (A >> NOTHING).at(k1)]
        flip += [
            (A >> 2 * E).at(k1),
            (2 * E >> E + A).at(k2),
            (E + A >> A).at(k3),
            (E >> NOTHING).at(k4),
            (E >> E + GATE).at(k),
        ]
    flip.append((GATE >> NOTHING).at(k))
    steps = [Step("Bring A to its nullcline", prime, lambda _: k1.value)] if reset else []
    errors = zip(layer.units, cycle((1.2 * threshold, 0.8 * threshold)))
    return Module(
        "judgment",
        "Bistable judgment",
        "A bistable switch sends each absolute error Eabs to zero if it is below the threshold, "
        "and high if it is above. Their sum, the gate Ca, catalyses learning.",
        [*steps, Step("Switch, and sum the verdicts", flip, None)],
        {magnitude(unit): error for unit, error in errors},
    )
