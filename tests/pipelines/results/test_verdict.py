"""Scores and the verdict, on outputs that are made up."""

import numpy as np
import pytest
from sklearn.metrics import r2_score

from bfcnn import load_experiment
from bfcnn_pipelines.results.scores import scores
from bfcnn_pipelines.results.verdict import did_it_learn


def dataset(targets, **settings):
    return load_experiment((np.arange(len(targets))[:, None], targets), **settings).data


def verdict(data, outputs, auto=False):
    summary = scores(data, np.array(outputs)) | {"test_rows": data.test.tolist(), "auto": auto}
    return summary, did_it_learn(summary)


def test_always_answering_the_commonest_class_is_no():
    data = dataset(["well"] * 38 + ["sick"] * 2)
    summary, text = verdict(data, np.ones((40, 1)))
    assert (summary["learned"], summary["baseline"]) == (False, 0.95)
    assert text.startswith("No. It does not clearly beat always answering 'well' (95.0%).")
    for part in ("never predicts 'sick'", "Only training rows", "auto=True"):
        assert part in text
    assert "auto" not in verdict(data, np.ones((40, 1)), auto=True)[1]
    assert verdict(data, data.targets)[1].startswith("Yes. ")


@pytest.mark.parametrize(
    ("wrong", "start"), [(0, "Yes. "), (4, "Yes, in part."), (8, "No."), (20, "No.")]
)
def test_the_held_out_rows_decide_and_luck_does_not_count(wrong, start):
    data = dataset(["a", "b"] * 50, test_fraction=0.2)
    outputs = data.targets.copy()
    outputs[data.test[:wrong]] = 1 - outputs[data.test[:wrong]]
    summary, text = verdict(data, outputs)
    assert (summary["train_accuracy"], summary["test_accuracy"]) == (1, (20 - wrong) / 20)
    assert text.startswith(start)
    assert summary["learned"] == start.startswith("Yes")
    assert "Only training rows" not in text


def test_a_regression_is_scored_as_scikit_learn_does_and_in_its_own_units():
    rng = np.random.default_rng(0)
    targets = rng.normal([100, -3], [20, 0.5], (40, 2))
    guesses = targets + rng.normal(0, [5, 0.1], (40, 2))
    data = dataset(targets, test_fraction=0.25)
    summary, text = verdict(data, (guesses - data.target_offset) / data.target_span)
    train, test = data.train, data.test
    mean = np.tile(targets[train].mean(axis=0), (len(test), 1))
    assert summary["train_r2"] == pytest.approx(r2_score(targets[train], guesses[train]))
    assert summary["test_r2"] == pytest.approx(r2_score(targets[test], guesses[test]))
    assert summary["baseline"] == pytest.approx(r2_score(targets[test], mean))
    assert summary["train_error"] == pytest.approx(
        np.sqrt(np.mean((guesses - targets)[train] ** 2))
    )
    assert text.startswith("Yes. ")


@pytest.mark.parametrize(
    ("targets", "fraction"), [([0.6, 0.95] * 2, 0), ([0.6, 0.95] * 2, 0.25), ([7.5] * 4, 0)]
)
def test_a_flat_output_does_not_beat_the_mean(targets, fraction):
    data = dataset(targets, test_fraction=fraction)
    summary, text = verdict(data, np.full((4, 1), data.targets[data.train].mean()))
    assert not summary["learned"]
    assert text.startswith("No. It does not clearly beat always answering the mean")
