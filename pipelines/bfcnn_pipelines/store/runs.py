"""Finished run folders."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.loading.stored import damaged, read_experiment, read_json
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError
from bfcnn.support.files import StrPath


@dataclass(frozen=True, eq=False)
class Run:
    """A finished training run. `summary` is the content of `summary.json`."""

    folder: Path
    experiment: Experiment
    summary: dict[str, Any]

    @property
    def weights(self) -> list[Array]:
        """The final signed weights: a matrix for each layer, a row for each unit, bias last."""
        return [np.array(matrix) for matrix in self.summary["weights"]]

    @property
    def history(self) -> dict[str, Array]:
        """The columns of `history.csv`, by name."""
        with (self.folder / names.HISTORY).open(encoding="utf-8") as file:
            columns = file.readline().strip().split(",")
            count = self.summary["iterations"]
            table = np.loadtxt(file, delimiter=",", max_rows=count) if count else np.empty(0)
        return dict(zip(columns, table.reshape(count, len(columns)).T, strict=True))


def load_run(folder: Run | StrPath) -> Run:
    """Open a folder that `train` wrote. Raises `InputError` if it holds no finished run."""
    if isinstance(folder, Run):
        return folder
    path = Path(folder)
    experiment = read_experiment(path)
    if not (path / names.SUMMARY).exists():
        raise InputError(f"{path}: no training has finished here. Run: bfcnn train {path} --resume")
    run = Run(path, experiment, read_json(path / names.SUMMARY))
    try:
        if final_rails(run).widths != experiment.weights.widths:
            raise ValueError("the weights do not fit the network")
    except (ValueError, KeyError, TypeError, IndexError) as error:
        raise damaged(path / names.SUMMARY, error) from None
    return run


def final_rails(run: Run) -> Weights:
    """Both rails, since the paper's sigmoid depends on more than their difference."""
    return Weights.from_rails(run.summary["weights_plus"], run.summary["weights_minus"])
