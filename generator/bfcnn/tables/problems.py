"""Refusals that list everything that is wrong, and the wording that messages share."""

import shlex
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from bfcnn.support.errors import ON_COMMAND_LINE, InputError, option

MOST_LISTED = 20


class Problems:
    """Collects refusals, so that a table can be mended in one go."""

    def __init__(self) -> None:
        self._found: list[str] = []

    def add(self, problem: str) -> None:
        if problem not in self._found:
            self._found.append(problem)

    @contextmanager
    def collect(self) -> Iterator[None]:
        """Note an `InputError` of the block, and go on after it."""
        try:
            yield
        except InputError as error:
            self.add(str(error))

    def refuse(self) -> None:
        """Raise an `InputError` if there is any problem."""
        found = self._found
        if len(found) == 1:
            raise InputError(found[0])
        if found:
            more = [f"and {len(found) - MOST_LISTED:,} more."] * (len(found) > MOST_LISTED)
            lines = [f"there are {len(found):,} problems.", *found[:MOST_LISTED], *more]
            raise InputError("\n  ".join(lines))


def listed(items: Iterable[object], most: int = 6) -> str:
    """The first few of a list.

    >>> listed(range(9), 3)
    '0, 1, 2 and 6 more'
    """
    words = [str(item) for item in items]
    if len(words) <= most + 1:
        return ", ".join(words)
    return f"{', '.join(words[:most])} and {len(words) - most:,} more"


def as_given(key: str, value: object) -> str:
    """A setting as the user would give it, also where its value is a list or false."""
    if ON_COMMAND_LINE.get():
        if value is False:
            return option(f"no_{key}")
        if isinstance(value, list):
            words = " ".join(shlex.quote(str(item)) for item in value)
            return option("target" if key == "targets" else key, words or "none")
    return option(key, value)
