"""Regulation and the order of binding, against SciPy and closed forms."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import NOTHING, Species
from bfcnn.dna.passes import REGULATION, conserved_pools, oriented, regulated

A, B, C = Species("A", initial=1.2), Species("B", initial=0.5), Species("C", initial=0.3)
X, Y = Species("X", initial=1.0), Species("Y")
RING = [A + B >> 2 * B, B + C >> 2 * C, C + A >> 2 * A]


def solved(network, duration):
    def slope(_, state):
        total = np.zeros(len(state))
        for r in network.reactions:
            rate = r.k * np.prod([state[network.index[s]] for s in r.reactants])
            for species, count in r.change.items():
                total[network.index[species]] += count * rate
        return total

    return solve_ivp(slope, (0, duration), network.initial, rtol=1e-9, atol=1e-12).y[:, -1]


def test_only_totals_that_nothing_changes_are_pools():
    held, catalyst = Species("H", initial=1, held=True), Species("K", initial=1)
    others = [held + X >> held + Y, catalyst + Y >> catalyst, A >> A + X]
    assert conserved_pools(Network(RING + others)) == [(A, B, C), (catalyst,)]


def test_regulation_changes_nothing_without_leak():
    ring = Network(RING)
    network, meaning = regulated(ring)
    assert len(network.reactions) == 3 + 7
    assert [meaning[s].species for s in network.species] == [(A,), (B,), (C,), ()]
    assert solved(network, 30) == pytest.approx([*solved(ring, 30), 0.2], abs=1e-6)


def test_regulation_holds_a_total_against_a_source():
    """At rest s + μ·T·(1 - T) = 0. Unregulated, the total would reach 3."""
    network = regulated(Network([X >> Y, Y >> X])).network
    source = 0.002
    leaky = Network([*network.reactions, (NOTHING >> X).at(source)])
    expected = (1 + np.sqrt(1 + 4 * source / REGULATION)) / 2
    assert solved(leaky, 1000)[:2].sum() == pytest.approx(expected, rel=1e-5)


def test_a_plentiful_reactant_binds_first_and_the_rest_share_the_load():
    star = Network([X + A >> Y, X + B >> Y, X + C >> Y, (X + Y >> A).at(0.1)])
    firsts = [r.reactants[0] for r in oriented(star, {X: 1.0}).network.reactions]
    assert firsts == [X, B, C, Y]
    assert {r.reactants[0] for r in oriented(star, {X: 5.0}).network.reactions} == {X}
