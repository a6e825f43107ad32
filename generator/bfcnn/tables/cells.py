"""What the text of one cell means."""

import re
import unicodedata
from collections.abc import Iterable

TRUTH = ("false", "true")
GAP = ""
"""The category of missing cells."""

_NUMBER = re.compile(r"[+\-−]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][+\-−]?[0-9]+)?")
_MISSING = {"", "?", "nan", "n/a", "#n/a", "<na>", "null", "#value!", "#div/0!", "#num!", "#ref!"}
_MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_TIME = r"\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?( ?(z|utc|[+-]\d\d:?\d\d))?"
_DAY = (
    r"\d{4}([-/.]\d\d?){2}|\d{4}-\d\d|(\d\d?[-/]){2}\d\d(\d\d)?|(\d\d?\.){2}\d{4}|(\d\d\.){2}\d\d"
    rf"|(\d\d?[-/. ]+)?{_MONTH}[-/, ]+(\d\d?,? )?\d{{2,4}}"
)
_DATE = re.compile(rf"({_DAY})([t, ]+{_TIME})?|{_TIME}|\d{{8}}t\d{{6}}z?", re.IGNORECASE)
_QUANTITY = re.compile(r"[+\-−]?([$€£¥]?) ?[+\-−]?\d[\d.,'’ ]*([%$€£¥]|[^\W\d_][^\d\s]{0,7}|°\w?)?")


def tidy(cell: str) -> str:
    """A cell without the differences that cannot be seen.

    >>> tidy(" red\\xa0 rose ")
    'red rose'
    """
    cell = cell.rstrip("\0\x1a")
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell).replace("\u200b", "").replace("\ufeff", "")
    return "\n".join(" ".join(line.split()) for line in cell.strip().split("\n"))


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def to_number(cell: str) -> float:
    return float(cell.replace(",", ".").replace("−", "-"))


def is_missing(cell: str) -> bool:
    """`NA` counts in capitals only, since `Na` is sodium."""
    return cell == "NA" or cell.casefold() in _MISSING


def is_missing_number(cell: str) -> bool:
    """Among numbers, two more words mark a gap. Among words they may be meant."""
    return is_missing(cell) or cell.casefold() in ("na", "none")


def is_word(cell: str) -> bool:
    return not is_number(cell) and not is_missing(cell)


def category(cell: str) -> str:
    """One spelling for what programs write in several: gaps, true and false, whole numbers."""
    if is_missing(cell):
        return GAP
    if cell.casefold() in TRUTH:
        return cell.casefold()
    whole = is_number(cell) and cell.endswith((".0", ",0"))
    return f"{to_number(cell):.0f}" if whole else cell


def is_date(cell: str) -> bool:
    """A day, a time of day, or both."""
    return _DATE.fullmatch(cell) is not None


def unit_of(cell: str) -> str | None:
    """What stands beside the digits of an amount, or None if the cell is no amount.

    >>> unit_of("12.5 mg"), unit_of("$1,200"), unit_of("1,200.50"), unit_of("B12")
    ('mg', '$', '', None)
    """
    match = _QUANTITY.fullmatch(cell)
    return match and match[1] + (match[2] or "")


def name_key(name: str) -> str:
    """What two spellings of one column name share."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().strip("'").split())


def lookalikes(values: Iterable[str]) -> list[tuple[str, str]]:
    """Pairs that differ only in letter case, width or a full stop.

    >>> lookalikes(["LB", "M9", "lb."])
    [('LB', 'lb.')]
    """
    first: dict[str, str] = {}
    pairs = [(first.setdefault(name_key(value).rstrip("."), value), value) for value in values]
    return [(earlier, value) for earlier, value in pairs if earlier != value]
