"""Bring inputs and targets to the range of concentrations. Each result is an offset and a span."""

from collections.abc import Sequence

import numpy as np

from bfcnn.support.arrays import Array

SCALES = ("minmax", "standard", "none")
MARGIN = 0.1
"""A sigmoid never reaches 0 or 1, so scaled targets keep this far from both."""


def input_scaling(scale: str, inputs: Array, numeric: Sequence[bool]) -> tuple[Array, Array]:
    """A constant column becomes 0. Standardising leaves a category's 0 and 1 as they are."""
    if scale == "none":
        return np.zeros(inputs.shape[1]), np.ones(inputs.shape[1])
    low, width = inputs.min(axis=0), np.ptp(inputs, axis=0)
    offset, span = low, np.where(width > 0, width, 1.0)
    if scale == "standard":
        varying = np.array(numeric) & (width > 0)
        deviation = span * ((inputs - low) / span).std(axis=0)
        return np.where(varying, inputs.mean(axis=0), offset), np.where(varying, deviation, span)
    return offset, span


def target_scaling(targets: Array, always: bool) -> tuple[Array, Array]:
    """Unless `always`, a column that lies in [0, 1] stays as it is."""
    low, high = targets.min(axis=0), targets.max(axis=0)
    span = np.where(high > low, (high - low) / (1 - 2 * MARGIN), 1.0)
    scaled = (low < 0) | (high > 1) | always
    return np.where(scaled, (low + high - span) / 2, 0.0), np.where(scaled, span, 1.0)
