"""Save an unfinished run, and take it up again."""

import json
import os
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bfcnn import folder as names
from bfcnn.errors import InputError
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.stored import FORMAT, damaged, read_experiment, read_json, to_json
from bfcnn.experiments.weights import Array
from bfcnn.files import write_text
from bfcnn_pipelines.history import History


class Checkpoint(NamedTuple):
    """The chemistry as it stood after a number of iterations."""

    iterations: int
    time: float
    state: Array


class Journal:
    """Keeps `history.csv` and `checkpoint.json` in step: the rows reach the disk first."""

    def __init__(self, folder: Path, history: History) -> None:
        self._history, self._network = history, history.model.network
        self._rows, self._checkpoint = folder / names.HISTORY, folder / names.CHECKPOINT
        self._moving = {s.id: i for s, i in self._network.index.items() if not s.held}
        self._written = 0, 0  # The rows that are safely in the file, and their bytes.

    def open(self) -> Checkpoint:
        """Where to begin: the folder's checkpoint, with its history loaded, or the start."""
        start = Checkpoint(0, 0.0, np.array(self._network.initial))
        if self._checkpoint.exists():
            saved = read_json(self._checkpoint)
            try:
                for id, position in self._moving.items():
                    start.state[position] = saved["concentrations"][id]
                start = Checkpoint(int(saved["iterations"]), float(saved["time"]), start.state)
            except (ValueError, KeyError, TypeError) as error:
                raise damaged(self._checkpoint, error) from None
            self._history.load(self._rows, start.iterations)
        write_text(self._rows, self._history.lines())
        self._written = start.iterations, self._rows.stat().st_size
        return start

    def save(self, checkpoint: Checkpoint) -> None:
        rows, size = self._written
        with self._rows.open("r+b") as file:
            file.seek(size)
            file.writelines(line.encode() for line in self._history.lines(rows))
            file.flush()
            os.fsync(file.fileno())
            self._written = len(self._history.rows), file.tell()
        saved = {
            "format": FORMAT,
            "iterations": checkpoint.iterations,
            "time": checkpoint.time,
            "concentrations": {id: float(checkpoint.state[i]) for id, i in self._moving.items()},
        }
        write_text(self._checkpoint, json.dumps(saved, indent=0) + "\n")


def resumed(experiment: Experiment, folder: Path, engine: str | None) -> Experiment:
    """The folder's experiment, if `experiment` is the same but for the iteration limit.

    The limit is never less than the iterations that have been run.
    """
    saved = folder / names.CHECKPOINT
    done = read_json(saved).get("iterations", 0) if saved.exists() else 0
    limit = max(experiment.max_iterations, done)
    stored = replace(read_experiment(folder), max_iterations=limit)
    engine = engine or stored.engine
    given = replace(experiment, name=stored.name, engine=engine, max_iterations=limit)
    old, new = json.loads(to_json(stored)), json.loads(to_json(given))
    if differing := [key for key in old if old[key] != new[key]]:
        raise InputError(
            f"{folder}: the run there differs in {', '.join(differing)}. Give the settings that "
            f"it began with, or run: bfcnn train {folder} --resume"
        )
    return stored
