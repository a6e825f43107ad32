from dataclasses import replace

import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.compiler.training import training_model
from bfcnn_pipelines import engines


def circuit_of(task="xor", **settings):
    return training_model(load_experiment(task, **settings)).circuit


def test_paper_design_has_the_printed_phases():
    circuit = circuit_of(design="paper")
    phases = {m.id: [int(phase.id[1:]) for phase in own] for m, own in circuit.phases.items()}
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
    assert [s.initial for s in circuit.clock.species] == [1e-6] * 30 + [1, 1]


def test_precise_design_is_at_most_six_tenths_of_the_papers():
    paper, precise = circuit_of(design="paper").network, circuit_of().network
    assert len(precise.species) <= 0.6 * len(paper.species)
    assert len(precise.reactions) <= 0.6 * len(paper.reactions)


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_clock_has_the_period_and_dose_of_its_formulas(design):
    circuit = replace(circuit_of(design=design), schedule=[], observables=())
    clock = circuit.clock
    course = engines.load("roadrunner", circuit).runner.simulate(
        0, 3 * clock.period, 30_001, ["time", "O5", "O7"]
    )
    time, pulse, next_phase = np.array(course).T
    rises = time[1:][(pulse[:-1] < 0.5) & (pulse[1:] >= 0.5)]
    assert np.diff(rises) == pytest.approx(clock.period, rel=3e-4)
    assert np.trapezoid(pulse, time) / 3 == pytest.approx(clock.dose, rel=1e-3)
    assert (pulse * next_phase).max() < 1e-5
