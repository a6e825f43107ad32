"""The columns to learn: classes, or numbers."""

import logging
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, option
from bfcnn.tables.cells import is_number, lookalikes
from bfcnn.tables.numbers import LARGEST, check_numbers
from bfcnn.tables.problems import Problems
from bfcnn.tables.roles import FEW, Role, kind_of
from bfcnn.tables.table import Column, Table

log = logging.getLogger("bfcnn")

CLASSIFICATION, REGRESSION = TASKS = ("classification", "regression")
MAX_CLASSES = 1000


@dataclass(frozen=True, eq=False)
class Targets:
    """`values` has a row for each example: numbers in their own units, or classes as 0 and 1.

    `classes` is empty for numbers, and for columns that hold nothing but 0 and 1.
    """

    columns: Sequence[str]
    task: str
    classes: Sequence[str]
    values: Array


def read_targets(
    table: Table, columns: Sequence[Column], task: str | None, problems: Problems
) -> Targets:
    """The targets of rows that all have them. Without `task`, the values decide it."""
    names = [column.name for column in columns]
    if len(columns) == 1 and task != REGRESSION:
        place = table.place(columns[0])
        if labels := _labels(columns[0], place, task):
            with problems.collect():
                _check_classes(labels, place)
                return Targets(names, CLASSIFICATION, *encode(labels))
            return Targets(names, CLASSIFICATION, [], np.empty((len(labels), 0)))
    check_numbers(table, columns, problems)
    values = np.column_stack([column.numbers for column in columns])
    binary = bool(np.isin(values[~np.isnan(values)], (0, 1)).all())
    if task == CLASSIFICATION and len(columns) > 1 and not binary:
        problems.add(f"{table.source}: to classify by several columns, each must hold 0 or 1.")
    return Targets(names, task or (CLASSIFICATION if binary else REGRESSION), [], values)


def encode(labels: Sequence[str]) -> tuple[list[str], Array]:
    """The classes in sorted order, and a row of targets for each label."""
    classes = sorted(set(labels))
    position = {name: k for k, name in enumerate(classes)}
    targets = np.zeros((len(labels), len(classes)))
    targets[np.arange(len(labels)), [position[label] for label in labels]] = 1
    return classes, targets[:, 1:] if len(classes) == 2 else targets


def _labels(column: Column, place: str, task: str | None) -> Sequence[str] | None:
    """The cells as class names, or None if they are numbers.

    A column that is mostly numbers is numeric, so that a stray word in it is refused rather
    than made a class.
    """
    if column.words:
        mostly_words = len(column.words) >= len(column.values)
        named = task or mostly_words or kind_of(column) is Role.CATEGORY
        return column.cells if named else None
    if not (np.abs(column.numbers) < LARGEST).all():
        return None
    labels = [f"{n:.0f}" if n.is_integer() else repr(n) for n in column.numbers.tolist()]
    different = len(set(labels))
    if task:
        return labels
    if set(column.numbers.tolist()) <= {0, 1} or not (column.whole or column.nominal):
        return None
    if _are_too_many(different, len(labels)):
        log.warning("%s: %d whole numbers are too many for classes: regression.", place, different)
        return None
    if different > min(FEW, max(2, len(labels) / 3)) and not column.nominal:
        advice = f"If these are measurements, add {option('task', REGRESSION)}."
        log.warning("%s: read as %d classes. %s", place, different, advice)
    return labels


def _are_too_many(classes: int, rows: int) -> bool:
    return classes > min(MAX_CLASSES, max(20, rows / 2))


def _check_classes(labels: Sequence[str], place: str) -> None:
    counts = Counter(labels)
    if len(counts) == 1:
        raise InputError(f"{place}: there is a single class, {labels[0]!r}. Two are needed.")
    if _are_too_many(len(counts), len(labels)):
        advice = "A measurement must be a bare number."
        if all(map(is_number, counts)):
            advice = f"Use {option('task', REGRESSION)}."
        raise InputError(
            f"{place}: {len(counts)} different values in {len(labels)} rows are too many for "
            f"classes. {advice}"
        )
    for pair in lookalikes(counts):
        log.warning("%s: %r and %r count as different classes.", place, *pair)
