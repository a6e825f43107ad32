"""The files in Tellurium and COPASI, the examples, and `verify`."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import nbformat
import numpy as np
import pytest
from nbclient import NotebookClient

import bfcnn
from bfcnn.compiler.training import training_model
from bfcnn.designs import arithmetic
from bfcnn.designs.descent import activations
from bfcnn.export.sedml import time_course
from bfcnn_pipelines import verify
from bfcnn_pipelines.support import extras
from bfcnn_pipelines.tools import call
from support import MODELS, ROOT, XOR_WEIGHTS, sigmoid, trained

EXAMPLES = ROOT / "pipelines" / "examples"


def python(*words, cwd):
    environment = os.environ | {"MPLBACKEND": "Agg"}
    done = subprocess.run(
        [sys.executable, *words], cwd=cwd, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("folder", ["paper/or", "precise/xor", "bimolecular/or"])
def test_every_tool_runs_every_file_and_agrees(folder):
    result = verify(MODELS / folder)
    assert [check.status for check in result.checks] == ["ok"] * 15, str(result)


@pytest.mark.parametrize(("design", "task"), [("paper", "xor"), ("precise", "or")])
def test_copasi_agrees_on_the_other_models(design, task):
    experiment = bfcnn.load_experiment(task, design=design)
    model = training_model(experiment)
    course = (
        [w.id for w in model.weights],
        *time_course(model, arithmetic(experiment).ample_iterations()),
    )
    expected = trained(experiment).weights[-1]
    for file, limit in (("model.omex", 1e-5), ("model.flat.xml", 1e-3)):
        found = call("copasi", "final_values", MODELS / design / task / file, *course)
        assert found == pytest.approx(expected, abs=limit)


def test_verify_catches_a_changed_constant_and_duration_and_names_missing_extras(cli, monkeypatch):
    monkeypatch.setattr(extras, "installed", lambda extra: False)
    folder = bfcnn.build(
        bfcnn.load_experiment("or", hidden=[], batch_size=1, max_iterations=2), "m"
    )
    flat = folder / "model.flat.xml"
    flat.write_text(re.sub(r'(id="k_learn_3"[^>]*value=")0.9', r"\g<1>0.91", flat.read_text()))
    with zipfile.ZipFile(folder / "model.omex") as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(folder / "model.omex", "w") as archive:
        for name, text in members.items():
            archive.writestr(name, re.sub(r'(?<=outputEndTime=")[\d.]+', "389", text))
    status, out, _ = cli("verify", folder)
    failed = [line for line in out.splitlines() if "FAILED" in line]
    assert status == 1
    assert [line.split()[1] for line in failed] == [
        "model.flat.xml",
        "model.omex",
        "model.flat.xml",
    ]
    assert "outputEndTime is 389, not 777.98" in out
    assert "differs in k_learn_3" in out
    assert "bfcnn[copasi]" in out
    assert "bfcnn[tellurium]" in out


def test_the_copasi_file_has_its_plots():
    text = (MODELS / "precise" / "xor" / "model.cps").read_text("utf-8")
    assert re.findall(r'<PlotSpecification name="(\w+)"', text) == [
        "Clock",
        "Weights",
        "Errors",
        "Gate",
    ]


SCANS = """
import json, sys, basico, tellurium as te
result, _ = te.executeCombineArchive(sys.argv[1]).values()
data = result["dataGenerators"]
grid = [data["data_" + id][-1].tolist() for id in ("input1", "input2", "output1")]
model = basico.load_model(sys.argv[1])
basico.set_task_settings(basico.T.SCAN, {"report": {"filename": sys.argv[2]}})
model.getTask("Scan").initialize(119)
model.getTask("Scan").process(True)
model.finish()
print("\\n" + json.dumps(grid))
"""


def test_the_feedforward_archive_scans_the_decision_surface(tmp_path):
    archive = MODELS / "precise" / "xor" / "feedforward.omex"
    out = python("-c", SCANS, archive, tmp_path / "scan.csv", cwd=tmp_path)
    copasi = np.genfromtxt(tmp_path / "scan.csv", delimiter=",", skip_header=1, usecols=(0, 1, 2))
    *_, exact = arithmetic(bfcnn.load_experiment("xor")).run()
    assert len(copasi) == 200, "COPASI reads each point twice, and scans no list against another"
    for points in (np.array(json.loads(out.splitlines()[-1])).T, copasi):
        assert len(np.unique(points[:, :2], axis=0)) == 100
        expected = activations(exact.weights, points[:, :2])[-1].ravel()
        assert points[:, 2] == pytest.approx(expected, abs=2e-4)


MODULES = """
import json, re, sys, pathlib, tellurium as te
results = {}
for path in pathlib.Path(sys.argv[1]).glob("*/xor/modules/*.ant"):
    text = path.read_text("utf-8")
    model = te.loada(text)
    course = model.simulate(0, float(re.search(r"Simulate for (\\d+) s", text)[1]), 50)
    ids = [id.strip("[]") for id in course.colnames]
    results[f"{path.parts[-4]}/{path.stem}"] = dict(zip(ids, course.T.tolist()))
