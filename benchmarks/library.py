"""The figures of docs/python.md: the estimators, and networks taken over from scikit-learn.

Run: python benchmarks/library.py   (needs the extra `sklearn`; about five minutes)
"""

import logging
import time
import warnings

import numpy as np
from sklearn import datasets
from sklearn.model_selection import KFold, StratifiedKFold, cross_val_score
from sklearn.neural_network import MLPClassifier, MLPRegressor
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from bfcnn import from_sklearn
from bfcnn_pipelines import ChemicalClassifier, ChemicalRegressor, predict
from bfcnn_pipelines.support.tables import aligned

SEEDS = range(3)
FOLDS = 3


def table(name):
    return getattr(datasets, f"load_{name}")(return_X_y=True)


def estimators():
    yield ["table", "design", "mean score", "lowest seed", "highest seed", "seconds a fold"]
    for name in ("iris", "wine", "diabetes"):
        regression = name == "diabetes"
        kind, folds = (
            (ChemicalRegressor, KFold) if regression else (ChemicalClassifier, StratifiedKFold)
        )
        for design in ("precise", "bimolecular"):
            start, scores = time.process_time(), []
            for seed in SEEDS:
                split = folds(FOLDS, shuffle=True, random_state=seed)
                model = kind(design=design, random_state=seed)
                scores.append(cross_val_score(model, *table(name), cv=split).mean())
            seconds = (time.process_time() - start) / (FOLDS * len(SEEDS))
            figures = (f"{f(scores):.3f}" for f in (np.mean, min, max))
            yield [name, design, *figures, f"{seconds:.1f}"]


def taken_over():
    yield ["table", "activation", "rows", "same class", "largest deviation of an output"]
    for name in ("iris", "wine", "breast_cancer", "diabetes"):
        X, y = table(name)
        for activation in ("logistic", "tanh", "relu"):
            regression, same, deviation = name == "diabetes", [], 0.0
            for seed in SEEDS:
                kind = MLPRegressor if regression else MLPClassifier
                options = {
                    "activation": activation,
                    "learning_rate_init": 0.02,
                    "random_state": seed,
                }
                model = make_pipeline(StandardScaler(), kind(hidden_layer_sizes=[12], **options))
                found = predict(from_sklearn(model.fit(X, y)), X)
                expected = model.predict(X)[:, None] if regression else model.predict_proba(X)
                miss = np.abs(found.outputs - expected[:, -found.outputs.shape[1] :]).max()
                deviation = max(deviation, miss)
                same += (
                    [] if regression else [*np.equal(found.classes, model.predict(X).astype(str))]
                )
            share = f"{np.mean(same):.2%}" if same else "-"
            yield [name, activation, str(len(X) * len(SEEDS)), share, f"{deviation:.1e}"]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    logging.disable()
    for part in (estimators, taken_over):
        print(aligned(list(part())), end="\n\n", flush=True)
