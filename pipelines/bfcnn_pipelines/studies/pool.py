"""Where members run. This file has the contract, and the processes of this computer."""

import os
import signal
import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, wait
from typing import Any

from bfcnn.support.errors import BfcnnError
from bfcnn_pipelines.results.shares import Row

Tasks = Mapping[int, Callable[[], list[Row]]]
Outcomes = Iterator[tuple[int, list[Row] | BaseException]]

DIED = "a worker died, perhaps for want of memory."


class Pool(ABC):
    @abstractmethod
    def run(self, tasks: Tasks, again: bool) -> Outcomes:
        """Give each task's number with its rows, or with its error, as it finishes.

        `again` says that the tasks have been lost before. None may then take another with it.
        """

    @abstractmethod
    def close(self) -> None:
        """End the tasks that still run."""


class Processes(Pool):
    """Each worker is a pool of its own, so one that dies takes only its own task with it."""

    def __init__(self, workers: int | None) -> None:
        import loky

        self._count = workers or loky.cpu_count()
        self._idle: list[Any] = []
        self._busy: dict[Future[list[Row]], tuple[int, Any]] = {}

    def run(self, tasks: Tasks, again: bool) -> Outcomes:
        from loky import BrokenProcessPool

        waiting = list(reversed(list(tasks)))
        while waiting or self._busy:
            while waiting and len(self._busy) < self._count:
                number = waiting.pop()
                self._start(number, tasks[number])
            for future in wait(self._busy, return_when=FIRST_COMPLETED).done:
                number, worker = self._busy.pop(future)
                if isinstance(error := future.exception(), BrokenProcessPool):
                    worker.shutdown(kill_workers=True)
                    yield number, BfcnnError(DIED)
                else:
                    self._idle.append(worker)
                    yield number, error or future.result()

    def _start(self, number: int, task: Callable[[], list[Row]]) -> None:
        from loky import BrokenProcessPool, ProcessPoolExecutor

        worker = (
            self._idle.pop()
            if self._idle
            else ProcessPoolExecutor(1, initializer=_prepare, initargs=(os.getpid(),))
        )
        try:
            self._busy[worker.submit(task)] = number, worker
        except BrokenProcessPool:  # It died while it was idle.
            self._start(number, task)

    def close(self) -> None:
        for worker in (*self._idle, *(worker for _, worker in self._busy.values())):
            worker.shutdown(kill_workers=True)


def _prepare(parent: int) -> None:
    """The main process handles Ctrl-C and ends its workers, which must hold no system lock."""
    from tqdm import tqdm

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tqdm.set_lock(threading.RLock())
    if os.getppid() == parent:  # On Windows a launcher may stand between the two.
        threading.Thread(target=_end_with, args=(parent,), daemon=True).start()


def _end_with(parent: int) -> None:
    """A main process that is killed cannot end its workers, so they watch for that."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)
