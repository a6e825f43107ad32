"""The classifier and the regressor."""

from dataclasses import replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.base import ClassifierMixin, RegressorMixin
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import validate_data

from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError
from bfcnn_pipelines.estimators.base import ChemicalEstimator


class ChemicalClassifier(ClassifierMixin, ChemicalEstimator):  # type: ignore[misc]
    """A classifier that is trained and evaluated in simulated chemistry.

    The parameters are the keys of an experiment file, and `random_state` is its seed. One that is
    None gets a default that suits ordinary tables, and `engine` the fastest for the `design`.
    """

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        rows, labels = validate_data(self, X, y, dtype=np.float64, ensure_min_samples=2)
        check_classification_targets(labels)
        classes, positions = np.unique(labels, return_inverse=True)
        if len(classes) < 2:
            raise InputError(f"y: there is only one class, {classes[0]}. Two are needed.")
        # Codes keep the order of the classes, and keep a label such as "NA" from being missing.
        experiment = self._experiment(rows, [f"c{k:06}" for k in positions], "classification")
        data = replace(experiment.data, classes=[str(label) for label in classes])
        self._train(replace(experiment, data=data))
        self.classes_ = classes
        return self

    def predict(self, X: ArrayLike) -> NDArray[Any]:
        best = self.predict_proba(X).argmax(axis=1)
        return np.asarray(self.classes_[best])

    def predict_proba(self, X: ArrayLike) -> Array:
        """The chemistry's outputs, scaled to add up to 1."""
        outputs = np.clip(self._outputs(X), 1e-12, 1)
        if outputs.shape[1] == 1:
            return np.column_stack([1 - outputs, outputs])
        return np.asarray(outputs / outputs.sum(axis=1, keepdims=True))


class ChemicalRegressor(RegressorMixin, ChemicalEstimator):  # type: ignore[misc]
    """A regressor that is trained and evaluated in simulated chemistry.

    It has the parameters of `ChemicalClassifier`, and takes one target or several.
    """

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        rows, targets = validate_data(
            self, X, y, dtype=np.float64, multi_output=True, y_numeric=True, ensure_min_samples=2
        )
        self._train(self._experiment(rows, np.asarray(targets, float), "regression"))
        self._shape = targets.shape[1:]
        return self

    def predict(self, X: ArrayLike) -> Array:
        outputs = self._outputs(X)
        return self.experiment_.data.in_units(outputs).reshape(len(outputs), *self._shape)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.target_tags.multi_output = True
        return tags
