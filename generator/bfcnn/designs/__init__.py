"""The designs, by name."""

from bfcnn.designs.arithmetic import Arithmetic
from bfcnn.designs.bimolecular import Bimolecular
from bfcnn.designs.design import Design
from bfcnn.designs.paper import Paper
from bfcnn.designs.precise import Precise
from bfcnn.experiments.experiment import Experiment

DESIGNS: dict[str, Design] = {"precise": Precise(), "bimolecular": Bimolecular(), "paper": Paper()}


def arithmetic(experiment: Experiment) -> Arithmetic:
    """The exact arithmetic that the experiment's chemistry stands for."""
    return DESIGNS[experiment.design].arithmetic(experiment)
