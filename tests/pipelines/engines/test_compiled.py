"""The engine `compiled`, against closed forms, published values, SciPy and libRoadRunner."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from bfcnn import load_experiment
from bfcnn.chemistry.network import Network, Tolerance
from bfcnn.chemistry.reactions import NOTHING, Reaction, Species
from bfcnn.compiler.training import training_model
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines import compiled
from bfcnn_pipelines.engines.compiled import elimination
from bfcnn_pipelines.engines.simulator import SolverError
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.pulse import ClockError
from support import random_experiment, started, trained

A, B, C = Species("A", initial=1.0), Species("B"), Species("C")
PREY, HUNTER = Species("Prey", initial=2.0), Species("Hunter", initial=1.0)
OSCILLATOR = [PREY >> 2 * PREY, PREY + HUNTER >> 2 * HUNTER, HUNTER >> NOTHING]
"""It keeps the steps short, so that slow reactions beside it are frozen."""
ROBERTSON = Network(
    [(A >> B).at(0.04), (2 * B >> B + C).at(3e7), (B + C >> A + C).at(1e4)],
    tolerance=Tolerance(1e-8, 1e-14),
)
BOTH = ["roadrunner", "compiled"]


def after(network, duration, pieces=1):
    simulator = engines.load("compiled", network)
    for _ in range(pieces):
        simulator.advance(duration / pieces)
    return dict(zip(network.species, simulator.state, strict=True))


def random_network(seed, decades):
    """Orders 0 to 5, repeated reactants, a held catalyst, and constants that span `decades`."""
    rng = np.random.default_rng(seed)
    species = [Species(f"S{i}", initial=rng.uniform(0, 1.5) * (i % 3 > 0)) for i in range(9)]
    held, reactions = Species("H", initial=0.7, held=True), []
    for n in range(24):
        left = [species[i] for i in rng.integers(0, 9, rng.choice([0, 1, 1, 2, 2, 2, 3, 5]))]
        right = [species[i] for i in rng.integers(0, 9, rng.integers(0, len(left) + 1) or 1)]
        k = 10 ** rng.uniform(*decades) if left else rng.uniform(0, 0.3)
        reactions.append(Reaction(tuple(left), tuple(right)).at(k).catalysed(*[held] * (n % 3)))
    return Network(reactions)


def by_scipy(network, duration):
    def counts(side):
        return [side.count(species) for species in network.species]

    left = np.array([counts(r.reactants) for r in network.reactions])
    change = np.array([counts(r.products) for r in network.reactions]) - left
    k = np.array([r.k for r in network.reactions])

    def slope(_, x):
        return (k * np.prod(x**left, axis=1)) @ change

    return solve_ivp(slope, (0, duration), network.initial, "LSODA", rtol=1e-11, atol=1e-14).y.T[-1]


@pytest.mark.parametrize("decades", [(-2, 0), (-12, 1), (-3, 6)])
@pytest.mark.parametrize("seed", range(4))
def test_arbitrary_mass_action_agrees_with_scipy(seed, decades):
    network = random_network(seed, decades)
    found = list(after(network, 20, pieces=1 + 7 * seed).values())
    assert found == pytest.approx(by_scipy(network, 20), rel=1e-6, abs=1e-9)


def test_robertsons_stiff_network_reaches_the_published_values():
    """The values are those of the Bari test set for initial value problems."""
    simulator = engines.load("compiled", ROBERTSON)
    simulator.advance(1e11)
    expected = [0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050]
    assert simulator.state == pytest.approx(expected, rel=1e-5, abs=0)
    assert simulator.steps < 2000


def test_steps_turn_explicit_again_when_the_stiffness_ends():
    fast = Species("Fast", initial=1e6)
    exchange = [fast >> NOTHING, fast + A >> fast + B, fast + B >> fast + A]
    simulator = engines.load("compiled", Network(exchange + OSCILLATOR))
    simulator.advance(2)
    assert simulator.stiff
    simulator.advance(40)
    prey, hunter = simulator.state[-2:]
    assert not simulator.stiff
    assert prey + hunter - np.log(prey * hunter) == pytest.approx(3 - np.log(2), rel=1e-7)


def test_a_stiff_network_that_is_too_dense_is_an_error_that_says_so(monkeypatch):
    monkeypatch.setattr(elimination, "MOST_OPERATIONS", 0)
    monkeypatch.setattr(compiled, "STEP_LIMIT", 5000)
    with pytest.raises(SolverError, match="stiff, and too dense"):
        after(ROBERTSON, 1e6)


@pytest.mark.parametrize("seed", [1e-8, 1e-14, 1e-40])
@pytest.mark.parametrize("beside", [[], OSCILLATOR], ids=["alone", "beside"])
def test_a_tiny_seed_grows_on_time(seed, beside):
    X = Species("X", initial=seed)
    found = after(Network([A + X >> 2 * X, *beside]), -np.log(seed))
    assert found[X] == pytest.approx(0.5, rel=1e-3)


def test_a_tiny_seed_grows_through_another_species():
    X = Species("X", initial=2e-20)
    found = after(Network([X >> X + B, B >> B + X, *OSCILLATOR]), np.log(1e20))
    assert found[X] == pytest.approx(1, rel=1e-5)


def test_a_seed_from_a_very_slow_reaction_grows_on_time():
    found = after(Network([(A >> B).at(1e-18), A + B >> 2 * B, *OSCILLATOR]), np.log(1e18))
    assert found[B] == pytest.approx(0.5, rel=0.01)


def test_a_slow_leak_adds_up():
    found = after(Network([(A >> B).at(1e-10), *OSCILLATOR]), 1000)
    assert found[B] == pytest.approx(1e-7, rel=1e-5)


def test_a_nearly_absent_catalyst_with_a_huge_constant_still_works():
    trace = Species("Trace", initial=1e-20, held=True)
    made = [(trace >> trace + C).at(1e5), C >> NOTHING, (C + A >> C + B).at(1e14)]
    found = after(Network(made + OSCILLATOR), 10)
    assert found[A] == pytest.approx(np.exp(-0.1 * (9 + np.exp(-10))), rel=1e-6)


def test_a_network_in_which_nothing_changes_stays_as_it_is():
    assert after(Network([A >> A]), 1e9) == {A: 1}
    assert after(Network([], species=[A]), 1) == {A: 1}


@pytest.mark.parametrize("seed", [10, 13])
def test_the_precise_design_follows_exact_descent(seed):
    experiment = random_experiment(seed, max_iterations=30)
    assert compare(experiment, trained(experiment, "compiled")).run.max() < 1e-6


@pytest.mark.parametrize("design", ["paper", "bimolecular"])
def test_training_agrees_with_roadrunner(design):
    experiment = load_experiment("xor", design=design, max_iterations=6)
    theirs, ours = (trained(experiment, engine) for engine in BOTH)
    assert ours.time == pytest.approx(theirs.time)
    assert ours.weights == pytest.approx(theirs.weights, abs=2e-5)


def scaled(role, factor):
    def change(r):
        return r.at(replace(r.rate, value=r.k * factor)) if r.rate.role == role else r

    return lambda circuit: circuit.rewritten(change)


def with_leak(circuit):
    """Each clock species turns slowly into the one half a round away."""
    ring, module = circuit.clock.species, circuit.clock.module
    leaks = [(a >> ring[i - len(ring) // 2]).at(3e-7) for i, a in enumerate(ring)]
    step = replace(module.steps[0], reactions=module.reactions + leaks)
    return replace(circuit, clock=replace(circuit.clock, module=replace(module, steps=[step])))


@pytest.mark.parametrize("spoil", [scaled("seed", 1e6), scaled("sweep", 0), with_leak])
def test_a_faulty_clock_gives_the_same_wrong_answer_as_in_roadrunner(spoil):
    experiment = load_experiment("xor")

    def weights(engine, change):
        history, simulator = started(experiment, engine, change)
        simulator.advance(2 * history.model.clock.period)
        index = simulator.network.index
        return simulator.state[[index[w.plus[0]] for w in history.model.weights]]

    theirs, ours = (weights(engine, spoil) for engine in BOTH)
    harm = np.abs(theirs - weights("compiled", lambda circuit: circuit)).max()
    assert harm > 1e-6
    assert np.abs(ours - theirs).max() < 0.02 * harm


def test_a_stopped_clock_is_an_error():
    history, simulator = started(load_experiment("xor"), "compiled", scaled("seed", 0))
    with pytest.raises(ClockError, match="stopped at O1"):
        history.observe(simulator)


@pytest.mark.parametrize("design", ["precise", "bimolecular"])
def test_rows_that_wait_are_neither_stepped_nor_watched(design):
    def work(rows):
        inputs, targets = np.tile([[0.0], [1]], (rows // 2, 1)), np.tile([0, 1], rows // 2)
        settings = {"design": design, "batch_size": 1, "test_fraction": 0, "threshold": 0}
        model = training_model(load_experiment((inputs, targets), hidden=[2], **settings))
        simulator, total = engines.load("compiled", model.network), 0
        simulator.advance(rows * model.clock.period / len(model.learner.readings))
        for _ in range(100):
            simulator.advance(0.7 * model.clock.tick)
            size, now = simulator._system.size[0], simulator._window.now[0]
            total += size["pairs"] + size["singles"] + now["watched"]
        return total

    assert work(300) < 1.5 * work(30)
