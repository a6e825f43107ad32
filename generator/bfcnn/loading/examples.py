"""Inputs and targets, from a table or from arrays."""

import logging
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.experiments.dataset import encode
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError
from bfcnn.tables.table import Table, is_number, to_number

log = logging.getLogger("bfcnn")

MAX_CLASSES = 1000


@dataclass(frozen=True, eq=False)
class Examples:
    source: str
    features: list[str]
    target_columns: list[str]
    classes: list[str]
    inputs: Array
    targets: Array


def from_table(table: Table, targets: Sequence[str], features: Sequence[str] | None) -> Examples:
    """The named columns. Without `features`, every other column is one."""
    wanted = [table.column(name) for name in targets]
    if features is None:
        given = [c for c, name in enumerate(table.header) if name and c not in wanted]
    else:
        given = [table.column(name) for name in features]
    if not given:
        raise InputError(f"{table.source}: there is no feature column beside the target.")
    for column, count in Counter(given + wanted).items():
        if count > 1:
            raise InputError(f"{table.source}: column {table.header[column]!r} is used twice.")
    for column in given if features is None else ():
        if not any(is_number(cells[column]) for _, cells in table.rows):
            problem = "the column holds no numbers. Remove it, or list the others with --features."
            raise table.error(table.rows[0][0], column, problem)
    inputs = table.numbers(given)
    if len(wanted) == 1 and (labels := _labels(table.texts(wanted[0]))):
        classes, values = _classes(labels, f"{table.source}, column {table.header[wanted[0]]!r}")
    else:
        classes, values = [], table.numbers(wanted)
        for i, k in np.argwhere((values < 0) | (values > 1))[:1]:
            problem = f"the target {values[i, k]:g} is outside [0, 1]. Scale the column."
            raise table.error(table.rows[i][0], wanted[k], problem)
    names, target_names = ([table.header[c] for c in columns] for columns in (given, wanted))
    return Examples(table.source, names, target_names, classes, inputs, values)


def from_arrays(inputs: ArrayLike, targets: ArrayLike) -> Examples:
    """One row of `inputs` for each example; `targets` are numbers in [0, 1] or class names."""
    x = matrix(inputs, "inputs")
    given = np.asarray(targets, dtype=object)
    if given.shape[:1] != x.shape[:1]:
        raise InputError(f"targets: expected {len(x)} rows, as in inputs, not shape {given.shape}.")
    if given.size == len(x) and (labels := _labels([str(_plain(v)) for v in given.ravel()])):
        classes, values = _classes(labels, "targets")
    else:
        classes, values = [], matrix(given.reshape(len(x), -1), "targets")
        for i, k in np.argwhere((values < 0) | (values > 1))[:1]:
            raise InputError(f"targets[{i}, {k}]: {values[i, k]:g} is outside [0, 1].")
    single = classes or values.shape[1] == 1
    names = ["d"] if single else [f"d{k + 1}" for k in range(values.shape[1])]
    return Examples("arrays", [f"x{j + 1}" for j in range(x.shape[1])], names, classes, x, values)


def matrix(values: ArrayLike, name: str) -> Array:
    """`values` as a finite, non-empty, two-dimensional array."""
    try:
        array = np.array(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name}: expected rows of numbers, all of one length.") from None
    if array.ndim != 2 or not array.size:
        raise InputError(f"{name}: expected rows of numbers, not shape {array.shape}.")
    for i, j in np.argwhere(~np.isfinite(array))[:1]:
        raise InputError(f"{name}[{i}, {j}]: {array[i, j]} is not a finite number.")
    return array


def _plain(value: object) -> object:
    return int(value) if isinstance(value, bool | np.bool_) else value


def _labels(cells: list[str]) -> list[str] | None:
    """The cells as class names, or None if the column is numeric.

    Whole numbers that do not all lie in [0, 1] name classes. A column that is mostly numbers
    is numeric, so that a stray word in it is refused rather than made a class.
    """
    numbers = [to_number(cell) for cell in cells if is_number(cell)]
    if len(numbers) <= len(cells) / 2:
        return None if "nan" in cells else cells
    if len(numbers) == len(cells) and all(n.is_integer() for n in numbers):
        return None if set(numbers) <= {0, 1} else [f"{n:.0f}" for n in numbers]
    return None


def _classes(labels: list[str], place: str) -> tuple[list[str], Array]:
    counts = Counter(labels)
    if len(counts) == 1:
        raise InputError(f"{place}: there is a single class, {labels[0]!r}. Two are needed.")
    if len(counts) > min(MAX_CLASSES, max(20, len(labels) / 2)):
        raise InputError(
            f"{place}: {len(counts)} different values in {len(labels)} rows are too many for "
            "classes. A numeric target must lie in [0, 1]."
        )
    if len(counts) > max(2, len(labels) / 3) and all(map(is_number, counts)):
        log.warning("%s: read as %d classes. A measurement must lie in [0, 1].", place, len(counts))
    spelt: dict[str, str] = {}
    for name in counts:
        if (first := spelt.setdefault(name.casefold(), name)) != name:
            log.warning("%s: %r and %r count as different classes.", place, first, name)
    return encode(labels)
