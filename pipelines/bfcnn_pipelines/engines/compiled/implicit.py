"""The method for stiff networks: Rosenbrock steps over all monomials, with sparse LU factors."""

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.compiled import steps
from bfcnn_pipelines.engines.compiled.elimination import Factors
from bfcnn_pipelines.engines.compiled.polynomial import Polynomial, product
from bfcnn_pipelines.engines.compiled.tableaus import RODAS5, RODAS5_COUPLING, RODAS5_DIAGONAL
from bfcnn_pipelines.engines.kernels import Record, helper, kernel

ORDER = 5
STAGES = 8
NEW, SLOPE, SCALES, ROWS = range(STAGES, STAGES + 4)
"""The rows of the workspace after those of the stages, and their number."""
STABLE = 3.0
"""An explicit step may be so many times the shortest lifetime of a species."""


@kernel
def integrate(
    p: Polynomial, lu: Factors, y: Array, now: Record, work: Array, progress: Record, end: float
) -> int:
    at, effort = progress[0], 0.0
    while at["time"] < end:
        if effort > steps.PAUSE:
            return steps.PAUSED
        h = steps.next_step(progress, end)
        fastest = _fill(p, lu, y, 1 / (RODAS5_DIAGONAL * h))
        _factorise(lu, work[SLOPE])
        error, effort = _step(p, lu, y, now, work, h), effort + lu.cost * (10 + len(p.target))
        at["steps"] += 1
        if not error <= 1:
            if not steps.reject(progress, h, error, ORDER):
                return steps.FAILED
            continue
        for v in range(len(lu.order)):
            y[v] = max(work[NEW, v], 0.0)
        steps.accept(progress, h, error, ORDER, end)
        at["doubts"] = at["doubts"] + 1 if h * fastest < STABLE * at["cost"] else 0
        if at["doubts"] >= at["patience"]:
            return steps.SWITCH
    return steps.ARRIVED


@helper
def _step(p: Polynomial, lu: Factors, y: Array, now: Record, work: Array, h: float) -> float:
    """Put the state after a step into the row NEW. Returns its error, where 1 is tolerable."""
    new, slope, n = work[NEW], work[SLOPE], len(y)
    for stage in range(STAGES):
        _derivative(p, new if stage else y, slope if stage else work[0])
        if stage:
            steps.combine(work[stage], slope, work, RODAS5_COUPLING[stage, :stage], 1 / h, n)
        _solve(lu, work[stage])
        steps.combine(new, y, work, RODAS5[stage + 1, : stage + 1], 1.0, n)
    steps.set_scales(work[SCALES], y, new, now, n)
    return float(np.sqrt(steps.mean_square(work[STAGES - 1], work[SCALES], n)))


@helper
def _derivative(p: Polynomial, y: Array, out: Array) -> None:
    for v in range(len(y)):
        out[v] = 0.0
    for m in range(len(p.factors)):
        value = product(p.factors, m, y)
        for t in range(p.term_start[m], p.term_start[m + 1]):
            out[p.target[t]] += p.coefficient[t] * value


@helper
def _fill(p: Polynomial, lu: Factors, y: Array, shift: float) -> float:
    """Set the matrix to shift·I - Jacobian. Returns the fastest rate at which a species decays."""
    entries, fastest = lu.entries, 0.0
    for e in range(len(entries)):
        entries[e] = 0.0
    for m in range(len(p.factors)):
        for column in range(p.factors.shape[1]):
            if p.factors[m, column] == len(lu.order):
                break
            others = 1.0
            for other in range(p.factors.shape[1]):
                others *= 1.0 if other == column else y[p.factors[m, other]]
            for t in range(p.term_start[m], p.term_start[m + 1]):
                entries[lu.place[t, column]] -= p.coefficient[t] * others
    for i in range(len(lu.order)):
        fastest = max(fastest, entries[lu.diagonal[i]])
        entries[lu.diagonal[i]] += shift
    return fastest


@helper
def _factorise(lu: Factors, row: Array) -> None:
    """In place, keeping one over each pivot. A bad pivot shows as an error, and a shorter step."""
    entries, column = lu.entries, lu.column
    for i in range(len(lu.order)):
        for e in range(lu.row_start[i], lu.row_start[i + 1]):
            row[column[e]] = entries[e]
        for e in range(lu.row_start[i], lu.diagonal[i]):
            k = lu.pivot[column[e]]
            row[column[e]] = multiple = row[column[e]] * entries[lu.diagonal[k]]
            for above in range(lu.diagonal[k] + np.uint32(1), lu.row_start[k + 1]):
                row[column[above]] -= multiple * entries[above]
        for e in range(lu.row_start[i], lu.row_start[i + 1]):
            entries[e] = row[column[e]]
        entries[lu.diagonal[i]] = 1 / entries[lu.diagonal[i]]


@helper
def _solve(lu: Factors, x: Array) -> None:
    entries, column = lu.entries, lu.column
    for i in range(len(lu.order)):
        total = x[lu.order[i]]
        for e in range(lu.row_start[i], lu.diagonal[i]):
            total -= entries[e] * x[column[e]]
        x[lu.order[i]] = total
    for i in range(len(lu.order) - 1, -1, -1):
        total = x[lu.order[i]]
        for e in range(lu.diagonal[i] + np.uint32(1), lu.row_start[i + 1]):
            total -= entries[e] * x[column[e]]
        x[lu.order[i]] = total * entries[lu.diagonal[i]]
