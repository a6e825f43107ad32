"""Write the models in this folder again: `make models`."""

from pathlib import Path

import bfcnn
import bfcnn_pipelines
from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.designs import DESIGNS
from bfcnn.experiments.weights import Weights
from bfcnn.folders.building import write_feedforward_files
from bfcnn.support import names
from bfcnn_pipelines.simulation.training import Training

CASES = [(design, task) for design in DESIGNS for task in ("or", "xor")]


def regenerate(design: str, task: str, root: Path) -> Path:
    experiment = bfcnn.load_experiment(task, design=design)
    folder = bfcnn.build(experiment, root / design / task, force=True)
    bfcnn_pipelines.write_copasi(folder, force=True)
    trained = Training(experiment).run()
    # Rounded as in the paper, so that the files do not depend on a solver's last digits.
    weights = Weights(*([m.round(4) + 0.0 for m in rail] for rail in (trained.plus, trained.minus)))
    write_feedforward_files(experiment, feedforward_model(experiment, weights), folder)
    (folder / names.LEDGER).unlink()
    return folder


if __name__ == "__main__":
    for case in CASES:
        print(regenerate(*case, Path(__file__).parent))
