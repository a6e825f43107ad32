import numpy as np
import pytest

from bfcnn import load_experiment
from bfcnn_pipelines.figures.learning import learning_figure
from bfcnn_pipelines.results.outcome import evaluate
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training


def test_the_curve_shows_the_error_before_a_row_was_taught():
    experiment = load_experiment("xor", design="bimolecular", max_iterations=2)
    training, predictor = Training(experiment), Predictor(experiment)
    training.run()
    curve = learning_figure(evaluate(training, predictor)).axes[0].lines[0].get_ydata()
    data, (first, *_) = experiment.data, experiment.batches
    untaught = predictor(experiment.weights, data.inputs[first])
    assert curve[0] == pytest.approx(np.abs(data.targets[first] - untaught).max(), abs=1e-4)
