"""Feeding: one pointer for each batch copies its samples into the slots."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Value, assign, signs
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.layers import Layer, Sample, Unit

LARGE_TABLE = 2_000_000
"""With more cells than this, an input of 0 gets no species and no reaction, to save memory."""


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
    size, large = len(layers[0].slots), len(rows) * len(rows[0].inputs) > LARGE_TABLE
    reactions = []
    for slot, (first, last) in enumerate(zip(layers[0].slots, layers[-1].slots, strict=True)):
        fed = [(pointer(batch), row) for batch, row in enumerate(rows[slot::size])]
        for j, x in enumerate(first[0].inputs):
            cells = [(P, row.inputs[j]) for P, row in fed]
            reactions += assign(x, [c for c in cells if not (large and _is_zero(c[1]))])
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


def _is_zero(cell: Value) -> bool:
    return not any(species.initial for _, species in signs(cell))


def _parked(batch: int) -> Species:
    return Species(f"Done{batch + 1}", f"parked pointer of batch {batch + 1}")


def park(batches: int) -> Module:
    """The pointer moves in two steps, or it would run on.

    They must not have neighbouring phases. The little that those overlap would send a share of
    the pointer two batches ahead, and unlike other leaks that one adds up over the iterations.
    """
    return Module(
        "park",
        "Park the pointer",
        "The pointer of the batch that has been fed is parked as Done.",
        [Step("Mark the batch as done", [pointer(b) >> _parked(b) for b in range(batches)])],
    )


def advance(batches: int) -> Module:
    reactions = [_parked(b) >> pointer((b + 1) % batches) for b in range(batches)]
    return Module(
        "advance",
        "Next batch",
        "The parked pointer is released as the pointer to the following batch.",
        [Step("Release the pointer", reactions)],
        {pointer(b): 0.0 for b in range(batches)}
        | {_parked(b): float(b == 0) for b in range(batches)},
    )
