"""Compile a neural network and its training into mass-action chemistry.

This package describes and writes models; `bfcnn_pipelines` simulates them. The names below are
the public interface. Submodules are internal and may change.
"""

from importlib.metadata import version

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import NOTHING, Reaction, Species
from bfcnn.dna.tube import Tube
from bfcnn.experiments.experiment import Experiment
from bfcnn.folders.building import build
from bfcnn.library import modules
from bfcnn.library.joining import join
from bfcnn.library.networks import training_network
from bfcnn.library.scikit import from_sklearn
from bfcnn.library.trained import TrainedNetwork, from_weights
from bfcnn.library.writing import write_network
from bfcnn.loading.load import load_experiment
from bfcnn.support.errors import BfcnnError, InputError

__all__ = [
    "NOTHING",
    "BfcnnError",
    "Experiment",
    "InputError",
    "Network",
    "Reaction",
    "Species",
    "TrainedNetwork",
    "Tube",
    "__version__",
    "build",
    "from_sklearn",
    "from_weights",
    "join",
    "load_experiment",
    "modules",
    "training_network",
    "write_network",
]

__version__ = version("bfcnn")
