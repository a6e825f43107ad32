"""The DNA in simulation, against closed forms and against its own files in other tools."""

import csv
import json
import re

import numpy as np
import pytest
import roadrunner

import bfcnn
import bfcnn_pipelines as pipelines
from bfcnn import InputError, Tube
from bfcnn.chemistry.network import Network, Observable
from bfcnn.chemistry.reactions import NOTHING, Species
from bfcnn.compiler.training import training_model
from bfcnn_pipelines import tools
from bfcnn_pipelines.cli import main
from bfcnn_pipelines.results.dna_limits import LEAKS, _first
from bfcnn_pipelines.simulation import dna as simulation
from support import ROOT

A, B, C = Species("A", initial=1.0), Species("B", initial=0.5), Species("C")
H = Species("H", initial=2.0, held=True)

# Each has the value of C after one unit of time.
CLOSED_FORMS = {
    "source": ([(NOTHING >> C).at(0.7)], 0.7),
    "conversion": ([(A >> 3 * C).at(2)], 3 * (1 - np.exp(-2))),
    "held catalyst": ([H >> H + C, C >> NOTHING], 2 * (1 - np.exp(-1))),
    "two catalysts": ([(A + B >> A + B + C).at(3)], 1.5),
    "held second": ([A + H >> H + C], 1 - np.exp(-2)),
    "repeated": ([2 * A >> C], 1 / 3),
    "two reactants": ([(A + B >> C).at(2)], (np.e - 1) / (2 * np.e - 1)),
}


def final(reactions, duration=1, **tube):
    network = Network(reactions)
    return pipelines.dna(network, tube=Tube(**tube), duration=duration, quick=True).summary


@pytest.mark.parametrize("name", CLOSED_FORMS)
@pytest.mark.parametrize("tube", [{}, {"closed": True, "unit": 0.01, "fastest": 3e5}], ids=str)
def test_each_shape_keeps_its_rate(name, tube):
    reactions, expected = CLOSED_FORMS[name]
    summary = final(reactions, fuel=1e4 * tube.get("unit", 1), **tube)
    assert summary["final"]["C"] == pytest.approx(expected, rel=2e-3)


def test_an_old_libroadrunner_leaves_the_dna_to_the_engine_compiled(monkeypatch):
    monkeypatch.setattr(simulation, "version", lambda package: "2.10.0")
    reactions, expected = CLOSED_FORMS["two reactants"]
    assert type(simulation.load(Network(reactions))).__name__ == "Compiled"
    assert final(reactions, fuel=1e4)["final"]["C"] == pytest.approx(expected, rel=2e-3)


def test_an_oscillators_error_falls_as_the_fuel_rises():
    ring = [A + B >> 2 * B, (B + (c := Species("C", initial=0.2)) >> 2 * c).at(3), c + A >> 2 * A]
    differences = [final(ring, 10, fuel=fuel)["difference"] for fuel in (100, 1000, 10_000)]
    assert differences[2] < 1e-3
    assert np.divide(differences[:2], differences[1:]) == pytest.approx([10, 10], rel=0.2)


def test_a_closed_tube_runs_out():
    """The rate falls with the gate that is left: C' = 1 - C/10."""
    summary = final([A >> A + C], 30, fuel=10, closed=True, slowdown=1000)
    assert summary["final"]["C"] == pytest.approx(10 * (1 - np.exp(-3)), rel=0.01)
    assert not summary["learned"]
    assert summary["first_to_run_out"]["used"] == pytest.approx(30, rel=0.01)


@pytest.mark.parametrize(
    ("tube", "flux"),
    [
        ({"equal_fuels": True}, 4 * 200 * 200),  # q · gate · translator
        ({}, 4 * 0.25 * 50),
        ({"side_leaks": True}, 4 * 0.25 * (50 + 50)),  # The translator's loose end fits the gate.
    ],
    ids=str,
)
def test_the_leak_is_a_source_of_the_products(tube, flux):
    absent = Species("X")
    network = Network([absent >> absent + C], species=[A])
    leak, time = 1e-7, 10
    tube = Tube(fuel=200, leak=leak, **tube)
    summary = pipelines.dna(network, tube=tube, duration=time, quick=True).summary
    assert summary["final"]["X"] == pytest.approx(leak * flux * time, rel=0.02)


def test_the_tolerated_leak_of_a_sum():
    """A leak adds f = 50·leak to A' and C', and so 5,100·f to C(100) = 100. The translator's delay
    takes 0.5 away. So C is 5% off at a leak of 2.2e-5, or at half that with side leaks."""
    network = Network([A >> A + C], observables=[Observable("sum", "", (C,))])
    summary = pipelines.dna(network, tube=Tube(fuel=200, slowdown=4)).summary
    assert (summary["tolerated_leak"], summary["tolerated_side_leak"]) == (2e-5, 1e-5)
    assert summary["harmed"][0]["id"] in ("A", "C")
    # Its gate uses 100 µM. With ten times that, C falls short by only 4.8%.
    assert summary["closed_tube_fuel"] == pytest.approx(1000, rel=0.02)


