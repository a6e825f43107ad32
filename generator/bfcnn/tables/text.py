"""The text of a file, in whatever encoding it was saved."""

import codecs
import logging
import re
from pathlib import Path

from bfcnn.support.errors import InputError, option

log = logging.getLogger("bfcnn")

ZIP = b"PK\x03\x04"

_PACKED = (ZIP, b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"\xfd7zXZ")
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None


def read_text(path: Path, encoding: str | None = None) -> str:
    return decode(read_bytes(path), path, encoding)


def decode(raw: bytes, path: Path, encoding: str | None = None) -> str:
    """A file's text, in the encoding that it marks or that is given; else UTF-8 or Windows-1252."""
    if raw.startswith(_PACKED):
        raise InputError(
            f"{path}: this is an archive, or a kind of workbook that bfcnn does not read. "
            "Unpack it, or save it as .xlsx or CSV."
        )
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), encoding)
    if encoding is None and raw.count(0) > len(raw) / 8:
        encoding = "utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be"
    try:
        return raw.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"{path}: there is no encoding {encoding!r}.") from None
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
    text = raw.decode("cp1252", errors="replace")
    # Western text has its accents among plain letters. A run of them is another alphabet, and
    # the byte C3 before a continuation byte is UTF-8 with a fault elsewhere.
    foreign = re.search(rb"[\x80-\x9f\xa1-\xff]{3}|\xc3[\x80-\xbf]", raw)
    if encoding or foreign or "\ufffd" in text:
        raise InputError(
            f"{path}, row {line}: the text is not {encoding or 'UTF-8 or Windows-1252'}. "
            f"Save it as UTF-8, or name its code page, as in {option('encoding', 'cp1251')}."
        )
    advice = f"{option('encoding', ...)} names another."
    log.warning("%s is not UTF-8 and was read as Windows-1252; %s", path, advice)
    return text
