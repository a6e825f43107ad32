"""`train`, `predict` and `heatmap`, and the folder that they share."""

import csv
import io
import json
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import roadrunner

import bfcnn
from bfcnn.designs import arithmetic
from bfcnn.designs.descent import activations
from bfcnn.experiments.weights import flatten
from bfcnn_pipelines import heatmap, load_run, predict, train
from bfcnn_pipelines.support import extras
from bfcnn_pipelines.tools import libsbml
from support import FIXTURES, contents, sigmoid

SMALL = ("or", "--hidden", "none", "--batch-size", "1")


def test_a_run_folder_tells_the_truth_about_its_sbml(cli):
    status, out, _ = cli("train", "xor", "--out", "run")
    run = load_run("run")
    summary = run.summary
    assert status == 0
    assert "Yes, by itself: after 7 updates in 9 iterations" in out
    keys = ("format", "design", "engine", "iterations", "updates", "last_update", "terminated")
    assert [summary[key] for key in keys] == [1, "precise", "roadrunner", 9, 7, 7, True]
    assert (summary["train_accuracy"], summary["test_accuracy"]) == (1, None)
    assert np.ravel(summary["outputs"]) == pytest.approx([0.5043, 0.4804, 0.4924, 0.5008], abs=5e-5)
    assert run.history["batch"].tolist() == [1, 2] * 4 + [1]
    assert run.history["b2_1"][-1] == run.weights[1][0, -1]

    model = roadrunner.RoadRunner("run/model.flat.xml")
    model.simulate(0, summary["end_time"], 100)
    pairs = [pair for matrix in summary["weight_species"] for row in matrix for pair in row]
    assert [model[p] - model[m] for p, m in pairs] == pytest.approx(flatten(run.weights), abs=1e-5)
    assert model.model.getNumReactions() == summary["reactions"]

    report = Path("run/report.html").read_text("utf-8")
    assert report.index("Did it learn?") < report.index("<img")
    assert "bfcnn train xor --out RUN" in report
    assert 'src="http' not in report
    assert 'href="http' not in report


def test_users_names_stay_text_everywhere(cli):
    evil = "</script><b>\"x'\\ $\\frac$ */ end"
    with Path("t.csv").open("w", newline="", encoding="utf-8") as file:
        rows = [["time", f"µ {evil}\nin", "=A1"], [0, 1, "=A1"], [1, 0, "a<b"], [1, 1, evil]]
        csv.writer(file).writerows(rows)
    flags = ("--hidden", "none", "--batch-size", "1", "--max-iterations", "1")
    assert cli("train", "t.csv", "--target", "=A1", *flags, "--out", "run")[0] == 0
    run = Path("run")
    for name in ("model.xml", "model.flat.xml", "feedforward.xml"):
        names = [s.get("name") for s in ElementTree.parse(run / name).iterfind(".//{*}species")]
        assert any(f"(µ {evil} in)" in name for name in names)
    assert libsbml.contents("run/model.ant") == libsbml.contents("run/model.flat.xml")
    assert libsbml.contents("run/feedforward.ant") == libsbml.contents("run/feedforward.xml")
    with zipfile.ZipFile(run / "feedforward.omex") as archive:
        assert b"frac" not in archive.read("simulation.sedml")
        assert ElementTree.fromstring(archive.read("metadata.rdf")) is not None
    assert "</script><b>" not in (run / "report.html").read_text("utf-8")
    header, *rows = csv.reader(io.StringIO(cli("predict", "run", "t.csv")[1]))
    assert header == ["'=A1", f"output {evil}", "output =A1", "output a<b"]
    assert {row[0] for row in rows} <= {"'=A1", "a<b", evil}


def test_the_same_seed_gives_the_same_files(cli):
    for out in ("a", "b"):
        status, printed, _ = cli(
            "train", *SMALL, "--max-iterations", "3", "--seed", "4", "--out", out
        )
    assert status == 0
    assert "The iteration limit ended the run" in printed
    assert contents("a") == contents("b")


def test_zero_iterations_evaluate_the_initial_weights(tmp_path):
    x = np.array([[-20.0], [0], [3]])
    experiment = bfcnn.load_experiment(
        (x, [0, 0, 1]), scale="none", weights=[[[1, 0]]], max_iterations=0
    )
    run = train(experiment, tmp_path)
    assert (run.summary["iterations"], run.summary["terminated"]) == (0, False)
    assert run.summary["outputs"] == pytest.approx(sigmoid(x), abs=1e-6)
    assert len(run.history["gate"]) == 0


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_a_stopped_run_resumes_to_the_unbroken_result(cli, stop):
    command = ("train", *SMALL, "--threshold", "0", "--max-iterations", "100", "--out", "run")
    process = subprocess.Popen(
        [sys.executable, "-m", "bfcnn_pipelines", *command],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )
    while not Path("run/traces/5.npz").exists() and process.poll() is None:
        time.sleep(0.005)
    process.send_signal(stop)
    _, err = process.communicate()
    assert "Traceback" not in err
    assert 0 < json.loads(Path("run/checkpoint.json").read_text())["iterations"] < 100
    with Path("run/history.csv").open("a") as history:
        history.write("99,half a li")
    assert "--resume" in cli("heatmap", "run")[2]
    assert cli(*command)[0] == 2
    assert "differs in learning_rate" in cli(*command, "--resume", "--learning-rate", "0.5")[2]

    assert cli(*command, "--resume")[0] == 0
    run = load_run("run")
    *_, exact = arithmetic(run.experiment).run()
    assert run.history["iteration"].tolist() == list(range(1, 101))
    assert flatten(run.weights) == pytest.approx(flatten(exact.weights), abs=1e-6)


