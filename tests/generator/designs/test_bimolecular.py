"""The bimolecular design as a whole."""

from dataclasses import replace

import numpy as np
import pytest

from bfcnn import InputError, load_experiment
from bfcnn.chemistry.passes import with_own_constants
from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.compiler.training import count_reactions, training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.weights import flatten
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.simulation.history import DivergenceError, History
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training
from support import random_experiment

DESIGN = {"design": "bimolecular", "engine": "compiled"}
CORNERS = [[1, 0], [0, 0], [1, 1], [0, 1]]


def errors_after(training):
    experiment, data = training.experiment, training.experiment.data
    outputs = Predictor(experiment)(training.run(), data.inputs[data.train], None)
    return np.abs(outputs - data.targets[data.train])


@pytest.mark.parametrize("seed", range(8))
def test_no_reaction_has_more_than_two_reactants(seed):
    experiment = random_experiment(seed, batch_size=1, **DESIGN)
    forward = feedforward_model(experiment, experiment.weights)
    reactions = training_model(experiment).network.reactions
    assert max(r.order for r in (*reactions, *forward.network.reactions)) == 2
    assert count_reactions(experiment) - len(reactions) == (experiment.threshold == 0) * 2
    assert forward.circuit.clock is None


@pytest.mark.parametrize("seed", range(4))
def test_the_update_is_the_gradient_of_the_loss(seed):
    """With slow rows and fast annihilation, at any depth."""
    constants = {"clock_rate": 0.02, "unit_annihilation": 1e4, "smoothing": 0.1}
    settings = {"learning_rate": 1e-3, "threshold": 0, "batch_size": 1, "max_iterations": 1}
    experiment = random_experiment(seed, constants=constants, **settings, **DESIGN)
    data, start = experiment.data, flatten(experiment.weights.signed)

    def loss(flat):
        values = data.inputs[data.train[0]]
        for matrix in experiment.weights.shaped(flat):
            z = matrix @ [*values, 1]
            values = (z + np.sqrt(z**2 + 0.4)) / 2
        return (values - data.targets[data.train[0]] * z).sum()

    steps = 1e-6 * np.eye(len(start))
    expected = -1e-3 * np.array([loss(start + h) - loss(start - h) for h in steps]) / 2e-6
    training = Training(experiment)
    training.run()
    training.simulator.advance(training.model.clock.tick / 3)
    state, index = training.simulator.state, training.model.network.index
    weights = [state[index[w.plus[0]]] - state[index[w.minus[0]]] for w in training.model.weights]
    assert weights - start == pytest.approx(expected, abs=0.02 * np.abs(expected).max())
    exact = arithmetic(experiment).step(experiment.weights.signed, data.train[:1]).weights
    assert flatten(exact) - start == pytest.approx(expected, abs=0.01 * np.abs(expected).max())


@pytest.mark.parametrize(("name", "seed"), [("xor", 0), ("xor", 1), ("or", 2)])
def test_it_learns_a_truth_table_and_stops_below_the_threshold(name, seed):
    training = Training(load_experiment(name, seed=seed, **DESIGN))
    errors = errors_after(training)
    assert len(training.model.network.reactions) <= 250
    assert training.history.terminated
    assert 0.3 < errors.mean() / training.experiment.threshold < 1


def test_the_weights_rest_and_a_changed_label_wakes_the_gate():
    xor, either = (
        Training(load_experiment((CORNERS, labels), scale="none", shuffle=False, **DESIGN))
        for labels in ([1, 0, 0, 1], [1, 0, 1, 1])
    )
    learned = flatten(xor.run().signed)
    for _ in range(100):
        xor.history.observe(xor.simulator)
    assert xor.history.record().weights[-1] == pytest.approx(learned, abs=0.01)

    state, index = xor.simulator.state, xor.model.network.index
    moved = np.array([state[index[species]] for species in either.model.network.species])
    either.simulator.restore(Snapshot(xor.simulator.time, moved))
    for _ in range(40):
        either.history.observe(either.simulator)
    assert either.history.record().gate.max() > 0.1
    assert errors_after(either).max() < 0.3
    assert either.history.terminated


