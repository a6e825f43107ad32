"""What a column is: numbers, categories, or something that a network should not learn from."""

import re
from collections import Counter
from enum import StrEnum

import numpy as np

from bfcnn.tables.cells import is_date, unit_of
from bfcnn.tables.table import Column, Table

FEW = 10
"""So many different values may be categories, however short the table."""
MOST_CATEGORIES = 100
LONG = 20
"""From so many rows on, a column that counts them is no accident."""
LONG_CODE = 100_000

_INDEX = re.compile(r"unnamed:? ?\d+(\.\d+)?|index|idx|level 0|row ?(names?|id)|\.\.\. ?1")
_THING = (
    "sample|subject|patient|participant|serial|record|row|case|observation|instance|user|customer"
)
_ID = re.compile(
    rf"(.* )?(id|uid|uuid|identifier)( (no|nr|number|code))?|id .*"
    rf"|({_THING})( code)? ?(id|no|nr|num|number|code|#)"
)
_COUNTER = re.compile(rf"{_THING}|obs|instant|(s[lr]? ?)?no|nr|num|number|#|n°")
# 20240131, a spreadsheet's count of days, or Unix time.
_DAY_NUMBER = re.compile(r"(19|20)\d\d[01]\d[0-3]\d|[34]\d{4}|1\d{9}")


class Role(StrEnum):
    """The values of those that are left out say why."""

    NUMBER = "numbers"
    CATEGORY = "categories"
    ID = "an id"
    INDEX = "a saved index"
    UNNAMED = "no name"
    TEXT = "free text"
    DATE = "dates"
    EMPTY = "empty"
    CONSTANT = "one value"
    EXCLUDED = "excluded"


def kind_of(column: Column) -> Role:
    """How a column is read if it is used. Numbers with a typo stay numbers, to be refused."""
    words, values = Counter(column.words), column.values
    different = len(set(values.tolist()))
    if column.nominal:
        return Role.CATEGORY
    if not words:
        return Role.NUMBER
    if column.whole and (
        _are_grades(words, different, len(values)) or _are_codes(words, values.size)
    ):
        return Role.CATEGORY
    measured = different > len(words) and (different > FEW or not column.whole)
    numeric = len(values) >= words.total() or measured or _are_amounts(words)
    return Role.NUMBER if numeric else Role.CATEGORY


def role_of(column: Column, table: Table) -> Role:
    """The role of a column that the user did not name."""
    if not column.present:
        return Role.EMPTY
    if not column.name:
        return Role.UNNAMED
    if table.origin != "array" and (label := _label_role(column, table)):
        return label
    if not column.nominal and _are_dates(column):
        return Role.DATE
    if kind_of(column) is Role.NUMBER:
        return Role.NUMBER
    different = len(set(column.present))
    if different == 1 and not column.missing.any():
        return Role.CONSTANT
    if column.nominal and different <= FEW:
        return Role.CATEGORY
    text = _is_varied(different, len(column.present)) or _are_sentences(set(column.present))
    return Role.TEXT if text else Role.CATEGORY


def counts_rows(column: Column) -> bool:
    """Whether a column goes up by one from row to row."""
    return len(column.cells) > 1 and column.whole and bool((np.diff(column.numbers) == 1).all())


def _spoken(name: str) -> str:
    """A name as words.

    >>> _spoken("PassengerId"), _spoken("sample_no.")
    ('passenger id', 'sample no')
    """
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|[_\-]|(?<=[A-Za-z])\.", " ", name)
    return " ".join(parted.casefold().split())


def _label_role(column: Column, table: Table) -> Role | None:
    """Numbers alone never make an id, since a dose may run 1, 2, 3 too. The name must agree."""
    if not column.whole:
        return None
    name, rows, different = _spoken(column.name), len(column.present), len(set(column.present))
    if _INDEX.fullmatch(name) and different > rows / 2:
        return Role.INDEX
    if _ID.fullmatch(name) and different > min(rows / 2, LONG):
        return Role.ID
    rising = bool((np.diff(column.numbers) > 0).all()) and np.ptp(column.numbers) < 2 * rows
    if _COUNTER.fullmatch(name) and rows > 2 and rising:
        return Role.ID
    if table.origin == "headerless" and column.position == 0 and rows >= LONG:
        codes = different > 0.9 * rows and np.median(column.numbers) >= LONG_CODE
        return Role.ID if len(table.columns) > 2 and (rising or codes) else None
    return None


def _are_dates(column: Column) -> bool:
    if {"date", "timestamp"} & set(_spoken(column.name).split()) and not column.words:
        return all(map(_DAY_NUMBER.fullmatch, column.present))
    return sum(map(is_date, column.words)) > len(column.present) / 2


def _is_varied(different: int, cells: int) -> bool:
    """Whether too few cells repeat for the values to be categories."""
    return different == cells > 2 or different > min(MOST_CATEGORIES, max(FEW, cells / 2))


def _are_sentences(values: set[str]) -> bool:
    """Remarks, even if some recur. The few answers of a questionnaire are categories."""
    return len(values) > 7 and sum(len(value.split()) for value in values) > 5 * len(values)


def _are_grades(words: Counter[str], different: int, numbers: int) -> bool:
    """Such as 1, 2, 3 and `more`: few values, among which each word is common."""
    common = max(3, (numbers + words.total()) / 20)
    plain = all(any(c.isalpha() or c == "+" for c in word) for word in words)
    return different + len(words) <= FEW and min(words.values()) >= common and plain


def _are_codes(words: Counter[str], numbers: int) -> bool:
    """Such as ticket numbers, of which many have letters."""
    return len(words) >= LONG and words.total() >= numbers / 5 and not _are_amounts(words)


def _are_amounts(words: Counter[str]) -> bool:
    """Many values such as `12 mg` or `$1,200`, which it would be wrong to drop as text."""
    units = {unit_of(word) for word in words}
    many = len(words) > FEW or len(words) == words.total() > 2
    return many and len(units) == 1 and None not in units
