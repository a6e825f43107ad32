"""A table of examples, with its scaling and its split into training and held-out rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from bfcnn.support.arrays import Array
from bfcnn.support.text import counted
from bfcnn.tables.preparation import Preparation
from bfcnn.tables.targets import CLASSIFICATION, REGRESSION

Rows = NDArray[np.intp]


@dataclass(frozen=True, eq=False, repr=False)
class Dataset:
    """The rows in use, in the file's order.

    `features` names the inputs, of which a column of categories gives several. `inputs` are
    unscaled, and chemistry sees (x - offset) / span. `targets` are what the outputs should be;
    in the table's units they are target_offset + target_span·d. `classes` is empty for numeric
    targets. Two classes share one output, which is 1 for the second; more have one each. `train`
    is in feeding order.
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
    task: str
    scale: str
    target_offset: Array
    target_span: Array
    preparation: Preparation

    @classmethod
    def of_numbers(
        cls,
        features: Sequence[str],
        target_columns: Sequence[str],
        classes: Sequence[str],
        inputs: Array,
        targets: Array,
        train: Rows,
        test: Rows,
        offset: Array,
        span: Array,
    ) -> Dataset:
        """Data whose features are all numeric, and whose targets need no scaling."""
        unscaled = not offset.any() and bool((span == 1).all())
        return cls(
            *(features, target_columns, classes, inputs, targets, train, test, offset, span),
            task=CLASSIFICATION if classes or np.isin(targets, (0, 1)).all() else REGRESSION,
            scale="none" if unscaled else "minmax",
            target_offset=np.zeros(targets.shape[1]),
            target_span=np.ones(targets.shape[1]),
            preparation=Preparation.of_numbers(features, inputs[train]),
        )

    def __repr__(self) -> str:
        rows = f"{len(self.train):,} training and {len(self.test):,} held-out rows"
        return f"<Dataset for {self.task}: {counted(len(self.features), 'input')}, {rows}>"

    def scaled(self, inputs: Array) -> Array:
        return (inputs - self.offset) / self.span

    def in_units(self, outputs: Array) -> Array:
        """Outputs in the units of the target columns."""
        return self.target_offset + self.target_span * outputs

    @property
    def is_regression(self) -> bool:
        return self.task == REGRESSION

    @property
    def has_scaled_targets(self) -> bool:
        return bool(self.target_offset.any() or (self.target_span != 1).any())

    @cached_property
    def signed(self) -> list[bool]:
        """For each input, whether a scaled training value is negative."""
        return [bool(low < 0) for low in self.scaled(self.inputs[self.train]).min(axis=0)]

    @property
    def positions(self) -> Rows:
        """Each row's place in the table, from 0, where the rows that were left out count too."""
        dropped = np.array(self.preparation.dropped, np.intp)
        return np.delete(np.arange(len(self.inputs) + len(dropped)), dropped)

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

    def r2(self, rows: Rows, outputs: Array) -> float | None:
        """R² on `rows`, as a mean over the targets that vary there. None if none does."""
        targets = self.targets[rows]
        varying = np.ptp(targets, axis=0) > 0
        if not varying.any():
            return None
        misses = ((outputs - targets) ** 2).mean(axis=0)
        return float(1 - np.mean(misses[varying] / targets.var(axis=0)[varying]))
