"""Read a table from a file. The content tells its kind, whatever the file is called."""

from collections.abc import Sequence
from pathlib import Path

from bfcnn.support.errors import InputError
from bfcnn.tables.arff import is_arff, read_arff
from bfcnn.tables.delimited import read_delimited
from bfcnn.tables.table import Table
from bfcnn.tables.text import ZIP, decode, read_bytes
from bfcnn.tables.workbook import read_workbook


def read_table(
    path: Path,
    expected: Sequence[str],
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    header: bool | None = None,
) -> Table:
    """The `expected` column names tell the header from a title. `header` settles a doubt."""
    raw = read_bytes(path)
    if raw.startswith(ZIP):
        return read_workbook(str(path), raw, sheet, expected, header)
    text = decode(raw, path, encoding)
    if sheet is not None:
        raise InputError(f"{path}: this is no workbook, so it has no sheet {sheet!r}.")
    if is_arff(text):
        return read_arff(str(path), text)
    return read_delimited(str(path), text, expected, header)
