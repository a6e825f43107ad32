"""What both methods share: sums of stages, the size of an error, and the choice of a step."""

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.kernels import Record, helper, record

ARRIVED, PAUSED, SWITCH, FAILED = range(4)
"""How a call ends. `SWITCH` says that the other method would be faster."""
PAUSE = 20_000_000
"""After steps over so many terms a call returns, so that the run can be interrupted."""


def new_progress() -> Record:
    """`step` is the next to try, and `last` the one before, with its `error`.

    `doubts` counts the steps in a row that speak for the other method, up to the `patience`.
    `cost` is that of an implicit step, as a multiple of an explicit one.
    """
    switching = {"doubts": int, "patience": int, "cost": float}
    return record(time=float, step=float, last=float, error=float, steps=int, **switching)


@helper
def combine(out: Array, base: Array, stages: Array, weights: Array, scale: float, n: int) -> None:
    """out = base + scale·Σ weight·stage, over the first `n` entries."""
    first, k = scale * weights[0], stages[0]
    for i in range(n):
        out[i] = base[i] + first * k[i]
    row = 1
    while row < len(weights):
        if weights[row] == 0:
            row += 1
            continue
        # Three stages in one pass cost hardly more than one.
        second, third = min(row + 1, len(weights) - 1), min(row + 2, len(weights) - 1)
        a, p = scale * weights[row], stages[row]
        b, q = scale * weights[second] * (second > row), stages[second]
        c, r = scale * weights[third] * (third > second), stages[third]
        for i in range(n):
            out[i] += a * p[i] + b * q[i] + c * r[i]
        row += 3


@helper
def mean_square(values: Array, scales: Array, n: int) -> float:
    total = 0.0
    for i in range(n):
        total += (values[i] * scales[i]) ** 2
    return total / max(n - 1, 1)


@helper
def set_scales(scales: Array, old: Array, new: Array, now: Record, n: int) -> None:
    """One over the tolerance of each variable."""
    relative, absolute = now[0]["relative"], now[0]["absolute"]
    for i in range(n):
        scales[i] = 1 / (absolute + relative * max(abs(old[i]), abs(new[i])))


@helper
def next_step(progress: Record, end: float) -> float:
    """Equal steps to the end, so that the last is no sliver."""
    left = end - progress[0]["time"]
    return float(left / np.ceil(0.95 * left / progress[0]["step"]))


@helper
def reject(progress: Record, h: float, error: float, order: int) -> bool:
    """Shorten the step. False if it can get no shorter."""
    at = progress[0]
    at["step"] = h * (max(0.1, 0.85 * error ** (-1 / order)) if error < np.inf else 0.1)
    return bool(at["time"] + at["step"] > at["time"])


@helper
def accept(progress: Record, h: float, error: float, order: int, end: float) -> None:
    """Move on, and choose the next step. Gustafsson's rule foresees an error that is rising."""
    at, error = progress[0], max(error, 1e-10)
    at["time"] = end if h == end - at["time"] else at["time"] + h
    growth = 0.85 * error ** (-1 / order)
    if at["last"] and h >= 0.5 * at["step"]:
        growth *= min(1.0, max(0.5, h / at["last"] * (at["error"] / error) ** (1 / order)))
    at["step"] = max(5 * h, at["step"]) if growth > 5 else h * growth
    at["last"], at["error"] = h, max(error, 0.01)
