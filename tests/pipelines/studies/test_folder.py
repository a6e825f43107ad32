"""Resuming, folders of format 1, damaged files, and other people's files."""

import csv
import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from bfcnn import InputError
from bfcnn.folders.claim import locked
from bfcnn_pipelines import study

FORMAT_1 = Path(__file__).with_name("format1")
OPTIONS = {
    "rate-noise": {"levels": [0.001, 1.0], "members": 2},
    "phase-length": {"levels": [6, 10]},
    "molecules": {"levels": [30], "members": 1},
}

pytestmark = pytest.mark.usefixtures("unseen")


def released(kind, tmp_path):
    return shutil.copytree(FORMAT_1 / kind, tmp_path / "s")


def table(folder):
    with (folder / "results.csv").open() as file:
        return list(csv.DictReader(file))


@pytest.fixture
def doses(tiny, tmp_path):
    """Runs a small study in the folder `s`."""
    options = OPTIONS["phase-length"]
    return lambda **more: study("phase-length", tiny, tmp_path / "s", **(options | more))


@pytest.mark.parametrize("kind", OPTIONS)
def test_a_released_folder_resumes(kind, tiny, tmp_path, here):
    folder = released(kind, tmp_path)
    study(kind, tiny, folder, **OPTIONS[kind])
    assert here.ran == 0
    for old, new in zip(table(FORMAT_1 / kind), table(folder), strict=True):
        assert old.items() - {("engine", "roadrunner")} <= new.items()


def test_rate_noise_still_gives_the_released_results(tiny, tmp_path):
    rows = study("rate-noise", tiny, tmp_path, **OPTIONS["rate-noise"]).rows
    for old, new in zip(table(FORMAT_1 / "rate-noise"), rows, strict=True):
        for column in ("learned", "accuracy", "terminated", "iterations", "weight_shift"):
            assert new[column] == pytest.approx(float(old[column]), rel=1e-4, abs=1e-6), old


def test_a_failure_that_the_release_stored_is_tried_again(doses, tmp_path, here):
    path = min((released("phase-length", tmp_path) / "members").iterdir())
    dose = json.loads(path.read_text())[0]["dose"]
    path.write_text(json.dumps([{"dose": dose, "status": "failed", "message": "needs an extra"}]))
    assert {row["status"] for row in doses().rows} == {"ok"}
    assert here.ran == 1


def test_more_levels_extend_a_study(doses, here):
    first = doses().rows
    assert doses(levels=[6, 10, 12]).rows[: len(first)] == first
    assert here.ran == 3
    assert repr(result := doses()) == f"<Study in {result.folder}: {len(first)} rows>"


def changed(**values):
    return lambda text: json.dumps([row | values for row in json.loads(text)])


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-15],
        lambda text: text.replace('"error"', '"other"'),
        *(lambda _, text=text: text for text in ("", "[]", "{}", "[1]", "[{}]", "null")),
        *(changed(error=value) for value in ("x", -1, float("nan"), None, True)),
        changed(dose=7.0),
        changed(status="good"),
    ],
)
def test_a_damaged_member_runs_again(damage, doses, tmp_path, here, caplog, monkeypatch):
    monkeypatch.setattr("bfcnn_pipelines.studies.report.write_report", lambda *_: None)
    path = min((released("phase-length", tmp_path) / "members").iterdir())
    path.write_text(damage(path.read_text()))
    errors = [float(row["error"]) for row in table(FORMAT_1 / "phase-length")]
    assert [row["error"] for row in doses().rows] == pytest.approx(errors, rel=1e-4)
    assert here.ran == 1
    assert f"{path} is damaged" in caplog.text


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-15],
        lambda text: "[]",
        lambda text: text.replace('"phase-length"', "[]"),
        lambda text: text.replace('"experiment"', '"other"'),
        lambda text: text.replace('"learning_rate": 0.9', '"learning_rate": -1'),
        lambda text: text.replace('"batch_size": 2', '"batch_size": "x"'),
    ],
)
def test_a_damaged_record_is_named(damage, doses, tmp_path):
    path = released("phase-length", tmp_path) / "study.json"
    path.write_text(damage(path.read_text()))
    with pytest.raises(InputError, match=r"(?s)study\.json.*force=True"):
        doses()


def test_another_study_is_replaced_only_with_force(doses, tiny, here):
    folder, other = doses().folder, replace(tiny, learning_rate=0.5)
    with pytest.raises(InputError, match=r"other results.*learning_rate.*force=True"):
        study("phase-length", other, folder)
    with pytest.raises(InputError, match="other results, of the study phase-length"):
        study("convergence", tiny, folder)
    mine = [folder / "members" / "0123456789abcdef.json", folder / "molecules.png"]
    for path in mine:
        path.write_text("mine")
    study("phase-length", other, folder, levels=[6], force=True)
    study("phase-length", other, folder, levels=[6, 10])
    assert here.ran == 4
    assert [path.read_text() for path in mine] == ["mine"] * 2


def test_edited_files_are_safe(doses):
    folder = doses().folder
    member = min((folder / "members").iterdir())
    member.write_text(changed(error=0.5)(member.read_text()))
    with pytest.raises(InputError, match=f"{member.name} is in the way"):
        doses()
    for name in ("results.csv", "conclusion.txt"):
        (folder / name).write_text("mine")
    with pytest.raises(InputError, match=r"(?s)results\.csv.*conclusion\.txt"):
        doses()
    assert (folder / "results.csv").read_text() == "mine"


def test_the_report_of_a_run_is_safe(cli, doses, tmp_path):
    cli("train", "or", "--max-iterations", "0", "--out", "s")
    report = (tmp_path / "s" / "report.html").read_bytes()
    with pytest.raises(InputError, match="the report of a run"):
        doses()
    assert (tmp_path / "s" / "report.html").read_bytes() == report


def test_a_folder_in_use(doses, tmp_path):
    with locked(tmp_path / "s"), pytest.raises(InputError, match="in use"):
        doses(force=True)
