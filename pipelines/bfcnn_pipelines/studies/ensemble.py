"""Run the members of a study on local cores or a Dask cluster, and keep each as it finishes."""

import json
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

from bfcnn.experiments.experiment import Experiment
from bfcnn.support.errors import BfcnnError
from bfcnn.support.files import make_folder, write_text
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.support.progress import progress_bar

MEMBERS = "members"

Measure = Callable[[Experiment, Row], list[Row]]


def run_members(
    measure: Measure,
    experiment: Experiment,
    members: list[Row],
    folder: Path,
    workers: int | None,
    scheduler: str | None,
) -> list[Row]:
    """All rows, in the order of `members`. Members that are in the folder are not run again."""
    store = make_folder(folder / MEMBERS)
    paths = [store / f"{sha256(json.dumps(m).encode()).hexdigest()[:16]}.json" for m in members]
    results = {
        i: json.loads(path.read_text("utf-8")) for i, path in enumerate(paths) if path.exists()
    }
    waiting = [i for i in reversed(range(len(members))) if i not in results]
    running: dict[Future[list[Row]], int] = {}
    pool = _cluster(scheduler) if scheduler else _local(workers)
    with (
        pool as (executor, room),
        progress_bar("study", len(members), "members", len(results)) as bar,
    ):
        while waiting or running:
            while waiting and len(running) < room:
                i = waiting.pop()
                running[executor().submit(_attempt, measure, experiment, members[i])] = i
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                i = running.pop(future)
                if error := future.exception():
                    # The worker was lost, which says nothing of the member. A rerun tries again.
                    results[i] = _failed(members[i], error)
                else:
                    results[i] = future.result()
                    write_text(paths[i], json.dumps(results[i]))
                bar.update()
    return [row for i in range(len(members)) for row in results[i]]


def _attempt(measure: Measure, experiment: Experiment, member: Row) -> list[Row]:
    try:
        return [{**member, "status": "ok", **row} for row in measure(experiment, member)]
    except BfcnnError as error:
        return _failed(member, error)


def _failed(member: Row, error: BaseException) -> list[Row]:
    cause = str(error) if isinstance(error, BfcnnError) else repr(error)
    return [{**member, "status": "failed", "message": " ".join(cause.split())[:300]}]


_Pool = tuple[Callable[[], Executor], int]
"""How to get an executor, and how many members to hand it at a time."""


@contextmanager
def _local(workers: int | None) -> Iterator[_Pool]:
    import loky

    count = workers or loky.cpu_count()

    def executor() -> Executor:
        # Asked for each member, since this replaces a pool that a crashed worker has broken.
        pool: Executor = loky.get_reusable_executor(count, initializer=_prepare_worker)
        return pool

    try:
        yield executor, count
    finally:
        executor().shutdown(kill_workers=True)  # type: ignore[call-arg]


def _prepare_worker() -> None:
    """The main process handles Ctrl-C and ends its workers, which must hold no system lock."""
    from tqdm import tqdm

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tqdm.set_lock(threading.RLock())


@contextmanager
def _cluster(address: str) -> Iterator[_Pool]:
    from distributed import Client

    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise BfcnnError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        executor = client.get_executor(pure=False)
        yield (lambda: executor), 10_000
