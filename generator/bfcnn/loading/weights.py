"""Weights that the user states."""

from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.experiments.weights import Weights
from bfcnn.loading.settings import WEIGHT_KEYS, Given
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError

Stated = dict[str, list[Array]]


def matrix(values: ArrayLike, name: str) -> Array:
    """`values` as a finite, non-empty, two-dimensional array."""
    try:
        array = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name}: expected rows of numbers, all of one length.") from None
    if array.ndim != 2 or not array.size:
        raise InputError(f"{name}: expected rows of numbers, not shape {array.shape}.")
    for i, j in np.argwhere(~np.isfinite(array))[:1]:
        raise InputError(f"{name}[{i}, {j}]: {array[i, j]} is not a finite number.")
    return array


def stated_matrices(given: Given) -> Stated:
    """The matrices under each key for weights that is given."""
    return {
        key: [matrix(m, f"{setting.place}, layer {n}") for n, m in enumerate(setting.value, 1)]
        for key, setting in given.items()
        if key in WEIGHT_KEYS
    }


def stated_weights(stated: Stated, widths: list[int], given: Given) -> Weights:
    if set(stated) not in ({"weights"}, {"weights_plus", "weights_minus"}):
        problem = "give either weights, or both weights_plus and weights_minus."
        raise given.error(next(iter(stated)), problem)
    shapes = [(width, below + 1) for below, width in pairwise(widths)]
    for key, matrices in stated.items():
        if (found := [m.shape for m in matrices]) != shapes:
            raise given.error(
                key,
                f"a {'-'.join(map(str, widths))} network needs matrices of shape {shapes} (one row "
                f"for each unit, bias last), not {found}.",
            )
        if key != "weights" and any((m < 0).any() for m in matrices):
            raise given.error(key, "a rail is a concentration and cannot be negative.")
    if "weights" in stated:
        return Weights.from_signed(stated["weights"])
    return Weights(stated["weights_plus"], stated["weights_minus"])
