"""Tables as CSV and as aligned text."""

import csv
import io
from collections.abc import Iterable, Sequence

from bfcnn.support.text import plain
from bfcnn.tables.cells import is_number


def csv_text(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(map(_defused, header))
    writer.writerows(map(_defused, row) for row in rows)
    return buffer.getvalue()


def _defused(cell: object) -> object:
    formula = isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) and not is_number(cell)
    return f"'{cell}" if formula else cell


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """
    >>> print(aligned([["tool", "error"], ["COPASI", "1e-9"]]))
    tool    error
    COPASI  1e-9
    """
    cells = [[plain(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
