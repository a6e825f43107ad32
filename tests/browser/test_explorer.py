"""A report in a real browser: the Chromium on the PATH, or else Playwright's own."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from bfcnn import load_experiment
from bfcnn_pipelines import train

HOSTILE = "</script><img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("runs")
    table = folder / "table.csv"
    table.write_text(f"{HOSTILE},d\n0,0\n1,1\n", encoding="utf-8")
    experiments = {
        "paper": load_experiment("xor", design="paper", max_iterations=3),
        "precise": load_experiment("iris", max_iterations=3),
        "bimolecular": load_experiment("xor", design="bimolecular", max_iterations=3),
        "names": load_experiment(table, targets=["d"], hidden=[], max_iterations=1),
    }
    return {
        name: (train(experiment, folder / name, engine="compiled").folder / "report.html").as_uri()
        for name, experiment in experiments.items()
    }


@pytest.fixture
def visit(browser, reports):
    """Open a report. No script may fail or raise a dialog, and nothing else may be fetched."""
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda r: r.url in reports.values() or faults.append(r.url))

    def open_report(name, width=1200):
        page.set_viewport_size({"width": width, "height": 900})
        page.goto(reports[name])
        return page

    yield open_report
    page.close()
    assert not faults


def plotted(page):
    ids = page.locator(".chosen input").evaluate_all("boxes => boxes.map(box => box.value)")
    assert page.locator(".explorer polyline").count() == len(ids)
    return ids


def times(page):
    ticks = [float(text) for text in page.locator(".explorer .time").all_text_contents()]
    return min(ticks), max(ticks)


def test_a_module_brings_its_curves_and_its_reactions(visit):
    page = visit("paper")
    page.select_option(".module", label="Sigmoid, layer 2")
    assert {id[0] for id in plotted(page)} == {"N", "P", "Y"}
    expect(page.locator(".reactions")).to_contain_text("N2_1_s1_p + N2_1_s1_m → ∅ k = 10")
    expect(page.locator(".reactions")).to_contain_text("O₁₇ is a further catalyst")
    page.select_option(".module", label="Bistable judgment")
    assert "Ca" in plotted(page)
    assert not any(id.startswith("N") for id in plotted(page))


def test_ticking_and_keeping_species(visit):
    page = visit("paper")
    page.select_option(".module", label="Bistable judgment")
    page.locator(".choices [value=Ca]").click()
    assert "Ca" not in plotted(page)
    expect(page.locator(".reaction", has_text="Ca → ∅")).to_be_hidden()
    page.locator(".choices [value=Ca]").click()
    expect(page.locator(".reaction", has_text="Ca → ∅")).to_be_visible()
    before = plotted(page)
    page.check(".keep")
    page.select_option(".module", label="Update")
    assert plotted(page) == before


def test_zooming_and_choosing_an_iteration(visit):
    """The paper's clock has a period of 116 s, and the third iteration begins near 225 s."""
    page = visit("paper")
    page.select_option(".iteration", "3")
    first, last = whole = times(page)
    assert 220 < first < last < 345
    page.click(".zoom")
    assert page.locator(".explorer .phase").first.text_content() == "O₇"
    assert times(page)[1] - times(page)[0] < 15
    page.click(".reset")
    assert times(page) == whole
    plot = page.locator(".explorer svg")
    plot.drag_to(plot, source_position={"x": 300, "y": 99}, target_position={"x": 400, "y": 99})
    assert first < times(page)[0] < times(page)[1] < last


def test_a_large_model_follows_the_pointer_that_is_on(visit):
    page = visit("precise")
    page.select_option(".module", label="Next batch")
    for iteration in (2, 3):
        page.select_option(".iteration", str(iteration))
        assert f"Batch{iteration + 1}" in plotted(page)


def test_without_a_schedule_only_the_present_rows_steps_are_listed(visit):
    page = visit("bimolecular")
    expect(page.locator(".zoom")).to_be_disabled()
    page.select_option(".module", label="Teaching")
    page.select_option(".iteration", "3")
    expect(page.locator(".reactions h4")).to_have_text(["Teach row 3"])
    expect(page.locator(".zoom")).to_be_enabled()


@pytest.mark.parametrize("width", [360, 1200])
@pytest.mark.parametrize("name", ["paper", "precise", "bimolecular", "names"])
def test_every_module_draws_and_the_page_fits_the_window(visit, name, width):
    page = visit(name, width)
    for index in range(page.locator(".module option").count()):
        page.select_option(".module", index=index)
        assert "NaN" not in page.locator(".explorer svg").inner_html()
        assert page.locator(".reaction").count()
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    plot, reactions = (
        page.locator(part).bounding_box() for part in (".explorer svg", ".reactions")
    )
    assert (reactions["x"] > plot["x"] + plot["width"]) == (width > 800)


def test_names_stay_text(visit):
    page = visit("names")
    page.select_option(".module", label="Feeding")
    page.locator(".choices [value=X1_s2]").set_checked(True)
    expect(page.locator(".chosen")).to_contain_text(HOSTILE)
    assert not page.locator("img[src=x]").count()
