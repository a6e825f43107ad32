"""What every design must do."""

import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.compiler.training import count_reactions, demonstration, training_model, with_dose
from bfcnn.designs import DESIGNS, arithmetic
from bfcnn.experiments.weights import flatten
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training
from support import random_experiment

pytestmark = pytest.mark.parametrize("design", DESIGNS)


@pytest.mark.parametrize("seed", range(8))
def test_wiring_and_computed_size(design, seed):
    batch = {} if design == "precise" else {"batch_size": 1}
    experiment = random_experiment(seed, design=design, threshold=0.2, **batch)
    model = training_model(experiment)
    circuit, network = model.circuit, model.network
    changes = [reaction.change for reaction in network.reactions]
    made = {species for change in changes for species, count in change.items() if count > 0}
    assert all(species in made or species.held for species in network.species)
    for module, phases in circuit.phases.items():
        assert all(r.reactants[0] in phases for r in circuit.reactions[module])
    assert DESIGNS[design].scheduled == (not circuit.continuous)
    named = [*network.species, *network.observables]
    assert len({x.name for x in named}) == len({x.id for x in named}) == len(named)
    assert 1 <= count_reactions(experiment) / len(changes) < (1.3 if batch else 1.001)
    assert len(model.learner.pointers) == len(experiment.batches)
    for module in circuit.modules:
        alone = demonstration(experiment, circuit, module).network
        assert set(module.species) <= set(alone.species)


def test_its_defaults_raise_no_objection(design):
    data = load_experiment("iris").data
    settings = {**DESIGNS[design].constants, **DESIGNS[design].defaults(data)}
    assert list(DESIGNS[design].objections(settings, len(data.train))) == []


def test_the_dose_can_be_set(design):
    experiment = with_dose(load_experiment("xor", design=design), 9.0)
    assert training_model(experiment).clock.dose == pytest.approx(9)


def test_the_forward_chemistry_computes_the_designs_arithmetic(design):
    experiment = load_experiment(
        "or", design=design, weights=[[[2, -1, 1], [1, 2, -2]], [[2, -1, 1]]]
    )
    inputs = experiment.data.inputs
    expected = arithmetic(experiment).outputs(experiment.weights.signed, inputs)
    assert Predictor(experiment)(experiment.weights, inputs) == pytest.approx(expected, abs=0.02)


def test_training_in_memory_feeds_the_batches_in_turn_and_follows_the_arithmetic(design):
    experiment = load_experiment("or", design=design, hidden=[], threshold=0.1, max_iterations=6)
    training = Training(experiment)
    start = flatten(experiment.weights.signed)
    moved = flatten(training.run().signed) - start
    *_, exact = arithmetic(experiment).run()
    expected = flatten(exact.weights) - start
    batches = len(experiment.batches)
    assert training.history.record().batch.tolist() == [i % batches + 1 for i in range(6)]
    assert moved @ expected > 0.9 * np.linalg.norm(moved) * np.linalg.norm(expected) > 0
