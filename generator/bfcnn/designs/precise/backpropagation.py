"""Backpropagation: errors, deltas and weight changes as products of two factors."""

from collections.abc import Sequence
from itertools import pairwise

from bfcnn.chemistry.circuit import Concentrations, Module, Step
from bfcnn.chemistry.motifs import Rails, assign
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.designs.layers import Layer, Unit, Weight
from bfcnn.designs.precise.feeding import target_complement
from bfcnn.designs.precise.sigmoid import complement
from bfcnn.experiments.experiment import SQUARED


def change(weight: Weight) -> Rails:
    """What the update would add to a weight."""
    return weight.rails("d", "change of")


def with_error(layer: Layer, error: float) -> Concentrations:
    """Targets of 1, which every output meets but the first."""
    values: dict[Species, float] = {}
    for number, unit in enumerate(layer.units):
        miss = 0.0 if number else error
        values |= {unit.target: 1.0, target_complement(unit): 0.0}
        values |= {unit.output: 1 - miss, complement(unit): miss}
    return values


def _slope(unit: Unit) -> Species:
    return unit.species("Slope", "slope")


def _delta(unit: Unit) -> Rails:
    return unit.rails("Delta", "delta")


def backpropagation(layers: Sequence[Layer], learning_rate: float, loss: str = SQUARED) -> Module:
    """Δw = Σ over the slots of δ·x.

    The error needs no subtraction: d·(1 - y) - (1 - d)·y = d - y. At the output δ = η·e·y·(1 - y),
    and below it δ = y·(1 - y)·Σ w·δ. The cross-entropy loss cancels the output's slope: δ = η·e.
    """
    eta = Rate("learn", learning_rate, "learning rate")
    errors, changes = [], []
    # Each hidden layer has a phase, so that depth costs no accuracy. The output joins the first.
    deltas: list[list[Reaction]] = [[] for _ in layers[1:] or layers]
    sloped = layers if loss == SQUARED else layers[:-1]
    for unit in (unit for layer in sloped for unit in layer.units):
        errors += assign(_slope(unit), [(unit.output, complement(unit))])
    for unit in layers[-1].units:
        errors += assign(unit.error.plus, [(unit.target, complement(unit))])
        errors += assign(unit.error.minus, [(target_complement(unit), unit.output)])
        slope = [_slope(unit)] if loss == SQUARED else []
        deltas[0] += assign(_delta(unit), [(unit.error, *slope)], eta)
    for phase, (upper, lower) in zip(deltas, pairwise(reversed(layers)), strict=False):
        for above, slot in zip(upper.slots, lower.slots, strict=True):
            for i, unit in enumerate(slot):
                blame = unit.rails("Back", "backpropagated error")
                phase += assign(blame, [(u.weights[i].value, _delta(u)) for u in above])
                phase += assign(_delta(unit), [(blame, _slope(unit))])
    for layer in layers:
        for copies in zip(*layer.slots, strict=True):
            factors = zip(*(unit.factors for unit in copies), strict=True)
            for weight, inputs in zip(copies[0].weights, factors, strict=True):
                terms = [(_delta(unit), *x) for unit, x in zip(copies, inputs, strict=True)]
                changes += assign(change(weight), terms)
    return Module(
        "backpropagation",
        "Backpropagation",
        "The error E and the slopes give each unit's Delta, from the output down. Delta times "
        "input, summed over the batch, is the change dW or dB of each weight.",
        [
            Step("Form the errors and slopes", errors),
            *(Step("Pass the deltas down", phase) for phase in deltas),
            Step("Form the weight changes", changes),
        ],
        with_error(layers[-1], 0.75),
    )
