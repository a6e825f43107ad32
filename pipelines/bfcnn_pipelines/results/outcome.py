"""What a run came to."""

from dataclasses import dataclass

from bfcnn.compiler.training import TrainingModel
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array
from bfcnn_pipelines.results.comparison import Comparison, compare
from bfcnn_pipelines.simulation.history import Record
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training


@dataclass(frozen=True, eq=False)
class Outcome:
    """`outputs` has a row for each row of the data, held out or not, in the file's order."""

    experiment: Experiment
    model: TrainingModel
    record: Record
    end_time: float
    weights: Weights
    outputs: Array
    exact: Comparison


def evaluate(training: Training, predictor: Predictor) -> Outcome:
    experiment, record, weights = training.experiment, training.history.record(), training.weights
    outputs = predictor(weights, experiment.data.inputs)
    exact = compare(experiment, record, training.earlier_deviation)
    end = training.latest.snapshot.time
    return Outcome(experiment, training.model, record, end, weights, outputs, exact)
