"""What every engine must do."""

import json
from dataclasses import replace

import numpy as np
import pytest

from bfcnn import InputError
from bfcnn.chemistry.clocks import seeded_ring
from bfcnn.chemistry.reactions import NOTHING, Species
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Snapshot, SolverError
from support import one_step

A, B, FEED = Species("A", initial=2.0), Species("B"), Species("F", initial=0.5, held=True)
CLOCK = seeded_ring(2, 0.5, 1e-3)
DECAY = one_step([(A >> B).at(0.1), (FEED >> FEED + B).at(0.2), (B >> NOTHING).at(0.05)], CLOCK)
every_engine = pytest.mark.parametrize("name", engines.ENGINES)


def load(name, circuit=DECAY, seed=1):
    volume = 5000.0 if engines.ENGINES[name].stochastic else None
    return engines.load(name, circuit, Options(seed, volume))


def near(name, value):
    return pytest.approx(value, abs=0.12 if engines.ENGINES[name].stochastic else 2e-3)


def level(simulator, species):
    return simulator.state[simulator.network.index[species]]


@every_engine
def test_advancing_follows_the_closed_form(name):
    simulator = load(name)
    assert simulator.state.tolist() == list(DECAY.network.initial)
    simulator.advance(0.4 * CLOCK.period)
    assert simulator.time == 0.4 * CLOCK.period
    # The first pulse starts at its full height, and so may give more than a dose.
    assert level(simulator, A) == pytest.approx(2 * np.exp(-0.1 * CLOCK.dose), rel=0.15)
    assert level(simulator, FEED) == 0.5
    assert simulator.levels(np.array([6, 0, 5])).tolist() == simulator.state[[6, 0, 5]].tolist()


@every_engine
def test_restoring_a_snapshot_changes_nothing(name):
    simulator = load(name)
    simulator.advance(3.0)
    before = simulator.snapshot()
    simulator.restore(before)
    assert (simulator.time, simulator.state.tolist()) == (3.0, before.state.tolist())


@every_engine
def test_another_simulator_goes_on_from_a_stored_snapshot(name):
    first, second = load(name), load(name)
    first.advance(3.0)
    time, state, private = first.snapshot()
    second.restore(Snapshot(time, state, json.loads(json.dumps(private))))
    for simulator in (first, second):
        simulator.advance(5.0)
    assert second.time == 8.0
    assert second.state == (pytest.approx(first.state) if private else near(name, first.state))


@every_engine
def test_held_species_and_constants_can_be_replaced(name):
    simulator, network = load(name), DECAY.network
    state = np.array(network.with_initial({"A": 0, "F": 0}).initial)
    simulator.restore(Snapshot(0.0, state))
    simulator.advance(5.0)
    assert level(simulator, B) == 0
    constants = [0.0 if A in r.reactants else r.k for r in network.constants.values()]
    simulator.set_constants(np.array(constants))
    simulator.reset()
    simulator.advance(5.0)
    assert (level(simulator, A), level(simulator, B) > 0.1) == (2, True)


@every_engine
def test_a_state_is_a_copy(name):
    simulator = load(name)
    simulator.state[:] = 9
    simulator.snapshot().state[:] = 9
    assert level(simulator, A) == 2


@every_engine
def test_an_explosion_is_an_error(name):
    simulator = load(name, one_step([2 * A >> 3 * A], CLOCK))
    with pytest.raises(SolverError):
        simulator.advance(CLOCK.period)


@every_engine
def test_an_engine_refuses_what_it_does_not_support(name):
    engine = engines.ENGINES[name]
    with pytest.raises(InputError, match="volume"):
        engines.load(name, DECAY, Options(volume=None if engine.stochastic else 10.0))
    always = replace(DECAY, schedule=(), continuous=DECAY.schedule[0])
    if engine.needs_schedule:
        with pytest.raises(InputError, match="run all the time"):
            load(name, always)
    else:
        simulator = load(name, always.network)
        simulator.advance(4.0)
        assert level(simulator, A) == near(name, 2 * np.exp(-0.4))
