"""Feeding: one pointer for each batch copies its samples into the slots."""

from collections.abc import Sequence

from bfcnn.layers import Layer, Sample, Unit
from bfcnn.motifs import assign
from bfcnn.network import Module, Step
from bfcnn.reactions import Species


def pointer(batch: int) -> Species:
    """1 while `batch`, counted from 0, is the next one."""
    return Species(f"Batch{batch + 1}", f"pointer to batch {batch + 1}", float(batch == 0))


def target_complement(unit: Unit) -> Species:
    return unit.species("Dbar", "1 - target")


def label_complement(label: Species) -> Species:
    return Species(f"{label.id}_bar", f"1 - ({label.name})", 1 - label.initial, held=True)


def feeding(layers: Sequence[Layer], rows: Sequence[Sample]) -> Module:
    """x = Σ_b pointer_b·sample_b, and likewise d and 1 - d.

    A slot that a short last batch leaves empty gets d = 1 - d = 0, and so has no error.
    """
    size = len(layers[0].slots)
    reactions = []
    for slot, (first, last) in enumerate(zip(layers[0].slots, layers[-1].slots, strict=True)):
        fed = [(pointer(batch), row) for batch, row in enumerate(rows[slot::size])]
        for j, x in enumerate(first[0].inputs):
            reactions += assign(x, [(P, row.inputs[j]) for P, row in fed])
        for j, unit in enumerate(last):
            labels = [(P, row.labels[j]) for P, row in fed]
            reactions += assign(unit.target, labels)
            reactions += assign(
                target_complement(unit), [(P, label_complement(d)) for P, d in labels]
            )
    return Module(
        "feeding",
        "Feeding",
        "The pointer that is on copies its batch into the slots: inputs X, targets D, and Dbar, "
        "which is 1 - D. The samples are catalysts and never change.",
        [Step("Copy the batch into the slots", reactions)],
        {pointer(batch): float(batch == 0) for batch in range(-(-len(rows) // size))},
    )


def advance(batches: int) -> Module:
    """The pointer moves on by one batch. It takes two phases, or it would run on."""
    parked = [Species(f"Done{b}", f"parked pointer of batch {b}") for b in range(1, batches + 1)]
    return Module(
        "advance",
        "Next batch",
        "The batch pointer is parked, then released as the pointer to the following batch.",
        [
            Step("Park the pointer", [pointer(b) >> P for b, P in enumerate(parked)]),
            Step("Release it", [P >> pointer(b % batches) for b, P in enumerate(parked, 1)]),
        ],
    )
