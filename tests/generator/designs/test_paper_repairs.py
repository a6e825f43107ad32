"""Each departure from the print, with the printed form failing. docs/paper.md lists them."""

import tomllib
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from bfcnn import InputError, load_experiment
from bfcnn.chemistry.reactions import Reaction
from bfcnn.designs.descent import activations, negative_gradient
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.loading.load import data_file
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.predictor import Predictor
from support import Alone, trained, with_module

PUBLISHED = tomllib.loads(data_file("published.toml").read_text())


def paper(task="xor", iterations=14, **constants):
    return load_experiment(task, design="paper", max_iterations=iterations, constants=constants)


def unprimed(judgment):
    prime, flip = judgment.steps
    return replace(judgment, steps=[replace(prime, reactions=[]), flip])


def published_miss(**constants):
    experiment = paper(**constants)
    predictor = Predictor(experiment)
    return max(
        np.abs(predictor(weights, experiment.data.inputs).ravel() - case["outputs"]).max()
        for case in PUBLISHED.values()
        for weights in [Weights.from_rails(case["weights_plus"], case["weights_minus"])]
    )


def test_the_printed_sign_of_the_update_climbs_the_loss():
    experiment = paper()
    x, d, start = experiment.data.inputs, experiment.data.targets, experiment.weights.signed

    def loss(sign):
        moved = [
            w + sign * 0.1 * g for w, g in zip(start, negative_gradient(start, x, d), strict=True)
        ]
        return ((d - activations(moved, x)[-1]) ** 2).sum()

    assert loss(+1) < loss(0) < loss(-1)


def test_the_consumed_output_as_catalyst_teaches_the_hidden_layer_nothing():
    def printed(circuit):
        by_id = {species.id: species for species in circuit.network.species}

        def swap(side):
            return tuple(by_id[s.id.replace("Yt1_", "Y1_")] for s in side)

        def rewrite(r):
            return Reaction(swap(r.reactants), swap(r.products), r.rate)

        return with_module(circuit, "gradient", lambda module: module.rewritten(rewrite))

    experiment = paper(iterations=1)
    start = flatten(experiment.weights.signed)
    assert np.abs(trained(experiment, change=printed).weights[0] - start)[:6].max() < 2e-3
    assert np.abs(trained(experiment).weights[0] - start)[:6].max() > 0.02


def test_an_uncleared_subtrahend_spoils_the_next_iteration():
    """One is left over whenever the finite phases let a hidden output exceed 1."""
    subtract = Alone(paper(), "precalculation")
    left = subtract(Y1_1_s1=1.2)["Ys1_1_s1"]
    cleared = Alone(paper(), "clear_out")(Ys1_1_s1=left)["Ys1_1_s1"]
    assert subtract(Y1_1_s1=0.6, Ys1_1_s1=left)["S1_1_s1"] == pytest.approx(0.2, abs=0.01)
    assert subtract(Y1_1_s1=0.6, Ys1_1_s1=cleared)["S1_1_s1"] == pytest.approx(0.4, abs=0.01)


def test_a_stale_partner_opens_the_gate_without_any_error():
    stale = {"A2_1_s1": 3.5**2 / 8}
    assert Alone(paper(), "judgment", unprimed)(**stale)["Ca"] == pytest.approx(3.5, abs=1e-3)
    assert Alone(paper(), "judgment")(**stale)["Ca"] < 1e-4


def test_without_priming_the_switch_flips_above_the_threshold():
    def flip(module):
        return brentq(lambda e: module(Eabs2_1_s1=e)["Ca"] - 1, 0.3, 0.8, xtol=1e-4)

    assert flip(Alone(paper(), "judgment", unprimed)) == pytest.approx(0.556, abs=1e-3)
    assert flip(Alone(paper(), "judgment")) == pytest.approx(0.5, abs=1e-3)


def test_at_the_printed_speed_the_switch_does_not_settle():
    assert Alone(paper(switch_speed=1), "judgment")(Eabs2_1_s1=0.45)["Ca"] > 0.1
    assert Alone(paper(), "judgment")(Eabs2_1_s1=0.45)["Ca"] < 1e-4


@pytest.mark.parametrize(
    ("speed", "change"), [(10, unprimed), (1, lambda judgment: judgment)], ids=["stale", "slow"]
)
def test_either_fault_of_the_switch_keeps_training_from_terminating(speed, change):
    experiment = paper("or", 8, switch_speed=speed)
    record = trained(experiment, change=lambda circuit: with_module(circuit, "judgment", change))
    assert record.updates[-6:] == [3, 4, 5, 6, 7, 8]


def test_a_perfect_output_still_shows_an_error_just_under_the_least_threshold():
    seen = Alone(paper(), "precalculation")(Y2_1_s1=1, D2_1_s1=1)["Eabs2_1_s1"]
    assert 2 / (1 + 10 * 7.25) < seen < 0.05
    with pytest.raises(InputError, match="needs at least"):
        load_experiment("xor", design="paper", threshold=0.04)


def test_the_published_outputs_need_the_fitted_preset():
    assert published_miss() < 0.01
    assert published_miss(preset=1, annihilation=3) > 0.06
    assert published_miss(preset=1) > 0.06


def test_exact_arithmetic_does_not_solve_xor_with_the_published_weights():
    case = PUBLISHED["xor"]
    weights = Weights.from_rails(case["weights_plus"], case["weights_minus"]).signed
    assert (activations(weights, paper().data.inputs)[-1] > 0.5).all()


def test_a_deeper_network_converges_to_the_exact_update_as_phases_lengthen():
    rng = np.random.default_rng(1)
    data = rng.uniform(-1, 1, (2, 3)), [[1, 0], [0, 1]]
    errors = []
    for floor, rate in ((1e-6, 2), (1e-9, 1), (1e-13, 0.4)):
        experiment = load_experiment(
            data,
            design="paper",
            hidden=[3, 2],
            scale="none",
            batch_size=1,
            threshold=0.3,
            max_iterations=1,
            constants={"clock_floor": floor, "clock_rate": rate},
        )
        assert experiment.weights.widths == [3, 3, 2, 2]
        errors.append(compare(experiment, trained(experiment)).update.max())
    assert errors[0] > 2 * errors[1] > 100 * errors[2]
    assert errors[2] < 1e-4
