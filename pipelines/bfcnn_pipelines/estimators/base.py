"""What the classifier and the regressor share."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator
from sklearn.utils import check_random_state
from sklearn.utils.validation import check_is_fitted, validate_data

from bfcnn.chemistry.network import Network
from bfcnn.designs import DESIGNS
from bfcnn.experiments.experiment import CROSS_ENTROPY, Experiment
from bfcnn.library.networks import forward_network, training_network
from bfcnn.loading.load import load_experiment
from bfcnn.loading.settings import checked
from bfcnn.support.arrays import Array
from bfcnn.support.files import StrPath
from bfcnn.tables.preparation import Preparation
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training, on_engine
from bfcnn_pipelines.store.runs import Run
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.workflows.training import save_trained

KEPT_TRACES = 2
"""The courses of so many iterations are kept for the report of a saved run."""
_PASSED_ON = (
    *("hidden", "learning_rate", "batch_size", "threshold", "max_iterations"),
    *("scale", "loss", "auto", "design", "constants"),
)


class ChemicalEstimator(BaseEstimator):  # type: ignore[misc]
    """The parameters are the keys of an experiment file. One that is None gets a good default."""

    def __init__(
        self,
        hidden: Sequence[int] | None = None,
        *,
        learning_rate: float | None = None,
        batch_size: int | None = None,
        threshold: float | None = None,
        max_iterations: int | None = None,
        scale: str = "standard",
        loss: str | None = None,
        auto: bool = False,
        design: str = "precise",
        constants: Mapping[str, float] | None = None,
        engine: str | None = None,
        volume: float | None = None,
        random_state: Any = 0,
        verbose: bool = False,
    ) -> None:
        self.hidden, self.learning_rate, self.batch_size = hidden, learning_rate, batch_size
        self.threshold, self.max_iterations = threshold, max_iterations
        self.scale, self.loss, self.auto = scale, loss, auto
        self.design, self.constants, self.engine, self.volume = design, constants, engine, volume
        self.random_state, self.verbose = random_state, verbose

    def training_network(self) -> Network:
        """The network that trained itself in `fit`, at its initial state."""
        check_is_fitted(self)
        return training_network(self.experiment_)

    def forward_network(self, *, repeat: bool = True) -> Network:
        """The trained forward chemistry, as `Run.forward_network` gives it."""
        check_is_fitted(self)
        return forward_network(self.experiment_, self._rails, repeat)

    def save(self, out: StrPath, *, force: bool = False) -> Run:
        """Write the run folder of this fit, which the other functions and commands take."""
        check_is_fitted(self)
        command = " ".join(f"{self!r}.fit(X, y).save(...)".split())
        return save_trained(out, self.experiment_, *self._course, force=force, command=command)

    def _train(self, experiment: Experiment) -> None:
        training = Training(experiment, traced=KEPT_TRACES)
        with progress_bar(self._label("training"), experiment.max_iterations, "iterations") as bar:
            for _ in training.iterations():
                bar.update()
        self.experiment_, self._rails = experiment, training.weights
        self.weights_, self.n_iter_ = self._rails.signed, training.latest.iterations
        self._course = training.latest, training.history.rows, training.traces

    def _experiment(self, X: Array, y: ArrayLike, task: str) -> Experiment:
        design = DESIGNS[checked("design", self.design, "design").value]
        settings: Any = {} if self.auto else self._defaults(len(X), task)
        settings |= {key: value for key in _PASSED_ON if (value := getattr(self, key)) is not None}
        seed = self.random_state
        if not isinstance(seed, int | np.integer):
            seed = check_random_state(seed).randint(2**31)
        # Naming the features keeps every column, also one that looks like an index.
        columns = [f"x{j + 1}" for j in range(X.shape[1])]
        experiment = load_experiment((X, y), task=task, features=columns, seed=seed, **settings)
        if hasattr(self, "feature_names_in_"):
            names = list(self.feature_names_in_)
            preparation = Preparation.of_numbers(names, X)
            data = replace(experiment.data, features=names, preparation=preparation)
            experiment = replace(experiment, data=data)
        fastest = "stochastic" if self.volume else "phased" if design.scheduled else "compiled"
        return on_engine(experiment, self.engine or fastest, self.volume)

    def _defaults(self, rows: int, task: str) -> dict[str, Any]:
        """A design whose own defaults are the paper's gets ones that suit ordinary tables."""
        design = DESIGNS[self.design]
        if not design.built_in_settings:
            return {}
        loss = self.loss or (CROSS_ENTROPY if CROSS_ENTROPY in design.losses else design.losses[0])
        return {
            "hidden": [8],
            "loss": loss,
            "learning_rate": 0.1 if loss == CROSS_ENTROPY else 0.6,
            "threshold": 0.05 if task == "regression" else 0.1,
            "max_iterations": min(4000, max(200, 8 * rows)),
        }

    def _outputs(self, X: ArrayLike) -> Array:
        check_is_fitted(self)
        rows = validate_data(self, X, reset=False, dtype=np.float64)
        return Predictor(self.experiment_)(self._rails, rows, self._label("predicting"))

    def _label(self, work: str) -> str | None:
        return work if self.verbose else None
