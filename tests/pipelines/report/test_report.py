import json
import logging
import re
from html import unescape
from itertools import chain
from math import inf

import numpy as np
import pytest
from matplotlib.figure import Figure

from bfcnn import load_experiment
from bfcnn.designs import DESIGNS
from bfcnn_pipelines import load_run, train
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.figures.chemistry import iteration_figure
from bfcnn_pipelines.figures.decisions import fit_figure
from bfcnn_pipelines.figures.learning import weights_figure
from bfcnn_pipelines.report import page, run
from bfcnn_pipelines.report.glossary import Glossary
from bfcnn_pipelines.results.outcome import evaluate
from bfcnn_pipelines.results.summary import summarise
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training

HOSTILE = '</title></script><img src=x onerror="alert(1)">&amp;'
SHAPES = [
    (([[0], [1]], [0, 1]), []),
    (([[0, 1, -1], [1, 0, 2], [2, 2, 0]], ["a", "b", "c"]), []),
    (([[0], [1], [2]], [10.5, 30.0, 20.25]), [1]),
]
PAIRS = [
    (design, engine)
    for design in DESIGNS
    for engine in ENGINES
    if DESIGNS[design].scheduled or not ENGINES[engine].needs_schedule
]


@pytest.fixture
def unrendered(monkeypatch):
    """Figures are built in full, but not turned into pixels."""
    monkeypatch.setattr(Figure, "savefig", lambda _, path, **__: path.write_bytes(b""))


def finished(experiment):
    training = Training(experiment, traced=inf)
    training.run()
    return evaluate(training, Predictor(experiment)), training.traces


def report_of(outcome, traces, folder):
    run.write_run_report(outcome, summarise(outcome), traces, folder, "command")
    return (folder / "report.html").read_text("utf-8")


@pytest.mark.parametrize(("design", "engine"), PAIRS)
def test_the_shortest_runs_get_every_figure(design, engine, tmp_path, unrendered):
    data, hidden = SHAPES[PAIRS.index((design, engine)) % len(SHAPES)]
    settings = {"design": design, "engine": engine, "hidden": hidden, "batch_size": 1}
    if ENGINES[engine].stochastic:
        data, settings["hidden"] = SHAPES[0]
        settings |= {"volume": 2000, "constants": DESIGNS[design].constants_for_volume(2000)}
    experiment = load_experiment(data, max_iterations=2, threshold=0.05, **settings)
    training, predictor = Training(experiment, traced=inf), Predictor(experiment)
    for iterations in chain([0], training.iterations()):
        text = report_of(evaluate(training, predictor), training.traces, tmp_path)
        assert text.count("<img") == (6 if iterations else 1)
    assert iterations == 2


def test_a_failing_figure_costs_no_result(tmp_path, monkeypatch, caplog, unrendered):
    def fail(*_):
        raise IndexError("no pulse")

    monkeypatch.setattr(run, "clock_figure", fail)
    with caplog.at_level(logging.WARNING, "bfcnn"):
        train(load_experiment(SHAPES[0][0], hidden=[], max_iterations=1), tmp_path, engine="phased")
    assert load_run(tmp_path).summary["iterations"] == 1
    assert "clock.png could not be drawn" in caplog.text
    assert "clock.png could not be drawn" in (tmp_path / "report.html").read_text("utf-8")


def test_the_title_stays_text(tmp_path):
    page.write_page(tmp_path / "page.html", HOSTILE, HOSTILE, [], HOSTILE)
    text = (tmp_path / "page.html").read_text("utf-8")
    assert "<img" not in text
    for tag in ("title", "h1"):
        assert unescape(re.search(f"<{tag}>(.*?)</{tag}>", text)[1]) == HOSTILE


def test_a_word_is_explained_once_where_it_first_appears():
    glossary = Glossary()
    first = glossary.section("One", "Two rails.", '<img alt="" src="data:/slot/">')
    second = glossary.section("Two", "A rail in a slot.")
    assert re.findall("<dt>(.*?)</dt>", first) == ["species", "rail"]
    assert "slot" in (later := re.findall("<dt>(.*?)</dt>", second))
    assert "rail" not in later


@pytest.fixture(scope="module")
def iris():
    return finished(load_experiment("iris", engine="phased", batch_size=2, max_iterations=3))


def test_a_large_model_shows_the_pointers_that_act(iris):
    outcome, traces = iris
    pointers = outcome.model.learner.pointers
    for number, trace in traces.items():
        strips = iteration_figure(outcome.model.circuit, trace, "").axes
        assert all(np.ptp(strip.get_ylim()) > 0.01 and strip.get_legend() for strip in strips)
        shown = {curve.get_label() for curve in strips[-1].lines}
        assert shown == {f"Done{number}", pointers[number].id}


def test_the_page_explains_its_words_and_writes_the_clock_with_subscripts(
    iris, tmp_path, unrendered
):
    text = report_of(*iris, tmp_path)
    data = json.loads(re.search(r'application/json">(.*?)</script>', text)[1])
    prose = re.sub(r"<(script|style).*?</\1>|<[^>]*>", " ", text, flags=re.S)
    for word in ("rail", "gate", "slot", "dose"):
        assert text.count(f"<dt>{word}</dt>") == 1
    assert data["species"]["O11"]["label"] == "O₁₁"
    assert not re.search(r"\bO\d", prose, re.ASCII)


def test_weights_are_drawn_as_changes(iris):
    outcome, _ = iris
    first = weights_figure(outcome).axes[0].lines[0].get_ydata()
    change = outcome.weights.signed[0][0, 0] - outcome.experiment.weights.signed[0][0, 0]
    assert (first[0], first[-1]) == (0, pytest.approx(change))


def test_a_fit_is_drawn_in_the_targets_units():
    data = load_experiment(SHAPES[2][0]).data
    x, y = fit_figure(data, data.targets, "").axes[0].lines[0].get_data()
    assert sorted(x) == sorted(y) == pytest.approx([10.5, 20.25, 30])
