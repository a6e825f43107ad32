"""Finished run folders."""

from base64 import b64encode
from dataclasses import dataclass
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.library.networks import forward_network
from bfcnn.loading.stored import damaged, read_experiment, read_json
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, option
from bfcnn.support.files import StrPath
from bfcnn.support.text import counted, html_card
from bfcnn_pipelines.results.prediction import NewRows, Prediction, predict_rows
from bfcnn_pipelines.results.verdict import answers
from bfcnn_pipelines.store.checkpoints import UNDERSHOOT


@dataclass(frozen=True, eq=False, repr=False)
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
        path, count = self.folder / names.HISTORY, self.summary["iterations"]
        try:
            with path.open(encoding="utf-8-sig") as file:
                columns, lines = file.readline().strip().split(","), list(islice(file, count))
            if len(lines) < count or not all(line.endswith("\n") for line in lines):
                raise ValueError("it is cut short")
            table = np.loadtxt(lines, delimiter=",") if count else np.empty(0)
            return dict(zip(columns, table.reshape(count, len(columns)).T, strict=True))
        except (OSError, ValueError) as error:
            raise damaged(path, error) from None

    def predict(self, inputs: NewRows, *, engine: str | None = None) -> Prediction:
        """Run rows through the trained chemistry. The function `predict` has further options."""
        return predict_rows(self.experiment, final_rails(self), inputs, engine=engine)

    def forward_network(self, *, repeat: bool = True) -> Network:
        """The trained forward chemistry, with ports `input1`, … in the data's own units.

        It follows its inputs for as long as it runs. Without `repeat`, a design with a clock
        computes once, from the inputs that it finds at the start.
        """
        return forward_network(self.experiment, final_rails(self), repeat)

    def __repr__(self) -> str:
        experiment, iterations = self.experiment, counted(self.summary["iterations"], "iteration")
        return f"<Run of {experiment.name} in {self.folder}: {experiment.design}, {iterations}>"

    def _repr_html_(self) -> str:
        # A summary without this key was written before there was a verdict.
        words = answers(self.summary) if "learned" in self.summary else {}
        report = f"The report is {self.folder / names.REPORT}."
        card = html_card(
            repr(self)[1:-1], report, *([[("question", "answer"), *words.items()]] if words else [])
        )
        if not (curve := self.folder / "learning.png").is_file():
            return card
        source = f"data:image/png;base64,{b64encode(curve.read_bytes()).decode()}"
        return f'{card}<img src="{source}" alt="The learning curve" width="520">'


def load_run(folder: Run | StrPath) -> Run:
    """Open a folder that `train` wrote. Raises `InputError` if it holds no finished run."""
    if isinstance(folder, Run):
        return folder
    if not isinstance(folder, str | PathLike):
        raise InputError(f"run: expected a run or its folder, not {type(folder).__name__}.")
    path = Path(folder)
    experiment = read_experiment(path)
    if not (path / names.SUMMARY).exists():
        raise InputError(
            f"{path}: no training has finished here. Train it with {option('resume')}."
        )
    run = Run(path, experiment, read_json(path / names.SUMMARY))
    try:
        _check(run)
    except (ValueError, KeyError, TypeError, IndexError, OverflowError) as error:
        raise damaged(path / names.SUMMARY, error) from None
    return run


def _check(run: Run) -> None:
    rails, shapes = final_rails(run), [m.shape for m in run.experiment.weights.plus]
    for matrices in (rails.plus, rails.minus, run.weights):
        if [m.shape for m in matrices] != shapes:
            raise ValueError("the weights do not fit the network")
    levels = flatten([*rails.plus, *rails.minus])
    if not np.isfinite(levels).all() or levels.min() < -UNDERSHOOT:
        raise ValueError("a rail of a weight is no concentration")
    if type(count := run.summary["iterations"]) is not int or count < 0:
        raise ValueError(f"iterations should be a whole number, not {count!r:.40}")


def final_rails(run: Run) -> Weights:
    """Both rails, since the paper's sigmoid depends on more than their difference."""
    return Weights.from_rails(run.summary["weights_plus"], run.summary["weights_minus"])
