"""One sheet of an Excel workbook."""

import io
import logging
import warnings
from collections.abc import Sequence
from typing import Any

from bfcnn.support.errors import InputError, option, suggest
from bfcnn.tables.cells import name_key
from bfcnn.tables.layout import Line, find_layout, to_table
from bfcnn.tables.memory import cell_text
from bfcnn.tables.problems import listed
from bfcnn.tables.table import Table

log = logging.getLogger("bfcnn")


def read_workbook(
    source: str, raw: bytes, sheet: str | None, expected: Sequence[str], header: bool | None
) -> Table:
    """A formula counts as the value that the spreadsheet last saved for it."""
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            page = _sheet(source, book.worksheets, sheet)
            page.reset_dimensions()  # Some programs state them wrongly.
            rows = enumerate(page.iter_rows(values_only=True), 1)
            lines = [Line.of(number, list(map(cell_text, row))) for number, row in rows]
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(
            f"{source}: this is no .xlsx workbook, or a damaged one ({error}). "
            "Unpack it, or save it as .xlsx or CSV."
        ) from None
    source = f"{source}, sheet {page.title!r}"
    width = max((len(line.cells) for line in lines), default=0)
    if not width:
        raise InputError(f"{source}: the sheet is empty. {option('sheet', ...)} names another.")
    lines = [line._replace(width=width) for line in lines if line.cells]
    return to_table(source, find_layout(lines, "", expected, header), settled=header is not None)


def _sheet(source: str, pages: Sequence[Any], name: str | None) -> Any:
    """A sheet by its name, or else by its number from 1."""
    titles = [page.title for page in pages]
    if name is None:
        if others := listed(map(repr, titles[1:])):
            advice = f"{option('sheet', ...)} names another: {others}."
            log.warning("%s: reading sheet %r. %s", source, titles[0], advice)
        return pages[0]
    known = {str(n): page for n, page in enumerate(pages, 1)}
    known |= {name_key(page.title): page for page in pages}
    if name_key(name) not in known:
        raise InputError(f"{source}: there is no sheet {name!r}. {suggest(name, titles)}")
    return known[name_key(name)]
