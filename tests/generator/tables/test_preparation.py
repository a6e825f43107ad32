"""Each column's role, gaps, categories and targets."""

import numpy as np
import pandas as pd
import pytest

from bfcnn import InputError, load_experiment
from bfcnn.experiments.description import describe
from support import FIXTURES

ROWS = 40


def sample(name, **settings):
    return load_experiment(FIXTURES / "tables" / f"{name}.csv", targets=["y"], **settings).data


def beside(columns, **settings):
    """The data of a table that has these columns beside a measurement and two classes."""
    frame = pd.DataFrame({**columns, "x": np.sin(range(ROWS)), "y": ["a", "b"] * (ROWS // 2)})
    return load_experiment(frame, targets=["y"], **settings).data


def test_a_missing_target_leaves_its_row_out(caplog):
    data = sample("missing-label")
    assert (data.classes, data.inputs.ravel().tolist()) == (["a", "b"], [1.5, 2.5, 4.5, 5.5])
    assert data.positions.tolist() == [0, 1, 3, 4]
    assert "left out 2 rows with a missing target: 4, 7" in caplog.text


def test_a_missing_number_is_filled_dropped_or_refused(caplog):
    assert sample("missing-cell").inputs.tolist() == [[1.5, 2], [3.5, 4], [3.5, 4], [9.5, 8]]
    assert "1 in 'x' with 3.5, 1 in 'z' with 4" in caplog.text
    rows = [[1, 2], [None, 4], [3, np.nan], [9, 8]]
    dropped = load_experiment((rows, [0, 1, 0, 1]), missing="drop").data
    assert dropped.inputs.tolist() == [[1, 2], [9, 8]]
    with pytest.raises(InputError, match=r"(?s)row 3, column 'x'.*row 4, column 'z': 'NA'"):
        sample("missing-cell", missing="refuse")


def test_the_held_out_rows_prepare_nothing():
    test = beside({}, test_fraction=0.25).test
    train = np.setdiff1d(range(ROWS), test)
    dose, medium = np.arange(ROWS) ** 2.0, np.array(["LB", "M9", "TB", "LB"] * (ROWS // 4))
    dose[test], dose[train[0]], medium[test[0]] = 1e6, np.nan, "YT"
    data = beside({"dose": dose, "medium": medium}, test_fraction=0.25)
    assert data.inputs[train[0], 0] == np.median(dose[train[1:]])
    assert data.features == ["dose", "medium=LB", "medium=M9", "medium=TB", "x"]
    assert data.inputs[test[0], 1:4].tolist() == [0, 0, 0]


def test_text_and_truth_become_inputs():
    data = sample("text-features")
    assert data.preparation.columns == ["x", "medium", "induced"]
    assert data.inputs[:3].tolist() == [[1.5, 1, 0, 0, 1], [2.5, 0, 1, 0, 0], [3.5, 0, 0, 1, 1]]


def test_categories_that_look_alike_get_a_note(caplog):
    assert len(beside({"medium": ["LB", "M9", "lb", "M9"] * 10}).features) == 4
    assert "column 'medium': 'LB' and 'lb' count as different categories" in caplog.text


def test_a_missing_category_is_one_of_its_own_and_sodium_is_none():
    data = beside({"ion": ["Na", "K", None, "NA", pd.NA] * 8})
    assert data.features == ["ion=missing", "ion=K", "ion=Na", "x"]
    assert data.inputs[:5, :3].argmax(axis=1).tolist() == [2, 1, 0, 0, 0]


@pytest.mark.parametrize(
    ("name", "column"),
    [("id", "Sample ID"), ("saved-index", "Unnamed: 0"), ("free-text", "remark")],
)
def test_a_sample_loses_its_label_column(name, column, caplog):
    assert sample(name).features == ["x"]
    assert f"left out {column!r}" in caplog.text


@pytest.mark.parametrize(
    ("name", "cells", "role"),
    [
        ("PassengerId", [7 * n % 41 for n in range(ROWS)], "an id"),
        ("userid", range(ROWS), "an id"),
        ("patient", range(ROWS), "an id"),
        ("Sample code number", [1000025 + n * 7919 % 997 for n in range(ROWS)], "an id"),
        ("index", range(ROWS), "a saved index"),
        ("taken", ["01/02/2024", "3 May 2024 12:30"] * 20, "dates"),
        ("when", pd.date_range("2024-01-01", periods=ROWS), "dates"),
        ("date", [20240101 + n // 2 for n in range(ROWS)], "dates"),
        ("Start date", range(45000, 45000 + ROWS), "dates"),
        ("note", [f"well {n}" for n in range(ROWS)], "free text"),
        ("remark", [f"the plate was left out for {n} hours" for n in range(8)] * 5, "free text"),
        ("Sample Number", [*range(25), *range(15)], "an id"),
        ("site", ["here"] * ROWS, "one value"),
        ("spare", [None] * ROWS, "empty"),
    ],
)
def test_a_column_is_left_out(name, cells, role):
    assert beside({name: cells}).preparation.left_out == {name: role}


@pytest.mark.parametrize(
    ("name", "cells", "inputs"),
    [
        ("day", range(ROWS), 1),
        ("lipid", range(ROWS), 1),
        ("cell number", [12_000 + n * 7919 % 997 for n in range(ROWS)], 1),
        ("Id", np.linspace(0.1, 2, ROWS), 1),
        ("refractive index", range(ROWS), 1),
        ("group_id", [1, 2] * 20, 1),
        ("month", ["mar", "may", "jun", "may"] * 10, 3),
        ("doors", ["2", "3", "4", "5more"] * 10, 4),
        ("grade", pd.Categorical([1, 2, 3, 3] * 10), 3),
    ],
)
def test_a_column_is_kept(name, cells, inputs):
    assert len(beside({name: cells}).features) == inputs + 1


def test_features_and_weights_override_what_is_left_out():
    assert sample("id", features=["sample id", "x"]).inputs[0].tolist() == [101, 5.5]
    assert sample("id", weights=[[[1, 2, 3]]]).features == ["Sample ID", "x"]
    assert sample("id", weights=[[[1, 2]]]).features == ["x"]
    assert len(sample("free-text", features=["remark"]).features) == 12
    assert sample("text-features", exclude=["medium"]).features == ["x", "induced=true"]


def test_a_typo_is_refused_and_never_a_category():
    with pytest.raises(InputError, match=r"row 4, column 'x': '3\.\.5' is not a usable number"):
        sample("typo")
    for cells in ([0, 1] * 19 + [1, "O"], ["<LOD"] * 25 + [n / 7 for n in range(15)]):
        with pytest.raises(InputError, match="is not a usable number"):
            beside({"z": cells})


def test_a_refusal_lists_every_problem():
    frame = pd.DataFrame({"u": [1, 2, "x", 4, "?!"], "v": [1, "2..", 3, 4, 5], "y": ["a"] * 5})
    with pytest.raises(InputError) as refusal:
        load_experiment(frame, targets=["y"])
    for part in (
        "3 problems",
        "row 2, column 'u'",
        "in row 4",
        "row 1, column 'v'",
        "single class",
    ):
        assert part in str(refusal.value)
    with pytest.raises(InputError, match=r"(?s)no column 'p'.*no column 'q'.*no column 'r'"):
        load_experiment(frame, targets=["p"], features=["q"], exclude=["r"])


def test_features_are_checked_and_used_for_arrays():
    arrays = [[1, 2], [3, 4]], [0, 1]
    assert load_experiment(arrays, features=["x2"]).data.inputs.tolist() == [[2], [4]]
    with pytest.raises(InputError, match="no column 'x3'"):
        load_experiment(arrays, features=["x3"])


def test_arrays_keep_every_digit():
    inputs = np.random.default_rng(0).normal(size=(5, 3)) * [1e-300, 1, 1e22]
    assert np.array_equal(load_experiment((inputs, [0, 1, 0, 1, 1])).data.inputs, inputs)


def test_a_regression_is_scaled_to_a_margin_and_back():
    data = sample("regression")
    assert (data.task, data.classes) == ("regression", [])
    assert data.targets[[0, -1], 0] == pytest.approx([0.1, 0.9])
    assert data.in_units(data.targets).ravel() == pytest.approx([12.5, 19, 31.5, 40, 48.5])
    assert sample("flat-output").targets.ravel().tolist() == [0.6, 0.95, 0.6, 0.95]


def test_task_settles_whole_numbers(caplog):
    assert sample("whole-measurement", task="regression").targets.shape == (100, 1)
    assert not caplog.text
    assert len(sample("whole-measurement").classes) == 25
    assert "task='regression'" in caplog.text
    inputs = np.arange(60.0)[:, None]
    assert load_experiment((inputs, range(60))).data.task == "regression"
    assert load_experiment((inputs, [0, 1] * 30), task="classification").data.classes == ["0", "1"]
    with pytest.raises(InputError, match="row 2, column 'y': 'a' is not a usable number"):
        sample("id", task="regression")


def test_the_description_gives_each_columns_role():
    frame = pd.DataFrame(
        {"id": range(4), "x": [1, None, 3, 4], "m": list("ppqq"), "y": [5.5, 7, 9, None]}
    )
    assert describe(load_experiment(frame, targets=["y"])).splitlines()[:-1] == [
        "Rows:       3 for training, none held out, 1 left out for a missing target",
        "Target:     y, by regression from 5.5 to 9, scaled for the chemistry",
        "Numbers:    x",
        "Categories: m (p, q)",
        "Filled:     x (1 with the median, 2)",
        "Left out:   id (an id)",
    ]
