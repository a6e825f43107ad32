import pickle
from dataclasses import FrozenInstanceError

import pytest

from bfcnn import InputError
from bfcnn.chemistry.network import Network, Observable
from bfcnn.chemistry.passes import Meaning, in_molecules, with_own_constants
from bfcnn.chemistry.reactions import NOTHING, Rate, Species

A, B, HELD = Species("A", initial=0.26), Species("B"), Species("H", initial=1, held=True)
NETWORK = Network([(A + HELD >> B + HELD).at(2), (NOTHING >> A).at(3), 2 * B >> NOTHING])


def test_a_network_is_a_value():
    assert NETWORK.index == {A: 0, HELD: 1, B: 2}
    copy = pickle.loads(pickle.dumps(NETWORK))
    assert (copy, hash(copy), copy.initial) == (NETWORK, hash(NETWORK), (0.26, 1, 0))
    assert NETWORK.with_initial({"B": 1}) != NETWORK
    with pytest.raises(FrozenInstanceError):
        NETWORK.id = "other"
    with pytest.raises(TypeError):
        NETWORK.index[A] = 2


def test_a_network_does_not_change_with_the_list_that_it_was_made_from():
    reactions = [A >> B]
    network = Network(reactions)
    reactions.append(B >> A)
    assert len(network.reactions) == 1


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Network([HELD >> A]), "H => A changes H, which is held"),
        (lambda: Network([A >> HELD]), "changes H"),
        (lambda: Network([2 * HELD >> HELD]), "changes H"),
        (lambda: Network([A >> B], species=[Species("A", held=True)]), "changes A"),
        (lambda: -1 * A, "-1 . A: a count must be a whole number"),
        (lambda: 0.5 * A, "whole number"),
        (lambda: A >> 0, "NOTHING"),
        (lambda: (A >> B).at(-1), "rate constant of A => B"),
        (lambda: (A >> B).at(float("nan")), "finite"),
        (lambda: Rate("r", float("inf"), "my rate"), "my rate"),
        (lambda: Network([A + B]), "expected a reaction"),
        (lambda: Network([Species("A", initial=-1) >> B]), "initial concentration of A"),
        (lambda: Network([Species("2 A") >> B]), "'2 A' is no id"),
        (lambda: Network([Species("cell") >> B]), "used for two things"),
        (lambda: Network([A >> B, Species("A", "other") >> B]), "A is both"),
        (lambda: Network([A >> B], observables=[Observable("o", "", (HELD,))]), "o reads H"),
        (lambda: Network([(A >> B).at(Rate("r", k, "")) for k in (1, 2)]), "called k_r_1"),
        (lambda: NETWORK.with_initial({"C": 1}), "no species 'C'"),
    ],
)
def test_what_is_not_chemistry_is_refused_when_it_is_made(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_counting_molecules_scales_each_constant_by_its_order():
    network, meaning = in_molecules(NETWORK, 10)
    assert network.initial == (3, 10, 0)
    assert [reaction.k for reaction in network.reactions] == pytest.approx([0.2, 30, 0.1])
    assert meaning[A] == Meaning((A,), 10)


def test_each_reaction_can_get_its_own_constant():
    network = with_own_constants(Network([A >> B, B >> A])).network
    assert list(network.constants.values()) == list(network.reactions)
