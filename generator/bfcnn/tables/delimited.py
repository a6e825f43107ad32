"""Text whose cells are set apart by a separator, or by runs of spaces or tabs."""

import csv
import io
import re
from collections.abc import Sequence

from bfcnn.support.errors import InputError
from bfcnn.tables.cells import tidy
from bfcnn.tables.layout import Layout, Line, find_layout, to_table
from bfcnn.tables.table import Table

SEPARATORS = "\t;,|"

# A cell between runs of tabs, between wide gaps, and between any spaces.
_SPACED = [
    re.compile(rf'"((?:[^"]|"")*)"(?!\S)|({cell})')
    for cell in (r"[^\t]*\S", r"\S+(?: \S+)*", r"\S+")
]


def read_delimited(source: str, text: str, expected: Sequence[str], header: bool | None) -> Table:
    """Take the reading that names the `expected` columns, and gives rows of one length."""
    texts = io.StringIO(text.rstrip("\x1a"), newline=None).readlines()
    try:
        split = {separator: _separated(texts, separator) for separator in SEPARATORS}
    except csv.Error as error:
        raise InputError(f"{source}: this is not a table ({error}).") from None
    if not all(split.values()):
        raise InputError(f"{source}: the file is empty.")
    layouts = [find_layout(lines, mark, expected, header) for mark, lines in split.items()]
    best = max(layouts, key=lambda layout: layout.fit)
    if not (best.is_even and best.named == len(set(expected))):
        readings = filter(None, (_spaced(texts, cell) for cell in _SPACED))
        spaced = [find_layout(lines, " ", expected, header) for lines in readings]
        best = max([best, *(s for s in spaced if _may_replace(s, best))], key=_merit)
    return to_table(source, best, settled=header is not None)


def _may_replace(spaced: Layout, separated: Layout) -> bool:
    """The spaces after commas part no cells."""
    return spaced.named > separated.named or separated.usual == 1 or separated.delimiter == "\t"


def _merit(layout: Layout) -> tuple[int, bool, bool]:
    return layout.named, layout.usual > 1, layout.is_even


def _separated(texts: list[str], separator: str) -> list[Line]:
    reader = csv.reader(texts, delimiter=separator, skipinitialspace=True)
    lines, first = [], 1
    for row in reader:
        line = Line.of(first, list(map(tidy, row)), texts[first - 1].startswith('"'))
        if line.cells:
            lines.append(line)
        first = reader.line_num + 1
    return lines


def _spaced(texts: list[str], cell: re.Pattern[str]) -> list[Line]:
    """A lone `#` before the names, as NumPy and gnuplot write it, is no cell."""
    lines = []
    for number, text in enumerate(texts, 1):
        found = cell.findall(text.strip().removeprefix("# "))
        line = Line.of(number, [tidy(bare or quoted.replace('""', '"')) for quoted, bare in found])
        if line.cells:
            lines.append(line)
    return lines
