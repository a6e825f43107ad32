"""Teaching: a row's second clock species makes the errors of the outputs."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import annihilate
from bfcnn.chemistry.reactions import Rate, Reaction
from bfcnn.designs.bimolecular.species import FAST, Layer, Row

LINGER = Rate("linger", 0.5, "passing on of an error whose rails annihilate")
FLOOR = 0.7
"""What is left of both rails at y = d = ½ looks like an error of this share of the threshold."""
FINEST = 0.01
"""A smaller threshold makes the rails annihilate no faster."""


def is_soft(targets: ArrayLike) -> bool:
    """Whether any target lies strictly between 0 and 1."""
    return not np.isin(targets, (0, 1)).all()


def passing_rate(rows: Sequence[Row]) -> Rate:
    """How fast the gate takes an error. One that lingers annihilates with less stiffness."""
    return LINGER if is_soft([row.targets for row in rows]) else FAST


def teaching(layer: Layer, rows: Sequence[Row], threshold: float) -> Module:
    """E⁺ is made at d·(1 - y) and E⁻ at (1 - d)·y, so their difference at d - y.

    For a target of 0 or 1 no subtraction is needed: a wrong constant scales the error, and keeps
    its sign and its zero. Any other target raises both rails, and then they annihilate.
    """
    steps = [Step(f"Teach row {row.number}", _teach(layer, row), None) for row in rows]
    if passing_rate(rows) is LINGER:
        rate = (LINGER.value / (FLOOR * max(threshold, FINEST))) ** 2
        k = Rate("net_error", rate, "annihilation of an error's rails")
        steps.append(Step("Cancel the rails", [annihilate(*u.error, k) for u in layer.units], None))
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
