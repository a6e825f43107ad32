"""Compile a neural network and its training into mass-action chemistry.

This package describes and writes models; `bfcnn_pipelines` simulates them. The names below are
the public interface. Submodules are internal and may change.
"""

from importlib.metadata import version

from bfcnn.experiments.experiment import Experiment
from bfcnn.folders.building import build
from bfcnn.loading.load import load_experiment
from bfcnn.support.errors import BfcnnError, InputError

__all__ = ["BfcnnError", "Experiment", "InputError", "__version__", "build", "load_experiment"]

__version__ = version("bfcnn")
