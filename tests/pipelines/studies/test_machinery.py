"""A failure of the machinery is never a finding. All clusters are local ones, started here."""

import os
import subprocess
import sys
import time
from contextlib import closing
from dataclasses import replace

import pytest
from distributed import LocalCluster, get_worker

from bfcnn import BfcnnError
from bfcnn_pipelines import study
from bfcnn_pipelines.engines.simulator import SolverError
from bfcnn_pipelines.studies import cluster, rate_noise
from bfcnn_pipelines.studies.ensemble import TRIES, GivenUpError, run_members
from bfcnn_pipelines.studies.pool import Processes

NOISE = {"levels": [0.01], "members": 2, "engine": "phased"}


def local_cluster(workers, **options):
    defaults = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    return LocalCluster(n_workers=workers, silence_logs=50, **(defaults | options))


def squares(measure, count, pool):
    """The ensemble of members 0, 1, ..., and those that were kept."""
    kept, members = [], [{"n": n} for n in range(count)]
    with closing(pool):
        ran = run_members(measure, None, members, pool, {}, lambda m, _: kept.append(m["n"]))
    return ran, sorted(kept)


def test_each_kind_of_failure(here):
    tries = [0] * 5

    def measure(_, member):
        tries[n := member["n"]] += 1
        if n == 1:
            raise SolverError("no luck.")
        if n == 2 or (n == 3 and tries[n] == 1):
            raise BfcnnError("this needs the extra 'fast'.")
        if n == 4:
            raise GivenUpError("too long.")
        return [{"square": n**2}]

    ran, kept = squares(measure, 5, here)
    assert ran.rows == [
        {"n": 0, "status": "ok", "square": 0},
        {"n": 1, "status": "failed", "message": "no luck."},
        {"n": 3, "status": "ok", "square": 9},
    ]
    assert ran.missing == ["this needs the extra 'fast'.", "too long."]
    assert (kept, tries) == ([0, 3], [1, 1, TRIES, 2, 1])


def test_a_dead_process_takes_no_other_member_with_it(tmp_path):
    def measure(_, member):
        with (tmp_path / str(member["n"])).open("a") as starts:
            starts.write("x")
        if member["n"] == 0:
            while not (tmp_path / "1").exists():
                time.sleep(0.05)
            (tmp_path / "dying").touch()
            os._exit(1)
        while not (tmp_path / "dying").exists():
            time.sleep(0.05)
        time.sleep(0.3)
        return [{}]

    ran, kept = squares(measure, 2, Processes(2))
    assert (kept, [row["n"] for row in ran.rows]) == ([1], [1])
    assert "a worker died" in ran.missing[0]
    assert [(tmp_path / n).read_text() for n in "01"] == ["x" * TRIES, "x"]


def test_workers_end_with_a_killed_study():
    code = (
        "import os, time; from bfcnn_pipelines.studies.pool import Processes\n"
        "task = lambda: (os.kill(os.getppid(), 9), time.sleep(20), print('alive', flush=True))\n"
        "list(Processes(1).run({0: task}, False))"
    )
    # The output closes only once the worker, which shares it, has gone.
    ended = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=60)
    assert (ended.returncode, ended.stdout) == (-9, b"")


def test_an_unfit_dask_worker_is_avoided():
    def measure(_, member):
        if get_worker().name == 0:
            raise ModuleNotFoundError("No module named 'numba'")
        time.sleep(0.02)
        return [{}]

    with local_cluster(2, processes=False, protocol="tcp") as dask:
        ran, kept = squares(measure, 12, cluster.Cluster(dask.scheduler_address))
    assert (kept, ran.missing) == (list(range(12)), [])


def test_a_dead_dask_worker_takes_no_other_member_with_it(tmp_path, monkeypatch):
    def measure(_, member):
        if member["n"] == 0:
            time.sleep(0.2)
            os._exit(1)
        time.sleep(0.6)
        return [{}]

    monkeypatch.setattr("bfcnn_pipelines.studies.ensemble.TRIES", 2)
    with local_cluster(1, threads_per_worker=2, scheduler_kwargs={"allowed_failures": 0}) as dask:
        ran, kept = squares(measure, 2, cluster.Cluster(dask.scheduler_address))
    assert (kept, len(ran.missing)) == ([1], 1)
    assert "a worker died" in ran.missing[0]


def test_a_scheduler_without_workers(cli, monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE", 0.1)
    with local_cluster(0) as dask:
        status, _, err = cli("study", "rate-noise", "or", "--scheduler", dask.scheduler_address)
    assert status == 1
    assert "has no workers. Waiting" in err
    assert "has no workers. Start some" in err


def test_results_depend_on_the_seed_alone(tmp_path, tiny):
    rows = study("rate-noise", tiny, tmp_path / "cores", workers=2, **NOISE).rows
    with local_cluster(1, processes=False, protocol="tcp") as dask:
        other = study("rate-noise", tiny, tmp_path / "d", scheduler=dask.scheduler_address, **NOISE)
    assert other.rows == rows


def test_lost_members_stay_out_of_the_shares_and_run_later(cli, unseen, monkeypatch, tmp_path):
    kind = rate_noise.KIND

    def unfit(experiment, member):
        if member["seed"]:
            raise ImportError("No module named 'numba'")
        return kind.measure(experiment, member)

    words = ("study", "rate-noise", "or", "--levels", "1e-4", "--members", "2", "--out", "s")
    words += ("--engine", "phased")
    monkeypatch.setattr(rate_noise, "KIND", replace(kind, measure=unfit))
    status, out, _ = cli(*words)
    assert status == 1
    assert "0.0001  1/1" in out
    assert "Fewer than half" not in out
    for text in (out, (tmp_path / "s" / "report.html").read_text()):
        assert "1 member could not be run" in text
    assert not any("numba" in path.read_text() for path in tmp_path.glob("s/**/*.[cj]s*"))

    monkeypatch.setattr(rate_noise, "KIND", kind)
    unseen.ran = 0
    status, out, _ = cli(*words)
    assert (status, unseen.ran) == (0, 1)
    assert "0.0001  2/2" in out


@pytest.mark.parametrize("error", [SolverError("no luck."), MemoryError("no luck.")])
@pytest.mark.parametrize("name", ["convergence", "phase_length", "rate_noise", "molecules"])
def test_a_study_whose_members_all_fail(cli, here, monkeypatch, tmp_path, name, error):
    def measure(*_):
        raise error

    module = __import__(f"bfcnn_pipelines.studies.{name}", fromlist=["KIND"])
    monkeypatch.setattr(module, "KIND", replace(module.KIND, measure=measure))
    status, out, err = cli("study", name.replace("_", "-"), "or", "--out", "s")
    assert (status, out) == (1, "")
    assert "no member of the study has a result" in err
    assert "no luck." in err
    assert not list(tmp_path.glob("s/members/*"))
