"""Run members on a Dask cluster, whose workers may be unfit, die or be missing."""

import logging
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from contextlib import contextmanager

from distributed import Client, KilledWorker

from bfcnn.support.errors import BfcnnError
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.studies.pool import DIED, Outcomes, Pool, Tasks

log = logging.getLogger("bfcnn")

PATIENCE = 30.0
"""The seconds for which a scheduler may be without workers."""
_POLL = 0.5


class Cluster(Pool):
    def __init__(self, address: str) -> None:
        try:
            self._client = Client(address, timeout=10, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise BfcnnError(f"no Dask scheduler answers at {address}: {error}") from None
        self._address = address
        self._faults: Counter[str] = Counter()
        self._ever_served = False

    def run(self, tasks: Tasks, again: bool) -> Outcomes:
        with self._connection():
            yield from self._one_by_one(tasks) if again else self._all_at_once(tasks)

    def close(self) -> None:
        self._client.close()

    def _all_at_once(self, tasks: Tasks) -> Outcomes:
        """The scheduler sees the whole load, so a cluster that adapts to it can grow."""
        executor = self._client.get_executor(pure=False)
        running = {executor.submit(task): number for number, task in tasks.items()}
        while running:
            self._workers()
            for future in wait(running, _POLL, FIRST_COMPLETED).done:
                yield running.pop(future), _outcome(future)

    def _one_by_one(self, tasks: Tasks) -> Outcomes:
        """Each task has a worker to itself, and one of those that have lost the fewest."""
        waiting = list(reversed(list(tasks)))
        running: dict[str, tuple[int, Future[list[Row]]]] = {}
        while waiting or running:
            workers = self._workers()
            fewest = min(self._faults[worker] for worker in workers)
            for worker in workers:
                if waiting and worker not in running and self._faults[worker] == fewest:
                    executor = self._client.get_executor(pure=False, workers=[worker])
                    number = waiting.pop()
                    running[worker] = number, executor.submit(tasks[number])
            wait([future for _, future in running.values()], _POLL, FIRST_COMPLETED)
            for worker, (number, future) in list(running.items()):
                if future.done() or (worker not in workers and future.cancel()):
                    del running[worker]
                    outcome = _outcome(future)
                    lost = isinstance(outcome, BaseException)
                    self._faults[worker] = self._faults[worker] + 1 if lost else 0
                    yield number, outcome

    def _workers(self) -> list[str]:
        """The addresses of the workers, once there are any."""
        began = time.monotonic()
        # A worker that is being restarted deserves no remark.
        remark_at: float | None = 5.0 * self._ever_served
        while not (workers := list(self._client.nthreads())):
            waited = time.monotonic() - began
            problem = f"the Dask scheduler at {self._address} has no workers"
            if waited > PATIENCE:
                raise BfcnnError(f"{problem}. Start some, and run the study again to go on.")
            if remark_at is not None and waited >= remark_at:
                log.warning("%s. Waiting up to %g s for one.", problem, PATIENCE)
                remark_at = None
            time.sleep(_POLL)
        self._ever_served = True
        return workers

    @contextmanager
    def _connection(self) -> Iterator[None]:
        try:
            yield
        except BfcnnError:
            raise
        except Exception as error:
            if self._client.status == "running" and not isinstance(error, OSError):
                raise
            raise BfcnnError(
                f"the Dask scheduler at {self._address} no longer answers. Run the study again "
                "to go on."
            ) from None


def _outcome(future: Future[list[Row]]) -> list[Row] | BaseException:
    try:
        return future.result()
    except (KilledWorker, CancelledError):
        return BfcnnError(DIED)
    except Exception as error:
        return error
