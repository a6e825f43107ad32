"""The engine `stochastic`, against closed forms, the master equation and libRoadRunner."""

import json
from dataclasses import replace

import numpy as np
import pytest
import roadrunner
from scipy import linalg, stats

from bfcnn import load_experiment
from bfcnn.chemistry.network import Network
from bfcnn.chemistry.passes import in_molecules
from bfcnn.chemistry.reactions import NOTHING, Species
from bfcnn.compiler.training import at_volume, training_model
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines import stochastic
from bfcnn_pipelines.engines.simulator import Options, RunawayError, SolverError

A, B, C = Species("A"), Species("B"), Species("C")
UNLIKELY = 1e-3
"""Seeds are fixed, so a test fails by chance only when a change draws other random numbers."""


def load(network, volume, seed=0):
    return engines.load("stochastic", network, Options(seed, volume))


def copies(make, initial, volume, duration, count=4000):
    """The final counts of independent copies of a network with one species."""
    species = [Species(f"X{i}", initial=initial) for i in range(count)]
    simulator = load(Network([r for X in species for r in make(X)], species=species), volume)
    simulator.advance(duration)
    return np.rint(simulator.state * volume).astype(int)


def fits(counts, probabilities):
    """The chi-square test, with all rare counts taken together."""
    seen, expected = np.bincount(counts, minlength=len(probabilities)), len(counts) * probabilities
    assert not seen[expected == 0].any()
    common = expected > 8
    bins = [np.append(x[common], x[~common].sum() + 1e-9) for x in (seen, expected)]
    return stats.chisquare(bins[0], bins[1] * bins[0].sum() / bins[1].sum()).pvalue > UNLIKELY


@pytest.mark.parametrize("volume", [1, 60])
def test_birth_and_death_give_the_poisson_distribution(volume):
    counts = copies(lambda X: [(NOTHING >> X).at(3), (X >> NOTHING).at(2)], 0, volume, 0.6)
    assert fits(counts, stats.poisson.pmf(range(200), 1.5 * volume * (1 - np.exp(-1.2))))


def test_autocatalysis_gives_the_geometric_distribution():
    assert fits(copies(lambda X: [X >> 2 * X], 1, 1, 3), stats.geom.pmf(range(600), np.exp(-3)))


@pytest.mark.parametrize("order", [2, 3])
def test_a_repeated_reactant_follows_the_master_equation(order):
    """The propensity is k·x·(x - 1)·... / V^(order - 1)."""
    x = np.arange(14)
    rates = 0.3 * np.prod([x - i for i in range(order)], axis=0) / 5 ** (order - 1)
    exact = linalg.expm(2 * (np.diag(rates[order:], order) - np.diag(rates)))[:, 13]
    counts = copies(lambda X: [(order * X >> NOTHING).at(0.3)], 13 / 5, 5, 2)
    assert fits(counts, np.where(x % order == 13 % order, exact, 0))


def test_reversible_dimerisation_reaches_detailed_balance():
    monomer = Species("M", initial=2.0)
    simulator, counts = load(Network([2 * monomer >> A, (A >> 2 * monomer).at(2)]), 10), []
    for _ in range(4000):
        simulator.advance(2)
        counts.append(round(10 * simulator.state[1]))
    n = np.arange(10)
    weights = np.append(1, np.cumprod((20 - 2 * n) * (19 - 2 * n) / 10 / (2 * (n + 1))))
    assert fits(np.array(counts), weights / weights.sum())


def test_a_rare_reaction_keeps_its_rate_beside_one_that_flickers():
    on, off = Species("On"), Species("Off", initial=1.0)
    flicker = [off >> on, (on >> off).at(1e6), (on >> on + A).at(1e5), (NOTHING >> B).at(0.01)]
    simulator = load(Network(flicker), 1)
    simulator.advance(2e5)
    assert simulator.state[2:] == pytest.approx([20_000, 2000], abs=4 * np.sqrt(2000), rel=0.03)


def test_a_repeated_held_catalyst_is_counted_exactly():
    held = Species("H", initial=1.5, held=True)
    simulator = load(Network([2 * held >> 2 * held + A]), 2)
    simulator.advance(10_000)
    assert simulator.events == pytest.approx(3 * 2 / 2 * 10_000, rel=0.03)


def test_distributions_agree_with_roadrunners_gillespie_method():
    X = Species("X", initial=1.0)
    reactions = [NOTHING >> A, A + X >> 2 * X, X >> B, (2 * B >> C).at(3), B + C + X >> C + A]
    network, runs = Network(reactions), 1500
    runner = roadrunner.RoadRunner("".join(flat_sbml(in_molecules(network, 12).network)))
    runner.setIntegrator("gillespie")
    runner.integrator.seed, runner.integrator.variable_step_size = 1, False
    simulator, theirs, ours = load(network, 12), [], []
    for _ in range(runs):
        runner.reset()
        theirs.append(runner.simulate(0, 3, 2, [s.id for s in network.species])[-1].tolist())
        simulator.restore(simulator.snapshot()._replace(time=0.0, state=np.array(network.initial)))
        simulator.advance(3)
        ours.append(np.rint(12 * simulator.state))
    assert stats.ks_2samp(theirs, ours, method="asymp").pvalue.min() > UNLIKELY


@pytest.fixture(scope="module")
def learner():
    return training_model(at_volume(load_experiment("xor", design="bimolecular"), 100)).network


def test_a_run_depends_on_the_seed_and_not_on_its_pieces_or_checkpoints(learner):
    whole, other, piece = load(learner, 100), load(learner, 100, seed=1), load(learner, 100)
    whole.advance(64)
    other.advance(64)
    for _ in range(16):
        piece.advance(4)
        snapshot, piece = piece.snapshot(), load(learner, 100)
        piece.restore(snapshot._replace(private=json.loads(json.dumps(snapshot.private))))
    assert (piece.state.tolist(), piece.events) == (whole.state.tolist(), whole.events)
    assert other.state.tolist() != whole.state.tolist()


def test_new_constants_hold_from_now_on_and_after_an_older_snapshot():
    simulator = load(Network([(NOTHING >> A).at(1e-6)]), 1)
    simulator.advance(5)
    before = simulator.snapshot()
    simulator.set_constants(np.array([1000.0]))
    for _ in range(2):
        simulator.advance(10)
        assert simulator.state[0] == pytest.approx(10_000, rel=0.04)
        simulator.restore(before)


@pytest.mark.parametrize("damage", [{"tickets": "/////w=="}, {"now": [0.0] * 7}, {"caps": ""}])
def test_a_damaged_snapshot_is_refused(learner, damage):
    simulator = load(learner, 100)
    snapshot = simulator.snapshot()
    with pytest.raises(ValueError):
        simulator.restore(snapshot._replace(private=snapshot.private | damage))


def test_an_explosion_names_its_species():
    X = replace(A, initial=1.0)
    with pytest.raises(RunawayError, match="A ran away"):
        load(Network([2 * X >> 3 * X]), 50).advance(10)


def test_too_many_events_are_refused_after_a_tenth_of_the_limit(monkeypatch):
    monkeypatch.setattr(stochastic, "EVENT_LIMIT", 1_000_000)
    simulator = load(Network([NOTHING >> A, A >> NOTHING]), 1000)
    simulator.advance(400)
    with pytest.raises(SolverError, match="1,000,000 reaction events") as error:
        simulator.advance(1e9)
    assert not isinstance(error.value, RunawayError)
    assert simulator.events < 950_000
