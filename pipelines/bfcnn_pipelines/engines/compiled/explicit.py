"""The usual method: explicit Runge-Kutta steps over the live monomials."""

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.compiled import steps
from bfcnn_pipelines.engines.compiled.freezing import open_window, thaw
from bfcnn_pipelines.engines.compiled.polynomial import Polynomial
from bfcnn_pipelines.engines.compiled.system import System, derivative
from bfcnn_pipelines.engines.compiled.tableaus import DOP853, DOP853_ERRORS
from bfcnn_pipelines.engines.compiled.window import Window, find_strays
from bfcnn_pipelines.engines.kernels import Record, helper, kernel

ORDER = 8
STAGES = 12
NEW, ERROR, SCALES, ZERO, ROWS = range(STAGES, STAGES + 5)
"""The rows of the workspace after those of the stages, and their number."""
CRAWL = 0.15
"""Step after step in which no variable changes by this share is a sign of stiffness."""


@kernel
def integrate(
    p: Polynomial, w: Window, system: System, work: Array, progress: Record, end: float
) -> int:
    at, now, size, effort = progress[0], w.now[0], system.size[0], 0
    while at["time"] < end:
        if effort > steps.PAUSE:
            return steps.PAUSED
        h, terms = steps.next_step(progress, end), 2 * size["pairs"] + size["singles"]
        if now["steps"] <= 0 or at["time"] + h > now["start"] + now["length"]:
            # The more it costs to look at all monomials, the longer a window should last.
            count = min(max(12.0, 8 * np.sqrt(len(p.factors) / (terms + 1))), 64.0)
            open_window(p, w, system, at["time"], count * at["step"])
            thaw(p, w, system, at["time"])
            now["steps"], effort = 2 * count, effort + len(p.factors)
        now["steps"], at["steps"] = now["steps"] - 1, at["steps"] + 1
        error, effort = _step(system, work, w.now, h), effort + 10 + terms
        if not error <= 1:
            if not steps.reject(progress, h, error, ORDER):
                return steps.FAILED
            continue
        worst = find_strays(p, w, system, work[NEW])
        # An allowance is for a whole window, so one step may pass it by far.
        if worst * h <= now["length"]:
            crawls = _move(system, work, now["relative"]) and h >= 0.5 * at["step"]
            at["doubts"] = at["doubts"] + 1 if crawls else 0
            steps.accept(progress, h, error, ORDER, end)
        if worst:
            thaw(p, w, system, at["time"])
        if at["doubts"] >= at["patience"]:
            return steps.SWITCH
    return steps.ARRIVED


@helper
def _step(system: System, work: Array, now: Record, h: float) -> float:
    """Put the state after a step into the row NEW. Returns its error, where 1 is tolerable."""
    y, new, n = system.y, work[NEW], system.size[0]["slots"]
    for stage in range(STAGES):
        derivative(system, new if stage else y, work[stage])
        steps.combine(new, y, work, DOP853[stage + 1, : stage + 1], h, n)
    steps.set_scales(work[SCALES], y, new, now, n)
    steps.combine(work[ERROR], work[ZERO], work, DOP853_ERRORS[0, :STAGES], h, n)
    fifth = steps.mean_square(work[ERROR], work[SCALES], n)
    steps.combine(work[ERROR], work[ZERO], work, DOP853_ERRORS[1, :STAGES], h, n)
    third = steps.mean_square(work[ERROR], work[SCALES], n)
    return float(fifth / np.sqrt(fifth + 0.01 * third + 1e-300))


@helper
def _move(system: System, work: Array, relative: float) -> bool:
    """Take the new state over. True if no variable has changed by much."""
    y, new, scales, largest = system.y, work[NEW], work[SCALES], 0.0
    for i in range(system.size[0]["slots"]):
        largest = max(largest, abs(new[i] - y[i]) * scales[i])
        y[i] = new[i]
    return largest * relative < CRAWL
