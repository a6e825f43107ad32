"""Update: the gate moves the changes into the weights, and annihilation bounds the rails."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Concentrations, Module, Step
from bfcnn.chemistry.motifs import annihilate
from bfcnn.chemistry.reactions import Rate
from bfcnn.designs.layers import Layer, all_weights
from bfcnn.designs.precise.backpropagation import change
from bfcnn.designs.precise.judgment import GATE


def update(layers: Sequence[Layer]) -> Module:
    """w += Δw if the gate is open. With it shut, no reaction changes a signed weight."""
    reactions = [
        GATE + dW >> GATE + W
        for weight in all_weights(layers)
        for dW, W in zip(change(weight), weight.value, strict=True)
    ]
    return Module(
        "update",
        "Update",
        "The open gate turns each change dW or dB into weight, rail by rail.",
        [Step("Move the weights", reactions, lambda c: c[GATE])],
        {GATE: 1.0},
    )


def tidy(layers: Sequence[Layer], rate: float) -> Module:
    """Updates only add to the rails. This takes from both alike, so it need not finish."""
    k = Rate("annihilate", rate, "annihilation of the weights' rails")
    pairs = [weight.value for weight in all_weights(layers)]

    def slowest(c: Concentrations) -> float:
        return rate * min(abs(c[plus] - c[minus]) for plus, minus in pairs)

    return Module(
        "tidy",
        "Tidy the rails",
        "The two rails of each weight annihilate, which bounds them and keeps their difference.",
        [Step("Cancel the rails", [annihilate(*pair, k) for pair in pairs], slowest)],
    )
