from dataclasses import replace

import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.model import count_reactions, training_model
from bfcnn.network import species_of
from bfcnn.reactions import NOTHING, Species
from bfcnn_pipelines import engines
from support import random_experiment


def network_of(task="xor", **settings):
    return training_model(load_experiment(task, **settings)).network


def test_paper_design_has_the_printed_phases():
    network = network_of(design="paper")
    phases = {m.id: [int(phase.id[1:]) for phase in own] for m, own in network.phases.items()}
    assert phases == {
        "assignment": [1, 3, 5],
        "sum1": [7],
        "snapshot": [7],
        "sigmoid1": [9, 11, 13],
        "sum2": [15],
        "sigmoid2": [17, 19, 21],
        "precalculation": [23],
        "judgment": [23, 25],
        "gradient": [27],
        "update": [29],
        "clear_out": [31],
    }
    assert [s.initial for s in network.clock.species] == [1e-6] * 30 + [1, 1]


def test_precise_design_is_at_most_six_tenths_of_the_papers():
    paper, precise = network_of(design="paper"), network_of()
    assert len(precise.species) <= 0.6 * len(paper.species)
    assert len(precise.all_reactions) <= 0.6 * len(paper.all_reactions)


@pytest.mark.parametrize("design", ["paper", "precise"])
@pytest.mark.parametrize("seed", range(8))
def test_wiring_and_computed_size(design, seed):
    batch = {"batch_size": 1} if design == "paper" else {}
    experiment = random_experiment(seed, design=design, threshold=0.2, **batch)
    network = training_model(experiment).network
    changes = [reaction.change for reaction in network.all_reactions]
    made = {species for change in changes for species, count in change.items() if count > 0}
    assert all(species in made or species.held for species in network.species)
    assert not any(species.held for change in changes for species in change)
    for module, phases in network.phases.items():
        assert all(r.reactants[0] in phases for r in network.reactions[module])
    named = [*network.species, *network.observables]
    assert len({x.name for x in named}) == len({x.id for x in named}) == len(named)
    assert 1 <= count_reactions(experiment) / len(changes) < (1.3 if batch else 1.001)


def test_two_species_with_one_id_are_refused():
    with pytest.raises(ValueError, match="both"):
        species_of([Species("A", "one") >> NOTHING, Species("A", "another") >> NOTHING])


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_clock_has_the_period_and_dose_of_its_formulas(design):
    network = replace(network_of(design=design), schedule=[], observables=())
    clock = network.clock
    course = engines.load("roadrunner", network).runner.simulate(
        0, 3 * clock.period, 30_001, ["time", "O5", "O7"]
    )
    time, pulse, next_phase = np.array(course).T
    rises = time[1:][(pulse[:-1] < 0.5) & (pulse[1:] >= 0.5)]
    assert np.diff(rises) == pytest.approx(clock.period, rel=3e-4)
    assert np.trapezoid(pulse, time) / 3 == pytest.approx(clock.dose, rel=1e-3)
    assert (pulse * next_phase).max() < 1e-5