@pytest.fixture(scope="module")
def xor(tmp_path_factory):
    folder = tmp_path_factory.mktemp("xor")
    assert main(["dna", "xor", "--design", "bimolecular", "--quick", "--out", str(folder)]) == 0
    return folder, json.loads((folder / "summary.json").read_text("utf-8"))


def test_xor_learns_and_stops_in_plain_libroadrunner(xor):
    folder, summary = xor
    assert summary["learned"] and summary["stopped"] and summary["difference"] < 0.05
    experiment = bfcnn.load_experiment("xor", design="bimolecular")
    model = training_model(experiment)
    pointers = [species.id for species in model.learner.pointers]
    runner = roadrunner.RoadRunner(str(folder / "dna.xml"))
    runner.integrator.maximum_num_steps = 1_000_000
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-4, 1e-8
    end, period = summary["end_time"], model.clock.period * summary["time_scale"]
    runner.simulate(0, end - 1.2 * period, 2)
    course = np.array(runner.simulate(end - 1.2 * period, end, 400, ["output1", "gate", *pointers]))
    outputs = course[course[:, 2:].argmax(axis=0), 0]
    assert outputs == pytest.approx(experiment.data.targets[experiment.data.train, 0], abs=0.3)
    assert course[-1, 1] < model.learner.shut


def test_the_files_agree_with_the_summary(xor):
    folder, summary = xor
    with (folder / "strands.csv").open(encoding="utf-8") as file:
        strands = list(csv.DictReader(file))
    pil = (folder / "system.pil").read_text("utf-8")
    assert summary["strands"] == len(strands) == pil.count("\nstrand ")
    assert summary["bases"] == sum(int(strand["bases"]) for strand in strands)
    assert summary["fuels"] == sum(line.startswith("dna_") for line in pil.splitlines())
    report = (folder / "report.html").read_text("utf-8")
    assert "Fuels are replenished, and there is no leak" in report and "no sequences" in report


def test_regulation_keeps_a_leak_from_inflating_the_outputs():
    experiment = bfcnn.load_experiment("or", design="bimolecular", hidden=[], max_iterations=120)
    regulated, bare = (
        pipelines.dna(experiment, tube=Tube(leak=1e-6), quick=True, regulate=regulate).summary
        for regulate in (True, False)
    )
    assert regulated["learned"] and np.max(regulated["outputs"]) < 1.05
    assert np.max(bare["outputs"]) > 1.3


def test_a_trained_forward_network(cli, tmp_path):
    assert cli("train", "xor", "--design", "bimolecular", "--out", "run")[0] == 0
    status, out, _ = cli("dna", "run", "--feedforward", "--quick", "--out", "dna")
    assert status == 0 and "it answers correctly" in out
    summary = json.loads((tmp_path / "dna" / "summary.json").read_text("utf-8"))
    run = pipelines.load_run("run")
    expected = pipelines.predict(run, run.experiment.data.inputs).outputs
    assert np.array(summary["outputs"]) == pytest.approx(expected, abs=0.05)
    status, _, err = cli("dna", "run", "--feedforward", "--out", "run", "--force")
    assert status == 2 and "holds a run" in err


@pytest.mark.parametrize("tool", ["tellurium", "copasi"])
def test_the_archive_runs_in_other_tools(tmp_path, tool):
    reactions, expected = CLOSED_FORMS["two reactants"]
    network = Network(reactions, observables=[Observable("made", "made", (C,))])
    result = pipelines.dna(network, tmp_path, tube=Tube(fuel=100, unit=0.1), duration=1, quick=True)
    end = result.summary["end_time"]
    assert end == pytest.approx(80)
    (made,) = tools.call(tool, "final_values", tmp_path / "dna.omex", ["made"], end, 400)
    assert made == pytest.approx(0.1 * expected, rel=5e-3)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["xor"], "reactants, and a DNA gate takes at most two"),
        (["or", "--design", "paper"], "--design bimolecular"),
        (["digits"], "--design bimolecular"),
        (["xor", "--feedforward"], "--feedforward needs a run folder"),
        (["xor", "--design", "bimolecular", "--fuel", "0.1"], "fuel (0.1 µM)"),
        (["xor", "--design", "bimolecular", "--max-iterations", "2"], "--max-iterations"),
    ],
)
def test_refusals(cli, tmp_path, words, message):
    status, _, err = cli("dna", *words)
    assert status == 2 and message in err
    assert not list(tmp_path.iterdir())


def test_a_flat_network_needs_a_duration_above_zero():
    with pytest.raises(InputError, match="duration"):
        pipelines.dna(Network([A >> C]), duration=0)


@pytest.mark.parametrize("guess", [0, 1e-14, 3e-9, 1e-6, 1])
def test_the_search_finds_the_edge_from_any_guess(guess):
    for edge in range(len(LEAKS) + 1):
        assert _first(LEAKS, set(LEAKS[edge:]).__contains__, guess) == edge


def test_the_manuals_example(capsys):
    (code,) = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs" / "dna.md").read_text("utf-8"), re.S
    )
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", code)
