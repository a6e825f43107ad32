"""Each departure from the print, with the printed form failing. docs/paper.md lists them."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from bfcnn import InputError, build, load_experiment
from bfcnn.chemistry.reactions import Reaction
from bfcnn.compiler.training import training_model
from bfcnn.designs.descent import activations
from bfcnn.designs.paper import PRINTED_SWITCH
from bfcnn.experiments.weights import flatten
from bfcnn_pipelines.results.case import TASKS, Course, Published
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training
from support import Alone, module_of, trained, with_module

PUBLISHED = {task: Published.of(task) for task in TASKS}


def paper(task="xor", iterations=14, **constants):
    return load_experiment(task, design="paper", max_iterations=iterations, constants=constants)


def printed():
    return replace(paper(), constants={**paper().constants, **PRINTED_SWITCH})


def unprimed(judgment):
    prime, flip = judgment.steps
    return replace(judgment, steps=[replace(prime, reactions=[]), flip])


def published_miss(**constants):
    experiment = paper(**constants)
    predictor = Predictor(experiment)
    return max(
        np.abs(predictor(case.weights, experiment.data.inputs).ravel() - case.outputs).max()
        for case in PUBLISHED.values()
    )


def test_the_printed_sign_of_the_update_climbs_the_loss():
    """With all rows in one batch, each iteration's errors give the chemistry's own loss."""

    def reversed_sign(r):
        def swap(side):
            return tuple(
                by_id[s.id[:-1] + s.id[-1].translate(other)] if s.id.startswith("Par") else s
                for s in side
            )

        return Reaction(swap(r.reactants), swap(r.products), r.rate)

    def losses(change):
        record = trained(experiment, "phased", lambda c: with_module(c, "update", change))
        return (record.errors**2).sum(axis=1)

    experiment = load_experiment(
        "or", design="paper", weights=[[[-1, -1, -0.5]]], batch_size=4, max_iterations=3
    )
    by_id = {species.id: species for species in training_model(experiment).network.species}
    other = str.maketrans("pm", "mp")
    assert (np.diff(losses(lambda update: update)) < -0.05).all()
    assert (np.diff(losses(lambda update: update.rewritten(reversed_sign))) > 0.05).all()


def test_the_consumed_output_as_catalyst_teaches_the_hidden_layer_nothing():
    def consumed(circuit):
        by_id = {species.id: species for species in circuit.network.species}

        def swap(side):
            return tuple(by_id[s.id.replace("Yt1_", "Y1_")] for s in side)

        def rewrite(r):
            return Reaction(swap(r.reactants), swap(r.products), r.rate)

        return with_module(circuit, "gradient", lambda module: module.rewritten(rewrite))

    experiment = paper(iterations=1)
    start = flatten(experiment.weights.signed)
    assert np.abs(trained(experiment, change=consumed).weights[0] - start)[:6].max() < 2e-3
    assert np.abs(trained(experiment).weights[0] - start)[:6].max() > 0.02


def test_an_uncleared_subtrahend_spoils_the_next_iteration():
    """One is left over whenever the finite phases let a hidden output exceed 1."""
    subtract = Alone(paper(), "precalculation")
    left = subtract(Y1_1_s1=1.2)["Ys1_1_s1"]
    cleared = Alone(paper(), "clear_out")(Ys1_1_s1=left)["Ys1_1_s1"]
    assert subtract(Y1_1_s1=0.6, Ys1_1_s1=left)["S1_1_s1"] == pytest.approx(0.2, abs=0.01)
    assert subtract(Y1_1_s1=0.6, Ys1_1_s1=cleared)["S1_1_s1"] == pytest.approx(0.4, abs=0.01)


@pytest.mark.parametrize("task", PUBLISHED)
def test_the_uncleared_subtrahend_does_no_harm_in_the_papers_own_tasks(task):
    def uncleared(module):
        (step,) = module.steps
        reactions = [r for r in step.reactions if not r.reactants[0].id.startswith("Ys1_")]
        assert len(reactions) == len(step.reactions) - 4
        return replace(module, steps=[replace(step, reactions=reactions)])

    without = trained(paper(task), "phased", lambda c: with_module(c, "clear_out", uncleared))
    assert without.weights == pytest.approx(trained(paper(task), "phased").weights, abs=1e-6)


def test_a_stale_partner_opens_the_gate_without_any_error():
    stale = {"A2_1_s1": 3.5**2 / 8}
    assert Alone(paper(), "judgment", unprimed)(**stale)["Ca"] == pytest.approx(3.5, abs=1e-3)
    assert Alone(paper(), "judgment")(**stale)["Ca"] < 1e-4


def test_without_the_reset_the_flip_depends_on_where_the_partner_starts():
    def flip(module, partner):
        return brentq(
            lambda e: module(Eabs2_1_s1=e, A2_1_s1=partner)["Ca"] - 1, 0.3, 0.8, xtol=1e-4
        )

    without, repaired = Alone(paper(), "judgment", unprimed), Alone(paper(), "judgment")
    assert flip(without, 0) == pytest.approx(0.556, abs=1e-3)
    assert flip(without, 0.5**2 / 8) == pytest.approx(0.5, abs=1e-3)
    assert flip(repaired, 0) == pytest.approx(0.5, abs=1e-3)


def test_the_printed_switch_is_that_of_the_paper_and_runs_in_phase_25():
    circuit = training_model(printed()).circuit
    listed = [(str(r), r.k) for r in circuit.reactions[module_of(circuit, "judgment")]]
    assert len(listed) == 11
    assert listed[:4] == [
        ("O25 + A2_1_s1 => O25 + 2 Eabs2_1_s1", 8),
        ("O25 + 2 Eabs2_1_s1 => O25 + Eabs2_1_s1 + A2_1_s1", 1),
        ("O25 + Eabs2_1_s1 + A2_1_s1 => O25 + A2_1_s1", 2),
        ("O25 + Eabs2_1_s1 => O25", 0.4375),
    ]
    assert len(circuit.clock.species) == 32


def test_with_the_printed_switch_the_gate_never_shuts_and_passes_the_published_rails():
    course = Course.of(Training(replace(printed(), engine="phased")), PUBLISHED["xor"])
    assert course.gate.min() > 0.5
    assert (len(course.gate), course.nearest) == (14, 7)
    assert course.misses.min() < 0.04


def test_a_folder_from_before_the_constant_has_the_reset(tmp_path):
    build(load_experiment("or", design="paper", weights=[[[1, 1, -1]]]), tmp_path)
    path = tmp_path / "experiment.json"
    stored = json.loads(path.read_text())
    del stored["constants"]["switch_reset"]
    path.write_text(json.dumps(stored))
    assert load_experiment(tmp_path).constants["switch_reset"] == 1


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


def test_the_published_outputs_need_a_faster_preset_or_longer_phases():
    assert published_miss() < 0.01
    assert published_miss(annihilation=2, preset=1, clock_rate=0.45) < 0.01
    assert 0.03 < published_miss(annihilation=1.7, preset=1) < 0.05


@pytest.mark.parametrize("task", PUBLISHED)
def test_the_fit_holds_under_the_papers_own_cyclic_clock(task):
    case = PUBLISHED[task]
    experiment = replace(paper(task, 1), weights=case.weights, batch_size=4)
    assert trained(experiment).outputs[0] == pytest.approx(case.outputs, abs=0.01)


def test_the_dip_of_the_sigmoid_deepens_as_the_rails_empty():
    module = Alone(paper(), "sigmoid2")

    def output(plus, minus):
        return module(N2_1_s1_p=plus, N2_1_s1_m=minus)["Y2_1_s1"]

    assert output(3, 3) == pytest.approx(0.40, abs=0.005)
    # With one rail empty, the preset reaches 1/2 · (1 - exp(-preset · n · dose)).
    assert output(0.02, 0) == pytest.approx(0.5 * (1 - np.exp(-5.13 * 0.02 * 7.25)), abs=0.006)
    assert output(0, 0) == 0


def test_exact_arithmetic_does_not_solve_xor_with_the_published_or_the_trained_weights():
    experiment = paper()
    ours = experiment.weights.shaped(trained(experiment, "phased").weights[-1])
    for weights in (PUBLISHED["xor"].weights.signed, ours):
        assert (activations(weights, experiment.data.inputs)[-1] > 0.5).all()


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
