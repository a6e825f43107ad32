"""Read a table as people and spreadsheets save it. This is the one place that reads CSV."""

from __future__ import annotations

import codecs
import csv
import io
import logging
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, suggest

log = logging.getLogger("bfcnn")

Line = tuple[int, list[str]]

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NUMBER = re.compile(r"[+\-−]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+\-−]?[0-9]+)?")
_GROUPED = re.compile(r"[+\-−]?[1-9][0-9]{0,2},[0-9]{3}")
_MISSING = {"nan", "n/a", "#n/a", "null", "#value!", "#div/0!"}


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def to_number(cell: str) -> float:
    return float(cell.replace(",", ".").replace("−", "-"))


def _key(name: str) -> str:
    """What two spellings of one column name share."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def find_column(name: str, header: Sequence[str], place: str) -> int:
    keys = [_key(cell) for cell in header]
    if _key(name) not in keys:
        advice = suggest(name, filter(None, header))
        raise InputError(f"{place}: there is no column {name!r}. {advice}")
    return keys.index(_key(name))


@dataclass(frozen=True)
class Table:
    """Trimmed cells under a header. Each row keeps its line number for messages."""

    source: str
    header: list[str]
    rows: list[Line]
    delimiter: str

    def column(self, name: str) -> int:
        return find_column(name, self.header, self.source)

    def error(self, line: int, column: int, problem: str) -> InputError:
        return InputError(f"{self.source}, row {line}, column {self.header[column]!r}: {problem}")

    def texts(self, column: int) -> list[str]:
        for line, cells in self.rows:
            if not cells[column]:
                raise self.error(line, column, "the cell is empty.")
            if cells[column].casefold() in _MISSING:
                raise self.error(line, column, f"{cells[column]!r} marks a missing value.")
        return [cells[column] for _, cells in self.rows]

    def numbers(self, columns: Sequence[int]) -> Array:
        values = np.empty((len(self.rows), len(columns)))
        for j, column in enumerate(columns):
            for i, cell in enumerate(self.texts(column)):
                if not is_number(cell) or not abs(value := to_number(cell)) < 1e100:
                    raise self.error(self.rows[i][0], column, f"{cell!r} is not a usable number.")
                values[i, j] = value
        self._check_commas(columns)
        return values

    def _check_commas(self, columns: Sequence[int]) -> None:
        """A comma in a number is a decimal comma, unless the file gives reason to doubt it."""
        cells = [(line, c, row[c]) for line, row in self.rows for c in columns]
        commas = [entry for entry in cells if "," in entry[2]]
        if not commas:
            return
        line, column, cell = commas[0]
        if point := next((entry for entry in cells if "." in entry[2]), None):
            problem = f"{cell!r} has a comma, but {point[2]!r} in row {point[0]} has a point."
        elif self.delimiter != ";" and all(_GROUPED.fullmatch(text) for *_, text in commas):
            problem = f"the comma in {cell!r} may mark decimals or thousands."
        else:
            return
        advice = "Save the file with decimal points and no thousands separators."
        raise self.error(line, column, f"{problem} {advice}")


def read_text(path: Path, encoding: str | None = None) -> str:
    """A file's text, in the encoding that it marks or that is given; else UTF-8 or Windows-1252."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    if raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: this is a workbook or an archive. Save the sheet as CSV.")
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), encoding)
    if encoding is None and raw.count(0) > len(raw) / 8:
        encoding = "utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be"
    try:
        return raw.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"{path}: there is no encoding {encoding!r}.") from None
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
    text = raw.decode("cp1252", errors="replace")
    # Western text has its accents among plain letters. A run of them is another alphabet, and
    # the byte C3 before a continuation byte is UTF-8 with a fault elsewhere.
    foreign = re.search(rb"[\x80-\x9f\xa1-\xff]{3}|\xc3[\x80-\xbf]", raw)
    if encoding or foreign or "\ufffd" in text:
        raise InputError(
            f"{path}, row {line}: the text is not {encoding or 'UTF-8 or Windows-1252'}. "
            "Save it as UTF-8, or name its code page, as in --encoding cp1251."
        )
    log.warning("%s is not UTF-8 and was read as Windows-1252; --encoding names another.", path)
    return text


def read_table(path: Path, expected: Sequence[str], encoding: str | None = None) -> Table:
    """Read a delimited file. The `expected` column names tell the header from a title."""
    text = read_text(path, encoding).rstrip("\x1a")
    try:
        parsed = {delimiter: _split(text, delimiter) for delimiter in "\t;,|"}
    except csv.Error as error:
        raise InputError(f"{path}: this is not a table ({error}).") from None
    if not parsed[","]:
        raise InputError(f"{path}: the file is empty.")
    delimiter, start = _find_header(parsed, {_key(name) for name in expected})
    (line, header), *rows = parsed[delimiter][start:]
    if not rows:
        raise InputError(f"{path}: there are no rows under the header in row {line}.")
    _check_header(f"{path}, row {line}", header)
    for number, cells in rows:
        if any("\n" in cell and delimiter in cell for cell in cells):
            raise InputError(f"{path}, row {number}: a quote is never closed, and swallows rows.")
        if len(cells) > len(header):
            raise InputError(
                f"{path}, row {number}: {len(cells)} cells under a header of {len(header)}. "
                "Look for a stray separator, or a decimal comma that is not in quotes."
            )
        cells += [""] * (len(header) - len(cells))
    for column, name in enumerate(header):
        if not name and any(cells[column] for _, cells in rows):
            log.warning("%s: column %d has no name and is left out.", path, column + 1)
    return Table(str(path), header, rows, delimiter)


def _split(text: str, delimiter: str) -> list[Line]:
    """The rows that are not blank, without their trailing empty cells."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    lines, first = [], 1
    for row in reader:
        cells = [unicodedata.normalize("NFC", cell).strip().strip("\u200b\ufeff") for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            lines.append((first, cells))
        first = reader.line_num + 1
    return lines


def _find_header(parsed: dict[str, list[Line]], expected: set[str]) -> tuple[str, int]:
    """The delimiter and the row that name most expected columns, and best fit the rows below."""

    def fit(choice: tuple[str, int]) -> tuple[int, bool, bool, bool]:
        delimiter, start = choice
        (_, cells), *below = parsed[delimiter][start : start + 21]
        widths = [len(row) for _, row in below] or [0]
        usual = max(widths, key=widths.count)
        named = len(expected & {_key(cell) for cell in cells})
        return named, usual > 1, len(cells) == usual, not any(map(is_number, cells))

    return max(((d, i) for d, lines in parsed.items() for i in range(min(len(lines), 30))), key=fit)


def _check_header(place: str, header: list[str]) -> None:
    if all(is_number(name) for name in header if name):
        raise InputError(f"{place}: the first row holds numbers. Add a header of column names.")
    seen: dict[str, int] = {}
    for column, name in enumerate(header, 1):
        if name and (first := seen.setdefault(_key(name), column)) != column:
            raise InputError(f"{place}: duplicate column {name!r} (columns {first} and {column}).")
