"""Plan the sparse LU factors of the Jacobian: the order of the pivots, and the entries filled."""

from heapq import heapify, heappop, heappush
from typing import NamedTuple

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.compiled.polynomial import Polynomial
from bfcnn_pipelines.engines.kernels import Unsigned, starts

MOST_OPERATIONS = 20_000_000
"""A factorisation that takes more multiplications than this is not attempted."""


class Factors(NamedTuple):
    """L and U in one sparse matrix, by rows. Row i belongs to the variable `order[i]`."""

    order: Unsigned
    row_start: Unsigned
    diagonal: Unsigned
    column: Unsigned
    """The variable of each entry. In a row they stand in the order of the pivots."""
    entries: Array
    place: Unsigned
    """For each term and each factor of its monomial, the entry that its derivative adds to."""
    pivot: Unsigned
    """For each variable, its row."""
    cost: float
    """The work of an implicit step, as a multiple of an explicit one with all terms live."""


def plan_factors(p: Polynomial) -> Factors | None:
    """None if the factors would be too dense."""
    count = len(p.sources)
    factors = np.repeat(p.factors, np.diff(p.term_start), axis=0).astype(np.int64)
    targets = np.broadcast_to(p.target[:, None], factors.shape).astype(np.int64)
    real = factors < count
    rows: list[set[int]] = [set() for _ in range(count)]
    for target, factor in zip(targets[real].tolist(), factors[real].tolist(), strict=True):
        rows[target].add(factor)
    if (plan := _eliminate(rows)) is None:
        return None
    order, filled, operations = plan
    pivot = np.argsort(order)
    keys = np.sort(pivot[filled] @ np.array([count, 1])).astype(np.int64)
    place = np.full(factors.shape, len(keys))  # A spare entry takes the padding's share.
    place[real] = np.searchsorted(keys, pivot[targets[real]] * count + pivot[factors[real]])
    evaluation = len(p.target) + len(p.factors) + count
    return Factors(
        order=np.array(order, np.uint32),
        row_start=starts(keys // count, count),
        diagonal=np.searchsorted(keys, np.arange(count) * (count + 1)).astype(np.uint32),
        column=np.array(order, np.uint32)[keys % count],
        entries=np.zeros(len(keys) + 1),
        place=place.astype(np.uint32),
        pivot=pivot.astype(np.uint32),
        cost=1 + (operations + 16 * len(keys)) / (12 * evaluation),
    )


def _eliminate(rows: list[set[int]]) -> tuple[list[int], list[tuple[int, int]], int] | None:
    """Markowitz's rule: always take the pivot that costs the fewest multiplications.

    Gives the pivots, all entries of the factors, and the multiplications. It uses `rows` up.
    """
    columns: list[set[int]] = [set() for _ in rows]
    for i, row in enumerate(rows):
        row.discard(i)
        for j in row:
            columns[j].add(i)
    queue = [(len(row) * len(columns[i]), i) for i, row in enumerate(rows)]
    heapify(queue)
    order: dict[int, None] = {}
    filled, operations = [], 0
    while queue:
        cost, k = heappop(queue)
        if k in order or cost != len(rows[k]) * len(columns[k]):
            continue
        if (operations := operations + cost) > MOST_OPERATIONS:
            return None
        order[k] = None
        filled += [(k, k), *((k, j) for j in rows[k]), *((i, k) for i in columns[k])]
        for lines, crossed, own in ((rows, columns[k], rows[k]), (columns, rows[k], columns[k])):
            for i in crossed:
                lines[i] |= own
                lines[i] -= {i, k}
        for i in rows[k] | columns[k]:
            heappush(queue, (len(rows[i]) * len(columns[i]), i))
    return list(order), filled, operations
