"""Save a run as it goes on, and take it up again."""

import json
import os
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from bfcnn.loading.stored import FORMAT, damaged, read_json
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.files import write_text
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.training import Checkpoint, Training
from bfcnn_pipelines.store.traces import load_traces, save_trace


class Journal:
    """Keeps the traces, `history.csv` and `checkpoint.json` in step: the checkpoint comes last."""

    def __init__(self, folder: Path, training: Training) -> None:
        """Take up the folder's checkpoint, if it has one."""
        self._folder, self._training = folder, training
        self._rows, self._checkpoint = folder / names.HISTORY, folder / names.CHECKPOINT
        self._moving = {s.id: i for s, i in training.model.network.index.items() if not s.held}
        if self._checkpoint.exists():
            checkpoint = self._read_checkpoint()
            done = checkpoint.iterations
            training.resume(checkpoint, self._read_history(done), load_traces(folder, done))
        history = training.history
        write_text(self._rows, [",".join(history.columns) + "\n", *_lines(history.rows)])
        self._written = len(history.rows), self._rows.stat().st_size

    def _read_checkpoint(self) -> Checkpoint:
        saved, state = read_json(self._checkpoint), np.array(self._training.model.network.initial)
        try:
            for id, position in self._moving.items():
                state[position] = saved["concentrations"][id]
            snapshot = Snapshot(float(saved["time"]), state, saved.get("engine"))
            return Checkpoint(int(saved["iterations"]), snapshot)
        except (ValueError, KeyError, TypeError) as error:
            raise damaged(self._checkpoint, error) from None

    def _read_history(self, count: int) -> History:
        """The first `count` rows. An interrupted run may have written more."""
        history = History(self._training.model)
        try:
            with self._rows.open(encoding="utf-8") as file:
                for line in islice(file, 1, count + 1):
                    history.append(np.array(line.split(","), float).reshape(len(history.columns)))
            if len(history.rows) < count:
                raise ValueError(f"{len(history.rows)} rows where {count} were saved")
        except (OSError, ValueError) as error:
            raise damaged(self._rows, error) from None
        return history

    def save(self) -> None:
        training, (rows, size) = self._training, self._written
        done, snapshot = training.latest
        for iteration, trace in training.traces.items():
            if iteration > rows:
                save_trace(self._folder, iteration, trace)
        with self._rows.open("r+b") as file:
            file.seek(size)
            file.writelines(line.encode() for line in _lines(training.history.rows[rows:done]))
            file.flush()
            os.fsync(file.fileno())
            self._written = done, file.tell()
        saved = {
            "format": FORMAT,
            "iterations": done,
            "time": snapshot.time,
            **({} if snapshot.private is None else {"engine": snapshot.private}),
            "concentrations": {id: float(snapshot.state[i]) for id, i in self._moving.items()},
        }
        write_text(self._checkpoint, json.dumps(saved, indent=0) + "\n")


def _lines(rows: Iterable[Array]) -> Iterator[str]:
    for row in rows:
        iteration, time, batch, *values = row.tolist()
        yield f"{iteration:.0f},{time!r},{batch:.0f},{','.join(map(repr, values))}\n"
