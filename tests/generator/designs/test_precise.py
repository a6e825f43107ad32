"""The precise design in libRoadRunner: each module alone, then whole runs against exact descent."""

import re
from importlib import import_module

import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.compiler.training import training_model
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.history import History, weights_in
from bfcnn_pipelines.simulation.predictor import Predictor
from support import XOR_WEIGHTS, Alone, random_experiment, sigmoid, signed, started, trained


def alone(id, **settings):
    return Alone(load_experiment("xor", **settings), id)


def near(value):
    return pytest.approx(value, abs=1e-7)


def output_unit(slot, d, y):
    return {
        f"D2_1_s{slot}": d,
        f"Dbar2_1_s{slot}": 1 - d,
        f"Y2_1_s{slot}": y,
        f"Ybar2_1_s{slot}": 1 - y,
    }


def test_feeding_leaves_the_slots_of_a_short_batch_empty():
    state = alone("feeding", batch_size=3)(Batch1=0, Batch2=1, D2_1_s2=1, Dbar2_1_s3=1)
    assert [state[id] for id in ("X1_s1", "X2_s1", "D2_1_s1", "Dbar2_1_s1")] == near([0, 1, 1, 0])
    assert [state[f"{id}2_1_s{s}"] for id in ("D", "Dbar") for s in (2, 3)] == near([0] * 4)


def test_the_pointer_moves_by_one_and_wraps_round():
    parked = alone("park", batch_size=1)()
    assert [parked["Batch1"], parked["Done1"], parked["Done2"]] == near([0, 1, 0])
    module = alone("advance", batch_size=1)
    assert [module(Batch1=0, Done1=1)[f"Batch{b}"] for b in (1, 2, 3, 4)] == near([0, 1, 0, 0])
    assert module(Batch1=0, Done4=1)["Batch1"] == near(1)


def test_the_pointer_does_not_spread_over_the_iterations():
    experiment = load_experiment("xor", hidden=[], batch_size=1, threshold=0)
    history, simulator = started(experiment)
    history.follow(simulator, 100)
    assert simulator.runner["Batch1"] == pytest.approx(1, abs=3e-8)


def test_sigmoid_from_minus_20_to_20():
    module = alone("sigmoid2")
    for net in (*np.linspace(-20, 20, 41), -1e-3, 1e-6, 0.05):
        rails = {"N2_1_s1_p": 5 + max(net, 0), "N2_1_s1_m": 5 + max(-net, 0)}
        state = module(Y2_1_s1=0.9, Ybar2_1_s1=0.1, **rails)
        assert [state["Y2_1_s1"], state["Ybar2_1_s1"]] == near(sigmoid([net, -net]))


def test_backpropagation():
    given = output_unit(1, 0.2, 0.6) | {"Y1_1_s1": 0.7, "Ybar1_1_s1": 0.3, "X2_s1": 0.9}
    state, delta = alone("backpropagation")(**given), 0.9 * (0.2 - 0.6) * 0.6 * 0.4
    assert signed(state, "E2_1_s1") == near(-0.4)
    assert [signed(state, "dB2_1"), signed(state, "dW2_1_1")] == near([delta, delta * 0.7])
    assert signed(state, "dW1_1_2") == near(delta * (2 - 1) * 0.7 * 0.3 * 0.9)


@pytest.mark.parametrize("threshold", [0.001, 0.1, 0.5, 0.95])
def test_gate_decides_a_millionth_from_the_threshold(threshold):
    module = alone("judgment", threshold=threshold)
    for margin in (-1e-4, -1e-6, 1e-6, 1e-4):
        error = threshold + margin
        for d, y in ((1, 1 - error), (0, error), (0.97, 0.97 - error), (0.02, 0.02 + error)):
            gate = module(Open=1, Shut=0, **output_unit(1, 0.5, 0.5), **output_unit(2, d, y))[
                "Open"
            ]
            assert gate == near(float(margin > 0))


def test_update_needs_the_gate():
    module, given = alone("update"), {"dB2_1_p": 0.5, "dB2_1_m": 0.1}
    assert signed(module(Open=1, **given), "B2_1") == near(-1.5 + 0.4)
    assert signed(module(Open=0, **given), "B2_1") == -1.5


def test_tidy_follows_its_closed_form_and_keeps_the_difference():
    module = alone("tidy")
    state, decay = module(), np.exp(-0.1 * 1.5 * module.circuit.clock.dose)
    assert state["B2_1_p"] == pytest.approx(1.5 * 2.5 * decay / (4 - 2.5 * decay), rel=1e-4)
    assert signed(state, "B2_1") == near(-1.5)


@pytest.mark.parametrize("seed", range(8))
def test_random_networks_follow_exact_descent(seed):
    experiment = random_experiment(seed, max_iterations=50)
    record = trained(experiment)
    exact = compare(experiment, record)
    assert exact.updates
    assert record.updates == exact.updates
    assert exact.update.max() < 1e-6
    assert exact.run.max() < 1e-5
    batches = len(experiment.batches)
    assert list(record.batch) == [i % batches + 1 for i in range(len(record.batch))]


@pytest.mark.parametrize("hidden", [[], [3], [2, 2]])
def test_cross_entropy_on_standardised_inputs_follows_exact_descent(hidden):
    rng = np.random.default_rng(len(hidden))
    experiment = load_experiment(
        (rng.normal(50, 20, (6, 2)), list("abcabc")),
        scale="standard",
        loss="cross-entropy",
        hidden=hidden,
        learning_rate=0.2,
        max_iterations=15,
    )
    exact = compare(experiment, trained(experiment))
    assert len(exact.updates) == 15
    assert exact.run.max() < 1e-6


@pytest.mark.parametrize("loss", ["squared", "cross-entropy"])
def test_the_remarks_name_what_the_model_holds(loss):
    model = training_model(load_experiment("xor", loss=loss, learning_rate=0.37))
    text = " ".join(model.circuit.remarks)
    rate = re.search(r"k_learn_\d", text)[0]
    assert model.network.constants[rate].rate.value == 0.37
    assert set(re.findall(r"row\w+|Threshold", text)) < {s.id for s in model.network.species}


def test_a_large_table_feeds_no_zeros_and_learns_the_same(monkeypatch):
    experiment = load_experiment("xor")
    full = len(training_model(experiment).network.reactions)
    monkeypatch.setattr(import_module("bfcnn.designs.precise.feeding"), "LARGE_TABLE", 0)
    assert len(training_model(experiment).network.reactions) == full - 4
    assert trained(experiment).weights[-1] == pytest.approx(XOR_WEIGHTS, abs=5e-5)


def test_xor_makes_the_seven_exact_updates():
    record = trained(load_experiment("xor"))
    assert record.terminated
    assert record.updates == [1, 2, 3, 4, 5, 6, 7]
    assert record.weights[-1] == pytest.approx(XOR_WEIGHTS, abs=5e-5)


def test_a_resting_or_network_learns_and_when_its_labels_change():
    experiment = load_experiment("or")
    history, simulator = started(experiment)
    assert history.follow(simulator, 10).terminated
    for row in (1, 4):
        simulator.runner[f"row{row}_d1"], simulator.runner[f"row{row}_d1_bar"] = 0, 1
    again = History(history.model).follow(simulator, 300)
    assert again.updates[0] == 1
    assert again.terminated
    weights = weights_in(simulator.state, history.model, experiment)
    outputs = Predictor(experiment)(weights, experiment.data.inputs)
    assert list(outputs.ravel() > 0.5) == [False, False, True, False]
