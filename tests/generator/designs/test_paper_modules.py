"""Each module of the paper alone, against its closed form, with phases long enough to settle."""

import numpy as np
import pytest

from bfcnn import load_experiment
from support import Alone, sigmoid, signed

LONG = {"clock_floor": 1e-12, "clock_rate": 1.0}


def alone(id, **settings):
    return Alone(load_experiment("xor", design="paper", constants=LONG, **settings), id)


def near(value):
    return pytest.approx(value, abs=2e-5)


def test_assignment_feeds_a_batch_and_moves_on():
    module = alone("assignment")
    first = module()
    assert [first[id] for id in ("X1_s1", "X2_s1", "D2_1_s1", "X1_s2", "D2_1_s2")] == near(
        [1, 0, 1, 0, 0]
    )
    second = module(**{id: c for id, c in first.items() if not id.startswith("O")})
    assert [second[id] for id in ("X2_s1", "D2_1_s1", "X1_s2", "X2_s2", "D2_1_s2")] == near(
        [1, 0, 0, 1, 1]
    )
    assert [second[id] for id in ("C1_s1", "C3_s1", "C2_s2", "C4_s2")] == near([1, 0, 1, 0])


def test_weighted_sum():
    state = alone("sum1")(X1_s1=0.3, X2_s1=0.9, N1_1_s1_p=7)
    assert state["N1_1_s1_p"] == near(3 * 0.3 + 3 * 0.9 + 2.5)
    assert state["N1_1_s1_m"] == near(4 * 0.3 + 4 * 0.9 + 1)


def test_weighted_sum_converges_as_exp_of_minus_the_dose():
    module = Alone(load_experiment("xor", design="paper"), "sum1")
    assert 1 - module()["N1_1_s1_p"] / 2.5 == pytest.approx((2 / 1e-6) ** -0.5, rel=0.02)


def test_sigmoid():
    module = alone("sigmoid2")
    for net in (-6, -1.5, -0.3, 0.3, 2, 6):
        state = module(N2_1_s1_p=3 + max(net, 0), N2_1_s1_m=3 + max(-net, 0))
        assert state["Y2_1_s1"] == near(sigmoid(net))


def test_precalculation():
    state = alone("precalculation")(Y2_1_s1=0.3, D2_1_s1=1, Y2_1_s2=0.6, Y1_1_s1=0.8)
    assert [state[f"E2_1_s{s}_{rail}"] for s in (1, 2) for rail in "pm"] == near([0.7, 0, 0, 0.6])
    assert [state["Eabs2_1_s1"], state["Eabs2_1_s2"]] == near([0.7, 0.6])
    assert [state[id] for id in ("S2_1_s1", "Yt2_1_s1", "S1_1_s1", "Yt1_1_s1")] == near(
        [0.7, 0.3, 0.2, 0.8]
    )


@pytest.mark.parametrize("threshold", [0.05, 0.5, 0.9])
def test_judgment_flips_at_the_threshold_with_the_papers_phases(threshold):
    module = Alone(load_experiment("xor", design="paper", threshold=threshold), "judgment")
    below, above = 0.998 * threshold, 1.002 * threshold
    assert module(Eabs2_1_s1=below, Eabs2_1_s2=below, Ca=7)["Ca"] == near(0)
    assert module(Eabs2_1_s1=below, Eabs2_1_s2=above)["Ca"] == near(4 - threshold)


def test_negative_gradient():
    e, y, p, x, w = -0.4, 0.6, np.array([0.7, 0.2]), np.array([0.5, 0.9]), 1.0
    given = {"E2_1_s1_m": -e, "Yt2_1_s1": y, "S2_1_s1": 1 - y, "X1_s1": x[0], "X2_s1": x[1]}
    given |= {"Yt1_1_s1": p[0], "S1_1_s1": 1 - p[0], "Yt1_2_s1": p[1], "S1_2_s1": 1 - p[1]}
    module = alone("gradient")
    state, delta = module(Ca=3.5, **given), e * y * (1 - y)
    assert [signed(state, f"Par{id}") for id in ("W2_1_1", "W2_1_2", "B2_1")] == near(
        [*(delta * p), delta]
    )
    hidden = delta * w * p[1] * (1 - p[1])
    assert [signed(state, f"Par{id}") for id in ("W1_2_1", "W1_2_2", "B1_2")] == near(
        [*(hidden * x), hidden]
    )
    assert module(Ca=0, **given)["ParB2_1_m"] == 0


def test_snapshot():
    state = alone("snapshot")(OldB2_1_p=9)
    assert [state["OldB2_1_p"], state["OldB2_1_m"]] == near([2.5, 4])


def test_update_needs_the_gate():
    module, given = (
        alone("update"),
        {"OldB2_1_p": 2, "OldB2_1_m": 1, "ParB2_1_p": 0.5, "ParB2_1_m": 0.1},
    )
    assert signed(module(Ca=3.5, **given), "B2_1") == near(1 + 0.9 * 0.4)
    assert signed(module(Ca=0, **given), "B2_1") == 2.5 - 4


def test_clear_out():
    used = ("P1_1_s1_p", "P2_1_s2_m", "Ys1_1_s1", "Ys2_1_s1", "Yt1_2_s2", "Ye2_1_s1", "I1_1_s1")
    state = alone("clear_out")(**dict.fromkeys(used, 0.4))
    assert [state[id] for id in used] == near([0, 0, 0, 0, 0, 0, 1])
