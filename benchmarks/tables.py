"""`auto=True` beside scikit-learn, on the same splits of the tables that scikit-learn ships.

    python benchmarks/tables.py [--seeds 5] [--first-seed 0] [--exact] [TABLE ...]

The chemistry trains and predicts, unless `--exact` puts exact arithmetic in its place. Two tables
are generated, since none of the shipped ones needs a hidden layer.
"""

import argparse
import logging
import time
import warnings

import numpy as np
from sklearn import datasets
from sklearn.compose import TransformedTargetRegressor
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LinearRegression, LogisticRegression
from sklearn.neural_network import MLPClassifier, MLPRegressor
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from bfcnn import load_experiment
from bfcnn.designs import arithmetic
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training

TABLES = {
    "iris": ("classification", lambda: datasets.load_iris(return_X_y=True)),
    "wine": ("classification", lambda: datasets.load_wine(return_X_y=True)),
    "breast_cancer": ("classification", lambda: datasets.load_breast_cancer(return_X_y=True)),
    "digits": ("classification", lambda: datasets.load_digits(return_X_y=True)),
    "diabetes": ("regression", lambda: datasets.load_diabetes(return_X_y=True)),
    "clusters": (
        "classification",
        lambda: datasets.make_classification(1000, n_informative=8, n_classes=3, random_state=0),
    ),
    "friedman": ("regression", lambda: datasets.make_friedman1(1000, noise=1, random_state=0)),
}


def peers(task, seed):
    """A network and a linear model. The network gets the passes that it needs to converge."""
    if task == "classification":
        return MLPClassifier(random_state=seed, max_iter=1000), LogisticRegression(max_iter=1000)
    network = MLPRegressor(random_state=seed, max_iter=1000)
    return TransformedTargetRegressor(network, transformer=StandardScaler()), LinearRegression()


def held_out_outputs(experiment, exact):
    """The outputs, and how far the weights ever were from exact descent."""
    data = experiment.data
    if exact:
        reference = arithmetic(experiment)
        *_, last = reference.run()
        return reference.outputs(last.weights, data.scaled(data.inputs[data.test])), 0.0
    training = Training(experiment)
    outputs = Predictor(experiment)(training.run(), data.inputs[data.test], None)
    return outputs, compare(experiment, training.history.record()).run.max()


def measure(name, seed, options):
    task, load = TABLES[name]
    x, y = load()
    start = time.process_time()
    experiment = load_experiment(
        (x, y), task=task, auto=True, test_fraction=0.2, seed=seed, design=options.design
    )
    outputs, deviation = held_out_outputs(experiment, options.exact)
    seconds, data = time.process_time() - start, experiment.data
    ours = (data.r2 if data.is_regression else data.accuracy)(data.test, outputs)
    theirs = [
        make_pipeline(StandardScaler(), model)
        .fit(x[data.train], y[data.train])
        .score(x[data.test], y[data.test])
        for model in peers(task, seed)
    ]
    return ours, *theirs, seconds, deviation


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=list(TABLES))
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--design", default="precise")
    parser.add_argument("--exact", action="store_true")
    options = parser.parse_args()
    logging.getLogger("bfcnn").setLevel(logging.ERROR)
    warnings.simplefilter("ignore", ConvergenceWarning)
    ours = "exact arithmetic" if options.exact else "chemistry"
    print(f"| table | {ours} | range | network | linear | gap | CPU s | from exact descent |")
    print("|---" * 8 + "|")
    for name in options.tables:
        seeds = range(options.first_seed, options.first_seed + options.seeds)
        results = np.array([measure(name, seed, options) for seed in seeds])
        score, network, linear, seconds, _ = results.mean(axis=0)
        low, high = results.min(axis=0), results.max(axis=0)
        print(
            f"| {name} | {score:.3f} | {low[0]:.3f} to {high[0]:.3f} | {network:.3f} | "
            f"{linear:.3f} | {score - max(network, linear):+.3f} | {seconds:.0f} | "
            f"{high[-1]:.0e} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
