"""Train, and write the run's folder and report."""

import json
import logging
import time
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.compiler.training import training_model
from bfcnn.experiments.experiment import Experiment
from bfcnn.folders.building import start_afresh, write_feedforward_files, write_training_files
from bfcnn.folders.claim import holds_run, locked, make_room
from bfcnn.loading.load import Source, as_experiment
from bfcnn.support import names
from bfcnn.support.files import StrPath, write_text
from bfcnn_pipelines.results.heatmap import Heatmap, scan
from bfcnn_pipelines.results.outcome import Outcome, evaluate
from bfcnn_pipelines.results.summary import summarise
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training, check_trainable
from bfcnn_pipelines.store.journal import Journal
from bfcnn_pipelines.store.resuming import resumed
from bfcnn_pipelines.store.runs import Run
from bfcnn_pipelines.store.traces import load_traces
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.workflows.heatmaps import write_heatmap

log = logging.getLogger("bfcnn")

SECONDS_BETWEEN_CHECKPOINTS = 2.0
LONG_RUN = 1_500_000
"""Reactions times iterations: about two minutes under the real clock."""
RESULTS = (names.SUMMARY, *names.FORWARD_FILES, *names.RESULT_FILES)
FILES = (*names.MODEL_FILES, *names.STATE_FILES, *RESULTS, *names.TRACE_FILES)


def train(
    experiment: Experiment | Source,
    out: StrPath,
    *,
    engine: str | None = None,
    volume: float | None = None,
    resume: bool = False,
    force: bool = False,
    command: str | None = None,
) -> Run:
    """Train until the chemical gate stays shut for a pass, or to the limit; write a run folder.

    `experiment` is anything that `load_experiment` takes or gives. `engine` overrides its own.
    A run in `out` is continued with `resume`, replaced with `force`, and otherwise refused.
    `command` is what the report gives as having made the run.
    """
    experiment = as_experiment(experiment)
    if resume and not (Path(out) / names.EXPERIMENT).exists():
        resume = _nothing_to_resume(out)
    if not resume:
        experiment = _on_engine(experiment, engine, volume)
    with locked(out) as ledger:
        if resume and not holds_run(ledger):
            resume, experiment = _nothing_to_resume(out), _on_engine(experiment, engine, volume)
        if resume:
            experiment = resumed(experiment, ledger.folder, engine)
            make_room(ledger, RESULTS, force)
        else:
            start_afresh(ledger, experiment, FILES, force)
        return train_into(ledger.folder, experiment, command or "bfcnn_pipelines.train(...)").run


def _nothing_to_resume(out: StrPath) -> bool:
    log.warning("%s holds no run to resume, so one is started.", out)
    return False


def _on_engine(experiment: Experiment, engine: str | None, volume: float | None) -> Experiment:
    experiment = replace(
        experiment, engine=engine or experiment.engine, volume=volume or experiment.volume
    )
    check_trainable(experiment)
    return experiment


class Finished(NamedTuple):
    """A run, with what its files were made from. There is a `surface` for two inputs."""

    run: Run
    training: Training
    predictor: Predictor
    outcome: Outcome
    surface: Heatmap | None


def train_afresh(out: StrPath, experiment: Experiment, force: bool, command: str) -> Finished:
    with locked(out) as ledger:
        start_afresh(ledger, experiment, FILES, force)
        return train_into(ledger.folder, experiment, command)


def train_into(folder: Path, experiment: Experiment, command: str) -> Finished:
    """Train, evaluate and write everything. The summary comes last, and marks the end."""
    from bfcnn_pipelines.report.run import write_run_report

    with progress_bar("writing and loading the models", 3, "steps") as bar:
        model = training_model(experiment)
        write_training_files(experiment, model, folder)
        bar.update()
        training = Training(experiment, model, traced=True)
        journal = Journal(folder, training)
        bar.update()
        predictor = Predictor(experiment)
    _follow(training, journal)
    outcome = evaluate(training, predictor)
    write_feedforward_files(experiment, feedforward_model(experiment, outcome.weights), folder)
    surface = None
    if len(experiment.data.features) == 2:
        surface = scan(predictor, outcome.weights)
        write_heatmap(surface, experiment.data, folder)
    summary = summarise(outcome)
    # As they are stored, so that a resumed run gets the same report as an unbroken one.
    training.traces = load_traces(folder, training.latest.iterations)
    write_run_report(outcome, summary, training.traces, folder, command)
    write_text(folder / names.SUMMARY, json.dumps(summary, indent=1, ensure_ascii=False) + "\n")
    return Finished(Run(folder, experiment, summary), training, predictor, outcome, surface)


def _follow(training: Training, journal: Journal) -> None:
    experiment, due = training.experiment, 0.0
    limit, done = experiment.max_iterations, training.latest.iterations
    try:
        with progress_bar(f"training {experiment.name}", limit, "iterations", done) as bar:
            for _ in training.iterations():
                bar.update()
                if time.monotonic() > due:
                    journal.save()
                    due = time.monotonic() + SECONDS_BETWEEN_CHECKPOINTS
    finally:
        journal.save()
