"""The small system that the solver steps: the live monomials and the variables they touch."""

from typing import NamedTuple

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.compiled.polynomial import Polynomial
from bfcnn_pipelines.engines.kernels import Record, Unsigned, helper, record, unsigned


class System(NamedTuple):
    """y' = source + Σ coefficient·monomial(y). Slot 0 of y is the factor 1.

    Each array has room for the whole network, and `size` says how much of it is in use.
    """

    size: Record
    slot: Unsigned
    """For each variable, where it stands in y, or 0."""
    variable: Unsigned
    y: Array
    source: Array
    factors: Unsigned
    """One row for each factor, with a column for each monomial."""
    values: Array
    monomial: Unsigned
    target: Unsigned
    coefficient: Array


def empty_system(p: Polynomial) -> System:
    slots, terms = len(p.sources) + 1, len(p.target)
    return System(
        size=record(slots=int, monomials=int, terms=int, degree=int),
        slot=unsigned(slots),
        variable=unsigned(slots),
        y=np.ones(slots),
        source=np.zeros(slots),
        factors=np.zeros(p.factors.shape[::-1], np.uint32),
        values=np.zeros(len(p.factors)),
        monomial=unsigned(terms),
        target=unsigned(terms),
        coefficient=np.zeros(terms),
    )


@helper
def derivative(system: System, y: Array, out: Array) -> None:
    size, factors, values = system.size[0], system.factors, system.values
    slots, monomials, terms = size["slots"], size["monomials"], size["terms"]
    first, second = factors[0], factors[1]
    if size["degree"] <= 2:
        for m in range(monomials):
            values[m] = y[first[m]] * y[second[m]]
    else:
        third = factors[2]
        for m in range(monomials):
            values[m] = y[first[m]] * y[second[m]] * y[third[m]]
    for row in range(3, size["degree"]):
        for m in range(monomials):
            values[m] *= y[factors[row, m]]
    for i in range(slots):
        out[i] = system.source[i]
    for t in range(terms):
        out[system.target[t]] += system.coefficient[t] * values[system.monomial[t]]
