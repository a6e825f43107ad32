"""No command loses anyone's work."""

import subprocess
import sys
from pathlib import Path

import pytest

import bfcnn
from bfcnn.folders.claim import claim
from bfcnn.support.files import write_text
from bfcnn_pipelines import heatmap, train
from support import contents

TINY = ("or", "--hidden", "none", "--batch-size", "1", "--max-iterations", "1", "--out", "d")
EXPERIMENT = bfcnn.load_experiment("or", hidden=[], batch_size=1, max_iterations=1)


def edit(name):
    Path(name).write_text(Path(name).read_text("utf-8") + "// mine\n", "utf-8")


def test_training_into_an_untouched_build_keeps_the_build(cli):
    assert cli("build", *TINY)[0] == 0
    built = contents("d")
    assert cli("train", *TINY)[0] == 0
    del built[".bfcnn-files.json"]
    assert {"model.cps", "modules/sum1.ant"} < set(built)
    assert built.items() < contents("d").items()


def test_edited_files_are_all_named_and_only_force_replaces_one(cli):
    bfcnn.build(EXPERIMENT, "d")
    for name in ("model.ant", "model.xml", "modules/sigmoid1.ant"):
        edit(f"d/{name}")
    before = contents("d")
    status, _, err = cli("train", *TINY, "--seed", "1")
    assert (status, contents("d")) == (2, before)
    assert all(word in err for word in ("model.ant", "model.xml", "sigmoid1.ant", "--force"))

    status, _, err = cli("train", *TINY, "--seed", "1", "--force")
    after = contents("d")
    assert status == 0
    assert "model.ant is replaced" in err
    assert b"// mine" not in after["model.ant"]
    # Training writes no modules. Those of the other seed go, but not one with someone's work in it.
    assert [name for name in after if "modules" in name] == ["modules/sigmoid1.ant"]
    assert after["modules/sigmoid1.ant"] == before["modules/sigmoid1.ant"]


@pytest.mark.parametrize("command", ["train", "build"])
def test_force_spares_files_under_names_that_bfcnn_does_not_write(cli, old_run, command):
    mine = ["traces/2024_lab.npz", "traces/2024.npz", "modules/mine.ant", "model.bak"]
    (old_run / "modules").mkdir()
    for name in mine:
        (old_run / name).write_text("mine")
    assert cli(command, *TINY[:-1], old_run, "--force")[0] == 0
    assert [(old_run / name).read_text() for name in mine] == ["mine"] * 4


def test_a_folder_without_a_list_keeps_copies_of_what_is_replaced(tmp_path, caplog):
    bfcnn.build(EXPERIMENT, tmp_path)
    (tmp_path / ".bfcnn-files.json").unlink()
    edit(tmp_path / "model.ant")
    mine = (tmp_path / "model.ant").read_bytes()
    train(EXPERIMENT, tmp_path)
    assert contents(tmp_path / "replaced") == {"model.ant": mine}
    assert "replaced" in caplog.text


def test_resuming_and_heatmaps_spare_edited_files(tmp_path):
    train(EXPERIMENT, tmp_path)
    for name in ("model.ant", "feedforward.ant", "heatmap.csv"):
        edit(tmp_path / name)
    before = contents(tmp_path)
    with pytest.raises(bfcnn.InputError, match=r"(?s)heatmap.csv.*feedforward.ant.*force=True"):
        train(tmp_path, tmp_path, resume=True)
    with pytest.raises(bfcnn.InputError, match=r"heatmap\.csv"):
        heatmap(tmp_path)
    assert contents(tmp_path) == before
    train(tmp_path, tmp_path, resume=True, force=True)
    assert contents(tmp_path)["model.ant"] == before["model.ant"]


HOLD = """
import sys, time
from bfcnn.folders.claim import claim
with claim("d", [], False):
    print(flush=True)
    time.sleep(60)
"""


def test_a_second_process_is_refused_and_a_killed_one_leaves_no_lock(cli):
    with subprocess.Popen([sys.executable, "-c", HOLD], stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        refusals = [
            cli("train", *TINY, "--force"),
            cli("build", *TINY),
            cli("reproduce", "--out", "d"),
            cli("study", "rate-noise", *TINY),
        ]
        holder.kill()
    assert [(status, "in use" in err) for status, _, err in refusals] == [(2, True)] * 4
    assert cli("train", *TINY, "--light")[0] == 0
    assert not Path("d/.bfcnn-lock").exists()


def test_a_file_is_still_known_after_a_failure_between_list_and_file(tmp_path, monkeypatch):
    with claim(tmp_path, ["a"], False):
        write_text(tmp_path / "a", "old")
    original = Path.replace

    def full_disk(source, target):
        if target.name == "a":
            raise OSError(28, "No space left on device")
        return original(source, target)

    monkeypatch.setattr(Path, "replace", full_disk)
    with (
        pytest.raises(bfcnn.BfcnnError, match=r"/a: cannot write.*No space"),
        claim(tmp_path, ["a"], False),
    ):
        write_text(tmp_path / "a", "new")
    with claim(tmp_path, ["a"], False):
        assert (tmp_path / "a").read_text() == "old"
