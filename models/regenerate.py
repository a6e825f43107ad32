"""Write the models in this folder again: `make models`."""

from pathlib import Path

import bfcnn
import bfcnn_pipelines
from bfcnn.building import write_feedforward_files
from bfcnn.experiments.weights import Weights
from bfcnn.model import feedforward_model, training_model
from bfcnn_pipelines import engines
from bfcnn_pipelines.history import History, weights_in

CASES = [(design, task) for design in ("paper", "precise") for task in ("or", "xor")]


def regenerate(design: str, task: str, root: Path) -> Path:
    experiment = bfcnn.load_experiment(task, design=design)
    folder = bfcnn.build(experiment, root / design / task, force=True)
    bfcnn_pipelines.write_copasi(folder)
    model = training_model(experiment)
    simulator = engines.load("roadrunner", model.network)
    History(model).follow(simulator, experiment.max_iterations)
    trained = weights_in(simulator.state, model, experiment)
    # Rounded as in the paper, so that the files do not depend on a solver's last digits.
    weights = Weights(*([m.round(4) + 0.0 for m in rail] for rail in (trained.plus, trained.minus)))
    write_feedforward_files(experiment, feedforward_model(experiment, weights), folder)
    return folder


if __name__ == "__main__":
    for case in CASES:
        print(regenerate(*case, Path(__file__).parent))
