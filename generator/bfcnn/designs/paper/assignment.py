"""Assignment: the paper's aBCRN, phases 1, 3 and 5."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import assign
from bfcnn.chemistry.reactions import Rate, Species
from bfcnn.designs.layers import Layer, Sample


def order_species(slot: int, position: int) -> Species:
    """C: 1 while the sample at `position` is the next one for `slot`. Both count from 0."""
    name = f"order of sample {position + 1}, slot {slot + 1}"
    return Species(f"C{position + 1}_s{slot + 1}", name, float(position == slot))


def assignment(layers: Sequence[Layer], rows: Sequence[Sample], k: Rate) -> Module:
    """s = Σ_i c_i·sample_i; then each slot's order moves on by one batch, by way of C~."""
    batch = len(layers[0].slots)
    feed, park, advance = [], [], []
    for slot, (first, last) in enumerate(zip(layers[0].slots, layers[-1].slots, strict=True)):
        order = [order_species(slot, i) for i in range(len(rows))]
        for j, x in enumerate(first[0].inputs):
            feed += assign(x, [(c, row.inputs[j]) for c, row in zip(order, rows, strict=True)])
        for j, unit in enumerate(last):
            terms = [(c, row.labels[j]) for c, row in zip(order, rows, strict=True)]
            feed += assign(unit.target, terms)
        for i, c in enumerate(order):
            parked = Species(f"Ct{i + 1}_s{slot + 1}", f"parked {c.name}")
            following = order[(i + batch) % len(rows)] if i % batch == slot else c
            park.append((c >> parked).at(k))
            advance.append((parked >> following).at(k))
    return Module(
        "assignment",
        "Assignment",
        "The order species C pick one sample for each slot and copy it into the inputs X and "
        "targets D. They then move on to the next batch, by way of Ct.",
        [
            Step("Copy the batch into the slots", feed),
            Step("Park the order", park, lambda _: k.value),
            Step("Advance the order", advance, lambda _: k.value),
        ],
    )
