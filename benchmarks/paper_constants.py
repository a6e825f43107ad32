"""The constants that the paper leaves open: the fit to its outputs, and a search for its counts.

Run: python benchmarks/paper_constants.py   (needs the extra `fast`; about a minute)
"""

import tomllib
from collections import Counter
from itertools import product

import numpy as np

from bfcnn import load_experiment
from bfcnn.compiler.training import training_model
from bfcnn.experiments.weights import Weights
from bfcnn.loading.load import data_file
from bfcnn_pipelines import engines
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.support.tables import aligned

PUBLISHED = tomllib.loads(data_file("published.toml").read_text())
WEIGHTS = {
    t: Weights.from_rails(p["weights_plus"], p["weights_minus"]) for t, p in PUBLISHED.items()
}


def miss(annihilation, preset):
    """The largest distance from the eight published outputs, with the real clock."""
    constants = {"annihilation": annihilation, "preset": preset}
    experiment = load_experiment("or", design="paper", constants=constants)
    predictor = Predictor(experiment)
    return max(
        np.abs(predictor(WEIGHTS[task], experiment.data.inputs).ravel() - p["outputs"]).max()
        for task, p in PUBLISHED.items()
    )


def last_update(task, constants):
    """None if training has not terminated within 40 iterations."""
    model = training_model(load_experiment(task, design="paper", constants=constants))
    record = History(model).follow(engines.load("phased", model.circuit), 40)
    return max(record.updates, default=0) if record.terminated else None


def main():
    presets = (1, 3, 4.1, 4.62, 5, 5.13, 5.6, 10)
    rows = [["k \\ preset", *map(str, presets)]]
    rows += [[str(k), *(f"{miss(k, p):.4f}" for p in presets)] for k in (1, 3, 6, 8, 9, 10, 11)]
    print("Largest miss of a published output\n", aligned(rows), sep="")

    grid = list(product((1, 2, 3, 5, 8, 10, 20), (1, 2, 3, 5, 10), (1, 2, 5, 10), (1, 2, 4)))
    names = ("annihilation", "preset", "switch_speed", "clock_rate")
    found = Counter(
        tuple(last_update(task, dict(zip(names, values, strict=True))) for task in PUBLISHED)
        for values in grid
    )
    # The paper may count to the last update, or one or two iterations beyond it.
    fits = sum(found[tuple(p["iterations"] - n for p in PUBLISHED.values())] for n in range(3))
    rows = [
        ["last update of OR, XOR", "settings"],
        *([str(k), str(n)] for k, n in found.most_common(8)),
    ]
    print(f"\nOf {len(grid)} settings (engine phased), {fits} fit the published counts.")
    print(aligned(rows))


if __name__ == "__main__":
    main()
