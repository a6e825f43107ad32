"""What each study finds, and how it shows that."""

import csv
import re
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

from bfcnn import BfcnnError, load_experiment
from bfcnn.experiments.weights import flatten
from bfcnn_pipelines import study
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training
from bfcnn_pipelines.studies import counting, disturbance, learning, phase_length
from bfcnn_pipelines.studies.ensemble import GivenUpError
from bfcnn_pipelines.studies.kind import Plan


def bimolecular(source="xor", **settings):
    return load_experiment(source, **{"design": "bimolecular", "engine": "compiled", **settings})


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_convergence_finds_the_rates_of_the_closed_forms(tmp_path, here, design):
    result = study("convergence", load_experiment("xor", design=design), tmp_path)
    steps = {(row["module"], row["step"]): row for row in result.rows if row["case"] == "step"}
    assert steps["sum1", 1]["fitted_rate"] == pytest.approx(1, rel=1e-3)
    for row in steps.values():
        if "implied_rate" in row:
            assert 0.8 < row["fitted_rate"] / row["implied_rate"] < 1.02, row
    k = {"paper": 10, "precise": 0.1}[design]
    for row in result.rows:
        if row["case"] == "equal rails":
            assert row["distance"] == pytest.approx(1 / (1 + k * row["dose"]), rel=1e-6)
        elif row["case"] == "basins" and abs(row["error"] - 0.5) > 1e-3:
            assert (row["gate"] > 0.5) == (row["error"] > 0.5)
    assert "data:image/png" in (tmp_path / "report.html").read_text()


def test_phase_length_falls_to_a_floor(cli, here):
    flags = ("--levels", "6,10,14,28,200", "--accuracy", "1e-4", "--max-iterations", "1")
    status, out, _ = cli("study", "phase-length", "xor", *flags, "--out", "s")
    with Path("s/results.csv").open() as file:
        error = {float(row["dose"]): float(row["error"]) for row in csv.DictReader(file)}
    assert status == 0
    assert error[6] > 10 * error[10] > 100 * error[14] > 1000 * error[28] < 1000 * error[200]
    assert error[6] > 1e-4 > error[10]
    assert "keeps within 0.0001 has dose 10" in out
    report = Path("s/report.html").read_text()
    for part in ("keeps within 0.0001 has dose 10", "<dt>dose</dt>", "data:image/png", "--levels"):
        assert part in report


@pytest.mark.parametrize("doses", [phase_length.DOSES, (6, 10, 14, 28), (10, 11), (1e-3, 5, 1e6)])
def test_tick_labels_do_not_collide(tiny, doses):
    rows = [{"status": "ok", "dose": d, "iteration": 1, "error": 1 / d} for d in doses]
    figure = phase_length.draw(Plan(tiny, doses, 1, 1e-3), rows)
    figure.draw_without_rendering()
    for axes in figure.axes:
        labels = [label for label in axes.get_xticklabels(which="both") if label.get_text()]
        boxes = sorted((label.get_window_extent() for label in labels), key=lambda box: box.x0)
        assert all(left.x1 + 2 < right.x0 for left, right in pairwise(boxes))


@pytest.mark.parametrize(("engine", "ranked"), [("phased", False), ("compiled", True)])
def test_rate_noise_ranks_only_a_clock_that_ran(tmp_path, unseen, tiny, engine, ranked):
    named = replace(tiny, name="<b>or")
    result = study("rate-noise", named, tmp_path, levels=[0.001, 1.0], members=2, engine=engine)
    shifts = {(r["module"], r["spread"], r["seed"]): r["weight_shift"] for r in result.rows}
    assert 0 < shifts["all", 0.001, 0] < 0.02 < shifts["all", 1.0, 0]
    assert shifts["tidy", 1.0, 0] < 1e-6 < shifts["sum1", 1.0, 0]
    assert all(row["learned"] for row in result.rows if row["spread"] == 0.001)
    assert bool(re.search("^clock ", result.conclusion, re.M)) == ranked
    assert ("neither disturbed nor ranked" in result.conclusion) != ranked
    assert "<b>or" not in (tmp_path / "report.html").read_text()


def test_the_bimolecular_design_bears_noise_in_every_module(tmp_path, unseen):
    rows = study("rate-noise", bimolecular(), tmp_path, levels=[0.03], members=1).rows
    assert all(row["learned"] and row["terminated"] and row["weight_shift"] > 0 for row in rows)
    assert {"all", "clock", "feeding", "teaching"} < {row["module"] for row in rows}


