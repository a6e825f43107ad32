"""Update: each weight grows by its unit's delta times its input."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import annihilate
from bfcnn.chemistry.reactions import Rate, Reaction
from bfcnn.designs.bimolecular.species import FAST, Layer, Unit, all_weights, products


def update(
    layers: Sequence[Layer], learning_rate: float, annihilation: float, tick: float
) -> Module:
    """w += η·δ·x / (1 + η·Σ|x|/τ) over one row, whose δ is made for one `tick`, τ.

    The update uses Delta up, which gives the denominator; its sum counts 1 for the bias. Large
    inputs therefore damp the step and the errors passed back. With Delta as a mere catalyst,
    wrong rates can pump the hidden units up without end.
    """
    k = Rate("learn", learning_rate * FAST.value / tick, "learning rate")
    k_tidy = Rate("annihilate", annihilation, "annihilation of the weights' rails")
    steps = [
        Step(f"Move the weights of layer {n}", [r for u in units for r in _learn(u, k)], None)
        for n, units in layers
    ]
    tidy = [annihilate(*weight.value, k_tidy) for weight in all_weights(layers)]
    return Module(
        "update",
        "Update",
        "Each input turns its unit's Delta into weight, on the rail of their product's sign. The "
        "rails of each weight annihilate, which bounds them and keeps their difference.",
        [*steps, Step("Cancel the rails", tidy, None)],
    )


def _learn(unit: Unit, k: Rate) -> list[Reaction]:
    *weights, bias = unit.weights
    reactions = [
        (Delta + X >> X + W).at(k)
        for value, weight in zip(unit.inputs, weights, strict=True)
        for Delta, X, W in products(unit.delta, value, weight.value)
    ]
    return reactions + [(Delta >> B).at(k) for Delta, B in zip(unit.delta, bias.value, strict=True)]
