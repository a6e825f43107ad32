"""Find a run's features among the columns of new rows."""

import logging
from collections.abc import Sequence
from pathlib import Path

from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError
from bfcnn.tables.cells import name_key
from bfcnn.tables.memory import Frame, from_frame, from_inputs, is_frame
from bfcnn.tables.preparation import Preparation
from bfcnn.tables.problems import Problems, as_given, listed
from bfcnn.tables.reading import read_table
from bfcnn.tables.table import Column, Table

log = logging.getLogger("bfcnn")


def new_inputs(
    source: object,
    preparation: Preparation,
    targets: Sequence[str],
    encoding: str | None = None,
    sheet: str | None = None,
    header: bool | None = None,
) -> Array:
    """The inputs for a file's path, a DataFrame or an array."""
    if isinstance(source, Path):
        if header is None and preparation.named:
            header = True
        table = read_table(
            source, preparation.columns, encoding=encoding, sheet=sheet, header=header
        )
    elif is_frame(source) and preparation.named and _has_columns(source, preparation.columns):
        table = from_frame(source, "inputs")
    else:
        table = from_inputs(source)
    return preparation.apply(table, _match(table, preparation, targets, isinstance(source, Path)))


def _has_columns(frame: Frame, wanted: Sequence[str]) -> bool:
    """A DataFrame's labels may be numbers, which count as names only if they are the run's."""
    return set(wanted) <= set(map(str, frame.columns))


def _match(
    table: Table, preparation: Preparation, targets: Sequence[str], strict: bool
) -> list[Column]:
    """A column for each feature: by name where the table has names, and otherwise by position.

    Unless `strict`, columns that were merely renamed are taken by position too.
    """
    wanted = preparation.columns
    if table.origin != "header":
        return _by_position(table, preparation, targets)
    if not strict and _is_renamed(table.header, wanted):
        columns = _by_position(table, preparation, targets)
        log.warning(
            "%s: the run's columns (%s) are not all there, so the columns are taken in order.",
            *(table.source, listed(wanted)),
        )
        return columns
    problems, columns = Problems(), []
    for name in wanted:
        with problems.collect():
            columns.append(table.column(name))
    if strict and not columns and len(table.columns) >= len(wanted):
        raise InputError(
            f"{table.source}: it has none of the run's columns, {listed(map(repr, wanted))}. If it "
            f"has no header, {as_given('header', False)} takes its columns in order."
        )
    problems.refuse()
    return columns


def _is_renamed(header: Sequence[str], wanted: Sequence[str]) -> bool:
    """Whether names are lacking, and none that is there contradicts the order."""
    found, keys = list(map(name_key, header)), list(map(name_key, wanted))
    if set(keys) <= set(found) or len(found) != len(keys):
        return False
    return all(name == key or name not in keys for name, key in zip(found, keys, strict=True))


def _by_position(table: Table, preparation: Preparation, targets: Sequence[str]) -> list[Column]:
    """The number of columns tells the features alone from the whole table, with target or not."""
    wanted, whole = preparation.columns, list(preparation.layout)
    layouts = [whole, [name for name in whole if name not in targets]]
    layouts.insert(0 if preparation.named else 2, wanted)
    for layout in layouts:
        if len(layout) == len(table.columns):
            return [table.columns[layout.index(name)] for name in wanted]
    raise InputError(
        f"{table.source}: expected {len(wanted)} columns, not {len(table.columns)}. "
        f"The run's are {listed(wanted)}."
    )
