"""Update: the paper's uBCRN, phase 29, and the snapshot of the weights in phase 7."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Rails, copy
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.layers import Layer, Weight, all_weights
from bfcnn.designs.paper.gradient import partial
from bfcnn.designs.paper.judgment import GATE


def old(weight: Weight) -> Rails:
    """Γ: the weight as it was when the iteration began."""
    return weight.rails("Old", "old")


def snapshot(layers: Sequence[Layer]) -> Module:
    """γ = w."""
    reactions = [r for weight in all_weights(layers) for r in copy(old(weight), weight.value)]
    return Module(
        "snapshot",
        "Weight snapshot",
        "Each rail of each weight is copied to Old, on which the update builds.",
        [Step("Copy the weights", reactions)],
    )


def update(layers: Sequence[Layer], learning_rate: float) -> Module:
    """w = γ + η·par, rail by rail."""
    L = Species("L", "learning rate", learning_rate, held=True)
    reactions = []
    for weight in all_weights(layers):
        step = weight.rails("d", "change of")
        for Par, dW in zip(partial(weight), step, strict=True):
            reactions.append(Par + L >> Par + L + dW)
        reactions += [dW >> W for dW, W in zip(step, weight.value, strict=True)]
        reactions += copy(weight.value, old(weight))
    return Module(
        "update",
        "Update",
        "Each weight relaxes to its old value plus the learning rate L times its negative "
        "gradient Par. The gate Ca catalyses every reaction.",
        [Step("Move the weights", [r.catalysed(GATE) for r in reactions], lambda c: c[GATE])],
        {GATE: 3.5},
    )
