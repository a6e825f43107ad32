"""Text for people."""

from collections.abc import Sequence
from html import escape


def plain(text: str) -> str:
    """One line of printable text, so that a user's name cannot end a comment or break XML."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "row"), counted(1200, "row")
    ('1 row', '1,200 rows')
    """
    return f"{number:,} {noun}{'s' * (number != 1)}"


def html_card(title: str, text: str, *tables: Sequence[Sequence[str]]) -> str:
    """How a notebook shows an object. The first row of each table is its header."""

    def row(cells: Sequence[str], tag: str) -> str:
        marked = (f'<{tag} style="text-align: left">{escape(cell)}</{tag}>' for cell in cells)
        return f"<tr>{''.join(marked)}</tr>"

    markup = (
        f"<table>{row(header, 'th')}{''.join(row(cells, 'td') for cells in rows)}</table>"
        for header, *rows in tables
    )
    return f"<div><b>{escape(title)}</b><p>{escape(text.strip())}</p>{''.join(markup)}</div>"
