"""Feeding: a row's first clock species sets the inputs, which then stay as they are."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Value, rails, signs
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.designs.bimolecular.species import FAST, Row
from bfcnn.experiments.dataset import Dataset


def input_species(data: Dataset) -> list[Value]:
    """Only a feature with negative values has two rails."""
    return [
        (rails if signed else Species)(f"X{j}", f"input {j} ({name})")
        for j, (name, signed) in enumerate(zip(data.features, data.signed, strict=True), 1)
    ]


def feeding(inputs: Sequence[Value], rows: Sequence[Row]) -> Module:
    """X' = 2·O·(x - X), where the datum x is part of a rate constant.

    One clock species both makes and removes X, so a row's inputs are the same while it is taught
    and while it is read, however wrong the constants are.
    """
    return Module(
        "feeding",
        "Feeding",
        "The first clock species of a row brings each input X to the row's value, which a rate "
        "constant holds. X then stays there until the next row.",
        [Step(f"Feed row {row.number}", _feed(inputs, row), None) for row in rows],
        {row.feeder: float(row is rows[0]) for row in rows},
    )


def _feed(inputs: Sequence[Value], row: Row) -> list[Reaction]:
    Oi, reactions = row.feeder, []
    for j, (value, x) in enumerate(zip(inputs, row.inputs, strict=True), 1):
        for sign, X in signs(value):
            reactions.append((Oi + X >> Oi).at(FAST))
            if sign * x > 0:
                name = f"twice input {j} of row {row.number}"
                k = Rate(f"row{row.number}_x{j}", FAST.value * abs(x), name)
                reactions.append((Oi >> Oi + X).at(k))
    return reactions
