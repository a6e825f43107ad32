import re
import zipfile

import numpy as np
import pytest
import roadrunner

import bfcnn
from bfcnn import NOTHING, InputError, Network, Species, join, modules, write_network
from bfcnn.designs import DESIGNS
from bfcnn_pipelines import simulate, train
from bfcnn_pipelines.tools import libsbml
from support import XOR_WEIGHTS, sigmoid

A, B = Species("A", initial=1.0), Species("B", initial=0.01)
LOGISTIC = Network([(A + B >> 2 * B).at(0.5)], ports={"grown": B}, id="growth")


def logistic(time):
    return 1.01 / (1 + 100 * np.exp(-0.505 * time))


def last(network, duration, port="output", **initial):
    return simulate(network, duration, points=2, initial=initial)[port][-1]


@pytest.mark.parametrize("engine", [None, "compiled"])
def test_simulate_gives_named_columns(engine):
    course = simulate(LOGISTIC, 20, points=11, engine=engine)
    assert list(course) == ["time", "A", "B"]
    assert course["grown"] == pytest.approx(logistic(course["time"]), rel=1e-5)
    assert course.to_csv().startswith("time,A,B\n0.0,1.0,0.01\n")


def test_a_volume_makes_the_run_stochastic():
    first, again, other = (simulate(LOGISTIC, 20, volume=1000, seed=s)["B"] for s in (1, 1, 2))
    assert first.tolist() == again.tolist() != other.tolist()
    assert first * 1000 == pytest.approx(np.round(first * 1000))


def test_each_module_computes_its_function():
    total = modules.weighted_sum([2, -3], bias=0.5)
    course = simulate(total, 30, initial={"input1": 1, "input2": 2, "input2_minus": 0.5})
    assert (course["output"] - course["output_minus"])[-1] == pytest.approx(-2)
    for x in (-2, 0.1, 3):
        given = {"input": max(x, 0), "input_minus": max(-x, 0)}
        smooth = (x + np.sqrt(x**2 + 0.12)) / 2
        assert last(modules.smooth_relu(), 30, **given) == pytest.approx(smooth, abs=1e-3)
        assert last(modules.sigmoid(), 280, **given) == pytest.approx(sigmoid(x), abs=1e-6)
        verdict = last(modules.comparison(), 168, first=1 + x / 1000, second=1)
        assert verdict == pytest.approx(float(x > 0), abs=1e-6)


@pytest.mark.parametrize("design", DESIGNS)
def test_a_clock_drives_a_users_reaction_by_its_stated_dose(design):
    clock = modules.clock(4, design=design)
    period, dose = map(float, re.findall(r"\d+\.?\d*", clock.description))
    counter = Network([(NOTHING >> B).catalysed(clock.ports["phase2"])])
    counts = simulate(join(clock, counter), 3 * period, points=4)["B"]
    assert np.diff(counts)[-1] == pytest.approx(dose, rel=0.03)


def test_modules_in_a_row_compute_the_composed_function():
    total, first, second = (
        modules.weighted_sum([2], -1),
        modules.sigmoid(),
        modules.sigmoid(name="s2"),
    )
    wires = [
        (total.ports["output"], first.ports["input"]),
        (total.ports["output_minus"], first.ports["input_minus"]),
        (first.ports["output"], second.ports["input"]),
    ]
    chain = join(total, first, second, connect=wires)
    assert last(chain, 900, "s2.output", input1=2) == pytest.approx(sigmoid(sigmoid(3)), abs=1e-6)


def test_networks_keep_their_own_constants_when_joined():
    slow = Network([(A >> NOTHING).at(0.1)])
    course = simulate(join(slow, Network([(B >> NOTHING).at(2)]), slow.with_prefix("x_")), 1)
    found = [course[id][-1] for id in ("A", "B", "x_A")]
    assert found == pytest.approx([np.exp(-0.1), 0.01 * np.exp(-2), np.exp(-0.1)])


