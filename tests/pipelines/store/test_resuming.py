"""A resumed run is the unbroken run, and a damaged folder is mended or named."""

import json
from dataclasses import replace

import numpy as np
import pytest

import bfcnn
from bfcnn.designs import DESIGNS
from bfcnn_pipelines import load_run, train
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.report import run as report
from bfcnn_pipelines.simulation.training import Training
from support import contents

PAIRS = [
    (design, engine)
    for design in DESIGNS
    for engine in ENGINES
    if DESIGNS[design].scheduled or not ENGINES[engine].needs_schedule
]


@pytest.fixture(autouse=True)
def no_report(monkeypatch):
    monkeypatch.setattr(report, "write_run_report", lambda *_: None)


def experiment(iterations, **settings):
    data = [[0.0], [1.0], [0.25]], [0, 1, 0]
    settings = {"hidden": [], "batch_size": 1, "threshold": 0.1} | settings
    return bfcnn.load_experiment(data, max_iterations=iterations, **settings)


@pytest.mark.parametrize(("design", "engine"), PAIRS)
def test_a_resumed_run_has_the_history_of_an_unbroken_one(tmp_path, design, engine):
    # The paper's clock needs many molecules, and so gets few iterations.
    volume = {"paper": 1500}.get(design, 200) if ENGINES[engine].stochastic else None
    first, count = (1, 2) if volume == 1500 else (2, 4)
    options = {"engine": engine, "volume": volume, "light": True}
    whole = train(experiment(count, design=design), tmp_path / "whole", **options).history
    train(experiment(first, design=design), tmp_path / "parts", **options)
    parts = train(experiment(count, design=design), tmp_path / "parts", resume=True).history
    assert len(whole["time"]) == count
    for column, values in whole.items():
        assert parts[column] == pytest.approx(values, abs=0 if volume else 1e-3), column


@pytest.mark.parametrize("design", DESIGNS)
def test_quiet_iterations_count_across_a_resume_and_a_terminated_run_stays(tmp_path, design):
    settings = {"design": design, "threshold": 0.45, "weights": [[[4, -2]]], "engine": "compiled"}
    unbroken = Training(experiment(500, **settings), traced=500)
    unbroken.run()
    end = unbroken.latest.iterations
    assert unbroken.history.terminated
    assert not train(experiment(end - 1, **settings), tmp_path, light=True).summary["terminated"]
    for _ in range(2):
        summary = train(experiment(500, **settings), tmp_path, resume=True).summary
        assert (summary["terminated"], summary["iterations"]) == (True, end)
        assert summary["end_time"] == pytest.approx(unbroken.latest.snapshot.time)


def test_a_light_run_resumes_and_predicts_as_a_full_one(tmp_path):
    def wide(iterations):
        return experiment(
            iterations, hidden=[20], engine="phased", threshold=0, constants={"clock_rate": 2}
        )

    whole = Training(wide(5), traced=5).run().signed
    before = train(wide(3), tmp_path, light=True).summary["deviation"]
    run = train(wide(5), tmp_path, resume=True)
    assert not [name for name in contents(tmp_path) if name.startswith(("model", "feedforward"))]
    assert len([id for id in run.history if id[0] in "wb" and id != "batch"]) == 31
    assert all(a == pytest.approx(b, abs=1e-12) for a, b in zip(run.weights, whole, strict=True))
    assert 1e-3 > run.summary["deviation"]["update"] >= before["update"] > 1e-7
    assert run.predict([[0.0]]).outputs[0] == pytest.approx(run.summary["outputs"][0])


def cut(path, count):
    path.write_bytes(path.read_bytes()[:-count])


def change(path, **fields):
    path.write_text(json.dumps(json.loads(path.read_text()) | fields))


def swap(path, old, new):
    path.write_text(path.read_text().replace(old, new, 1))


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("history.csv", lambda path: cut(path, 400)),
        ("history.csv", lambda path: path.unlink()),
        ("history.csv", lambda path: swap(path, "gate", "gait")),
        ("history.csv", lambda path: swap(path, "2.014311466326861", "nan")),
        ("history.csv", lambda path: swap(path, "2.075167120724939", "2.5")),
        ("experiment.json", lambda path: change(path, learning_rate=-1)),
        ("experiment.json", lambda path: change(path, learning_rate=1e6)),
        ("experiment.json", lambda path: change(path, batch_size=0)),
        ("checkpoint.json", lambda path: change(path, iterations="x")),
        ("checkpoint.json", lambda path: change(path, iterations=-1)),
        ("checkpoint.json", lambda path: change(path, iterations=3)),
        ("checkpoint.json", lambda path: change(path, time=float("nan"))),
        ("checkpoint.json", lambda path: change(path, concentrations=[])),
        ("checkpoint.json", lambda path: swap(path, '"O18": 0', '"O18": -0')),
        ("checkpoint.json", lambda path: cut(path, 15)),
    ],
)
def test_a_damaged_file_is_named_and_nothing_is_written(cli, old_run, name, damage):
    damage(old_run / name)
    before = contents(old_run)
    status, _, err = cli("train", old_run, "--resume", "--max-iterations", "6")
    assert (status, contents(old_run)) == (2, before)
    assert name in err


def test_a_cut_last_row_is_restored_and_a_cut_trace_is_left_out(cli, old_run):
    whole = load_run(old_run).history
    cut(old_run / "history.csv", 15)
    cut(old_run / "traces" / "1.npz", 200)
    with pytest.raises(bfcnn.InputError, match=r"history\.csv"):
        _ = load_run(old_run).history
    status, _, err = cli("train", old_run, "--resume", "--max-iterations", "5")
    assert status == 0
    assert "history.csv was cut short" in err
    assert err.count("1.npz is damaged") == 1
    for column, values in load_run(old_run).history.items():
        assert np.array_equal(values[:4], whole[column])


@pytest.mark.parametrize(
    "fields", [{"iterations": "x"}, {"weights": []}, {"weights_plus": [[[-1, 0, 0]], [[0, 0]]]}]
)
def test_a_damaged_summary_is_named(old_run, fields):
    change(old_run / "summary.json", **fields)
    with pytest.raises(bfcnn.InputError, match=r"summary\.json.*damaged"):
        load_run(old_run)


def test_another_volume_is_another_run(tmp_path):
    tiny = replace(experiment(1, design="bimolecular"), engine="stochastic")
    train(tiny, tmp_path, volume=50, light=True)
    with pytest.raises(bfcnn.InputError, match=r"differs in .*volume"):
        train(tiny, tmp_path, volume=60, resume=True)
