"""Update: each weight grows by its unit's delta times its input."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Rails, annihilate
from bfcnn.chemistry.reactions import Rate, Reaction
from bfcnn.designs.bimolecular.species import FAST, Layer, Unit, all_weights, products
from bfcnn.designs.layers import Weight

DELAY = 2.0
"""The mean time, in ticks, for which a change waits before it joins its weight."""


def pending(weight: Weight) -> Rails:
    return weight.rails("d", "pending change of")


def update(
    layers: Sequence[Layer], learning_rate: float, annihilation: float, tick: float
) -> Module:
    """w += η·δ·x over one row, whose δ lasts for one `tick`.

    Above the first layer a change waits as dW, so that the backward pass meets the weights that
    made the error. Otherwise it meets weights that have already mended it, and wrong rates can
    pump the hidden units up without end.
    """
    k = Rate("learn", learning_rate * FAST.value / tick, "learning rate")
    k_join = Rate("join", 1 / (DELAY * tick), "release of a pending change")
    k_tidy = Rate("annihilate", annihilation, "annihilation of the weights' rails")
    first, *later = layers
    moves = [r for u in first.units for r in _learn(u, [w.value for w in u.weights], k)]
    steps = [Step("Move the weights of layer 1", moves, None)]
    for layer in later:
        moves = [r for u in layer.units for r in _learn(u, [pending(w) for w in u.weights], k)]
        for weight in all_weights([layer]):
            pairs = zip(pending(weight), weight.value, strict=True)
            moves += [(dW >> W).at(k_join) for dW, W in pairs]
        steps.append(Step(f"Move the weights of layer {layer.number}, after a delay", moves, None))
    tidy = [annihilate(*weight.value, k_tidy) for weight in all_weights(layers)]
    return Module(
        "update",
        "Update",
        "Each Delta and input make weight of their product's sign. Above the first layer it waits "
        "as dW or dB until the backward pass is over. The rails of each weight annihilate.",
        [*steps, Step("Cancel the rails", tidy, None)],
    )


def _learn(unit: Unit, targets: Sequence[Rails], k: Rate) -> list[Reaction]:
    *weights, bias = targets
    reactions = [
        (Delta + X >> Delta + X + W).at(k)
        for value, weight in zip(unit.inputs, weights, strict=True)
        for Delta, X, W in products(unit.delta, value, weight)
    ]
    return reactions + [(D >> D + B).at(k) for D, B in zip(unit.delta, bias, strict=True)]