RELU = modules.smooth_relu()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: join(LOGISTIC, Network([A >> NOTHING])), "growth and network both have.* A"),
        (lambda: join(RELU, RELU), "with_prefix"),
        (lambda: join(LOGISTIC, RELU, connect=[(RELU.ports["input"], B)]), "source is first"),
        (lambda: join(RELU, connect=[(B, RELU.ports["input"])]), "not a species of these"),
        (lambda: join(LOGISTIC, RELU, connect=[(s, RELU.ports["input"]) for s in (A, B)]), "two"),
        (lambda: join([RELU]), "expected a Network"),
        (lambda: simulate(LOGISTIC, -1), "duration"),
        (lambda: simulate(LOGISTIC, 1, points=10**12), "points"),
        (lambda: simulate(LOGISTIC, 1, engine="phased"), "engine='"),
        (lambda: simulate(LOGISTIC, 1, volume=0), "volume"),
        (lambda: simulate(LOGISTIC, 1, initial={"C": 1}), "no species 'C'"),
        (lambda: modules.weighted_sum([float("nan")]), "finite"),
        (lambda: modules.clock(1), "phases"),
        (lambda: write_network(LOGISTIC, "x.omex"), "duration"),
        (lambda: write_network(LOGISTIC, "x.txt"), r"\.ant"),
        (lambda: write_network(Network([Species("pi") >> Species("end")]), "x.ant"), "pi, end: "),
    ],
)
def test_a_mistake_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_every_format_holds_the_network_and_keeps_names_as_text(tmp_path):
    evil = Species("C", 'x"\nend <b>')
    network = join(LOGISTIC, Network([(NOTHING >> evil).at(3), 2 * evil >> NOTHING], title="*/ <&"))
    paths = [
        write_network(network, tmp_path / f"n.{kind}", duration=9)
        for kind in ("xml", "ant", "omex")
    ]
    flat, antimony, archive = (libsbml.contents(str(path)) for path in paths)
    assert flat == antimony == archive
    assert libsbml.problems(str(paths[0])) == []
    assert b'outputEndTime="9"' in zipfile.ZipFile(paths[2]).read("simulation.sedml")
    course = roadrunner.RoadRunner(str(paths[0])).simulate(0, 9, 10, ["B", "C"])
    assert course[-1] == pytest.approx([logistic(9), np.sqrt(1.5)], rel=1e-4)
    assert "<b>x" not in Network([A >> B], title="<b>x")._repr_html_().replace("<div><b>", "")
    paths[0].write_text("mine")
    with pytest.raises(InputError, match="force=True"):
        write_network(network, paths[0])


def test_an_experiments_network_trains_itself():
    network = bfcnn.training_network("xor")
    course = simulate(network, 5500, points=50)
    assert [course[o.id][-1] for o in network.observables[:9]] == pytest.approx(
        XOR_WEIGHTS, abs=5e-5
    )


@pytest.mark.parametrize("design", DESIGNS)
def test_a_runs_network_follows_an_input_that_changes(tmp_path, design):
    data = [[20.0], [40.0]], ["cold", "warm"]
    settings = {"design": design, "weights": [[[2, -0.5]], [[3, -1.5]]], "max_iterations": 0}
    run = train(bfcnn.load_experiment(data, **settings), tmp_path, light=True)
    forward, level = run.forward_network(), Species("Level", initial=45)
    fall = Network([(level >> NOTHING).at(0.002), (NOTHING >> level).at(0.002 * 15)])
    course = simulate(join(fall, forward, connect=[(level, forward.ports["input1"])]), 9000)
    warm, cold = run.predict([[45.0], [15.0]]).outputs.ravel()
    assert warm - cold > 0.3
    assert course["output1"][-30:] == pytest.approx(cold, abs=0.02)
    once = run.forward_network(repeat=False)
    assert last(once, 400, "output1", input1=45) == pytest.approx(warm, abs=0.02)
    assert len(repr(run)) < 200
    assert "Did it learn?" in run._repr_html_()
