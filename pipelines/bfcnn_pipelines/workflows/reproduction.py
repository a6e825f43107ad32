"""The paper's case study: published, simulated and exact values side by side."""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.designs.descent import activations
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.loading.load import data_file, load_experiment
from bfcnn.support import names
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError
from bfcnn.support.files import StrPath, make_folder, write_text
from bfcnn_pipelines.results.case import Case
from bfcnn_pipelines.results.heatmap import scan
from bfcnn_pipelines.simulation.traces import Trace
from bfcnn_pipelines.store.runs import Run
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.support.tables import aligned, csv_text
from bfcnn_pipelines.workflows.training import train_afresh

TASKS = ("or", "xor")
DEFAULT_FOLDER = "results/paper"
RESTING_CYCLES = 20
AGREEMENT = 0.01
FILES = ("comparison.csv", "heatmaps.png", "termination.png")
COMMAND = "bfcnn reproduce"


@dataclass(frozen=True, eq=False)
class Reproduction:
    """The runs by task (`or`, `xor`). `str` gives the comparison as the command prints it."""

    folder: Path
    runs: dict[str, Run]
    _text: str

    def __str__(self) -> str:
        return self._text


def reproduce(out: StrPath = DEFAULT_FOLDER, *, force: bool = False) -> Reproduction:
    """Train OR and XOR in the paper's design, and write figures, a table and `report.html`.

    Each task gets a run folder under `out`. Runs that are there already need `force`.
    """
    from bfcnn_pipelines.report.paper import write_paper_report

    folder = make_folder(out)
    if not force:
        for name in (*TASKS, names.REPORT, *FILES):
            if (folder / name).exists():
                raise InputError(
                    f"{folder} already holds results ({name}). Choose another folder with --out, "
                    "or replace them with --force."
                )
    published = tomllib.loads(data_file("published.toml").read_text("utf-8"))
    cases = [_case(task, folder / task, published[task], force) for task in TASKS]
    header = ["task", "quantity", "published", "simulated", "exact", "simulated vs published"]
    table = [header, *([case.name, *row] for case in cases for row in _rows(case))]
    findings = _findings(cases)
    write_text(folder / "comparison.csv", csv_text(header, table[1:]))
    write_paper_report(cases, table, findings, folder, COMMAND)
    lines = [
        "Paper design, engine roadrunner. Exact: floating-point gradient descent, for comparison.",
        aligned(table),
        "\n".join(f"{question} {answer}" for question, answer in findings.items()),
    ]
    runs = {c.name.lower(): Run(c.folder, c.outcome.experiment, c.summary) for c in cases}
    return Reproduction(folder, runs, "\n\n".join(lines))


def _case(task: str, folder: Path, published: dict[str, Any], force: bool) -> Case:
    experiment = load_experiment(task, design="paper")
    run, training, predictor, outcome, surface = train_afresh(folder, experiment, force, COMMAND)
    assert training.tracer
    assert surface, "both tasks have two inputs"
    with progress_bar(f"watching {task} rest", RESTING_CYCLES, "iterations") as bar:
        for _ in range(RESTING_CYCLES):
            training.history.observe(training.simulator, training.tracer)
            bar.update()
    resting = training.history.record().weights[-RESTING_CYCLES - 1 :]
    weights = _published_weights(published)
    return Case(
        name=task.upper(),
        training=training,
        folder=folder,
        summary=run.summary,
        outcome=outcome,
        surface=surface,
        trace=Trace.joined([*training.traces.values(), training.tracer.take()]),
        drift=float(np.abs(resting - resting[0]).max()),
        published=published,
        published_outputs=predictor(weights, experiment.data.inputs).ravel(),
        published_surface=scan(predictor, weights),
    )


def _published_weights(published: dict[str, Any]) -> Weights:
    return Weights.from_rails(published["weights_plus"], published["weights_minus"])


def _rows(case: Case) -> Iterable[list[str]]:
    outcome, summary = case.outcome, case.summary
    inputs, printed = outcome.experiment.data.inputs, case.published
    weights = _published_weights(printed).signed
    counts = printed["iterations"], summary["iterations"], outcome.exact.iterations
    yield ["iterations", *map(str, counts), "agrees" if counts[0] == counts[1] else "differs"]
    yield ["updates", "-", str(summary["updates"]), str(len(outcome.exact.updates)), "-"]
    samples = [f"y({x[0]:g},{x[1]:g})" for x in inputs]
    yield from _side_by_side(
        [f"final {weight.id}" for weight in outcome.model.weights],
        *map(flatten, (weights, outcome.weights.signed, outcome.exact.weights)),
    )
    for whose, simulated, matrices in (
        ("own final", outcome.outputs.ravel(), outcome.exact.weights),
        ("published", case.published_outputs, weights),
    ):
        labels = [f"{sample}, {whose} weights" for sample in samples]
        exact = activations(matrices, inputs)[-1].ravel()
        yield from _side_by_side(labels, printed["outputs"], simulated, exact)


def _side_by_side(labels: list[str], *columns: Array) -> Iterable[list[str]]:
    """The columns are published, simulated and exact."""
    for label, values in zip(labels, np.transpose(columns), strict=True):
        gap = abs(values[0] - values[1])
        verdict = "agrees" if gap <= AGREEMENT else f"differs by {gap:.3f}"
        yield [label, *(f"{value:.4f}" for value in values), verdict]


def _findings(cases: list[Case]) -> dict[str, str]:
    def verdict(holds: bool) -> str:
        return "Yes." if holds else "No."

    def each(texts: Iterable[object]) -> str:
        return " and ".join(f"{text} ({c.name})" for text, c in zip(texts, cases, strict=True))

    summaries = [case.summary for case in cases]
    counts = [summary["iterations"] for summary in summaries]
    printed = [case.published["iterations"] for case in cases]
    drift = max(case.drift for case in cases)
    miss = max(np.abs(c.published_outputs - c.published["outputs"]).max() for c in cases)
    apart = [
        np.abs(
            flatten(c.outcome.weights.signed) - flatten(_published_weights(c.published).signed)
        ).max()
        for c in cases
    ]
    right = each(f"{summary['train_accuracy'] * 4:.0f} of 4" for summary in summaries)
    return {
        "Did it learn?": f"{verdict(all(s['train_accuracy'] == 1 for s in summaries))} "
        f"The chemistry puts {right} samples on the right side of 0.5.",
        "Did it stop?": f"{verdict(all(s['terminated'] for s in summaries))} The gate shut after "
        f"{each(s['updates'] for s in summaries)} updates. In {RESTING_CYCLES} more cycles no "
        f"weight moved by more than {drift:.1e}.",
        "How far from exact descent?": "The weights stay within "
        f"{each(format(s['deviation']['run'], '.3f') for s in summaries)} of the exact run.",
        "Do the published outputs agree?": f"{verdict(miss <= AGREEMENT)} From the published "
        f"weights the chemistry gives all eight within {miss:.4f}, with two constants fitted to "
        "them.",
        "Do the published counts agree?": f"{verdict(counts == printed)} The paper has "
        f"{each(printed)} iterations; this has {each(counts)}, with the pass that shows the gate "
        "shut.",
        "Do the published weights agree?": f"{verdict(max(apart) <= AGREEMENT)} The trained "
        f"weights are up to {each(f'{gap:.3f}' for gap in apart)} from them.",
    }
