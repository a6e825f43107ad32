"""From a user's table to a run, and from new rows to its answers."""

import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from bfcnn import InputError, load_experiment
from bfcnn_pipelines import load_run, predict
from bfcnn_pipelines.results.prediction import predict_rows
from support import FIXTURES, sigmoid

TABLES, CULTURES = FIXTURES / "tables", FIXTURES / "format2" / "run"
FRAME = pd.DataFrame(
    {"id": [1, 2, 3], "a": [0, 2, 4], "m": ["p", "q", "p"], "b": [1, 0, 0], "y": list("uvu")}
)


def net_inputs(inputs, source=FRAME, **settings):
    """What the one unit sums for each row: a + (m is q) / 2 + b / 4, or the like."""
    settings = {"targets": ["y"], "weights": [[[1, 0.5, 0.25, 0]]], **settings}
    experiment = load_experiment(source, scale="none", engine="phased", **settings)
    outputs = predict_rows(experiment, experiment.weights, inputs).outputs.ravel()
    return pytest.approx(np.log(outputs / (1 - outputs)).tolist(), abs=1e-5)


@pytest.mark.parametrize(
    "inputs",
    [
        FRAME,
        FRAME[["b", "m", "a"]],
        FRAME[["b", "m", "a"]].rename(columns=str.upper),
        FRAME[["a", "m", "b"]].set_axis(["f", "g", "h"], axis=1),
        FRAME[["a", "m", "b"]].to_numpy(),
        FRAME.drop(columns="y").to_numpy(),
    ],
)
def test_new_rows_are_matched_to_the_runs_columns(inputs):
    assert net_inputs(inputs) == [0.25, 2.5, 4]


def test_columns_that_cannot_be_matched_are_refused(tmp_path):
    with pytest.raises(InputError, match="no column 'm'"):
        net_inputs(FRAME[["b", "id", "a"]])
    with pytest.raises(InputError, match="expected 3 columns, not 2"):
        net_inputs([[1, 2]])
    with pytest.raises(InputError, match=r"inputs\[0, 0\]: 'one' is not a usable number"):
        net_inputs([["one", "p", 1]])
    (tmp_path / "new.csv").write_text("1,p,0\n2,q,1\n")
    with pytest.raises(InputError, match="header=False"):
        net_inputs(tmp_path / "new.csv")


def test_a_gap_and_a_new_category_get_notes(caplog):
    assert net_inputs([[None, "q", 0], [1, "new", 0]]) == [2.5, 1.25]
    assert "1 in 'a' with 2" in caplog.text
    assert "no training row has 'new'" in caplog.text
    with pytest.raises(InputError, match="the cell is empty"):
        net_inputs([[None, "q", 0]], missing="refuse")


def test_an_array_keeps_its_layout_when_features_are_chosen():
    arrays = [[1, 2], [3, 0]], [0, 1]
    assert net_inputs([[1, 2]], arrays, features=["x2", "x1"], weights=[[[1, 0, 0]]]) == [2]


@pytest.mark.parametrize("row", ["7,3,TB,true,0,ok", "7,3,TB,1,ok", "3,TB,True"])
def test_a_stored_regression_answers_in_its_own_units(row, tmp_path):
    (tmp_path / "new.csv").write_text(row)
    known = np.array([4.5, 0.5, 3.25, 4, 2.5])
    inputs = [(3 - known.mean()) / known.std(), 0, 0, 1, 1, 1]
    output = sigmoid(load_run(CULTURES).weights[0] @ inputs)[0]
    answer = predict(CULTURES, tmp_path / "new.csv")
    expected = 12 + (output - 0.1) / 0.8 * (61.5 - 12)
    assert answer.outputs[0, 0] == pytest.approx(expected, abs=1e-5)
    assert float(answer.to_csv().split()[1]) == pytest.approx(expected, abs=1e-5)


def test_a_run_of_format_2_resumes(cli):
    shutil.copytree(CULTURES, "run")
    assert cli("train", "run", "--resume", "--max-iterations", 6)[0] == 0
    summary = load_run("run").summary
    assert (summary["iterations"], summary["task"]) == (6, "regression")
    assert (summary["features"], summary["left_out"]) == (["2", "3", "4"], ["1", "6"])
    assert summary["deviation"]["run"] < 1e-6
    assert "5 = 5.8125 + 61.875 * output1" in " ".join(
        Path("run/feedforward.ant").read_text().split()
    )


@pytest.mark.parametrize("name", ["rare-class", "flat-output"])
def test_the_command_says_no(cli, name):
    words = "--target", "y", "--max-iterations", 20, "--light", "--out", "run"
    status, out, _ = cli("train", TABLES / f"{name}.csv", *words, "--engine", "phased")
    assert status == 0
    assert out.startswith("Rows: ")
    assert "Did it learn? No." in out
    assert "Try --auto" in out
    assert json.loads(Path("run/summary.json").read_text())["learned"] is False


def test_the_summary_numbers_rows_as_the_table_does(cli):
    words = "--target", "y", "--test-fraction", 0.5, "--batch-size", 1, "--max-iterations", 0
    assert cli("train", TABLES / "missing-label.csv", *words, "--light", "--out", "run")[0] == 0
    run = load_run("run")
    data, summary = run.experiment.data, run.summary
    assert [row + 0.5 for row in summary["test_rows"]] == data.inputs[data.test, 0].tolist()
    assert summary["pointer_species"] == [f"Batch{k + 1}" for k in np.argsort(data.train)]
