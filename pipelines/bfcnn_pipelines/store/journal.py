"""Save a run as it goes on, and take it up again."""

import logging
import os
from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from bfcnn.experiments.weights import flatten
from bfcnn.folders.ledger import Ledger
from bfcnn.loading.stored import damaged
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.files import write_text, writing
from bfcnn_pipelines.engines.simulator import SolverError
from bfcnn_pipelines.results.comparison import update_deviations
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.training import Checkpoint, Training, shown_weights
from bfcnn_pipelines.store.checkpoints import read_checkpoint, write_checkpoint
from bfcnn_pipelines.store.traces import load_traces, save_trace

log = logging.getLogger("bfcnn")


class Journal:
    """Keeps the traces, `history.csv` and `checkpoint.json` in step: the checkpoint comes last.

    The history of a `light` run has only a sample of the weights.
    """

    def __init__(self, ledger: Ledger, training: Training, light: bool) -> None:
        """Take up the folder's checkpoint, if it has one. Nothing is written yet."""
        self._ledger, self._training, folder = ledger, training, ledger.folder
        self._rows, self._checkpoint = folder / names.HISTORY, folder / names.CHECKPOINT
        self._deviation = 0.0 if light else None
        self._size: int | None = None
        checkpoint = None
        if self._checkpoint.exists():
            checkpoint, self._deviation = read_checkpoint(self._checkpoint, training.model.network)
        count = len(training.model.weights)
        self._first = len(training.history.columns) - count
        kept = shown_weights(count) if self.light else range(count)
        self._kept = np.array([*range(self._first), *(self._first + i for i in kept)])
        self._header = ",".join(training.history.columns[i] for i in self._kept) + "\n"
        if checkpoint:
            self._resume(checkpoint)
        self._saved = training.latest.iterations

    @property
    def light(self) -> bool:
        return self._deviation is not None

    def _resume(self, checkpoint: Checkpoint) -> None:
        training, history = self._training, self._read_history(checkpoint)
        traces = load_traces(
            self._ledger.folder, range(1, checkpoint.iterations + 1), training.model
        )
        try:
            training.resume(checkpoint, history, traces)
        except (SolverError, ValueError, KeyError, TypeError, OverflowError) as error:
            raise damaged(self._checkpoint, error) from None
        training.earlier_deviation = self._deviation or 0.0

    def _read_history(self, checkpoint: Checkpoint) -> History:
        """The rows up to the checkpoint. An interrupted run may have written more."""
        history, count = History(self._training.model), checkpoint.iterations
        if not count:
            return history
        try:
            with self._rows.open(encoding="utf-8-sig") as file:
                if file.readline() != self._header:
                    raise ValueError("its columns are not those of this run")
                for line in islice(file, count - 1):
                    history.append(self._parsed(line, len(history.rows) + 1))
                last = file.readline()
            if len(history.rows) < count - 1:
                raise ValueError(f"{len(history.rows)} rows, where {names.CHECKPOINT} has {count}")
            # The last row was read from the very state that the checkpoint holds.
            row = history.row(checkpoint.snapshot)
            if not last.endswith("\n"):
                log.warning("%s was cut short. The checkpoint restores its last row.", self._rows)
            elif not np.allclose(self._parsed(last, count)[self._kept], row[self._kept]):
                raise ValueError(f"row {count} disagrees with {names.CHECKPOINT}")
        except (OSError, ValueError) as error:
            raise damaged(self._rows, error) from None
        history.append(row)
        return history

    def _parsed(self, line: str, number: int) -> Array:
        cells = np.array(line.split(","), float)
        whole = line.endswith("\n") and len(cells) == len(self._kept)
        if not whole or cells[0] != number or not np.isfinite(cells).all():
            raise ValueError(f"row {number} is not as it was written")
        row = np.full(len(self._training.history.columns), np.nan)
        row[self._kept] = cells
        return row

    def save(self) -> None:
        training, (done, _) = self._training, self._training.latest
        rows = training.history.rows
        for iteration, trace in training.traces.items():
            if iteration > self._saved:
                save_trace(self._ledger.folder, iteration, trace)
        if self._size is None:
            write_text(self._rows, [self._header, *self._lines(rows[: self._saved])])
            self._size = self._rows.stat().st_size
        with writing(self._rows), self._rows.open("r+b") as file:
            file.seek(self._size)
            file.writelines(line.encode() for line in self._lines(rows[self._saved : done]))
            file.truncate()
            file.flush()
            os.fsync(file.fileno())
            size = file.tell()
        if self._deviation is not None and done > self._saved:
            self._deviation = max(self._deviation, self._largest_deviation(done))
        self._saved, self._size = done, size
        write_checkpoint(self._checkpoint, training.model.network, training.latest, self._deviation)

    def close(self) -> None:
        self.save()
        self._ledger.enter(self._rows, self._rows)

    def _largest_deviation(self, done: int) -> float:
        """Of the updates since the last save, before most of their weights are dropped."""
        experiment, history, start = self._training.experiment, self._training.history, self._saved
        initial = flatten(experiment.weights.signed)
        before = history.rows[start - 1][self._first :] if start else initial
        table = np.array(history.rows[start:done])
        weights, gates = table[:, self._first :], table[:, history.columns.index("gate")]
        return float(update_deviations(experiment, before, weights, gates, start).max())

    def _lines(self, rows: Iterable[Array]) -> Iterator[str]:
        for row in rows:
            iteration, time, batch, *values = row[self._kept].tolist()
            yield f"{iteration:.0f},{time!r},{batch:.0f},{','.join(map(repr, values))}\n"
