"""Simulate the models that `bfcnn` writes: training, prediction, checks and studies.

The names below are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bfcnn_pipelines.heatmaps import Heatmap, heatmap
    from bfcnn_pipelines.prediction import Prediction, predict
    from bfcnn_pipelines.reproduction import Reproduction, reproduce
    from bfcnn_pipelines.runs import Run, load_run
    from bfcnn_pipelines.studies import Study, study
    from bfcnn_pipelines.tools import write_copasi
    from bfcnn_pipelines.training import train
    from bfcnn_pipelines.verification import Verification, verify

__all__ = [
    "Heatmap",
    "Prediction",
    "Reproduction",
    "Run",
    "Study",
    "Verification",
    "heatmap",
    "load_run",
    "predict",
    "reproduce",
    "study",
    "train",
    "verify",
    "write_copasi",
]

# Names are imported on first use, so that `bfcnn --help` need not wait for NumPy.
_HOMES = {
    "heatmaps": ("Heatmap", "heatmap"),
    "prediction": ("Prediction", "predict"),
    "reproduction": ("Reproduction", "reproduce"),
    "runs": ("Run", "load_run"),
    "studies": ("Study", "study"),
    "tools": ("write_copasi",),
    "training": ("train",),
    "verification": ("Verification", "verify"),
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{home}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
