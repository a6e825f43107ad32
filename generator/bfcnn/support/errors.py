"""The errors that bfcnn raises on purpose."""

from collections.abc import Iterable
from contextvars import ContextVar
from difflib import get_close_matches

ON_COMMAND_LINE = ContextVar("on_command_line", default=False)


class BfcnnError(Exception):
    """A failure with a message for the user, such as a solve that did not succeed."""


class InputError(BfcnnError, ValueError):
    """Bad input. The message names the cause and the place."""


class WriteError(BfcnnError, OSError):
    """A file could not be written."""


def option(name: str, value: object = True) -> str:
    """An option as the user would give it: a flag on the command line, else a Python argument.

    With `...` for the value, it is the name alone.

    >>> option("force"), option("engine", "phased"), option("out", ...)
    ('force=True', "engine='phased'", 'out=')
    """
    if not ON_COMMAND_LINE.get():
        return f"{name}={'' if value is ... else repr(value)}"
    flag = {"targets": "target"}.get(name, name).replace("_", "-")
    if isinstance(value, bool) or value is ...:
        return f"--{flag}" if value else f"--no-{flag}"
    return " ".join([f"--{flag}", *map(str, value if isinstance(value, list) else [value])])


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
