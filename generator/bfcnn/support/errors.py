"""The errors that bfcnn raises on purpose."""

from collections.abc import Iterable
from difflib import get_close_matches


class BfcnnError(Exception):
    """A failure with a message for the user, such as a solve that did not succeed."""


class InputError(BfcnnError, ValueError):
    """Bad input. The message names the cause and the place."""


def suggest(word: str, choices: Iterable[str]) -> str:
    """The closing sentence of a message about an unknown name.

    >>> suggest("treshold", ["threshold", "seed"])
    "Did you mean 'threshold'?"
    """
    known = list(choices)
    if close := get_close_matches(word, known, n=1):
        return f"Did you mean {close[0]!r}?"
    more = ", ..." if len(known) > 12 else "."
    return f"There are {', '.join(map(repr, known[:12]))}{more}"
