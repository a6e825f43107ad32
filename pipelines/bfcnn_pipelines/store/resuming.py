"""Check that a folder's run is the one that is to go on."""

from dataclasses import replace
from pathlib import Path

from bfcnn.compiler.training import at_volume
from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.settings import checked
from bfcnn.loading.stored import differences, read_experiment
from bfcnn.support import names
from bfcnn.support.errors import InputError
from bfcnn_pipelines.store.checkpoints import iterations_done


def resumed(
    experiment: Experiment, folder: Path, engine: str | None, volume: float | None
) -> Experiment:
    """The folder's experiment, if `experiment` is the same but for the iteration limit.

    The limit is never less than the iterations that have been run.
    """
    limit = max(experiment.max_iterations, iterations_done(folder / names.CHECKPOINT))
    stored = replace(read_experiment(folder), max_iterations=limit)
    # Format 1 had no largest learning rate. Such a run opens, but cannot be written anew.
    checked("learning_rate", stored.learning_rate, f"{folder / names.EXPERIMENT}, learning_rate")
    given = replace(
        experiment,
        name=stored.name,
        engine=engine or stored.engine,
        max_iterations=limit,
    )
    if (volume := stored.volume if volume is None else volume) is not None:
        given = at_volume(given, volume)
    if differing := differences(stored, given):
        raise InputError(
            f"{folder}: the run there differs in {', '.join(differing)}. Give the settings that "
            "it began with, or give the folder itself as the experiment."
        )
    return stored
