"""The small system that the solver steps: the live terms and the variables they touch."""

from typing import NamedTuple

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.compiled.polynomial import Polynomial
from bfcnn_pipelines.engines.kernels import Position, Record, Unsigned, helper, record, unsigned


class System(NamedTuple):
    """y' = source + Σ coefficient·monomial(y). Slot 0 of y is the factor 1.

    An *entry* is a monomial with one or two of its terms. Pairs fill the tables from the front,
    and single terms from the back. `size` says how much of each array is in use.
    """

    size: Record
    slot: Unsigned
    """For each variable, where it stands in y, or 0."""
    variable: Unsigned
    y: Array
    source: Array
    factors: Unsigned
    """This and the next two have a column for each entry."""
    target: Unsigned
    coefficient: Array


def empty_system(p: Polynomial) -> System:
    slots, entries = len(p.sources) + 1, len(p.target)
    return System(
        size=record(slots=int, pairs=int, singles=int, degree=int),
        slot=unsigned(slots),
        variable=unsigned(slots),
        y=np.ones(slots),
        source=np.zeros(slots),
        factors=np.zeros((p.factors.shape[1], entries), np.uint32),
        target=np.zeros((2, entries), np.uint32),
        coefficient=np.zeros((2, entries)),
    )


@helper
def derivative(system: System, y: Array, out: Array) -> None:
    size, factors = system.size[0], system.factors
    target, coefficient, degree = system.target, system.coefficient, size["degree"]
    for i in range(size["slots"]):
        out[i] = system.source[i]
    pairs, first, last = size["pairs"], target.shape[1] - size["singles"], target.shape[1]
    for e in range(np.uint64(pairs)):
        value = _monomial(factors, degree, e, y)
        out[target[0, e]] += coefficient[0, e] * value
        out[target[1, e]] += coefficient[1, e] * value
    for e in range(np.uint64(first), np.uint64(last)):
        out[target[0, e]] += coefficient[0, e] * _monomial(factors, degree, e, y)


@helper
def _monomial(factors: Unsigned, degree: int, e: Position, y: Array) -> float:
    value: float = y[factors[0, e]] * y[factors[1, e]]
    if degree > 2:
        value *= y[factors[2, e]]
        for row in range(3, degree):
            value *= y[factors[row, e]]
    return value