@pytest.mark.parametrize("seed", range(2))
def test_it_learns_xor_with_every_constant_wrong(seed):
    model = training_model(load_experiment("xor", seed=seed, **DESIGN))
    network = with_own_constants(model.network).network
    simulator = engines.load("compiled", network)
    factors = np.exp(0.2 * np.random.default_rng(seed).normal(size=len(network.reactions)))
    simulator.set_constants(factors * [reaction.k for reaction in network.reactions])
    record = History(model).follow(simulator, 2000)
    assert record.terminated
    assert record.outputs[-4:, 0].round().tolist() == [
        [1, 0, 0, 1][b - 1] for b in record.batch[-4:]
    ]


def test_a_deep_network_learns_classes_from_signed_inputs():
    rows = [[-1, -1], [1, 1], [-1, 1], [1, -1], [0, 2], [0, -2]]
    training = Training(load_experiment((rows, list("aabbcc")), hidden=[6, 4], **DESIGN))
    assert errors_after(training).max() < 0.5
    assert training.history.terminated


def test_targets_between_0_and_1_are_met_and_shut_the_gate():
    targets = [[0.8, 0.3], [0.2, 0.5], [0.6, 0.7], [0.4, 0.2]]
    training = Training(load_experiment((CORNERS, targets), **DESIGN))
    assert errors_after(training).mean() < training.experiment.threshold
    assert training.history.terminated


def test_the_feedforward_model_follows_a_change_of_its_inputs():
    experiment = load_experiment("xor", **DESIGN)
    model = feedforward_model(experiment, experiment.weights)
    simulator, index = engines.load("roadrunner", model.network), model.network.index
    for x in ([1.0, 0.0], [-2.0, 0.5], [0.3, 0.3]):
        state = simulator.state
        for value, (plus, minus) in zip(x, model.inputs, strict=True):
            state[index[plus]], state[index[minus]] = max(value, 0), max(-value, 0)
        simulator.restore(Snapshot(simulator.time, state))
        simulator.advance(model.circuit.duration)
        expected = arithmetic(experiment).outputs(experiment.weights.signed, np.array([x]))
        output = simulator.state[index[model.outputs[0].plus[0]]]
        assert output == pytest.approx(expected.item(), abs=1e-5)


def test_a_run_that_diverges_ends_with_that_finding():
    model = training_model(load_experiment("xor", **DESIGN))
    W = max(model.learner.weights[0].value, key=lambda rail: rail.initial)
    runaway = [*model.network.reactions, (W >> 2 * W).at(0.05)]
    history = History(model)
    with pytest.raises(DivergenceError, match="diverge"):
        history.follow(
            engines.load("compiled", replace(model.network, reactions=runaway, parts=())), 50
        )
    assert len(history.rows) < 20


def test_what_it_cannot_honour_is_refused_with_the_reason():
    with pytest.raises(InputError, match=r"batch_size.*one row at a time"):
        load_experiment("xor", batch_size=4, **DESIGN)
    with pytest.raises(InputError, match="two training rows"):
        load_experiment(([[0, 0]], [0]), **DESIGN)


def test_the_remarks_name_real_constants():
    model = training_model(load_experiment("xor", **DESIGN))
    text = " ".join(model.circuit.remarks).replace("rowN", "row1").replace("xJ", "x1")
    text = text.replace("row1_dK_not", "row2_d1_not").replace("dK", "d1")
    named = {word.strip(".,") for word in text.split() if word.startswith("k_")}
    assert len(named) == 8
    assert named <= set(model.network.constants)


def test_a_large_table_gets_an_engine_that_can_load_it():
    rng = np.random.default_rng(0)
    table = rng.normal(size=(400, 30)), rng.integers(0, 2, 400)
    assert load_experiment(table, design="bimolecular").engine == "compiled"
    assert load_experiment("iris", design="bimolecular").engine == "roadrunner"
