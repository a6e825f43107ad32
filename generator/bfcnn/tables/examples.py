"""Choose the rows and columns of a table that a network learns from."""

import logging
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from bfcnn.support.errors import option
from bfcnn.support.text import counted
from bfcnn.tables.cells import category
from bfcnn.tables.numbers import check_numbers
from bfcnn.tables.problems import Problems, as_given, listed
from bfcnn.tables.roles import LONG, Role, counts_rows, kind_of, role_of
from bfcnn.tables.table import Column, Mask, Table
from bfcnn.tables.targets import Targets, read_targets

log = logging.getLogger("bfcnn")

FILL, DROP, REFUSE = MISSING = ("fill", "drop", "refuse")
MOST_NAMED_CATEGORIES = 1000


@dataclass(frozen=True)
class Choices:
    """What the user has said about a table.

    `inputs` is the number that stated weights take. Ids are kept if the weights need them.
    """

    targets: Sequence[str]
    features: Sequence[str] | None = None
    exclude: Sequence[str] = ()
    task: str | None = None
    missing: str = FILL
    inputs: int | None = None


@dataclass(frozen=True, eq=False)
class Examples:
    """The rows in use. `dropped` has the positions, from 0, that the others had in the table."""

    table: Table
    features: Mapping[str, Role]
    targets: Targets
    left_out: Mapping[str, Role]
    dropped: Sequence[int]
    missing: str


def select(table: Table, choices: Choices, answers: Table | None = None) -> Examples:
    """Give each column its role. The targets are in `answers`, if that is a table of its own.

    Raises one `InputError` that lists every problem.
    """
    problems, labelled = Problems(), answers or table
    wanted = _named(labelled, choices.targets, problems)
    given = _named(table, choices.features or (), problems)
    excluded = _named(table, choices.exclude, problems)
    for column, count in Counter([*wanted, *given, *set(excluded) & set(wanted)]).items():
        if count > 1:
            problems.add(f"{table.source}: column {column.name!r} is used twice.")
    problems.refuse()

    kept = ~_gaps(labelled, wanted, choices.missing, problems)
    _require_rows(kept, labelled, wanted, problems)
    others = given or [column for column in table.columns if column not in wanted]
    roles = _roles(table, kept, others, excluded, choices)
    used = [column for column, role in roles.items() if role in (Role.NUMBER, Role.CATEGORY)]
    left_out = {_title(c): role for c, role in roles.items() if c not in used and _matters(c)}
    if choices.missing != FILL:
        kept &= ~_gaps(table, used, choices.missing, problems)
        _require_rows(kept, table, used, problems)

    rows, features = np.flatnonzero(kept).tolist(), {c.name: roles[c] for c in used}
    part = table.take(rows)
    _check_features(part, features, left_out, problems)
    labels = answers.take(rows) if answers else part
    targets = read_targets(
        labels, [labels.columns[c.position] for c in wanted], choices.task, problems
    )
    problems.refuse()
    return Examples(
        part, features, targets, left_out, np.flatnonzero(~kept).tolist(), choices.missing
    )


def note_omissions(examples: Examples, table: Table, chosen: bool) -> None:
    """Say what of `table` is not used. `chosen` tells that the user listed the features."""
    if rows := [table.rows[i] for i in examples.dropped]:
        lack = "a missing cell" if examples.missing == DROP else "a missing target"
        count = counted(len(rows), "row")
        log.warning("%s: left out %s with %s: %s.", table.source, count, lack, listed(rows))
    found = [f"{n!r} ({why})" for n, why in examples.left_out.items() if why is not Role.EXCLUDED]
    if found:
        log.warning(
            "%s: left out %s.%s", table.source, listed(found, 12), _override(examples.left_out)
        )
    first = table.columns[0]
    suspect = table.origin == "header" and len(table.rows) >= LONG and len(examples.features) > 1
    if suspect and not chosen and first.name in examples.features and counts_rows(first):
        advice = f"If it is an id, add {as_given('exclude', [first.name])}."
        log.warning("%s: it counts the rows. %s", table.place(first), advice)


def refuse_gaps(table: Table, columns: Iterable[Column], problems: Problems) -> None:
    def problem(cell: str) -> str:
        return f"{cell!r} marks a missing value." if cell else "the cell is empty."

    for column in columns:
        if column.missing.any():
            problems.add(str(table.error(column, column.missing, problem)))


def _named(table: Table, names: Sequence[str], problems: Problems) -> list[Column]:
    columns = []
    for name in names:
        with problems.collect():
            columns.append(table.column(name))
    return columns


def _gaps(table: Table, columns: Sequence[Column], missing: str, problems: Problems) -> Mask:
    """The rows in which one of the columns has no value."""
    if missing == REFUSE:
        refuse_gaps(table, columns, problems)
    gaps: Mask = np.zeros(len(table.rows), bool)
    for column in columns:
        gaps |= column.missing
    return gaps


def _require_rows(kept: Mask, table: Table, needed: Sequence[Column], problems: Problems) -> None:
    if not kept.any():
        names = listed(repr(column.name) for column in needed if column.missing.any())
        problems.add(f"{table.source}: every row lacks a value, in {names}, so none is left.")
        problems.refuse()


def _roles(
    table: Table,
    kept: Mask,
    columns: Sequence[Column],
    excluded: Sequence[Column],
    choices: Choices,
) -> dict[Column, Role]:
    """Only the `kept` rows count, so that a footer does not make a column look like text."""
    part = table.take(np.flatnonzero(kept))
    cut = {column: part.columns[column.position] for column in columns if column not in excluded}
    roles = {c: kind_of(cut[c]) if choices.features else role_of(cut[c], part) for c in cut}
    if choices.inputs is not None:
        ids = [c for c in cut if roles[c] in (Role.ID, Role.INDEX, Role.DATE) and not cut[c].words]
        if sum(_width(cut[c], roles[c]) for c in cut) + len(ids) == choices.inputs:
            roles |= dict.fromkeys(ids, Role.NUMBER)
    return {column: roles.get(column, Role.EXCLUDED) for column in columns}


def _width(column: Column, role: Role) -> int:
    """The number of inputs that a column gives."""
    if role is not Role.CATEGORY:
        return int(role is Role.NUMBER)
    categories = len(set(map(category, column.cells)))
    return 1 if categories == 2 else categories


def _override(left_out: Mapping[str, Role]) -> str:
    usable = set(left_out.values()) - {Role.UNNAMED, Role.EMPTY, Role.EXCLUDED}
    return f" To choose the columns yourself, use {option('features', ...)}." * bool(usable)


def _title(column: Column) -> str:
    return column.name or f"column {column.position + 1}"


def _matters(column: Column) -> bool:
    return bool(column.name) or any(column.cells)


def _check_features(
    table: Table, features: Mapping[str, Role], left_out: Mapping[str, Role], problems: Problems
) -> None:
    if not features:
        gone = listed(f"{name!r} ({why})" for name, why in left_out.items())
        advice = f" Left out: {gone}.{_override(left_out)}" if gone else ""
        problems.add(f"{table.source}: there is no feature column beside the target.{advice}")
    columns = [table.column(name) for name in features]
    check_numbers(table, [c for c in columns if features[c.name] is Role.NUMBER], problems)
    for column in columns:
        different = len(set(column.present))
        if not different:
            problems.add(f"{table.place(column)}: the column is empty.")
        if features[column.name] is Role.CATEGORY and different > MOST_NAMED_CATEGORIES:
            limit = f"the limit is {MOST_NAMED_CATEGORIES:,}"
            problems.add(f"{table.place(column)}: {different:,} categories, and {limit}.")
