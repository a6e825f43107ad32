"""The backward pass: errors through the weights, and then through each unit's slope."""

from collections.abc import Sequence
from itertools import pairwise

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.reactions import NOTHING, Reaction
from bfcnn.designs.bimolecular.species import FAST, Layer, products


def backward(layers: Sequence[Layer]) -> Module:
    """δ = N⁺/(N⁺ + N⁻) · Σ w·δ of the layer above.

    The first factor is the slope of the smooth ReLU. It costs no third reactant, because an error
    that reacts with either rail splits in just this ratio.
    """
    steps = []
    for below, above in reversed(list(pairwise(layers))):
        steps += [
            Step(f"Errors of layer {below.number}", _errors(below, above), None),
            Step(f"Slopes of layer {below.number}", _slopes(below), None),
        ]
    decay = [(Delta >> NOTHING).at(FAST) for _, units in layers for u in units for Delta in u.delta]
    return Module(
        "backward",
        "Backward pass",
        "Each Delta and weight make an error E of the unit below. That unit's plus rail turns E "
        "into its own Delta, and its minus rail removes E. Every Delta decays.",
        [*steps, Step("Let the deltas decay", decay, None)],
        dict.fromkeys((unit.delta.plus for unit in layers[-1].units), 1.0),
    )


def _errors(below: Layer, above: Layer) -> list[Reaction]:
    return [
        (Delta + W >> Delta + W + E).at(FAST)
        for unit in above.units
        for weight, source in zip(unit.weights[:-1], below.units, strict=True)
        for Delta, W, E in products(unit.delta, weight.value, source.error)
    ]


def _slopes(layer: Layer) -> list[Reaction]:
    reactions = []
    for unit in layer.units:
        N = unit.net
        for E, Delta in zip(unit.error, unit.delta, strict=True):
            reactions += [
                (N.plus + E >> N.plus + Delta).at(FAST),
                (N.minus + E >> N.minus).at(FAST),
            ]
    return reactions
