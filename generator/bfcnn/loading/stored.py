"""`experiment.json`: a resolved experiment with its data, so that a folder stands alone."""

import json
from dataclasses import asdict
from math import inf
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.resolve import resolve
from bfcnn.loading.settings import CONSTANTS, LARGEST_RATE, Given, Setting, checked
from bfcnn.loading.stored_data import dataset_from_fields
from bfcnn.support.errors import InputError
from bfcnn.support.names import EXPERIMENT

FORMAT = 1
"""The format of a folder's other JSON files."""
EXPERIMENT_FORMAT = 2

_SETTINGS = ("seed", "learning_rate", "batch_size", "threshold", "max_iterations")
_CHEMISTRY = ("design", "engine")
_ADDED = ("loss", "auto")


def to_json(experiment: Experiment) -> str:
    fields = {"format": EXPERIMENT_FORMAT, **asdict(experiment)}
    lines = (f' "{k}": {json.dumps(v, default=_listed)}' for k, v in fields.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _listed(value: np.ndarray[Any, Any] | np.generic) -> Any:
    return value.tolist()


def differences(old: Experiment, new: Experiment) -> list[str]:
    """The fields in which two experiments would train differently.

    How the data came to their numbers does not count, since format 1 does not record it.
    """
    first, second = (json.loads(to_json(experiment)) for experiment in (old, new))
    for fields in (first, second):
        del fields["auto"], fields["data"]["preparation"], fields["data"]["scale"]
    return [key for key in first if first[key] != second[key]]


def read_json(path: Path) -> dict[str, Any]:
    """A versioned JSON file of a run folder."""
    fields = _parsed(path)
    _check_format(fields, path, FORMAT)
    return fields


def _parsed(path: Path) -> dict[str, Any]:
    try:
        fields: dict[str, Any] = json.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    except (ValueError, RecursionError) as error:
        raise damaged(path, error) from None
    return fields


def _check_format(fields: object, path: Path, newest: int) -> int:
    version = fields.get("format") if isinstance(fields, dict) else None
    if type(version) is not int or version < 1:
        raise InputError(f"{path}: the file is damaged (it states no format).")
    if version > newest:
        raise InputError(f"{path}: format {version} needs a newer bfcnn.")
    return version


def damaged(path: Path, error: Exception) -> InputError:
    return InputError(f"{path}: the file is damaged ({type(error).__name__}: {error}).")


def read_experiment(folder: Path) -> Experiment:
    if not (folder / EXPERIMENT).is_file():
        raise InputError(f"{folder}: not a build or run folder; it has no {EXPERIMENT}.")
    return experiment_from_fields(_parsed(folder / EXPERIMENT), folder / EXPERIMENT)


def experiment_from_fields(fields: dict[str, Any], path: Path) -> Experiment:
    """A stored experiment of any format, checked as typed settings are. Messages name `path`."""
    version = _check_format(fields, path, EXPERIMENT_FORMAT)
    keys = (*_SETTINGS, *_CHEMISTRY, *(_ADDED if version > 1 else ()))
    try:
        if unknown := set(fields) - {
            *keys,
            "format",
            "name",
            "data",
            "weights",
            "constants",
            "volume",
        }:
            raise ValueError(f"unknown key {min(unknown)!r}")
        if unknown := set(fields["constants"]) - CONSTANTS:
            raise ValueError(f"unknown constant {min(unknown)!r}")
        if not isinstance(fields["name"], str):
            raise ValueError("name: expected text")
        data = dataset_from_fields(fields["data"], version)
        values = {key: fields[key] for key in keys} | dict(fields["constants"].items())
        values |= {f"weights_{rail}": fields["weights"][rail] for rail in ("plus", "minus")}
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError) as error:
        raise damaged(path, error) from None
    if fields.get("volume") is not None:
        values["volume"] = fields["volume"]
    given = Given({key: _checked(key, value, path, version) for key, value in values.items()})
    return resolve(fields["name"], str(path), data, given)


def _checked(key: str, value: object, path: Path, version: int) -> Setting:
    """Format 1 had no largest learning rate, and its folders must still open."""
    place = f"{path}, {key}"
    if (
        (version, key) == (1, "learning_rate")
        and isinstance(value, float)
        and LARGEST_RATE < value < inf
    ):
        return Setting(value, place)
    return checked(key, value, place)
