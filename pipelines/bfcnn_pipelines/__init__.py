"""Simulate the models that `bfcnn` writes: training, prediction, checks and studies.

The names below are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bfcnn_pipelines.estimators import ChemicalClassifier, ChemicalRegressor
    from bfcnn_pipelines.results.course import Course
    from bfcnn_pipelines.results.dna import Dna
    from bfcnn_pipelines.results.heatmap import Heatmap
    from bfcnn_pipelines.results.prediction import Prediction
    from bfcnn_pipelines.store.runs import Run, load_run
    from bfcnn_pipelines.studies import Study, study
    from bfcnn_pipelines.tools import write_copasi
    from bfcnn_pipelines.workflows.dna import dna
    from bfcnn_pipelines.workflows.heatmaps import heatmap
    from bfcnn_pipelines.workflows.prediction import predict
    from bfcnn_pipelines.workflows.reproduction import Reproduction, reproduce
    from bfcnn_pipelines.workflows.simulating import simulate
    from bfcnn_pipelines.workflows.training import train
    from bfcnn_pipelines.workflows.verification import Verification, verify

__all__ = [
    "ChemicalClassifier",
    "ChemicalRegressor",
    "Course",
    "Dna",
    "Heatmap",
    "Prediction",
    "Reproduction",
    "Run",
    "Study",
    "Verification",
    "dna",
    "heatmap",
    "load_run",
    "predict",
    "reproduce",
    "simulate",
    "study",
    "train",
    "verify",
    "write_copasi",
]
if not find_spec("sklearn"):  # So that `import *` works without the extra.
    __all__.remove("ChemicalClassifier")
    __all__.remove("ChemicalRegressor")

# Names are imported on first use, so that `bfcnn --help` need not wait for NumPy.
_HOMES = {
    "estimators": ("ChemicalClassifier", "ChemicalRegressor"),
    "results.course": ("Course",),
    "workflows.simulating": ("simulate",),
    "results.dna": ("Dna",),
    "results.heatmap": ("Heatmap",),
    "results.prediction": ("Prediction",),
    "store.runs": ("Run", "load_run"),
    "studies": ("Study", "study"),
    "tools": ("write_copasi",),
    "workflows.dna": ("dna",),
    "workflows.heatmaps": ("heatmap",),
    "workflows.prediction": ("predict",),
    "workflows.reproduction": ("Reproduction", "reproduce"),
    "workflows.training": ("train",),
    "workflows.verification": ("Verification", "verify"),
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{home}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
