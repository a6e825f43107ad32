"""The forward pass through a layer: weighted sums, and the smooth ReLU of each."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Rails, Value, assign
from bfcnn.chemistry.reactions import NOTHING, Rate, Reaction
from bfcnn.designs.bimolecular.species import Layer


def weighted_sum(N: Rails, inputs: Sequence[Value], weights: Sequence[Value]) -> list[Reaction]:
    """N⁺ - N⁻ settles at z = Σ w·x + b. The bias is the last of the `weights`.

    >>> from bfcnn.chemistry.motifs import Species, rails
    >>> X, W, B = Species("X"), rails("W", "w"), rails("B", "b")
    >>> print(*weighted_sum(rails("N", "n"), [X], [W, B]), sep="\\n")
    W_p + X => W_p + X + N_p
    W_m + X => W_m + X + N_m
    B_p => B_p + N_p
    B_m => B_m + N_m
    N_p =>
    N_m =>
    """
    return assign(N, [*zip(weights[:-1], inputs, strict=True), weights[-1:]])


def rectify(N: Rails, annihilation: float, smoothing: float) -> list[Reaction]:
    """Hold N⁺·N⁻ near c = `smoothing`, and leave z = N⁺ - N⁻ as it is.

    With fast annihilation N⁺ = (z + √(z² + 4c))/2, which is a smooth ReLU.
    """
    k = Rate("cancel", annihilation, "annihilation of a net input's rails")
    k_source = Rate("source", annihilation * smoothing, "source of a net input's rails")
    return [
        (N.plus + N.minus >> NOTHING).at(k),
        (NOTHING >> N.plus + N.minus).at(k_source),
    ]


def units(layer: Layer, annihilation: float, smoothing: float) -> Module:
    sums, pairs = [], []
    for unit in layer.units:
        sums += weighted_sum(unit.net, unit.inputs, [weight.value for weight in unit.weights])
        pairs += rectify(unit.net, annihilation, smoothing)
    return Module(
        f"units{layer.number}",
        f"Units, layer {layer.number}",
        "The difference of each unit's rails N follows the sum of weight times input, plus the "
        "bias. The rails annihilate, so the plus rail is a smooth ReLU of that sum.",
        [Step("Form the net inputs", sums), Step("Cancel the rails", pairs, None)],
    )
