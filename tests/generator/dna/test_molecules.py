"""The molecules and their constants, against counting by hand and the published equations."""

import csv
import io
from collections import Counter

import pytest

from bfcnn import InputError, Tube
from bfcnn.chemistry.network import Network, Observable
from bfcnn.chemistry.reactions import NOTHING, Species
from bfcnn.dna.pil import bill_of_materials
from bfcnn.dna.system import DnaSystem

A, B, C = Species("A", initial=1.0), Species("B", initial=0.5), Species("C")
H = Species("H", initial=2.0, held=True)
SHAPES = [
    NOTHING >> A + B,
    A >> NOTHING,
    A >> 2 * A + C,
    A + B >> NOTHING,
    A + B >> 2 * B,
    A + B >> A + B + C,
    2 * A >> 3 * A,
    H + A >> H + 4 * C + B,
]


def without_history(strand):
    is_signal = len(strand) == 4 and strand[0].name.startswith("history")
    return strand[1:] if is_signal else strand


def test_every_step_keeps_its_strands():
    system = DnaSystem(Network(SHAPES), Tube())
    steps = [step for c in (*system.cascades, *system.buffers.values()) for step in c.steps]
    assert len(steps) == 2 + 1 + 2 + 3 + 4 * 4 + 2 * 3
    for step in steps:
        before, after = (
            Counter(without_history(s) for complex in side for s in complex.strands)
            for side in step
        )
        assert before == after


def test_equal_fuels_give_the_published_constants():
    """A binds first at 2 + 1, so σ = 3, q = 12 and γ = 4/3. One unit of time is 120 s."""
    formal = Network([(A + B >> C).at(2), (A + C >> B).at(1), (C >> A).at(0.5), (B + C >> A).at(1)])
    system = DnaSystem(formal, Tube(fuel=10, unit=0.1, equal_fuels=True))
    k = {" ".join(s.id for s in r.reactants): r.k for r in system.network.reactions}
    gamma = 4 / 3
    assert system.seconds == pytest.approx(120)
    assert k["A dna_gate1"] == pytest.approx(gamma * 2 / (0.1 * 120))
    assert k["C dna_gate3"] == pytest.approx(gamma * 0.5 / (10 * 120))
    assert k["B dna_buffer_gate_B"] == pytest.approx(gamma * (3 - 1) / (0.1 * 120))
    assert (
        k["dna_bound1 dna_backward1"] == k["B dna_bound1"] == k["dna_output1 dna_translator1"] == 1
    )
    assert "A dna_buffer_gate_A" not in k
    assert set(system.fuels.values()) == {10}
    assert system.network.initial[:3] == pytest.approx([gamma * 0.1, gamma * 0.05, 0])


def test_each_species_says_what_it_stands_for():
    network, meaning = DnaSystem(Network([A + B >> 2 * C]), Tube(unit=0.5)).translation
    assert set(meaning) == set(network.species)
    assert {s.id: [x.id for x in m.species] for s, m in meaning.items() if m.species} == {
        **{"A": ["A"], "B": ["B"], "C": ["C"], "dna_bound1": ["A"], "dna_output1": ["C", "C"]},
        **{"dna_buffer_bound_B": ["B"], "dna_buffer_bound_C": ["C"]},
    }
    assert {m.scale for m in meaning.values()} == {0.5}


def test_the_bill_of_materials_counts_a_shared_strand_once():
    system = DnaSystem(Network([A + B >> C, A + B >> NOTHING]), Tube(fuel=10, closed=True))
    rows = list(csv.DictReader(io.StringIO(bill_of_materials(system.contents))))
    strands = {row["domains"]: row for row in rows}
    # Two signals; the backward strand and the gates' bottom; two outputs; a translator; 2 buffers.
    assert len(rows) == len(strands) == 2 + 2 + 2 + 2 + 2 * 2
    backward = strands["A_x A_b B_a"]
    assert (backward["bases"], backward["concentration_uM"]) == ("27", "30")
    assert sorted(backward["part_of"].split()) == ["dna_backward1", "dna_gate1", "dna_gate2"]


def test_only_a_closed_tube_uses_up_fuels_and_held_species():
    formal = Network([H + A >> H + C])
    replenished, closed = (DnaSystem(formal, Tube(closed=c)) for c in (False, True))
    held = {s.id: s.initial for s in replenished.network.species if s.held}
    assert held["H"] == 2 and len(held) == len(replenished.fuels) + 1
    assert not any(s.held for s in closed.network.species)
    assert "@constant" in replenished.pil() and "@constant" not in closed.pil()


def test_a_users_ids_and_text_do_no_harm():
    clash = Species("dna_gate1", "two\nlines = x @initial 1 M", 1.0)
    formal = Network([clash >> A], observables=[Observable("dna__output1", "", (A,))], title="a\nb")
    system = DnaSystem(formal, Tube())
    assert [s.id for s in system.network.species[:3]] == ["dna_gate1", "A", "dna___gate1"]
    assert not any(line.startswith(("lines", "b")) for line in system.pil().splitlines())


def test_a_reaction_that_never_happens_gets_no_gate():
    system = DnaSystem(Network([(A >> B).at(0), B >> C]), Tube())
    assert [str(cascade.reaction) for cascade in system.cascades] == ["B => C"]


def test_three_reactants_are_refused():
    with pytest.raises(InputError, match=r"2 A \+ B => C has 3 reactants.*bimolecular"):
        DnaSystem(Network([A >> B, 2 * A + B >> C, 4 * A >> C]), Tube())
    with pytest.raises(InputError, match="no reaction"):
        DnaSystem(Network([(A >> B).at(0)]), Tube())


@pytest.mark.parametrize(
    "setting",
    [
        {"fuel": 0.5},
        {"fuel": float("nan")},
        {"fuel": "10"},
        {"unit": 0},
        {"fastest": float("inf")},
        {"leak": -1e-9},
        {"slowdown": 1},
    ],
)
def test_bad_conditions_are_refused_by_name(setting):
    with pytest.raises(InputError, match=next(iter(setting))):
        Tube(**setting)
