"""A task of the paper's case study."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bfcnn.support.arrays import Array
from bfcnn_pipelines.results.heatmap import Heatmap
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.simulation.traces import Trace
from bfcnn_pipelines.simulation.training import Training


@dataclass(frozen=True, eq=False)
class Case:
    """One task: its training, what followed termination, and the published weights at work."""

    name: str
    training: Training
    folder: Path
    summary: dict[str, Any]
    outcome: Outcome
    surface: Heatmap
    trace: Trace
    drift: float
    published: dict[str, Any]
    published_outputs: Array
    published_surface: Heatmap
