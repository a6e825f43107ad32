import csv
import os
from pathlib import Path

import pytest
from distributed import LocalCluster
from scipy.stats import binomtest

from bfcnn import InputError, load_experiment
from bfcnn_pipelines import study
from bfcnn_pipelines.engines.simulator import SolverError
from bfcnn_pipelines.results.shares import Share
from bfcnn_pipelines.studies.ensemble import run_members

TINY = load_experiment("or", weights=[[[1, 1, -1.2]]], batch_size=2)
NOISE = {"levels": [0.001, 1.0], "members": 2}


@pytest.mark.parametrize("design", ["paper", "precise"])
def test_convergence_finds_the_rates_of_the_closed_forms(tmp_path, design):
    result = study("convergence", load_experiment("xor", design=design), tmp_path)
    steps = {(row["module"], row["step"]): row for row in result.rows if row["case"] == "step"}
    assert steps["sum1", 1]["fitted_rate"] == pytest.approx(1, rel=1e-3)
    for row in steps.values():
        if "implied_rate" in row:
            assert 0.8 < row["fitted_rate"] / row["implied_rate"] < 1.02, row
    k = {"paper": 10, "precise": 0.1}[design]
    for row in result.rows:
        if row["case"] == "equal rails":
            assert row["distance"] == pytest.approx(1 / (1 + k * row["dose"]), rel=1e-6)
        elif row["case"] == "basins" and abs(row["error"] - 0.5) > 1e-3:
            assert (row["gate"] > 0.5) == (row["error"] > 0.5)
    assert (tmp_path / "convergence.png").exists()


def test_phase_length_falls_to_a_floor(cli):
    flags = ("--levels", "6,10,14,28,200", "--accuracy", "1e-4", "--max-iterations", "1")
    status, out, _ = cli("study", "phase-length", "xor", *flags, "--out", "s")
    with Path("s/results.csv").open() as file:
        error = {float(row["dose"]): float(row["error"]) for row in csv.DictReader(file)}
    assert status == 0
    assert error[6] > 10 * error[10] > 100 * error[14] > 1000 * error[28] < 1000 * error[200]
    assert error[6] > 1e-4 > error[10]
    assert "keeps within 0.0001 has dose 10" in out


def test_rate_noise_depends_on_the_seed_alone_and_resumes(tmp_path):
    one = study("rate-noise", TINY, tmp_path / "one", workers=1, **NOISE)
    shifts = {(r["module"], r["spread"], r["seed"]): r["weight_shift"] for r in one.rows}
    assert 0 < shifts["all", 0.001, 0] < 0.02 < shifts["all", 1.0, 0]
    assert shifts["tidy", 1.0, 0] < 1e-6 < shifts["sum1", 1.0, 0]
    assert all(row["learned"] for row in one.rows if row["spread"] == 0.001)

    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with LocalCluster(**options) as cluster:
        study("rate-noise", TINY, tmp_path / "dask", scheduler=cluster.scheduler_address, **NOISE)
    table = (one.folder / "results.csv").read_text()
    assert (tmp_path / "dask" / "results.csv").read_text() == table

    lost, *kept = sorted((one.folder / "members").iterdir())
    lost.unlink()
    written = [path.stat().st_mtime_ns for path in kept]
    study("rate-noise", TINY, one.folder, workers=2, **NOISE)
    assert [path.stat().st_mtime_ns for path in kept] == written
    assert (one.folder / "results.csv").read_text() == table
    with pytest.raises(InputError, match="other results"):
        study("rate-noise", "xor", one.folder)


@pytest.mark.parametrize(("design", "ticks"), [("precise", 1), ("paper", 0)])
def test_molecules(tmp_path, design, ticks):
    experiment = load_experiment("or", weights=[[[1, 1, -1.2]]], design=design, max_iterations=1)
    rows = study("molecules", experiment, tmp_path, levels=[100], members=1).rows
    found = {(row["part"], row["volume"]): row for row in rows}
    assert [row["status"] for row in rows] == ["ok"] * 3
    assert "stopped" in found["clock as designed", 100]["message"]
    assert found["clock suited to the volume", 100]["success"] == ticks


def test_failed_and_crashed_members_are_recorded(tmp_path):
    def measure(_, member):
        if member["n"] == 1:
            raise SolverError("no luck")
        if member["n"] == 2:
            os._exit(1)
        return [{"square": member["n"] ** 2}]

    rows = run_members(measure, TINY, [{"n": n} for n in range(4)], tmp_path, 1, None)
    assert [row["status"] for row in rows] == ["ok", "failed", "failed", "ok"]
    assert (rows[1]["message"], rows[3]["square"]) == ("no luck", 9)


@pytest.mark.parametrize("successes", [0, 3, 20])
def test_the_interval_is_wilsons(successes):
    expected = binomtest(successes, 20).proportion_ci(method="wilson")
    assert Share(successes, 20).interval == pytest.approx(tuple(expected), abs=1e-6)
