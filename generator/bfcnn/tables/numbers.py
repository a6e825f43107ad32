"""Numeric columns: what is refused in them, and what a comma or a point means."""

import logging
import re
from collections.abc import Sequence
from itertools import compress

import numpy as np

from bfcnn.tables.cells import is_missing_number, is_number
from bfcnn.tables.problems import Problems
from bfcnn.tables.table import Column, Table

log = logging.getLogger("bfcnn")

LARGEST = 1e100

_GROUPED = re.compile(r"[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_ADVICE = "Save the file with decimal points and no thousands separators."


def check_numbers(table: Table, columns: Sequence[Column], problems: Problems) -> None:
    """Every cell must be a number or missing, and its number beyond doubt."""
    for column in columns:
        faulty = ~(np.abs(column.numbers) < LARGEST)
        faulty[faulty] = [not is_missing_number(cell) for cell in compress(column.cells, faulty)]
        if faulty.any():
            error = table.error(
                column, faulty, lambda cell: f"{cell!r:.60} is not a usable number."
            )
            problems.add(str(error))
        _note_points(table, column)
    if doubt := _doubt_about_commas(table, columns):
        problems.add(f"{doubt} {_ADVICE}")


def _marked(columns: Sequence[Column], mark: str) -> list[tuple[int, Column, str]]:
    """The row, column and text of each number that holds `mark`."""
    return [
        (row, column, cell)
        for column in columns
        for row, cell in enumerate(column.cells)
        if mark in cell and is_number(cell)
    ]


def _doubt_about_commas(table: Table, columns: Sequence[Column]) -> str | None:
    """A comma in a number is a decimal comma, unless the file gives reason to doubt it."""
    if not (commas := _marked(columns, ",")):
        return None
    row, column, cell = commas[0]
    place = table.place(column, row)
    for other, _, point in _marked(columns, ".")[:1]:
        return (
            f"{place}: {cell!r} has a comma, but {point!r} in row {table.rows[other]} has a point."
        )
    if table.delimiter != ";" and all(_GROUPED.fullmatch(text) for *_, text in commas):
        return f"{place}: the comma in {cell!r} may mark decimals or thousands."
    return None


def _note_points(table: Table, column: Column) -> None:
    """Where commas do not part the cells, `1.200` may come from a country that means 1200."""
    if table.delimiter not in (";", "\t", "|") or not (points := _marked([column], ".")):
        return
    doubtful = table.delimiter == ";" or len(points) < len(column.values)
    if doubtful and all(_GROUPED.fullmatch(text) for *_, text in points):
        row, _, cell = points[0]
        log.warning(
            "%s: %r is read as %g, but the point may mark thousands. If it does, remove it.",
            *(table.place(column, row), cell, column.numbers[row]),
        )
