"""Feeding: a row's first clock species sets the inputs, which then stay as they are."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Value, rails, signs
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.designs.bimolecular.species import Row
from bfcnn.experiments.dataset import Dataset

DOSE = 12.0
"""Feeding leaves the share exp(-DOSE) of the last row's inputs."""


def input_species(data: Dataset) -> list[Value]:
    """Only a feature with negative values has two rails."""
    return [
        (rails if signed else Species)(f"X{j}", f"input {j} ({name})")
        for j, (name, signed) in enumerate(zip(data.features, data.signed, strict=True), 1)
    ]


def feeding(inputs: Sequence[Value], rows: Sequence[Row], tick: float) -> Module:
    """X' = k·O·(x - X), where the datum x is part of a rate constant.

    One clock species both makes and removes X, so a row's inputs are the same while it is taught
    and while it is read, however wrong the constants are. The rate k follows the clock: a faster
    one would let the first trace of the next row's species move the inputs.
    """
    k = Rate("feed", DOSE / tick, "feeding")
    return Module(
        "feeding",
        "Feeding",
        "The first clock species of a row brings each input X to the row's value, which a rate "
        "constant holds. X then stays there until the next row.",
        [Step(f"Feed row {row.number}", _feed(inputs, row, k), None) for row in rows],
        {row.feeder: float(row is rows[0]) for row in rows},
    )


def _feed(inputs: Sequence[Value], row: Row, k: Rate) -> list[Reaction]:
    Oi, reactions = row.feeder, []
    for j, (value, x) in enumerate(zip(inputs, row.inputs, strict=True), 1):
        for sign, X in signs(value):
            reactions.append((Oi + X >> Oi).at(k))
            if sign * x > 0:
                name = f"feeding times input {j} of row {row.number}"
                k_x = Rate(f"row{row.number}_x{j}", k.value * abs(x), name)
                reactions.append((Oi >> Oi + X).at(k_x))
    return reactions