print("\\n" + json.dumps(results))
"""


def test_each_module_file_demonstrates_itself_in_tellurium(tmp_path):
    results = json.loads(python("-c", MODULES, MODELS, cwd=tmp_path).splitlines()[-1])
    assert len(results) == len(list(MODELS.glob("*/xor/modules/*.ant"))) > 30
    for name, course in results.items():
        own = [
            x
            for id, x in course.items()
            if name.endswith("clock") or not re.match(r"time|O[\d_]", id)
        ]
        assert max(map(np.ptp, own)) > 0.01, name
    demo = results["precise/sigmoid2"]
    net = demo["N2_1_s1_p"][0] - demo["N2_1_s1_m"][0]
    assert demo["Y2_1_s1"][-1] == pytest.approx(sigmoid(net), abs=1e-5)


def test_training_example(tmp_path):
    out = python(EXAMPLES / "training.py", MODELS / "precise" / "xor", cwd=tmp_path)
    weights = sorted(float(x) for x in re.findall(r"= (\S+)", out))
    assert weights == pytest.approx(sorted(XOR_WEIGHTS), abs=1e-4)
    assert (tmp_path / "training.png").exists()


def test_termination_example(tmp_path):
    out = python(EXAMPLES / "termination.py", MODELS / "paper" / "or", cwd=tmp_path)
    assert "2 updates in 8 iterations" in out
    assert float(out.split()[-1]) < 1e-3


def test_heatmaps_example(tmp_path):
    lines = python(EXAMPLES / "heatmaps.py", cwd=tmp_path).splitlines()[-2:]
    decided = [[float(y) > 0.5 for y in line.split()[-4:]] for line in lines]
    assert decided == [[True, False, True, True], [True, False, False, True]]


PLAIN = """
import tellurium as te
course = te.loada("sensor.ant").simulate(0, 10000, 101, ["Signal", "Glow"])
print(*course[[2, 25, 100]].ravel())
"""


def test_a_slow_sensor_drives_a_classifier_in_python_and_in_antimony(tmp_path):
    out = python(EXAMPLES / "sensor.py", cwd=tmp_path)
    signal, glow = np.array(re.findall(r"signal (\S+), glow (\S+)", out), float).T
    time = np.array([200, 2500, 10_000])
    assert signal == pytest.approx(
        12 / 0.9 * (np.exp(-2e-4 * time) - np.exp(-0.002 * time)), abs=0.01
    )
    assert (glow[0] < 0.2, glow[1] > 0.8, glow[2] < 0.2) == (True, True, True)
    shutil.copy(EXAMPLES / "sensor.ant", tmp_path)
    plain = np.array(python("-c", PLAIN, cwd=tmp_path).split()[-6:], float)
    assert plain == pytest.approx(np.column_stack([signal, glow]).ravel(), abs=0.01)


def test_tutorial_notebook(tmp_path):
    notebook = nbformat.read(shutil.copy(EXAMPLES / "tutorial.ipynb", tmp_path), as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    printed = "".join(o.get("text", "") for cell in notebook.cells for o in cell.get("outputs", ()))
    assert "chemistry: 0.8176" in printed
    assert "output bias: -1.391" in printed
    assert "['grows', 'rests']" in printed
    shown = [o.get("data", {}) for cell in notebook.cells for o in cell.get("outputs", ())]
    assert sum("text/html" in data for data in shown) == 3
    assert max(len(data.get("text/plain", "")) for data in shown) < 200
