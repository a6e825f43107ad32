"""Installed fonts for the characters that Matplotlib's own font lacks, such as Chinese."""

import logging
from functools import cache

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

log = logging.getLogger("bfcnn")

NO_FONT = "Boxes stand for characters that no installed font can draw."


def add_fallback_fonts(figure: Figure) -> bool:
    """Give each text the fonts that it needs. If one is lacking, a note below the figure says so.

    Returns whether every character can be drawn.
    """
    own = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    texts = figure.findobj(Text)
    characters = {c for text in texts for c in text.get_text() if c.isprintable()}
    wanted = frozenset(c for c in characters if not own.get_char_index(ord(c)))
    if not wanted:
        return True
    families, complete = _families(wanted)
    for text in texts:
        text.set_fontfamily([*text.get_fontfamily(), *families])
    if not complete:
        figure.text(0.5, 0, NO_FONT, ha="center", va="top", fontsize=9)
        _warn_once()
    return complete


@cache
def _warn_once() -> None:
    log.warning(
        "no installed font has some characters of your names, so figures show boxes for them. "
        "Install one that has them, such as a Noto font."
    )


@cache
def _families(characters: frozenset[str]) -> tuple[list[str], bool]:
    """Font families for some characters, and whether they cover them all."""
    families, missing = [], set(characters)
    # Matplotlib's list of fonts is cached for good, and would miss one installed since.
    for path in sorted(font_manager.findSystemFonts(), key=_plain_first):
        try:
            font = FT2Font(path)
            found = {c for c in missing if font.get_char_index(ord(c))}
            if found and "lastresort" not in font.family_name.replace(" ", "").lower():
                font_manager.fontManager.addfont(path)
                families.append(font.family_name)
                missing -= found
        except (OSError, RuntimeError):
            continue
        if not missing:
            return families, True
    return families, False


def _plain_first(path: str) -> tuple[bool, bool, str]:
    name = path.lower()
    return "regular" not in name, "sans" not in name, name
