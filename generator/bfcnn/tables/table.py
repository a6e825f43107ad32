"""A table of text cells, whatever it was read from."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, option, suggest
from bfcnn.tables.cells import is_missing, is_missing_number, is_number, name_key, to_number
from bfcnn.tables.problems import as_given

Mask = NDArray[np.bool_]


def find_column(name: str, header: Sequence[str], place: str, advice: str = "") -> int:
    """An exact name wins. Otherwise letter case and spacing make no difference."""
    if name and name in header:
        return header.index(name)
    fitting = [c for c, cell in enumerate(header) if cell and name_key(cell) == name_key(name)]
    if len(fitting) > 1:
        names = " and ".join(repr(header[c]) for c in fitting)
        raise InputError(f"{place}: {name!r} fits the columns {names}. Spell it exactly.")
    if not fitting:
        advice = advice or suggest(name, filter(None, header))
        raise InputError(f"{place}: there is no column {name!r}. {advice}")
    return fitting[0]


@dataclass(frozen=True, eq=False)
class Column:
    """`position` counts from 0. `nominal` is set where the source declares categories."""

    name: str
    position: int
    cells: Sequence[str]
    nominal: bool = False

    @cached_property
    def numbers(self) -> Array:
        """Each cell's value, and NaN where it is no number."""
        known = {cell: to_number(cell) for cell in set(self.cells) if is_number(cell)}
        return np.array([known.get(cell, np.nan) for cell in self.cells])

    @cached_property
    def missing(self) -> Mask:
        others = set(compress(self.cells, np.isnan(self.numbers)))
        numeric = not np.isnan(self.numbers).all() and all(map(is_missing_number, others))
        gaps = others if numeric and not self.nominal else set(filter(is_missing, others))
        return np.array([cell in gaps for cell in self.cells], bool)

    @cached_property
    def present(self) -> list[str]:
        return list(compress(self.cells, ~self.missing))

    @cached_property
    def words(self) -> list[str]:
        """The cells that are neither numbers nor missing."""
        return list(compress(self.cells, np.isnan(self.numbers) & ~self.missing))

    @property
    def values(self) -> Array:
        """The numbers alone."""
        return self.numbers[~np.isnan(self.numbers)]

    @property
    def whole(self) -> bool:
        return bool((np.isfinite(self.values) & (self.values == np.round(self.values))).all())


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of one length. `rows` has what a message calls each row: its line, or its index.

    `origin` is "header" if the source names the columns, "headerless" for a file that does not,
    and "array" for an array. `delimiter` tells how to take a comma in a number.
    """

    source: str
    columns: Sequence[Column]
    rows: Sequence[object]
    origin: str = "header"
    delimiter: str = ""

    @property
    def header(self) -> list[str]:
        return [column.name for column in self.columns]

    def column(self, name: str) -> Column:
        advice = ""
        if self.origin == "headerless":
            advice = (
                f"Row {self.rows[0]} looks like data, so the table has no header and its columns "
                f"are named 1 to {len(self.columns)}. If that row is a header, add "
                f"{option('header')}."
            )
        elif name.isdecimal() and self.delimiter:
            advice = suggest(name, self.header)
            advice += f" If the table has no header, add {as_given('header', False)}."
        return self.columns[find_column(name, self.header, self.source, advice)]

    def place(self, column: Column, row: int | None = None) -> str:
        if row is None:
            return f"{self.source}, column {column.name!r}"
        if self.origin == "array":
            return f"{self.source}[{self.rows[row]}, {column.position}]"
        return f"{self.source}, row {self.rows[row]}, column {column.name!r}"

    def error(self, column: Column, faulty: Mask, problem: Callable[[str], str]) -> InputError:
        """A refusal of the first faulty cell, which names the rows of the others."""
        first, *others = np.flatnonzero(faulty).tolist()
        message = f"{self.place(column, first)}: {problem(column.cells[first])}"
        if others:
            rows = ", ".join(str(self.rows[i]) for i in others[:8])
            more = f" and {len(others) - 8:,} more" * (len(others) > 8)
            message += f" Likewise in row{'s' * (len(others) > 1)} {rows}{more}."
        return InputError(message)

    def take(self, rows: Iterable[int]) -> Table:
        """The table with these rows only."""
        kept = list(rows)
        if len(kept) == len(self.rows):
            return self
        columns = [replace(c, cells=[c.cells[i] for i in kept]) for c in self.columns]
        return replace(self, columns=columns, rows=[self.rows[i] for i in kept])


def columns_of(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[Column]:
    """Rows turned into columns. A row that ends early has empty cells."""
    return [
        Column(name, c, [row[c] if c < len(row) else "" for row in rows])
        for c, name in enumerate(header)
    ]


def check_names(place: str, header: Sequence[str]) -> None:
    seen: dict[str, int] = {}
    twice = [
        f"{name!r} (columns {first} and {column})"
        for column, name in enumerate(header, 1)
        if name and (first := seen.setdefault(name, column)) != column
    ]
    if twice:
        raise InputError(f"{place}: duplicate column {', '.join(twice[:20])}.")
