"""Train in simulated chemistry. The host integrates, reads and saves; it decides nothing."""

import json
import logging
import time
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from bfcnn import folder as names
from bfcnn.building import write_feedforward_files, write_training_files
from bfcnn.errors import InputError
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.loading import Source, as_experiment
from bfcnn.files import StrPath, write_text
from bfcnn.model import count_reactions, feedforward_model, training_model
from bfcnn_pipelines import engines
from bfcnn_pipelines.checkpoints import Checkpoint, Journal, resumed
from bfcnn_pipelines.heatmaps import Heatmap, scan, write_heatmap
from bfcnn_pipelines.history import History
from bfcnn_pipelines.outcome import Outcome, evaluate, summarise
from bfcnn_pipelines.prediction import Predictor
from bfcnn_pipelines.progress import progress_bar
from bfcnn_pipelines.runs import Run
from bfcnn_pipelines.traces import Trace, Tracer, is_traced, load_traces, save_trace

log = logging.getLogger("bfcnn")

SECONDS_BETWEEN_CHECKPOINTS = 2.0
LONG_RUN = 1_500_000
"""Reactions times iterations: about two minutes under the real clock."""


def train(
    experiment: Experiment | Source,
    out: StrPath,
    *,
    engine: str | None = None,
    resume: bool = False,
    force: bool = False,
    command: str | None = None,
) -> Run:
    """Train until the chemical gate stays shut for a pass, or to the limit; write a run folder.

    `experiment` is anything that `load_experiment` takes or gives. `engine` overrides its own.
    A run in `out` is continued with `resume`, replaced with `force`, and otherwise refused.
    `command` is what the report gives as having made the run.
    """
    experiment, folder = as_experiment(experiment), Path(out)
    if resume and force:
        raise InputError("--resume continues a run and --force replaces it. Give only one.")
    if resume and not names.holds_run(folder):
        log.warning("%s holds no run to resume, so one is started.", folder)
        resume = False
    if resume:
        experiment = resumed(experiment, folder, engine)
    experiment = replace(experiment, engine=engine or experiment.engine)
    size = count_reactions(experiment)
    engines.check_engine(experiment.engine, size)
    if not resume:
        names.claim(folder, force)
        if experiment.engine == "roadrunner" and size * experiment.max_iterations > LONG_RUN:
            log.warning("this may take minutes. --engine phased is far faster.")
    return Training(experiment, folder).finish(command or "bfcnn_pipelines.train(...)").run


class Finished(NamedTuple):
    """A run, with what its files were made from. There is a `surface` for two inputs."""

    run: Run
    outcome: Outcome
    traces: dict[int, Trace]
    surface: Heatmap | None


class Training:
    """A run under way, with its two models, each loaded once."""

    def __init__(self, experiment: Experiment, folder: Path) -> None:
        self.experiment, self.folder = experiment, folder
        self.model = training_model(experiment)
        self.history = History(self.model)
        self.tracer = Tracer(self.model.network)
        self._journal = Journal(folder, self.history)
        with progress_bar("writing and loading the models", 3, "steps") as bar:
            write_training_files(experiment, self.model, folder)
            self._latest = self._journal.open()
            bar.update()
            self.simulator = engines.load(experiment.engine, self.model.network)
            bar.update()
            self.predictor = Predictor(experiment)
        self.simulator.restart(self._latest.state, self._latest.time)

    def finish(self, command: str) -> Finished:
        """Train, evaluate and write everything. The summary comes last, and marks the end."""
        from bfcnn_pipelines.report.run import write_run_report

        experiment, folder = self.experiment, self.folder
        self._follow()
        outcome = evaluate(experiment, self.history, self._latest, self.predictor)
        forward = feedforward_model(experiment, outcome.weights)
        write_feedforward_files(experiment, forward, folder)
        surface = None
        if len(experiment.data.features) == 2:
            surface = scan(self.predictor, outcome.weights)
            write_heatmap(surface, experiment.data, folder)
        traces = load_traces(folder, self._latest.iterations)
        summary = summarise(outcome)
        write_run_report(outcome, summary, traces, self.tracer.groups, folder, command)
        write_text(folder / names.SUMMARY, json.dumps(summary, indent=1, ensure_ascii=False) + "\n")
        return Finished(Run(folder, experiment, summary), outcome, traces, surface)

    def _follow(self) -> None:
        history, limit, due = self.history, self.experiment.max_iterations, 0.0
        label = f"training {self.experiment.name}"
        try:
            with progress_bar(label, limit, "iterations", len(history.rows)) as bar:
                while history.continues(limit):
                    self._iterate(len(history.rows) + 1)
                    bar.update()
                    if time.monotonic() > due:
                        self._journal.save(self._latest)
                        due = time.monotonic() + SECONDS_BETWEEN_CHECKPOINTS
        finally:
            self._journal.save(self._latest)

    def _iterate(self, iteration: int) -> None:
        traced = is_traced(iteration)
        state = self.history.observe(self.simulator, self.tracer if traced else None)
        if traced:
            save_trace(self.folder, iteration, self.tracer.take())
        self._latest = Checkpoint(iteration, self.simulator.time, state)
