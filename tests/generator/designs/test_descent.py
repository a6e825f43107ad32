import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn.designs import arithmetic
from bfcnn.designs.descent import activations, negative_gradient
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
