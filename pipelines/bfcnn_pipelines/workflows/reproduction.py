"""The paper's case study: published, simulated and exact values side by side."""

from dataclasses import dataclass, replace
from pathlib import Path
from textwrap import fill

import numpy as np

from bfcnn.designs.paper import PRINTED_SWITCH
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.folders.claim import claim
from bfcnn.loading.load import load_experiment
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, option
from bfcnn.support.files import StrPath, write_text
from bfcnn_pipelines.results.agreement import HEADER, MEANING, comparison, findings
from bfcnn_pipelines.results.case import TASKS, Case, Course, Published
from bfcnn_pipelines.results.heatmap import scan
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.traces import Trace
from bfcnn_pipelines.simulation.training import Training
from bfcnn_pipelines.store.runs import Run
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.support.tables import aligned, csv_text
from bfcnn_pipelines.workflows.training import train_afresh

DEFAULT_FOLDER = "results/paper"
RESTING_CYCLES = 20
PRINTED_ITERATIONS = 14
"""The run with the printed switch goes one pass beyond the longer published count."""
TABLE = "comparison.csv"
FILES = (names.REPORT, TABLE, "heatmaps.png", "termination.png", "rails.png", "sigmoid.png")
COMMAND = "bfcnn reproduce"


@dataclass(frozen=True, eq=False, repr=False)
class Reproduction:
    """The runs by task (`or`, `xor`). `str` gives the comparison as the command prints it."""

    folder: Path
    runs: dict[str, Run]
    _text: str

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Reproduction of {' and '.join(self.runs)} in {self.folder}>"


def reproduce(out: StrPath = DEFAULT_FOLDER, *, force: bool = False) -> Reproduction:
    """Train OR and XOR in the paper's design, and write figures, a table and `report.html`.

    Each task gets a run folder under `out`. Runs that are there already need `force`.
    """
    from bfcnn_pipelines.report.paper import write_paper_report

    with claim(out, FILES, force) as folder:
        for task in TASKS:
            if (folder / task).exists() and not force:
                raise InputError(
                    f"{folder} already holds results ({task}). Choose another folder, or replace "
                    f"them with {option('force')}."
                )
        cases = [_case(task, folder / task, force) for task in TASKS]
        rows = [row for case in cases for row in comparison(case)]
        write_text(folder / TABLE, csv_text(HEADER, rows))
        write_paper_report(cases, folder, COMMAND)
    lines = [
        fill(f"Paper design, engine roadrunner. {MEANING}", 100),
        aligned([row[:-1] for row in (HEADER, *rows)]),
        "\n".join(f"{question} {answer}" for question, answer in findings(cases).items()),
    ]
    runs = {c.name.lower(): Run(c.folder, c.outcome.experiment, c.summary) for c in cases}
    return Reproduction(folder, runs, "\n\n".join(lines))


def _case(task: str, folder: Path, force: bool) -> Case:
    experiment, published = load_experiment(task, design="paper"), Published.of(task)
    run, training, predictor, outcome, surface = train_afresh(folder, experiment, force, COMMAND)
    assert surface, "both tasks have two inputs"
    repaired = Course.traced(training, published)
    trace, drift = _rest(training)
    printed = _with_printed_switch(experiment, published)
    inputs = experiment.data.inputs
    return Case(
        name=task.upper(),
        training=training,
        folder=folder,
        summary=run.summary,
        outcome=outcome,
        surface=surface,
        trace=trace,
        resting=RESTING_CYCLES,
        drift=drift,
        repaired=repaired,
        printed=printed,
        printed_outputs=predictor(printed.at_nearest, inputs).ravel(),
        published=published,
        published_outputs=predictor(published.weights, inputs).ravel(),
        published_surface=scan(predictor, published.weights),
        sigmoid=_sigmoid(predictor, experiment.weights),
    )


def _rest(training: Training) -> tuple[Trace, float]:
    """Go on after termination. Gives the whole run's trace, and how far a weight still moved."""
    assert training.tracer
    label = f"watching {training.experiment.name} rest"
    with progress_bar(label, RESTING_CYCLES, "iterations") as bar:
        for _ in range(RESTING_CYCLES):
            training.history.observe(training.simulator, training.tracer)
            bar.update()
    resting = training.history.record().weights[-RESTING_CYCLES - 1 :]
    trace = Trace.joined([*training.traces.values(), training.tracer.take()])
    return trace, float(np.abs(resting - resting[0]).max())


def _with_printed_switch(experiment: Experiment, published: Published) -> Course:
    constants = {**experiment.constants, **PRINTED_SWITCH}
    printed = replace(experiment, constants=constants, max_iterations=PRINTED_ITERATIONS)
    with progress_bar(f"training {experiment.name} with the printed switch", 1, "runs"):
        return Course.of(Training(printed), published)


def _sigmoid(predictor: Predictor, start: Weights) -> tuple[Array, Array]:
    """Net inputs of the output unit, which are set through its bias alone, and its outputs."""
    nets, outputs = np.linspace(-1, 1, 51), []
    for net in nets:
        plus, minus = (np.array([[0, 0, 3 + max(side, 0)]]) for side in (net, -net))
        weights = Weights([start.plus[0], plus], [start.minus[0], minus])
        outputs.append(predictor(weights, np.zeros((1, 2)), None).item())
    return nets, np.array(outputs)
