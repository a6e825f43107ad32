"""`checkpoint.json`: the chemistry as it stood after the last saved iteration."""

import json
from math import isfinite
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.loading.stored import FORMAT, damaged, read_json
from bfcnn.support.files import write_text
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.simulation.training import Checkpoint

UNDERSHOOT = 1e-3
"""A solver leaves a concentration that should be zero less than this far below it."""


def write_checkpoint(
    path: Path, network: Network, checkpoint: Checkpoint, light: float | None
) -> None:
    """A light run has a `light`: the largest deviation of an update from the exact one so far."""
    time, state, private = checkpoint.snapshot
    pairs = zip(network.species, state.tolist(), strict=True)
    optional = {"engine": private, "light": light}
    saved = {
        "format": FORMAT,
        "iterations": checkpoint.iterations,
        "time": time,
        **{key: value for key, value in optional.items() if value is not None},
        "concentrations": {species.id: level for species, level in pairs if not species.held},
    }
    write_text(path, json.dumps(saved, indent=0) + "\n")


def read_checkpoint(path: Path, network: Network) -> tuple[Checkpoint, float | None]:
    """The inverse of `write_checkpoint`."""
    saved, state = read_json(path), np.array(network.initial)
    try:
        for position, species in enumerate(network.species):
            if not species.held:
                state[position] = _number(saved["concentrations"], species.id, -UNDERSHOOT)
        snapshot = Snapshot(_number(saved, "time"), state, saved.get("engine"))
        light = _number(saved, "light") if "light" in saved else None
        return Checkpoint(_iterations(saved), snapshot), light
    except (ValueError, KeyError, TypeError, OverflowError) as error:
        raise damaged(path, error) from None


def iterations_done(path: Path) -> int:
    if not path.exists():
        return 0
    saved = read_json(path)
    try:
        return _iterations(saved)
    except (ValueError, KeyError) as error:
        raise damaged(path, error) from None


def _iterations(saved: dict[str, Any]) -> int:
    if type(count := saved["iterations"]) is not int or not 0 <= count < 2**53:
        raise ValueError(f"iterations should be a whole number, not {count!r:.40}")
    return count


def _number(fields: dict[str, Any], key: str, least: float = 0.0) -> float:
    value = fields[key]
    if type(value) not in (int, float) or not isfinite(value) or value < least:
        raise ValueError(f"{key} should be a number that is at least 0, not {value!r:.40}")
    return float(value)
