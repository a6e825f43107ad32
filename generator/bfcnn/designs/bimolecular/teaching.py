"""Teaching: a row's second clock species makes the errors of the outputs."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import annihilate
from bfcnn.chemistry.reactions import Rate, Reaction
from bfcnn.designs.bimolecular.species import FAST, Layer, Row

FINEST = 0.02
"""The smallest threshold that the errors of targets between 0 and 1 are resolved for."""


def teaching(layer: Layer, rows: Sequence[Row], threshold: float) -> Module:
    """E⁺ is made at d·(1 - y) and E⁻ at (1 - d)·y, so their difference at d - y.

    For a target of 0 or 1 no subtraction is needed: a wrong constant scales the error, and keeps
    its sign and its zero. Any other target raises both rails, and then they annihilate. What is
    left of them at y = d looks to the gate like an error of at most half the threshold.
    """
    steps = [Step(f"Teach row {row.number}", _teach(layer, row), None) for row in rows]
    soft = [u for k, u in enumerate(layer.units) if any(0 < row.targets[k] < 1 for row in rows)]
    if soft:
        rate = (2 * FAST.value / max(threshold, FINEST)) ** 2
        k = Rate("net_error", rate, "annihilation of an error's rails")
        steps.append(Step("Cancel the rails", [annihilate(*unit.error, k) for unit in soft], None))
    return Module(
        "teaching",
        "Teaching",
        "The second clock species of a row raises the error E of each output: its plus rail with "
        "Ybar, at the target d, and its minus rail with Y, at 1 - d.",
        steps,
        {row.teacher: float(row is rows[0]) for row in rows},
    )


def _teach(layer: Layer, row: Row) -> list[Reaction]:
    Oi, reactions = row.teacher, []
    for k, (unit, d) in enumerate(zip(layer.units, row.targets, strict=True), 1):
        Y, Ybar, E = unit.output, unit.complement, unit.error
        role, name = f"row{row.number}_d{k}", f"row {row.number}, target {k}"
        if d > 0:
            reactions.append((Oi + Ybar >> Oi + Ybar + E.plus).at(Rate(role, d, name)))
        if d < 1:
            k_not = Rate(f"{role}_not", 1 - d, f"1 - {name}")
            reactions.append((Oi + Y >> Oi + Y + E.minus).at(k_not))
    return reactions
