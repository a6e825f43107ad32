"""One look for all figures, applied without touching the user's Matplotlib settings."""

import logging
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec
from warnings import catch_warnings, filterwarnings

import matplotlib as mpl
from matplotlib.figure import Figure

from bfcnn.support.errors import BfcnnError
from bfcnn.support.files import replacing
from bfcnn_pipelines.figures.fonts import add_fallback_fonts

log = logging.getLogger("bfcnn")

# Okabe and Ito's palette, which stays distinct under the common colour-vision deficiencies.
COLOURS = (
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#CC79A7",
    "#E69F00",
    "#56B4E9",
)
BLUE, VERMILION, GREEN, _, ORANGE, _ = COLOURS
GREY = "#555555"
DASHES = ("-", "--", ":", "-.")

_STYLE: Any = {
    "font.size": 10.5,
    "axes.titlesize": 11,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "figure.titlesize": 12,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "figure.constrained_layout.use": True,
}
_P = ParamSpec("_P")


def styled(draw: Callable[_P, Figure]) -> Callable[_P, Figure]:
    @wraps(draw)
    def in_style(*args: _P.args, **kwargs: _P.kwargs) -> Figure:
        with mpl.rc_context(_STYLE):
            return draw(*args, **kwargs)

    return in_style


def literal(text: str) -> str:
    """A user's name as a label: never mathematics, and not so long as to crowd out the plot."""
    short = text if len(text) <= 40 else f"{text[:39]}…"
    return "".join(c if c.isprintable() else " " for c in short).replace("$", r"\$")


def line(number: int) -> dict[str, Any]:
    """A colour, and a dash pattern once the colours run out."""
    dash = DASHES[number // len(COLOURS) % len(DASHES)]
    return {"color": COLOURS[number % len(COLOURS)], "linestyle": dash}


def save(figure: Figure, path: Path) -> None:
    with replacing(path) as scratch, mpl.rc_context(_STYLE), catch_warnings():
        filterwarnings("ignore", "Glyph .* missing")
        bounds = None if add_fallback_fonts(figure) else "tight"
        figure.savefig(scratch, dpi=130, bbox_inches=bounds, metadata={"Software": None})


def try_to_save(draw: Callable[[], Figure], path: Path) -> bool:
    """Draw and save a figure. One that fails is only warned of, so that it costs no results."""
    try:
        save(draw(), path)
    except (BfcnnError, OSError):
        raise
    except Exception as error:
        log.warning("%s could not be drawn (%r). The results are not affected.", path, error)
        path.unlink(missing_ok=True)
        return False
    return True
