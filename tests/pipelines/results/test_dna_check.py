"""The written strands in peppercorn and crnverifier."""

import subprocess
import sys

import pytest

from bfcnn import Tube
from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import NOTHING, Species
from bfcnn.dna.system import DnaSystem
from bfcnn_pipelines.results.dna_check import check_dna
from bfcnn_pipelines.tools.peppercorn import is_bisimulation

pytest.importorskip("peppercornenumerator")

A, B, C = (Species(id, initial=1.0) for id in "ABC")
H = Species("H", initial=1.0, held=True)


@pytest.mark.parametrize(
    "reaction",
    [
        NOTHING >> A + B,
        A >> NOTHING,
        A >> A,
        A >> 2 * A + B,
        H >> H + A,
        A + B >> NOTHING,
        A + B >> 2 * B,
        A + B >> A + B + C,
        2 * A >> NOTHING,
        2 * A >> 3 * A,
        A + B >> 5 * C,
    ],
    ids=str,
)
def test_every_shape_of_reaction(reaction):
    system = DnaSystem(Network([reaction]), Tube())
    assert check_dna(system, system.pil()).faults == ()


@pytest.mark.parametrize(
    "reactions",
    [
        [A + B >> 2 * B, B + C >> 2 * C, C + A >> 2 * A],
        [A + B >> C, B + A >> NOTHING, A + B >> NOTHING, NOTHING >> A],
    ],
)
def test_small_systems_have_no_crosstalk(reactions):
    system = DnaSystem(Network(reactions), Tube())
    check = check_dna(system, system.pil())
    pairs = len(reactions) * (len(reactions) - 1) // 2
    assert check.passed and check.whole_system and check.pairs == check.pairs_checked == pairs


@pytest.mark.parametrize(
    ("right", "wrong", "finding"),
    [
        ("( C_x C_b +", "( B_x C_b +", "also do dna_output1 + dna_translator1 => [C_a B_x C_b]"),
        (") A_a* @", ") C_a* @", "cannot do A + dna_gate1"),
        ("length B_a = 6", "length B_a = 15", "cannot do A + dna_gate1"),
    ],
)
def test_one_broken_domain_is_rejected(right, wrong, finding):
    system = DnaSystem(Network([A + B >> C]), Tube())
    assert system.pil().count(right) == 1
    check = check_dna(system, system.pil().replace(right, wrong))
    assert not check.passed
    assert "no bisimulation" in check.faults[0] and finding in check.faults[0]


def test_crosstalk_shows_only_in_a_pair():
    """With one history for both, each output opens the other reaction's translator too."""
    system = DnaSystem(Network([A >> B, A >> B + C]), Tube())
    check = check_dna(system, system.pil().replace("history2_1", "history1_1"))
    assert any("A => B with A => B + C" in fault for fault in check.faults)


def test_steps_for_another_reaction_are_no_bisimulation():
    meaning = {"A": ["A"], "B": ["B"], "output": ["B"]}
    steps = [(("A",), ("output",)), (("output",), ("B",))]
    assert is_bisimulation([(("A",), ("B",))], steps, meaning)
    assert not is_bisimulation([(("A",), ("B", "B"))], steps, meaning)


def test_peppercorn_reads_the_whole_file(tmp_path):
    strand = Species("strand1", "a # name", 1.0)
    (tmp_path / "system.pil").write_text(DnaSystem(Network([strand >> B]), Tube()).pil(), "utf-8")
    code = (
        "from peppercornenumerator import enumerate_pil\n"
        "print(enumerate_pil('system.pil', True, condensed=True, detailed=False)[1])"
    )
    text = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True)
    assert text.count("reaction [condensed") == 2 and "@constant" in text
