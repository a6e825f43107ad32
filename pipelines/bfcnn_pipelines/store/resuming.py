"""Check that a folder's run is the one that is to go on."""

import json
from dataclasses import replace
from pathlib import Path

from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.stored import read_experiment, read_json, to_json
from bfcnn.support import names
from bfcnn.support.errors import InputError


def resumed(experiment: Experiment, folder: Path, engine: str | None) -> Experiment:
    """The folder's experiment, if `experiment` is the same but for the iteration limit.

    The limit is never less than the iterations that have been run.
    """
    saved = folder / names.CHECKPOINT
    done = read_json(saved).get("iterations", 0) if saved.exists() else 0
    limit = max(experiment.max_iterations, done)
    stored = replace(read_experiment(folder), max_iterations=limit)
    engine = engine or stored.engine
    given = replace(experiment, name=stored.name, engine=engine, max_iterations=limit)
    old, new = json.loads(to_json(stored)), json.loads(to_json(given))
    if differing := [key for key in old if old[key] != new[key]]:
        raise InputError(
            f"{folder}: the run there differs in {', '.join(differing)}. Give the settings that "
            f"it began with, or run: bfcnn train {folder} --resume"
        )
    return stored
