from dataclasses import replace

import numba
import numpy as np
import pytest
from numba.core import caching
from scipy.integrate import solve_ivp

from bfcnn import load_experiment
from bfcnn.chemistry.clocks import seeded_ring
from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import NOTHING, Rate, Reaction, Species
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.jit import jit
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.pulse import ClockError
from support import one_step, random_experiment, started, trained, with_module

BOTH = ["roadrunner", "phased"]


def run_phase(reactions, dose):
    """The circuit of one phase, and its state after that phase in the engine `phased`."""
    circuit = one_step(reactions, replace(seeded_ring(1, 1, 1e-6, False), dose=dose))
    simulator = engines.load("phased", circuit)
    simulator.advance(circuit.duration)
    return circuit.network, simulator.state


@pytest.mark.parametrize("seed", range(6))
def test_phased_integrates_arbitrary_mass_action_as_scipy_does(seed):
    rng = np.random.default_rng(seed)
    species = [Species(f"S{i}", f"s{i}", rng.uniform(0, 2), held=i == 0) for i in range(7)]
    reactions = []
    for n in range(14):
        left = [species[i] for i in rng.integers(1, 7, rng.integers(1, 4))]
        right = [species[i] for i in rng.integers(1, 7, rng.integers(0, len(left) + 1))]
        reaction = Reaction(tuple(left), tuple(right), Rate(f"r{n}", rng.uniform(0.01, 1), ""))
        reactions.append(reaction.catalysed(*species[: n % 2]))

    def slope(_, x):
        dx = np.zeros(7)
        for r in reactions:
            flux = r.rate.value * np.prod([x[species.index(s)] for s in r.reactants])
            np.add.at(dx, [species.index(s) for s in r.reactants], -flux)
            np.add.at(dx, np.array([species.index(s) for s in r.products], int), flux)
        return dx

    expected = solve_ivp(slope, (0, 3), [s.initial for s in species], rtol=1e-11, atol=1e-13).y[
        :, -1
    ]
    network, state = run_phase(reactions, 3.0)
    assert state[[network.index[s] for s in species]] == pytest.approx(expected, abs=1e-8)


def test_phased_does_not_skip_a_tiny_seed_that_grows():
    X, food = Species("X", "x", 1e-12), Species("F", "food", 1.0)
    network, state = run_phase([X + food >> 2 * X], 60.0)
    assert state[network.index[X]] == pytest.approx(1)


@pytest.mark.parametrize("seed", [10, 11, 13])
def test_engines_agree_on_the_precise_design(seed):
    experiment = random_experiment(seed, max_iterations=10)
    real, ideal = (trained(experiment, engine) for engine in BOTH)
    assert ideal.weights == pytest.approx(real.weights, abs=1e-6)
    real, ideal = (
        Predictor(experiment, e)(experiment.weights, experiment.data.inputs) for e in BOTH
    )
    assert ideal == pytest.approx(real, abs=1e-6)


def test_engines_are_close_on_the_papers_design():
    real, ideal = (trained(load_experiment("xor", design="paper"), engine) for engine in BOTH)
    assert ideal.updates == real.updates
    assert 1e-4 < np.abs(ideal.weights - real.weights).max() < 0.02


def test_a_wrong_constant_gives_the_same_wrong_answer_in_both_engines():
    def fast_decay(reaction):
        return reaction if reaction.products else reaction.at(Rate("wrong", 1.3, "wrong"))

    def spoil(network):
        return with_module(network, "sigmoid2", lambda module: module.rewritten(fast_decay))

    experiment = load_experiment("xor", max_iterations=2)
    real, ideal = (trained(experiment, engine, spoil) for engine in BOTH)
    assert compare(experiment, ideal).update.max() > 1e-3
    assert ideal.weights == pytest.approx(real.weights, abs=1e-6)


def test_a_short_phase_gives_the_same_wrong_answer_in_both_engines():
    experiment = load_experiment("xor", max_iterations=2, constants={"clock_rate": 5})
    real, ideal = (trained(experiment, engine) for engine in BOTH)
    assert compare(experiment, ideal).update.max() > 1e-3
    # The real clock is read with the tail of this unfinished update still to come.
    assert ideal.weights == pytest.approx(real.weights, abs=1e-5)


def test_a_stopped_clock_is_an_error():
    def unseeded(network):
        return network.rewritten(
            lambda r: r.at(replace(r.rate, value=0.0)) if r.rate.role == "seed" else r
        )

    history, simulator = started(load_experiment("xor"), change=unseeded)
    with pytest.raises(ClockError, match="stopped at O1"):
        history.observe(simulator)


def test_roadrunner_changes_to_bdf_when_adams_crawls():
    A, B = Species("A", initial=1.0), Species("B")
    simulator = engines.load(
        "roadrunner", Network([(A >> B).at(1e9), (B >> A).at(1e9), B >> NOTHING])
    )
    simulator.advance(2)
    assert simulator.state == pytest.approx([np.exp(-1) / 2] * 2, rel=1e-6)


def test_an_engine_compiles_where_no_cache_can_be_written(monkeypatch):
    monkeypatch.setattr(caching.CacheImpl, "_locator_classes", [])
    with pytest.raises(RuntimeError, match="cannot cache"):
        numba.njit(cache=True)(_half)
    assert jit()(_half)(3) == 1.5


def _half(x):
    return x / 2
