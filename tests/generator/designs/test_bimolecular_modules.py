"""Each module of the bimolecular design against its closed form."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from bfcnn import load_experiment
from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.clocks import bimolecular_ring
from bfcnn.compiler.training import training_model
from bfcnn.designs.bimolecular.descent import gate_after, settle
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options
from support import module_of, signed

WEIGHTS = [[[1.0, -2.0, 0.5], [-1.5, 0.5, -0.2]], [[2.0, -1.0, 0.3]]]
ROWS = [[0.8, -0.5], [0.0, 0.4], [0.3, 0.9]]


def experiment(targets=(1, 0, 1), **settings):
    fixed = {"design": "bimolecular", "scale": "none", "shuffle": False, "weights": WEIGHTS}
    return load_experiment((ROWS, list(targets)), **fixed, **settings)


def after(case, ids, time, **start):
    """The concentrations once these modules have run, without the clock."""
    whole = training_model(case).circuit
    network = Circuit("", time, continuous=[module_of(whole, id) for id in ids.split()]).network
    network = network.with_initial(({"O1": 0} if "feeding" in ids else {}) | start)
    simulator = engines.load("compiled", network)
    simulator.advance(time)
    return dict(zip([s.id for s in network.species], simulator.state, strict=True))


@pytest.mark.parametrize("seed", [1e-4, 1e-3, 1e-2])
def test_the_ring_keeps_its_period_and_leaves_nothing_behind(seed):
    clock = bimolecular_ring(12, 1.3, seed)
    simulator = engines.load("compiled", Circuit("", 0, clock).network, Options(tolerance=1e-9))
    simulator.advance(clock.period + clock.tick)
    before = simulator.state
    simulator.advance(clock.period)
    assert simulator.state == pytest.approx(before, abs=0.005)
    assert before.sum() == pytest.approx(1)
    assert before[8] < 20 * seed**4 + 1e-12
    assert clock.tick == pytest.approx(np.log(1 / seed) / 1.3, rel=3.5 * seed)


def test_feeding_relaxes_the_inputs_to_the_row_and_then_holds_them():
    old = {"X1": 0.2, "X2_p": 0.7}
    left = np.exp(-12 * 0.6 / training_model(experiment()).clock.tick)
    state = after(experiment(), "feeding", 0.6, O1=1, **old)
    assert state["X1"] == pytest.approx(0.8 + (0.2 - 0.8) * left)
    assert signed(state, "X2") == pytest.approx(-0.5 + (0.7 + 0.5) * left)
    assert after(experiment(), "feeding", 20, O4=1, **old)["X1"] == pytest.approx(0, abs=1e-9)
    assert after(experiment(), "feeding", 20, **old)["X1"] == 0.2


@pytest.mark.parametrize("x", ROWS)
def test_a_unit_is_a_smooth_relu(x):
    inputs = {"X1": x[0], "X2_p": max(x[1], 0), "X2_m": max(-x[1], 0)}
    z = np.array(WEIGHTS[0]) @ [*x, 1]
    fast = experiment(constants={"unit_annihilation": 1e5, "smoothing": 0.1})
    state = after(fast, "units1", 30, **inputs)
    assert [state["N1_1_p"], state["N1_2_p"]] == pytest.approx(
        (z + np.sqrt(z**2 + 0.4)) / 2, abs=1e-4
    )
    usual = experiment()
    state = after(usual, "units1", 30, **inputs)
    plus, _ = settle(np.array(WEIGHTS[0]), np.array([x]), usual.constants)
    assert [signed(state, "N1_1"), signed(state, "N1_2")] == pytest.approx(z)
    assert [state["N1_1_p"], state["N1_2_p"]] == pytest.approx(plus[0])


def test_the_output_relaxes_to_the_share_of_the_plus_rail():
    state = after(experiment(), "readout", 0.5, N2_1_p=0.9, N2_1_m=0.3)
    assert state["Y2_1"] == pytest.approx(0.75 - 0.25 * np.exp(-2 * 1.2 * 0.5))
    assert state["Y2_1"] + state["Ybar2_1"] == pytest.approx(1)


@pytest.mark.parametrize(("teacher", "plus", "minus"), [("O2", 0.7, 0), ("O5", 0, 0.3)])
def test_a_hard_target_raises_one_rail_of_the_error(teacher, plus, minus):
    state = after(experiment(), "teaching", 2, Y2_1=0.3, Ybar2_1=0.7, **{teacher: 1})
    assert (state["E2_1_p"], state["E2_1_m"]) == pytest.approx((2 * plus, 2 * minus))


def test_a_soft_target_leaves_the_difference_and_little_else():
    soft = experiment((0.5, 0.2, 0.9), threshold=0.05)
    state = after(soft, "teaching", 2, Y2_1=0.6, Ybar2_1=0.4, O5=1)
    assert signed(state, "E2_1") == pytest.approx(2 * (0.2 - 0.6))
    met = after(soft, "teaching gate_control", 30, O2=1)
    assert 0.5 * (met["E2_1_p"] + met["E2_1_m"]) == pytest.approx(0.7 * 0.05, rel=0.1)


def test_the_gate_passes_its_own_share_of_an_error():
    state = after(experiment(), "gate_control", 20, G=0.3, H=0.7, E2_1_m=1e-3)
    frozen = after(experiment(threshold=0), "gate_control", 20, G=0.3, H=0.7, E2_1_m=1e-3)
    assert frozen["Delta2_1_m"] == pytest.approx(0.3e-3, rel=1e-3)
    assert frozen["G"] > 0.3 > state["G"]
    assert state["Delta2_1_p"] == 0


@pytest.mark.parametrize(("error", "opens"), [(0.09, False), (0.11, True)])
def test_the_gate_settles_by_the_side_of_the_threshold(error, opens):
    """A teacher that stays at 1/3 stands for one that is at 1 for a third of the time."""
    start = {"O2": 1 / 3, "Y2_1": 1 - error, "Ybar2_1": error, "G": 0.01, "H": 0.99}
    gate = after(experiment(threshold=0.1), "teaching gate_control", 20_000, **start)["G"]
    assert gate == pytest.approx(0.5 if opens else 9e-4, rel=0.02)


def test_the_arithmetic_solves_the_gates_equation():
    def slope(_, G):
        return 0.3 * (G + 1e-4) * (1 - G) - 0.1 * (1 - G + 0.1 * G) * G

    gate = 1e-4
    for _ in range(4000):
        gate = gate_after(gate, 0.3 / 100, 0.1 / 100)
    solved = solve_ivp(slope, (0, 40), [1e-4], rtol=1e-9, atol=1e-14)
    assert gate == pytest.approx(solved.y[0, -1], rel=2e-3)


def test_the_backward_pass_multiplies_by_weight_and_slope():
    """The update, at a tiny rate, counts each delta's integral in a bias."""
    case = experiment(learning_rate=1e-5)
    nets = {"N1_1_p": 0.9, "N1_1_m": 0.3, "N1_2_p": 0.1, "N1_2_m": 0.4}
    state = after(case, "backward update", 40, Delta2_1_m=1, **nets)
    output, first, second = (
        signed(state, id) - bias for id, bias in (("B2_1", 0.3), ("B1_1", 0.5), ("B1_2", -0.2))
    )
    assert output < 0
    assert (first / output, second / output) == pytest.approx((2 * 0.75, -1 * 0.2), rel=1e-3)


def test_the_update_is_delta_times_input_and_is_damped_by_the_inputs():
    case = replace(experiment(), learning_rate=0.9)
    tick = training_model(case).clock.tick
    inputs = {"X1": 0.8, "X2_m": 0.5, "N1_1_m": 1, "N1_2_m": 1}
    state = after(case, "backward update", 40, Delta1_1_m=0.1 * tick, **inputs)
    moved = np.array([signed(state, id) for id in ("W1_1_1", "W1_1_2", "B1_1")]) - WEIGHTS[0][0]
    assert moved == pytest.approx(0.9 * -0.1 * np.array([0.8, -0.5, 1]) / (1 + 0.9 * 2.3 / tick))
    assert min(state["W1_1_1_p"], state["W1_1_1_m"]) < 1e-6
