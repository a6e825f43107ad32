import logging
import warnings

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from matplotlib import font_manager
from matplotlib.figure import Figure

from bfcnn_pipelines.figures import fonts
from bfcnn_pipelines.figures.style import save

FLOWER = "花"


def font_with(character, path):
    """A font with one character, which it draws as a triangle."""
    pen = TTGlyphPen(None)
    pen.moveTo((100, 0))
    pen.lineTo((500, 800))
    pen.lineTo((900, 0))
    pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "only"])
    font.setupCharacterMap({ord(character): "only"})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "only": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (1000, 0), "only": (1000, 100)})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Triangle", "styleName": "Regular"})
    font.setupOS2()
    font.setupPost()
    font.save(path)
    return str(path)


@pytest.fixture
def installed(monkeypatch):
    paths = []
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: paths)
    monkeypatch.setattr(font_manager.fontManager, "ttflist", [*font_manager.fontManager.ttflist])
    fonts._families.cache_clear()
    fonts._warn_once.cache_clear()
    yield paths
    fonts._families.cache_clear()


def saved(folder):
    figure = Figure((4, 2), layout="constrained")
    figure.subplots().set_xticks([0.5], [f"{FLOWER} 1"])
    save(figure, folder / "figure.png")
    return figure


def test_an_installed_font_draws_what_the_usual_one_lacks(installed, tmp_path, caplog):
    (tmp_path / "broken.ttf").write_text("no font")
    installed += [str(tmp_path / "broken.ttf"), font_with(FLOWER, tmp_path / "triangle.ttf")]
    figure = saved(tmp_path)
    with warnings.catch_warnings(action="error"):
        figure.savefig(tmp_path / "again.png")
    assert not figure.texts
    assert not caplog.text


def test_without_such_a_font_the_figure_and_the_log_say_so(installed, tmp_path, caplog):
    with caplog.at_level(logging.WARNING, "bfcnn"):
        figures = saved(tmp_path), saved(tmp_path)
    assert [figure.texts[0].get_text() for figure in figures] == [fonts.NO_FONT] * 2
    assert caplog.text.count("no installed font has") == 1