def test_outputs_are_read_through_the_disturbed_reactions_with_the_weights_at_rest():
    experiment = bimolecular(max_iterations=4, learning_rate=2.0)
    bench = disturbance.Bench(experiment)
    data, run = experiment.data, bench.undisturbed(0)
    weights = Training(experiment).run()
    outputs = Predictor(experiment)(weights, data.inputs[data.train], None)
    assert run.outputs == pytest.approx(outputs, abs=0.03)
    assert run.record.outputs != pytest.approx(outputs, abs=0.03)
    factors = np.where(bench.owners == "readout", np.arange(len(bench.owners)) % 2 + 1, 1)
    assert bench.run(0, factors).outputs != pytest.approx(outputs, abs=0.03)


def test_a_diverging_run_is_a_finding():
    experiment = bimolecular(max_iterations=100)
    members = ({"module": "update", "spread": 3.0, "seed": seed} for seed in range(20))
    rows = (disturbance.measure(experiment, member)[0] for member in members)
    assert next(row for row in rows if "diverge" in row["message"])["learned"] == 0


def test_a_run_that_diverges_undisturbed_is_no_finding_about_noise(tmp_path, unseen, monkeypatch):
    monkeypatch.setattr("bfcnn.designs.bimolecular.RUNAWAY", 0.01)
    with pytest.raises(BfcnnError, match="even when it is not disturbed"):
        study("rate-noise", bimolecular(), tmp_path, levels=[0.1], members=1)


def test_who_draws_initial_weights():
    def start(experiment, member):
        return flatten(learning.of_member(experiment, member).weights.signed).tolist()

    drawn = bimolecular(seed=5)
    assert start(drawn, 2) == flatten(bimolecular(seed=7).weights.signed).tolist()
    assert start(drawn, 2) != start(drawn, 0)
    for kept in (bimolecular("or", weights=[[[1, 1, -1.2]]]), load_experiment("iris")):
        assert start(kept, 2) == flatten(kept.weights.signed).tolist()
    bench = disturbance.Bench(replace(drawn, max_iterations=2))
    expected = Training(bimolecular(seed=7, max_iterations=2)).run()
    assert bench.undisturbed(2).record.weights[-1] == pytest.approx(
        flatten(expected.signed), abs=1e-4
    )


@pytest.mark.parametrize(("design", "ticks"), [("precise", 1), ("paper", 0)])
def test_a_scheduled_clock_must_be_suited_to_few_molecules(tmp_path, unseen, design, ticks):
    experiment = load_experiment("or", weights=[[[1, 1, -1.2]]], design=design, max_iterations=1)
    rows = study("molecules", experiment, tmp_path, levels=[100], members=1).rows
    found = {row["part"]: row for row in rows}
    assert [row["status"] for row in rows] == ["ok"] * 3
    assert "stopped" in found["clock as designed"]["message"]
    assert found["clock suited to the volume"]["success"] == ticks


def test_single_molecules_learn_xor_and_stop(tmp_path, here):
    experiment = bimolecular()
    data = experiment.data
    untrained = Predictor(experiment)(experiment.weights, data.inputs[data.train], None)
    assert data.accuracy(data.train, untrained) < 1
    result = study("molecules", experiment, tmp_path, levels=[300], members=2)
    runs = [row for row in result.rows if row["part"] == "network"]
    assert [(row["success"], row["accuracy"], row["terminated"]) for row in runs] == [(1, 1, 1)] * 2
    assert "Its gate works in 75% of runs or more from volume 300 on" in result.conclusion
    assert "data:image/png" in (tmp_path / "report.html").read_text()
    alone = Training(replace(bimolecular(seed=1), engine="stochastic", volume=300.0))
    alone.run()
    assert len(alone.history.rows) == runs[1]["iterations"]


def test_a_gate_that_shuts_too_early_has_not_worked(tmp_path, unseen):
    idle = bimolecular(threshold=0.9, learning_rate=1e-6)
    result = study("molecules", idle, tmp_path, levels=[100], members=1)
    assert re.search(r"^100 +0/1 \(.*?\) +0/1 \(.*?\) +1 +0 +0$", result.conclusion, re.M)
    assert "Even exact arithmetic does no better than guessing" in result.conclusion


def test_a_run_past_the_bound_on_events_is_given_up(monkeypatch):
    monkeypatch.setattr(counting, "MOST_EVENTS", 1000)
    with pytest.raises(GivenUpError, match="reaction events"):
        counting.measure(bimolecular(), {"part": "network", "volume": 100.0, "seed": 0})


def test_a_regression_is_scored_by_r2():
    x = np.linspace(0, 1, 9)[:, None]
    data = load_experiment((x, 0.1 + 0.3 * x)).data
    mean = np.full((9, 1), data.targets.mean())
    assert learning.score(data, data.train, mean) == pytest.approx(0, abs=1e-12)
    assert learning.score(data, data.train, data.targets[data.train]) == 1
