"""Train, and write the run's folder and report."""

import json
import logging
import time
from collections.abc import Sequence
from math import inf
from pathlib import Path
from typing import NamedTuple

from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.compiler.training import count_reactions, training_model
from bfcnn.experiments.experiment import Experiment
from bfcnn.folders.building import start_afresh, write_feedforward_files, write_training_files
from bfcnn.folders.claim import holds_run, locked, make_room
from bfcnn.folders.ledger import Ledger
from bfcnn.loading.load import Source, as_experiment
from bfcnn.loading.stored import to_json
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.errors import option
from bfcnn.support.files import StrPath, write_text
from bfcnn_pipelines.results.heatmap import Heatmap, scan
from bfcnn_pipelines.results.outcome import Outcome, evaluate
from bfcnn_pipelines.results.summary import summarise
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.traces import Trace
from bfcnn_pipelines.simulation.training import Checkpoint, Training, on_engine
from bfcnn_pipelines.store.journal import Journal
from bfcnn_pipelines.store.resuming import resumed
from bfcnn_pipelines.store.runs import Run
from bfcnn_pipelines.store.traces import load_traces
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.workflows.heatmaps import write_heatmap

log = logging.getLogger("bfcnn")

SECONDS_BETWEEN_CHECKPOINTS = 2.0
SAVING_SHARE = 0.05
"""A large model is saved less often, so that saving takes no more than this share of the time."""
LONG_RUN = 1_500_000
"""Reactions times iterations: about two minutes in libRoadRunner."""

_RESULTS = (names.SUMMARY, *names.RESULT_FILES)
_MODELS = (*names.MODEL_FILES, *names.FORWARD_FILES)


def train(
    experiment: Experiment | Source,
    out: StrPath,
    *,
    engine: str | None = None,
    volume: float | None = None,
    light: bool = False,
    resume: bool = False,
    force: bool = False,
    command: str | None = None,
) -> Run:
    """Train until the chemical gate stays shut for a pass, or to the limit; write a run folder.

    `experiment` is anything that `load_experiment` takes or gives. `engine` and `volume` override
    its own. A `light` folder has no model files, and its history has only a sample of the weights.
    A run in `out` is continued with `resume`, replaced with `force`, and otherwise refused. Files
    that were changed, or that bfcnn did not write, are replaced only with `force`.
    `command` is what the report gives as having made the run.
    """
    experiment, command = as_experiment(experiment), command or "bfcnn_pipelines.train(...)"
    if resume and (Path(out) / names.EXPERIMENT).exists():
        with locked(out) as ledger:
            if holds_run(ledger):
                experiment = resumed(experiment, ledger.folder, engine, volume)
                return _resume(ledger, experiment, light, force, command).run
    if resume:
        log.warning("%s holds no run to resume, so one is started.", out)
    experiment = on_engine(experiment, engine, volume)
    work = count_reactions(experiment) * experiment.max_iterations
    if experiment.engine == "roadrunner" and work > LONG_RUN:
        log.warning("this may take minutes. %s is far faster.", option("engine", "compiled"))
    return train_afresh(out, experiment, force, command, light).run


class Finished(NamedTuple):
    """A run, with what its files were made from. There is a `surface` for two inputs."""

    run: Run
    training: Training
    predictor: Predictor
    outcome: Outcome
    surface: Heatmap | None


def train_afresh(
    out: StrPath, experiment: Experiment, force: bool, command: str, light: bool = False
) -> Finished:
    with locked(out) as ledger:
        _make_room_for_run(ledger, experiment, light, force)
        with progress_bar("writing and loading the model", 2, "steps") as bar:
            model = training_model(experiment)
            if not light:
                write_training_files(experiment, model, ledger.folder)
            bar.update()
            training = Training(experiment, model, traced=inf)
        return finish(ledger.folder, training, Journal(ledger, training, light), command)


def save_trained(
    out: StrPath,
    experiment: Experiment,
    end: Checkpoint,
    rows: Sequence[Array],
    traces: dict[int, Trace],
    *,
    force: bool,
    command: str,
) -> Run:
    """Write the run folder of a training that has taken place in memory."""
    with locked(out) as ledger:
        _make_room_for_run(ledger, experiment, False, force)
        training = Training(experiment)
        write_training_files(experiment, training.model, ledger.folder)
        journal = Journal(ledger, training, False)
        for row in rows:
            training.history.append(row)
        training.resume(end, training.history, dict(traces))
        return finish(ledger.folder, training, journal, command).run


def _make_room_for_run(ledger: Ledger, experiment: Experiment, light: bool, force: bool) -> None:
    files = [*names.STATE_FILES, *_RESULTS, *names.TRACE_FILES, *(() if light else _MODELS)]
    start_afresh(ledger, experiment, files, force)


def _resume(
    ledger: Ledger, experiment: Experiment, light: bool, force: bool, command: str
) -> Finished:
    """Everything is read and checked before anything is written."""
    folder, training = ledger.folder, Training(experiment, traced=inf)
    journal = Journal(ledger, training, light)
    done = training.latest.iterations
    traces = [name for name in names.TRACE_FILES if int(Path(name).stem) > done]
    # The archive's time course follows the iteration limit. The other model files do not change.
    models = () if journal.light else (names.ARCHIVE, *names.FORWARD_FILES)
    make_room(ledger, [names.EXPERIMENT, *_RESULTS, *traces, *models], force)
    write_text(folder / names.EXPERIMENT, to_json(experiment))
    if not journal.light:
        write_training_files(experiment, training.model, folder, keep=True)
    return finish(folder, training, journal, command)


def finish(folder: Path, training: Training, journal: Journal, command: str) -> Finished:
    """Train to the end, evaluate, and write the results. The summary marks the run as finished."""
    from bfcnn_pipelines.report.run import write_run_report

    experiment = training.experiment
    _follow(training, journal)
    predictor = Predictor(experiment)
    outcome = evaluate(training, predictor)
    summary = summarise(outcome)
    write_text(folder / names.SUMMARY, json.dumps(summary, indent=1, ensure_ascii=False) + "\n")
    if not journal.light:
        write_feedforward_files(experiment, feedforward_model(experiment, outcome.weights), folder)
    surface = None
    if len(experiment.data.features) == 2:
        surface = scan(predictor, outcome.weights)
        write_heatmap(surface, experiment.data, folder)
    # As they are stored, so that a resumed run gets the same report as an unbroken one.
    training.traces = load_traces(folder, list(training.traces), training.model)
    write_run_report(outcome, summary, training.traces, folder, command)
    return Finished(Run(folder, experiment, summary), training, predictor, outcome, surface)


def _follow(training: Training, journal: Journal) -> None:
    experiment, due = training.experiment, 0.0
    limit, done = experiment.max_iterations, training.latest.iterations
    try:
        with progress_bar(f"training {experiment.name}", limit, "iterations", done) as bar:
            for _ in training.iterations():
                bar.update()
                if (start := time.monotonic()) > due:
                    journal.save()
                    took = time.monotonic() - start
                    due = start + max(SECONDS_BETWEEN_CHECKPOINTS, took / SAVING_SHARE)
    finally:
        journal.close()
