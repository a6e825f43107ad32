"""From columns to a network's inputs. The training rows fix how, and new rows follow them."""

from __future__ import annotations

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn.support.text import counted
from bfcnn.tables.cells import GAP, TRUTH, category, lookalikes
from bfcnn.tables.examples import FILL, REFUSE, Examples, refuse_gaps
from bfcnn.tables.numbers import check_numbers
from bfcnn.tables.problems import Problems, listed
from bfcnn.tables.roles import Role
from bfcnn.tables.table import Column, Table

log = logging.getLogger("bfcnn")


@dataclass(frozen=True)
class Feature:
    """A column in use: numbers, with the `median` for a gap, or else `categories`.

    Two categories share one input, which is 1 for the second; more have one each. `gaps` counts
    the column's missing cells among the experiment's rows.
    """

    name: str
    median: float = 0.0
    categories: Sequence[str] = field(default_factory=list)
    gaps: int = 0

    @property
    def inputs(self) -> list[str]:
        """A name for each input."""
        shown = self.categories[1:] if len(self.categories) == 2 else self.categories
        return [f"{self.name}={name or 'missing'}" for name in shown] or [self.name]

    def encode(self, column: Column) -> Array:
        """A row of inputs for each cell. An unknown category is none of several, or half of two."""
        if not self.categories:
            return np.where(np.isnan(column.numbers), self.median, column.numbers)[:, None]
        position = {name: k for k, name in enumerate(self.categories)}
        codes = np.array([position.get(cell, -1) for cell in self.categories_in(column)])
        if len(self.categories) == 2:
            return np.where(codes < 0, 0.5, codes)[:, None]
        return np.array(codes[:, None] == np.arange(len(self.categories)), float)

    def categories_in(self, column: Column) -> list[str]:
        """The category of each cell. Where true and false are known, 1 and 0 stand for them."""
        found = [category(cell) for cell in column.cells]
        if set(self.categories) <= {*TRUTH, GAP}:
            return [{"0": TRUTH[0], "1": TRUTH[1]}.get(cell, cell) for cell in found]
        return found


@dataclass(frozen=True)
class Preparation:
    """How a table became an experiment's data.

    `layout` names the table's columns in their order, and `named` tells whether the table did so
    itself. `left_out` gives the reason for each column that is not used, and `dropped` the
    positions, from 0, of such rows.
    """

    features: Sequence[Feature]
    layout: Sequence[str]
    named: bool = True
    missing: str = FILL
    left_out: Mapping[str, str] = field(default_factory=dict)
    dropped: Sequence[int] = ()

    @classmethod
    def of_numbers(cls, names: Sequence[str], training: Array) -> Preparation:
        """The preparation of a table that holds nothing but these numeric columns."""
        medians = np.median(training, axis=0).tolist()
        return cls([Feature(*pair) for pair in zip(names, medians, strict=True)], list(names))

    @property
    def columns(self) -> list[str]:
        return [feature.name for feature in self.features]

    @property
    def inputs(self) -> list[str]:
        return [name for feature in self.features for name in feature.inputs]

    @property
    def numeric(self) -> list[bool]:
        """For each input, whether it is a number and no category."""
        return [not feature.categories for feature in self.features for _ in feature.inputs]

    def encode(self, table: Table, columns: Sequence[Column]) -> Array:
        """The inputs, from a column for each feature. Notes what it fills and does not know."""
        pairs = list(zip(self.features, columns, strict=True))
        filled = [
            f"{gaps:,} in {feature.name!r} with {feature.median:g}"
            for feature, column in pairs
            if not feature.categories and (gaps := int(np.isnan(column.numbers).sum()))
        ]
        if filled:
            how = "filled missing cells with the median of the training rows"
            log.warning("%s: %s: %s.", table.source, how, listed(filled))
        for feature, column in pairs:
            _note_unknown(feature, column, table)
        return np.hstack([feature.encode(column) for feature, column in pairs])

    def apply(self, table: Table, columns: Sequence[Column]) -> Array:
        """Check and encode new rows. None is dropped, so that each gets its answer."""
        problems = Problems()
        pairs = zip(self.features, columns, strict=True)
        check_numbers(table, [column for f, column in pairs if not f.categories], problems)
        if self.missing == REFUSE:
            refuse_gaps(table, columns, problems)
        problems.refuse()
        return self.encode(table, columns)


def prepare(examples: Examples, train: Sequence[int]) -> tuple[Preparation, Array]:
    """The preparation that the rows `train` call for, and with it the inputs of all rows."""
    table = examples.table
    columns = [table.column(name) for name in examples.features]
    preparation = Preparation(
        features=[_feature(column, examples.features[column.name], train) for column in columns],
        layout=table.header,
        named=table.origin == "header",
        missing=examples.missing,
        left_out={name: str(why) for name, why in examples.left_out.items()},
        dropped=list(examples.dropped),
    )
    for feature, column in zip(preparation.features, columns, strict=True):
        for pair in lookalikes(feature.categories)[:3]:
            log.warning("%s: %r and %r count as different categories.", table.place(column), *pair)
    return preparation, preparation.encode(table, columns)


def _feature(column: Column, role: Role, train: Sequence[int]) -> Feature:
    gaps = int(column.missing.sum())
    if role is Role.CATEGORY:
        seen = {category(column.cells[i]) for i in train}
        return Feature(column.name, categories=sorted(seen), gaps=gaps)
    values = column.numbers[list(train)]
    values = values[~np.isnan(values)]
    return Feature(column.name, float(np.median(values)) if len(values) else 0.0, gaps=gaps)


def _note_unknown(feature: Feature, column: Column, table: Table) -> None:
    cells = feature.categories_in(column) if feature.categories else []
    known = set(feature.categories)
    if unknown := [cell for cell in cells if cell not in known]:
        names = listed(repr(cell) if cell else "a missing cell" for cell in dict.fromkeys(unknown))
        log.warning(
            "%s: no training row has %s. In %s it counts as none of the known categories.",
            *(table.place(column), names, counted(len(unknown), "row")),
        )
