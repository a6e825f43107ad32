"""`experiment.json`: a resolved experiment with its data, so that a folder stands alone."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.designs import DESIGNS
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.support.errors import InputError
from bfcnn.support.names import EXPERIMENT

FORMAT = 1


def to_json(experiment: Experiment) -> str:
    fields = {"format": FORMAT, **asdict(experiment)}
    lines = (f' "{k}": {json.dumps(v, default=np.ndarray.tolist)}' for k, v in fields.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def read_json(path: Path) -> dict[str, Any]:
    """A versioned JSON file of a run folder."""
    try:
        fields: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
        version = fields["format"]
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    except (ValueError, KeyError, TypeError) as error:
        raise damaged(path, error) from None
    if version != FORMAT:
        raise InputError(f"{path}: format {version!r} needs a newer bfcnn.")
    return fields


def damaged(path: Path, error: Exception) -> InputError:
    return InputError(f"{path}: the file is damaged ({type(error).__name__}: {error}).")


def read_experiment(folder: Path) -> Experiment:
    if not (folder / EXPERIMENT).is_file():
        raise InputError(f"{folder}: not a build or run folder; it has no {EXPERIMENT}.")
    fields = read_json(folder / EXPERIMENT)
    del fields["format"]
    try:
        data = fields["data"]
        data |= {key: np.array(data[key], float) for key in ("inputs", "targets", "offset", "span")}
        data |= {key: np.array(data[key], np.intp) for key in ("train", "test")}
        fields["data"] = Dataset(**data)
        fields["weights"] = Weights.from_rails(**fields["weights"])
        fields["constants"] = {**DESIGNS[fields["design"]].constants, **fields["constants"]}
        return Experiment(**fields)
    except (ValueError, KeyError, TypeError) as error:
        raise damaged(folder / EXPERIMENT, error) from None
