"""The parts of a report. Every function takes plain text and returns markup."""

import platform
from base64 import b64encode
from collections.abc import Container, Iterable, Mapping, Sequence
from html import escape
from importlib.metadata import PackageNotFoundError, version
from importlib.resources import files
from pathlib import Path

from bfcnn.export.metadata import CITATION
from bfcnn.support.files import write_text

_PACKAGES = ("bfcnn", "libroadrunner", "antimony", "python-libsbml", "numpy", "numba")
_WIDE = 900


def write_page(path: Path, title: str, subtitle: str, parts: Iterable[str], command: str) -> None:
    assets = files(__package__)
    made = section(
        "How this was made",
        f"<pre>{escape(command)}</pre>",
        paragraph(", ".join([f"Python {platform.python_version()}", *_versions()]) + "."),
        paragraph(f"All chemistry here is simulated. After {CITATION}."),
    )
    body = "\n".join([*parts, made])
    write_text(
        path,
        f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>{escape(title)}</title>
<style>{(assets / "report.css").read_text("utf-8")}</style></head>
<body><main><h1>{escape(title)}</h1><p class="subtitle">{escape(subtitle)}</p>
{body}
</main><script>{(assets / "explorer.js").read_text("utf-8")}</script></body></html>
""",
    )


def _versions() -> Iterable[str]:
    for package in _PACKAGES:
        try:
            yield f"{package} {version(package)}"
        except PackageNotFoundError:
            continue


def section(title: str, *markup: str) -> str:
    return f"<section><h2>{escape(title)}</h2>\n" + "\n".join(markup) + "</section>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def cards(answers: Mapping[str, str]) -> str:
    each = (f"<div><h2>{escape(q)}</h2>{paragraph(a)}</div>" for q, a in answers.items())
    return f'<div class="answers">{"".join(each)}</div>'


def image(path: Path, caption: str) -> str:
    """On a narrow screen a wide picture scrolls, rather than shrink until it cannot be read."""
    if not path.exists():
        return f'<p class="missing">The figure {escape(path.name)} could not be drawn.</p>'
    png, text = path.read_bytes(), escape(caption)
    width = int.from_bytes(png[16:20])
    style = f' style="min-width: {min(width // 2, 700)}px"' * (width > _WIDE)
    source = f"data:image/png;base64,{b64encode(png).decode()}"
    return (
        f'<figure><div class="scroll"><img src="{source}" alt="{text}"{style}></div>'
        f"<figcaption>{text}</figcaption></figure>"
    )


def side_by_side(*markup: str) -> str:
    return f'<div class="grid">{"".join(markup)}</div>'


def table(rows: Sequence[Sequence[str]], marked: Container[int] = ()) -> str:
    """The first row is the header. `marked` are the positions of rows that stand out."""
    lines = []
    for n, row in enumerate(rows):
        tag, start = "td" if n else "th", '<tr class="marked">' if n in marked else "<tr>"
        lines.append(start + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row) + "</tr>")
    return f'<div class="scroll"><table>{"".join(lines)}</table></div>'


def folded(title: str, *markup: str) -> str:
    return f"<details><summary>{escape(title)}</summary>{''.join(markup)}</details>"
