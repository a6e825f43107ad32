"""Write files so that a reader sees the old content or the new, never a part."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bfcnn.support.errors import InputError, WriteError

StrPath = str | os.PathLike[str]

WITNESSES: dict[Path, Callable[[Path, Path], None]] = {}
"""For a claimed folder, what to call with a file in it and its successor, before the change."""


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Make an error in the block name this file."""
    try:
        yield
    except WriteError:
        raise
    except OSError as error:
        raise WriteError(f"{path}: cannot write this file ({error.strerror or error}).") from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a scratch path beside `path`, and move it into place if the block succeeds."""
    scratch = path.with_name(f".partial.{path.name}")
    try:
        with writing(path):
            yield scratch
            with scratch.open("r+b") as written:
                os.fsync(written.fileno())
            if folder := next((f for f in path.absolute().parents if f in WITNESSES), None):
                WITNESSES[folder](path, scratch)
            scratch.replace(path)
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, text: str | Iterable[str]) -> None:
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines([text] if isinstance(text, str) else text)


def make_folder(path: StrPath) -> Path:
    folder = Path(path)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot make this folder ({error.strerror}).") from None
    return folder
