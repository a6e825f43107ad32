import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.designs import arithmetic
from bfcnn.designs.arithmetic import Arithmetic
from bfcnn.designs.descent import SigmoidDescent, activations, negative_gradient
from bfcnn.experiments.weights import flatten
from support import XOR_WEIGHTS, random_experiment


@pytest.mark.parametrize("seed", range(8))
def test_gradient_matches_finite_differences(seed):
    experiment = random_experiment(seed)
    x, d, weights = experiment.data.inputs, experiment.data.targets, experiment.weights

    def loss(flat):
        return 0.5 * ((d - activations(weights.shaped(flat), x)[-1]) ** 2).sum()

    at = flatten(weights.signed)
    slopes = [(loss(at - step) - loss(at + step)) / 2e-6 for step in 1e-6 * np.eye(len(at))]
    assert flatten(negative_gradient(weights.signed, x, d)) == pytest.approx(slopes, abs=1e-8)


@pytest.mark.parametrize("seed", range(4))
def test_the_cross_entropy_gradient_matches_finite_differences(seed):
    experiment = random_experiment(seed)
    x, d, weights = experiment.data.inputs, experiment.data.targets, experiment.weights

    def loss(flat):
        y = activations(weights.shaped(flat), x)[-1]
        return -(d * np.log(y) + (1 - d) * np.log(1 - y)).sum()

    at = flatten(weights.signed)
    slopes = [(loss(at - step) - loss(at + step)) / 2e-6 for step in 1e-6 * np.eye(len(at))]
    gradient = negative_gradient(weights.signed, x, d, "cross-entropy")
    assert flatten(gradient) == pytest.approx(slopes, abs=1e-7)


def test_stacked_runs_equal_single_ones():
    settings = [
        {"learning_rate": 0.3},
        {"threshold": 0.6, "seed": 1},
        {"max_iterations": 20, "scale": "standard"},
        {"hidden": [3, 2], "batch_size": 7, "loss": "cross-entropy"},
    ]
    runs = [arithmetic(load_experiment("iris", **given)) for given in settings]
    stacked, single = (kind.run_many(runs, [1, 45]) for kind in (SigmoidDescent, Arithmetic))
    for ours, theirs in zip(stacked, single, strict=True):
        for a, b in zip(ours, theirs, strict=True):
            assert flatten(a) == pytest.approx(flatten(b), abs=1e-12)


@pytest.mark.parametrize(
    ("task", "threshold", "updates", "last"),
    [("or", 0.5, 2, 2), ("xor", 0.5, 7, 7), ("or", 0.1, 434, 441), ("xor", 0.1, 1293, 1304)],
)
def test_counts_match_an_independent_implementation(task, threshold, updates, last):
    moved = [step.updated for step in arithmetic(load_experiment(task, threshold=threshold)).run()]
    assert sum(moved) == updates
    assert moved[last - 1 :] == [True, False, False]


def test_final_xor_weights():
    *_, last = arithmetic(load_experiment("xor")).run()
    assert flatten(last.weights) == pytest.approx(XOR_WEIGHTS, abs=5e-5)
