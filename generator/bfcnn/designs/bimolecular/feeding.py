"""Feeding: a row's first clock species sets the inputs, which then stay as they are."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Value, rails, signs
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.designs.bimolecular.species import Row
from bfcnn.experiments.dataset import Dataset


def input_species(data: Dataset) -> list[Value]:
    """Only a feature with negative values has two rails."""
    return [
        (rails if signed else Species)(f"X{j}", f"input {j} ({name})")
        for j, (name, signed) in enumerate(zip(data.features, data.signed, strict=True), 1)
    ]


def feeding(inputs: Sequence[Value], rows: Sequence[Row]) -> Module:
    """X' = O·(x - X), where the datum x is a rate constant.

    One clock species both makes and removes X, so a row's inputs are the same while it is taught
    and while it is read, however wrong the constants are.
    """
    return Module(
        "feeding",
        "Feeding",
        "The first clock species of a row brings each input X to the row's value, which is a rate "
        "constant. X then stays there until the next row.",
        [Step(f"Feed row {row.number}", _feed(inputs, row), None) for row in rows],
        {row.feeder: float(row is rows[0]) for row in rows},
    )


def _feed(inputs: Sequence[Value], row: Row) -> list[Reaction]:
    Oi, reactions = row.feeder, []
    for j, (value, x) in enumerate(zip(inputs, row.inputs, strict=True), 1):
        for sign, X in signs(value):
            reactions.append(Oi + X >> Oi)
            if sign * x > 0:
                k = Rate(f"row{row.number}_x{j}", abs(x), f"row {row.number}, input {j}")
                reactions.append((Oi >> Oi + X).at(k))
    return reactions
