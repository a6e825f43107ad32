"""A table of examples, with its scaling and its split into training and held-out rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bfcnn.support.arrays import Array, Indices

Rows = Indices


@dataclass(frozen=True, eq=False)
class Dataset:
    """All rows in the file's order, unscaled.

    `classes` is empty for numeric targets. Two classes share one output, which is 1 for the
    second; more have one each. `train` is in feeding order. Chemistry sees (x - offset) / span.
    """

    features: Sequence[str]
    target_columns: Sequence[str]
    classes: Sequence[str]
    inputs: Array
    targets: Array
    train: Rows
    test: Rows
    offset: Array
    span: Array

    def scaled(self, inputs: Array) -> Array:
        return (inputs - self.offset) / self.span

    @cached_property
    def signed(self) -> list[bool]:
        """For each feature, whether a scaled training value is negative."""
        return [bool(low < 0) for low in self.scaled(self.inputs[self.train]).min(axis=0)]

    @property
    def outputs(self) -> Sequence[str]:
        """A name for each output unit."""
        if not self.classes:
            return self.target_columns
        return self.classes[1:] if len(self.classes) == 2 else self.classes

    def decisions(self, outputs: Array) -> list[str]:
        """What each row of outputs decides: a class, or each output's side of 0.5 as 0 or 1."""
        if len(self.classes) > 2:
            return [self.classes[k] for k in outputs.argmax(axis=1)]
        names = self.classes or ("0", "1")
        return [" ".join(names[int(y > 0.5)] for y in row) for row in outputs]

    def accuracy(self, rows: Rows, outputs: Array) -> float:
        """The share of `rows` that `outputs` decide as their targets do."""
        pairs = zip(self.decisions(outputs), self.decisions(self.targets[rows]), strict=True)
        return sum(got == wanted for got, wanted in pairs) / len(rows)


def encode(labels: Sequence[str]) -> tuple[list[str], Array]:
    """The classes in sorted order, and a row of targets for each label."""
    classes = sorted(set(labels))
    position = {name: k for k, name in enumerate(classes)}
    targets = np.zeros((len(labels), len(classes)))
    targets[np.arange(len(labels)), [position[label] for label in labels]] = 1
    return classes, targets[:, 1:] if len(classes) == 2 else targets


def hold_out(targets: Array, fraction: float, rng: np.random.Generator) -> Rows:
    """A random `fraction` of the rows, taken evenly from the classes."""
    count = max(1, round(fraction * len(targets))) if fraction else 0
    order = rng.permutation(len(targets))
    by_class = order[np.lexsort((targets[order] > 0.5).T)]
    picks = (np.arange(count) + 0.5) * len(targets) / max(count, 1)
    return np.sort(by_class[picks.astype(np.intp)])


def minmax(inputs: Array) -> tuple[Array, Array]:
    """Offset and span that map each column to [0, 1], and a constant one to 0."""
    span = np.ptp(inputs, axis=0)
    return inputs.min(axis=0), np.where(span > 0, span, 1.0)
