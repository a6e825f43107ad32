"""Take over a fitted scikit-learn model."""

from typing import Any

import numpy as np

from bfcnn.library.trained import TrainedNetwork, from_weights
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError

_MODELS = "MLPClassifier, MLPRegressor or LogisticRegression"


def from_sklearn(model: Any) -> TrainedNetwork:
    """Forward chemistry for a fitted `MLPClassifier`, `MLPRegressor` or `LogisticRegression`.

    It may be the last step of a `Pipeline`, after a `StandardScaler` or a `MinMaxScaler`.
    Anything else is an `InputError` that names it.
    """
    if not _is(model, "BaseEstimator"):
        raise InputError(f"{type(model).__name__} is no scikit-learn model. Expected {_MODELS}.")
    steps = [step for _, step in model.steps] if _is(model, "Pipeline") else [model]
    *scalers, last = [step for step in steps if step not in (None, "passthrough")] or [model]
    if not _is(last, "MLPClassifier", "MLPRegressor", "LogisticRegression"):
        raise InputError(f"{type(last).__name__} has no chemistry here. Expected {_MODELS}.")
    if not hasattr(last, "n_features_in_"):
        raise InputError(f"this {type(last).__name__} has not been fitted.")
    offset, span = np.zeros(last.n_features_in_), np.ones(last.n_features_in_)
    for scaler in scalers:
        shift, width = _scaling(scaler)
        offset, span = offset + shift * span, span * width
    if _is(last, "LogisticRegression"):
        layers, activation = [(last.coef_, last.intercept_)], "logistic"
        output = "softmax" if len(last.coef_) > 1 else "logistic"
    else:
        layers = [(w.T, b) for w, b in zip(last.coefs_, last.intercepts_, strict=True)]
        activation, output = last.activation, last.out_activation_
    several_labels = output == "logistic" and len(layers[-1][0]) > 1
    names = getattr((scalers or [last])[0], "feature_names_in_", None)
    return from_weights(
        [
            np.column_stack([weights, np.broadcast_to(bias, len(weights))])
            for weights, bias in layers
        ],
        activation,
        output=output,
        classes=None if several_labels else getattr(last, "classes_", None),
        features=None if names is None else list(names),
        offset=offset,
        span=span,
    )


def _is(model: object, *names: str) -> bool:
    """Asked by name, so that scikit-learn need not be imported."""
    kinds = type(model).__mro__
    return any(k.__name__ in names and k.__module__.startswith("sklearn") for k in kinds)


def _scaling(scaler: Any) -> tuple[Array | float, Array | float]:
    """The offset and the span with which the scaler gives (x - offset) / span."""
    name = type(scaler).__name__
    if not _is(scaler, "StandardScaler", "MinMaxScaler"):
        raise InputError(f"{name} has no chemistry here. Expected StandardScaler or MinMaxScaler.")
    if not hasattr(scaler, "n_features_in_"):
        raise InputError(f"this {name} has not been fitted.")
    if _is(scaler, "StandardScaler"):
        return scaler.mean_ if scaler.with_mean else 0.0, scaler.scale_ if scaler.with_std else 1.0
    if scaler.clip:
        raise InputError("MinMaxScaler with clip=True has no chemistry here.")
    return -scaler.min_ / scaler.scale_, 1 / scaler.scale_