@pytest.mark.parametrize("command", ["train", "build"])
def test_a_run_is_replaced_only_on_request_and_other_files_stay(cli, old_run, command):
    (old_run / "notes.txt").write_text("mine")
    before = contents(old_run)
    words = (command, *SMALL, "--max-iterations", "0", "--out", old_run)
    status, _, err = cli(*words)
    assert (status, contents(old_run)) == (2, before)
    assert "--force" in err
    assert cli(*words, "--force", "--batch-size", "0")[0] == 2
    assert contents(old_run) == before
    assert cli(*words, "--force")[0] == 0
    assert bfcnn.load_experiment(old_run).name == "or"
    assert (old_run / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize("name", ["report.html", "experiment.json", "model.xml"])
def test_someone_elses_file_is_not_overwritten(cli, name):
    Path(name).write_text("mine")
    status, _, err = cli("train", "xor", "--out", ".")
    assert (status, Path(name).read_text()) == (2, "mine")
    assert f"{name} is in the way" in err


@pytest.mark.parametrize("engine", ["roadrunner", "phased"])
def test_predict_matches_columns_by_name_and_takes_values_beyond_the_range(cli, old_run, engine):
    Path("new.csv").write_text("note;WARMTH;nutrient\nx;38,5;4\ny;-10;0,2\n")
    status, out, err = cli("predict", old_run, "new.csv", "--engine", engine)
    header, *rows = csv.reader(io.StringIO(out))
    run, x = load_run(old_run), np.array([[4, 38.5], [0.2, -10]])
    expected = activations(run.weights, (x - [0.5, 20]) / [4, 18])[-1]
    assert (status, header, [row[0] for row in rows]) == (
        0,
        ["fate", "output rests"],
        ["grows", "rests"],
    )
    assert [float(row[1]) for row in rows] == pytest.approx(expected.ravel(), abs=1e-6)
    assert predict(run, x, engine=engine).outputs == pytest.approx(expected, abs=1e-6)
    assert engine in err


def test_heatmap_is_the_network_on_a_grid_from_one_load(old_run, monkeypatch):
    loads, original = [], roadrunner.RoadRunner
    monkeypatch.setattr(roadrunner, "RoadRunner", lambda sbml: loads.append(1) or original(sbml))
    surface, run = (
        heatmap(old_run, resolution=4, features=["Nutrient", "WARMTH"]),
        load_run(old_run),
    )
    expected = activations(run.weights, np.array([[1, 1 / 3]]))[-1]
    assert (surface.x[[0, -1]].tolist(), surface.outputs.shape, len(loads)) == (
        [0.5, 4.5],
        (4, 4, 1),
        1,
    )
    assert surface.outputs[1, 3] == pytest.approx(expected.ravel(), abs=1e-6)
    assert len((old_run / "heatmap.csv").read_text().splitlines()) == 17


def test_a_format_1_experiment_file_gives_the_format_1_run(tmp_path):
    old, new = (
        load_run(FIXTURES / "format1" / "run"),
        train(FIXTURES / "format1" / "cells.toml", tmp_path),
    )
    assert flatten(new.weights) == pytest.approx(flatten(old.weights), abs=1e-6)
    assert set(old.summary) <= set(new.summary)
    assert set(old.history) <= set(new.history)


def test_a_format_1_run_can_be_continued(cli, old_run):
    assert cli("train", old_run, "--out", old_run, "--resume", "--max-iterations", "9")[0] == 0
    summary = load_run(old_run).summary
    assert summary["iterations"] == 9
    assert summary["deviation"]["run"] < 1e-6


def test_a_limit_below_the_iterations_done_changes_no_result(cli, old_run):
    before = load_run(old_run).summary
    assert cli("train", old_run, "--resume", "--max-iterations", "1")[0] == 0
    after = load_run(old_run)
    assert after.experiment.max_iterations == 4
    assert (after.summary["weights"], after.summary["exact"]) == (
        before["weights"],
        before["exact"],
    )


def test_iris_reaches_93_percent_held_out(tmp_path):
    summary = train("iris", tmp_path, engine="phased").summary
    assert (summary["engine"], len(summary["outputs"])) == ("phased", 120)
    assert summary["test_accuracy"] >= 0.93
    assert summary["deviation"]["update"] < 1e-6
    assert (tmp_path / "confusion.png").exists()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("train", "xorr"), "Did you mean 'xor'"),
        (("train", "xor", "--engine", "fased"), "Did you mean 'phased'"),
        (("train", "digits", "--engine", "roadrunner"), "--engine phased"),
        (("train", "xor", "--threshold", "2"), "threshold: expected"),
        (("build", FIXTURES / "format1" / "cells.csv"), "--target"),
        (("predict", "nowhere", "x.csv"), "not a build or run folder"),
        (("predict", FIXTURES / "format1" / "run", "x.csv"), "x.csv: No such file"),
        (("heatmap", FIXTURES / "format1" / "run", "--resolution", "1"), "resolution"),
        (("study", "convergence", "xor", "--members", "3"), "no such option"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(cli, words, message):
    status, _, err = cli(*words)
    assert (status, list(Path().iterdir())) == (2, [])
    assert message in err


def test_a_damaged_or_later_run_is_refused(cli, old_run):
    for content, message in (
        ('{"format": 2}', "newer bfcnn"),
        ("{", "damaged"),
        ('{"format": 1}', "damaged"),
    ):
        (old_run / "summary.json").write_text(content)
        status, _, err = cli("heatmap", old_run)
        assert status == 2
        assert message in err


def test_a_missing_extra_names_its_install_command(cli, monkeypatch):
    monkeypatch.setattr(extras, "installed", lambda extra: False)
    status, _, err = cli("study", "rate-noise", "xor", "--scheduler", "127.0.0.1:1")
    assert status == 1
    assert 'pip install ".[cluster]"' in err
