"""The choice of settings, judged in exact arithmetic."""

import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.designs import DESIGNS, arithmetic
from bfcnn.loading.auto import Score, Trial, _rehearse
from bfcnn.loading.stored import differences

INPUTS = np.random.default_rng(0).uniform(-100, 100, (80, 2))
PLANE = 500 + INPUTS @ [3, -2]


def held_out(experiment):
    data, exact = experiment.data, arithmetic(experiment)
    *_, last = exact.run()
    outputs = exact.outputs(last.weights, data.scaled(data.inputs[data.test]))
    return (data.r2 if data.is_regression else data.accuracy)(data.test, outputs)


def test_it_finds_the_hidden_layer_that_a_disc_needs():
    inside = np.hypot(*INPUTS.T) < 80
    experiment = load_experiment((INPUTS, inside), auto=True, test_fraction=0.25)
    assert len(experiment.weights.widths) == 3
    assert held_out(experiment) >= 0.85


@pytest.fixture(scope="module")
def plane():
    return load_experiment((INPUTS, PLANE), auto=True, test_fraction=0.25, hidden=[])


def test_it_fits_a_plane_from_the_initial_weights_of_its_settings(plane):
    assert held_out(plane) > 0.97
    keys = ("loss", "learning_rate", "threshold", "max_iterations", "engine")
    settings = {key: getattr(plane, key) for key in keys} | {"scale": plane.data.scale}
    typed = load_experiment((INPUTS, PLANE), test_fraction=0.25, hidden=[], **settings)
    assert differences(plane, typed) == []


def test_it_never_sees_the_held_out_rows(plane):
    inputs = INPUTS.copy()
    inputs[plane.data.test] *= -50
    other = load_experiment((inputs, PLANE), auto=True, test_fraction=0.25, hidden=[])
    assert differences(plane, other) == ["data"]


def test_given_settings_stand_and_a_limit_changes_nothing_else(plane, caplog):
    settings = {"max_iterations": 7, "engine": "compiled", "hidden": []}
    other = load_experiment((INPUTS, PLANE), auto=True, test_fraction=0.25, **settings)
    assert differences(plane, other) == ["max_iterations", "engine"]
    assert "exact arithmetic" in caplog.text
    assert f"learning_rate={plane.learning_rate}" in caplog.text
    assert "hidden" not in caplog.text


@pytest.mark.parametrize("design", DESIGNS)
def test_it_suits_every_design(design):
    experiment = load_experiment("or", design=design, auto=True)
    data, exact = experiment.data, arithmetic(experiment)
    *_, last = exact.run()
    assert data.accuracy(data.train, exact.outputs(last.weights, data.inputs[data.train])) == 1
    assert experiment.loss in DESIGNS[design].losses
    assert (experiment.engine == "phased") == DESIGNS[design].scheduled


def test_it_passes_over_any_number_of_trials_that_magnify_a_nudge():
    def scored(rate, seed):
        settings = {"scale": "standard", "loss": "cross-entropy", "hidden": [8], "seed": seed}
        experiment = load_experiment(
            (INPUTS, [0, 1] * 40), learning_rate=rate, batch_size=1, **settings
        )
        return Score(0.0, 300, Trial({}, experiment))

    ranked = [*(scored(8.0, seed) for seed in range(8)), scored(0.02, 0)]
    trial, iterations = _rehearse(ranked)
    assert trial is ranked[-1].trial
    assert 240 <= iterations <= 300
