"""The weighted sum, which both designs share."""

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import assign
from bfcnn.designs.layers import Layer


def weighted_sum(layer: Layer) -> Module:
    """n = Σ w·x + b, on two rails (the paper's phases 7 and 15)."""
    reactions = []
    for unit in layer.units:
        terms = [(w.value, *x) for w, x in zip(unit.weights, unit.factors, strict=True)]
        reactions += assign(unit.net, terms)
    return Module(
        f"sum{layer.number}",
        f"Weighted sum, layer {layer.number}",
        "Each net input N relaxes to the sum of weight times input, plus the bias.",
        [Step("Form the net inputs", reactions)],
    )
