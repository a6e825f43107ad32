"""Compile a neural network and its training into mass-action chemistry.

This package describes and writes models; `bfcnn_pipelines` simulates them. The names below are
the public interface. Submodules are internal and may change.
"""

from importlib.metadata import version

from bfcnn.building import build
from bfcnn.errors import BfcnnError, InputError
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.loading import load_experiment

__all__ = ["BfcnnError", "Experiment", "InputError", "__version__", "build", "load_experiment"]

__version__ = version("bfcnn")
