import json
import sys
import zipfile
from xml.etree import ElementTree

import pytest

import bfcnn
from bfcnn.compiler.training import training_model
from bfcnn.export.antimony_text import antimony_text
from bfcnn.export.sbml_direct import composed_sbml, flat_sbml
from bfcnn.folders import building
from bfcnn.support.files import write_text
from bfcnn_pipelines.tools import libsbml
from support import MODELS, random_experiment

sys.path.insert(0, str(MODELS))
from regenerate import CASES, regenerate


def comparable(path):
    if path.suffix == ".omex":  # How well zlib compresses is not ours to fix.
        with zipfile.ZipFile(path) as archive:
            return {(e.filename, e.date_time): archive.read(e) for e in archive.infolist()}
    return path.read_bytes()


@pytest.mark.parametrize(("design", "task"), CASES)
def test_models_are_not_stale(design, task, tmp_path):
    fresh, kept = regenerate(design, task, tmp_path), MODELS / design / task
    names = [{p.relative_to(f) for p in f.rglob("*") if p.is_file()} for f in (fresh, kept)]
    assert names[0] == names[1]
    stale = {str(name) for name in names[0] if comparable(fresh / name) != comparable(kept / name)}
    if len({(f / "model.cps").read_bytes().splitlines()[1] for f in (fresh, kept)}) > 1:
        stale.discard("model.cps")  # Another version of COPASI wrote it.
    assert not stale, "run make models"


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_antimony_and_the_direct_writers_give_one_valid_network(design, tmp_path):
    experiment = random_experiment(5, design=design, batch_size=1, threshold=0.2, hidden=[1])
    circuit = training_model(experiment).circuit
    network = circuit.network
    paths = [str(tmp_path / name) for name in ("flat.xml", "comp.xml", "model.ant")]
    for path, text in zip(
        paths, (flat_sbml(network), composed_sbml(network), antimony_text(circuit)), strict=True
    ):
        write_text(tmp_path / path, text)
    flat, composed, converted = map(libsbml.contents, paths)
    assert flat == composed == converted
    assert {species.id for species in network.species} < set(flat)
    assert libsbml.problems(paths[0]) == libsbml.problems(paths[1]) == []


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_feedforward_model_is_valid(design):
    assert libsbml.problems(str(MODELS / design / "xor" / "feedforward.xml")) == []


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_the_sbml_is_plain_mass_action_and_annotated(design):
    model = ElementTree.parse(MODELS / design / "xor" / "model.flat.xml").getroot()[0]
    tags = {element.tag.rpartition("}")[2] for element in model.iter()}
    assert not tags & {"event", "piecewise", "csymbol", "rateRule", "localParameter"}
    parts = [
        e
        for kind in ("species", "parameter", "reaction")
        for e in model.iterfind(f".//{{*}}{kind}")
    ]
    assert len({part.get("name") for part in parts}) == len(parts)
    assert all(part.get("sboTerm") for part in parts)
    read = {
        ci.text for law in model.iterfind(".//{*}kineticLaw") for ci in law.iterfind(".//{*}ci")
    }
    assert not read & {rule.get("variable") for rule in model.iterfind(".//{*}assignmentRule")}
    notes = "".join(model.find("{*}notes").itertext())
    assert all(text in notes for text in ("2311.18313", "MIT", "Weighted sum, layer 1"))


def test_a_large_model_gets_the_flat_file_and_a_note(tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(building, "TOOL_LIMIT", 100)
    folder = bfcnn.build("xor", tmp_path)
    assert sorted(p.name for p in folder.glob("[!.]*")) == ["experiment.json", "model.flat.xml"]
    assert "model.ant, model.xml and model.omex are left out" in caplog.text
    assert json.loads((folder / "experiment.json").read_text())["format"] == 2
