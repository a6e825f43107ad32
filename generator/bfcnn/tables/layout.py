"""Where a table starts among the lines of a file or a sheet, and whether it has a header."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mode
from typing import NamedTuple

from bfcnn.support.errors import InputError
from bfcnn.tables.cells import is_missing_number, is_number, is_word, name_key, to_number
from bfcnn.tables.problems import as_given, listed
from bfcnn.tables.table import Table, check_names, columns_of

log = logging.getLogger("bfcnn")

LONGEST_PREAMBLE = 30
SAMPLE = 20


class Line(NamedTuple):
    """A row that is not blank. `cells` lacks the empty ones at its end, which `width` counts."""

    number: int
    cells: list[str]
    width: int
    quoted: bool = False

    @classmethod
    def of(cls, number: int, cells: list[str], quoted: bool = False) -> Line:
        last = max((c for c, cell in enumerate(cells, 1) if cell), default=0)
        return cls(number, cells[:last], len(cells), quoted)


@dataclass(frozen=True, eq=False)
class Layout:
    """One reading of a file: its lines from the table's first on, and how well that fits.

    `named` counts the expected names in the header. `usual` is the commonest number of cells.
    """

    lines: list[Line]
    delimiter: str
    has_header: bool
    named: int
    usual: int
    skipped: int

    @property
    def rows(self) -> list[Line]:
        return self.lines[self.has_header :]

    @property
    def fit(self) -> tuple[int, bool, bool, bool]:
        first = self.lines[0].cells
        return self.named, self.usual > 1, len(first) == self.usual, not any(map(is_number, first))

    @property
    def has_row_names(self) -> bool:
        """R writes a name before each row, and nothing above the names.

        A decimal comma in each row of a CSV file looks the same, but for R's quotes.
        """
        rows = self.rows
        if not (self.has_header and rows and _are_row_names(rows)):
            return False
        width = len(self.lines[0].cells) + 1
        if max(len(line.cells) for line in rows) != width or any(r.width < width for r in rows):
            return False
        numbered = self.delimiter != "," or all(line.quoted for line in rows)
        return numbered or not any(is_number(line.cells[0]) for line in rows)

    @property
    def is_even(self) -> bool:
        """Whether all rows are of one length."""
        if self.has_row_names:
            return True
        lengths = {len(line.cells) for line in self.lines}
        return len(lengths) == 1 or len({line.width for line in self.lines}) == 1


def find_layout(
    lines: list[Line], delimiter: str, expected: Sequence[str], header: bool | None
) -> Layout:
    """The header is the row that names most of the `expected` columns.

    Where none does, the table starts at the first row that is as long as those below it.
    """
    keys, starts = {name_key(name) for name in expected}, range(min(len(lines), LONGEST_PREAMBLE))

    def layout(start: int, has_header: bool) -> Layout:
        named = len(keys & set(map(name_key, lines[start].cells))) if has_header else 0
        return Layout(lines[start:], delimiter, has_header, named, _usual(lines, start), start)

    def heads(start: int) -> bool:
        return _is_header(lines, start, keys) if header is None else header

    naming = [s for s in starts if keys & set(map(name_key, lines[s].cells)) and heads(s)]
    if naming:
        return max((layout(start, True) for start in naming), key=lambda found: found.fit)
    start = next((s for s in starts if _is_full(lines, s)), 0)
    above = lines[start - 1].cells if start else []
    if header is not False and 1 < len(above) == len(lines[start].cells) - 1 and heads(start - 1):
        start -= 1
    return layout(start, heads(start))


def _usual(lines: list[Line], start: int) -> int:
    below = lines[start + 1 : start + 1 + SAMPLE] or [lines[start]]
    return mode(len(line.cells) for line in below)


def _is_full(lines: list[Line], start: int) -> bool:
    """Whether a line is a row of the table, and no title. A row may end in empty cells."""
    line, usual = lines[start], _usual(lines, start)
    title = len(line.cells) == 1 and is_word(line.cells[0])
    if title:
        return usual == 1 == mode(len(other.cells) for other in lines[-SAMPLE:])
    return line.width >= usual > 1 or len(line.cells) == usual


def _is_header(lines: list[Line], start: int, keys: set[str]) -> bool:
    """A header differs from what stands under it, and a row of data does not."""
    cells, below = lines[start].cells, lines[start + 1 :]
    if all(map(is_word, cells)):  # Files that were joined repeat their header.
        below = [line for line in below if line.cells != cells]
    if not cells[0] and keys <= set(map(name_key, cells)) and _are_row_names(below):
        return True
    words, repeated, like_data = [], [], False
    for c, cell in enumerate(cells):
        under = [line.cells[c] for line in below if c < len(line.cells)]
        sample = [text for text in under[: 10 * SAMPLE] if not is_missing_number(text)]
        numbers = [to_number(text) for text in sample if is_number(text)]
        if is_number(cell):
            like_data |= not numbers or _is_near(to_number(cell), numbers)
        elif is_word(cell):
            recurs = cell in under
            if not recurs and len(numbers) > len(sample) / 2:
                return True
            words.append(cell)
            repeated += [cell] * recurs
    above = lines[start - 1].cells if start else []
    if like_data and list(map(is_number, above)) == list(map(is_number, cells)):
        return False
    if named := [word for word in words if name_key(word) in keys]:
        return not (set(named) <= set(repeated) and (like_data or repeated == cells))
    by_position = all(key.isdecimal() for key in keys)
    return bool(words) and not repeated and not (by_position and (like_data or not below))


def _are_row_names(lines: list[Line]) -> bool:
    """Whether the first cells could be a saved index."""
    names = {line.cells[0] for line in lines}
    return len(names) == len(lines) and all(is_word(name) or name.isdecimal() for name in names)


def _is_near(value: float, others: list[float]) -> bool:
    reach = 10 * max(map(abs, others))
    return abs(value) <= reach or not reach


def to_table(source: str, layout: Layout, settled: bool) -> Table:
    """The table of a layout. Unless the user has `settled` it, a doubtful header is refused."""
    first, rows = layout.lines[0], layout.rows
    if not rows:
        raise InputError(f"{source}: there are no rows under the header in row {first.number}.")
    if layout.has_header:
        header = [""] * layout.has_row_names + first.cells
        check_names(f"{source}, row {first.number}", header)
    else:
        width = min(mode(line.width for line in rows), max(len(line.cells) for line in rows))
        header = [str(c + 1) for c in range(width)]
        if not settled and _counts_columns(first.cells):
            raise InputError(
                f"{source}, row {first.number}: {listed(first.cells, 3)} may be a header or data. "
                f"Add {as_given('header', True)} or {as_given('header', False)}."
            )
        if layout.skipped:
            log.warning("%s: the table is taken to start in row %d.", source, first.number)
    _check_rows(source, layout, len(header))
    return Table(
        source,
        columns_of(header, [line.cells for line in rows]),
        [line.number for line in rows],
        "header" if layout.has_header else "headerless",
        layout.delimiter,
    )


def _counts_columns(cells: list[str]) -> bool:
    """Whether a row reads 0, 1, 2 or 1, 2, 3, 4 and so on, as programs name columns."""
    counts = [str(n) for n in range(len(cells) + 1)]
    return (len(cells) > 2 and cells == counts[:-1]) or (len(cells) > 3 and cells == counts[1:])


def _check_rows(source: str, layout: Layout, width: int) -> None:
    for line in layout.rows if layout.delimiter else ():
        if _swallows_rows(line, layout.delimiter, width):
            raise InputError(
                f"{source}, row {line.number}: a quote is never closed, and swallows rows."
            )
    spaced = layout.delimiter == " "
    odd = [r for r in layout.rows if len(r.cells) > width or (spaced and len(r.cells) < width)]
    if odd:
        measure = f"under a header of {width}" if layout.has_header else f"among rows of {width}"
        advice = "Look for a stray separator, or a decimal comma that is not in quotes."
        if spaced:
            advice = "Between spaces, write NA for an empty cell and quote a cell of several words."
        if len(odd) > 1:
            advice += f" Other such rows: {listed(line.number for line in odd[1:])}."
        raise InputError(
            f"{source}, row {odd[0].number}: {len(odd[0].cells)} cells {measure}. {advice}"
        )


def _swallows_rows(line: Line, delimiter: str, width: int) -> bool:
    """A remark may run over several lines, but those do not look like rows."""
    later = [text for cell in line.cells if "\n" in cell for text in cell.split("\n")[1:]]
    parted = [text.count(delimiter) for text in later]
    return any(parted) and (line.width < width or max(parted) >= width - 1)
