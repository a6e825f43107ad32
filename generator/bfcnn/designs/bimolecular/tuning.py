"""Default settings and initial weights. The numbers here were found by search."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, sqrt
from typing import Any

import numpy as np

from bfcnn.designs.bimolecular.teaching import is_soft
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array

FEW_ROWS = 8
"""Up to this many rows are a truth table, which wants sharp units and large weights."""
MANY_CELLS = 1000
"""A table with more cells would keep libRoadRunner busy for minutes, or be refused by it."""


def defaults(data: Dataset) -> dict[str, Any]:
    """The step falls as rows and inputs grow, and the threshold follows the targets' spread.

    A larger table of classes learns as well with slower annihilation, which is less stiff.
    """
    inputs, targets = data.scaled(data.inputs[data.train]), data.targets[data.train]
    rows, ends, soft = len(inputs), inputs.shape[1] + targets.shape[1], is_soft(targets)
    rate = min(1.6, 1.6 * (4 / rows) ** 0.6, 4 / (1 + (inputs**2).sum(axis=1).mean()))
    error_of_mean = np.abs(targets - targets.mean(axis=0)).mean()
    chosen: dict[str, Any] = {
        "hidden": [2 * min(8, max(4 if soft else 2, ceil(sqrt(ends))))],
        "learning_rate": _rounded(rate),
        "batch_size": 1,
        "threshold": _rounded(max(0.12 * error_of_mean, 0.04 if soft else 0.005)),
        "max_iterations": rows * max(5, ceil(2000 / rows)),
    }
    if rows > FEW_ROWS and not soft:
        chosen["unit_annihilation"] = 3.0
    if rows * ends > MANY_CELLS:
        chosen["engine"] = "compiled"
    return chosen


def _rounded(value: float) -> float:
    return float(f"{value:.2g}")


def initial_weights(widths: Sequence[int], inputs: Array, rng: np.random.Generator) -> Weights:
    """Hidden units in opposite pairs, each with its kink near the middle of the data.

    A layer's net inputs vary by the same total at any width, so one learning rate suits them all.
    A few rows get larger weights, which wrong rates push about less.
    """
    total = 3.2 if len(inputs) <= FEW_ROWS else 1.5
    matrices = []
    for below, width in pairwise(widths[:-1]):
        matrix = _opposite_pairs(width, below, rng)
        matrix *= total / max(sqrt((inputs @ matrix.T).var(axis=0).sum()), 0.1)
        bias = -matrix @ inputs.mean(axis=0) - 0.3 * total / sqrt(width)
        matrices.append(np.column_stack([matrix, bias]))
        inputs = np.maximum(inputs @ matrix.T + bias, 0)
    size = max(sqrt(inputs.var(axis=0).sum()), 1.0)
    matrix = rng.normal(size=(widths[-1], widths[-2])) * 0.5 / size
    matrices.append(np.column_stack([matrix, -matrix @ inputs.mean(axis=0)]))
    return Weights.from_signed(matrix.round(6) for matrix in matrices)


def _opposite_pairs(count: int, dimensions: int, rng: np.random.Generator) -> Array:
    """Unit vectors, each followed by its negative, and otherwise at right angles while possible."""
    vectors: list[Array] = []
    while len(vectors) < count:
        basis, triangle = np.linalg.qr(rng.normal(size=(dimensions, min(dimensions, count))))
        for vector in (basis * np.sign(triangle.diagonal())).T:
            vectors += [vector, -vector]
    return np.array(vectors[:count])
