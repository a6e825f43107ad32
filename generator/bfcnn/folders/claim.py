"""Take a folder for writing: alone, and without losing anyone's work."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bfcnn.folders.ledger import Ledger, matching
from bfcnn.support import names
from bfcnn.support.errors import InputError, option
from bfcnn.support.files import WITNESSES, StrPath, make_folder, writing

log = logging.getLogger("bfcnn")

_REASONS = {"changed": "it has been changed", "foreign": "bfcnn did not write it"}


@contextmanager
def claim(path: StrPath, patterns: Iterable[str], force: bool) -> Iterator[Path]:
    """Lock a folder in which files that match `patterns` are to be written."""
    with locked(path) as ledger:
        make_room(ledger, patterns, force)
        yield ledger.folder


@contextmanager
def locked(path: StrPath) -> Iterator[Ledger]:
    """Keep other commands out of a folder, and list each file that is written into it."""
    from filelock import FileLock, Timeout

    folder = make_folder(path)
    # The system holds the lock, so it ends with the process, however that ends.
    lock = FileLock(folder / names.LOCK, timeout=0)
    busy = InputError(f"{folder} is in use by another bfcnn. Wait for it, or use another folder.")
    if folder.absolute() in WITNESSES:
        raise busy
    with writing(folder / names.LOCK):
        try:
            lock.acquire()
        except Timeout:
            raise busy from None
    try:
        if not (folder / names.LOCK).exists():  # Its last holder removed it just now.
            raise busy
        ledger = Ledger(folder)
        WITNESSES[folder.absolute()] = ledger.enter
        try:
            yield ledger
        finally:
            del WITNESSES[folder.absolute()]
            ledger.close()
    finally:
        with suppress(OSError):  # Windows removes no open file; the library then does it.
            (folder / names.LOCK).unlink()
        lock.release()


def make_room(
    ledger: Ledger, patterns: Iterable[str], force: bool, outdated: Iterable[str] = ()
) -> None:
    """Refuse to go on if files that match `patterns` hold someone's work, unless `force`.

    Files that match `outdated` describe what the folder held before. They are removed if they are
    bfcnn's own, or if they were to be replaced anyway.
    """
    wanted, stale = (matching(ledger.folder, list(each)) for each in (patterns, outdated))
    standing = {path: ledger.standing(path) for path in dict.fromkeys(wanted + stale)}
    for path in filter(Path.is_dir, wanted):
        raise InputError(f"{path} is a folder, and bfcnn writes a file under that name.")
    in_the_way = [path for path in wanted if standing[path] in _REASONS]
    spared = [path for path in stale if standing[path] == "changed" and path not in wanted]
    remarks = [f"{path} has been changed, and stays as it is." for path in spared]
    if in_the_way and not force:
        lines = [f"{path} is in the way: {_REASONS[standing[path]]}." for path in in_the_way]
        advice = (
            f"Move your work away, choose another folder, or replace it with {option('force')}."
        )
        raise InputError("\n".join([*lines, *remarks, advice]))
    for path in in_the_way:
        log.warning("%s is replaced, although %s.", path, _REASONS[standing[path]])
    for remark in remarks:
        log.warning("%s", remark)
    ledger.keep_copies = not force
    for path in stale:
        if path in wanted or standing[path] not in _REASONS:
            ledger.remove(path)


def holds_run(ledger: Ledger) -> bool:
    return any(map(ledger.lists, matching(ledger.folder, names.STATE_FILES)))
