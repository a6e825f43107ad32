"""The figures and the report of one run."""

from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from bfcnn.support.names import REPORT
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.figures.chemistry import clock_figure, iteration_figure
from bfcnn_pipelines.figures.decisions import confusion_figure
from bfcnn_pipelines.figures.learning import gate_figure, learning_figure, weights_figure
from bfcnn_pipelines.figures.style import save
from bfcnn_pipelines.report import page
from bfcnn_pipelines.report.chemistry import explorer, schedule
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.results.verdict import answers
from bfcnn_pipelines.simulation.traces import Trace

CAPTIONS = {
    "learning": "The error that the chemistry judged in each iteration.",
    "gate": "The gate opens when any error in the batch exceeds the threshold.",
    "weights": "Each weight is the difference of two concentrations.",
    "heatmap": "The output of the feedforward chemistry at each grid point.",
    "confusion": "Decisions of the feedforward chemistry against the true classes.",
    "clock": "One pulse travels round the clock and switches each phase on in turn.",
    "iteration": "One iteration, module by module.",
}


def write_run_report(
    outcome: Outcome,
    summary: dict[str, Any],
    traces: dict[int, Trace],
    folder: Path,
    command: str,
) -> None:
    experiment, model = outcome.experiment, outcome.model
    engine = experiment.engine
    figures: dict[str, Figure] = {}
    if len(outcome.record.gate):
        figures["learning"] = learning_figure(outcome)
        figures["gate"] = gate_figure(outcome)
        figures["weights"] = weights_figure(outcome)
    if len(experiment.data.features) != 2:
        figures["confusion"] = confusion_figure(experiment.data, outcome.outputs, engine)
    if traces:
        # The first iteration may be short of a whole round, so a later one shows more.
        updates = [i for i in outcome.record.updates if i in traces]
        shown = (updates or list(traces))[:2][-1]
        title = f"Iteration {shown}, phase by phase ({engine})"
        figures["clock"] = clock_figure(model.clock, traces[shown], engine)
        figures["iteration"] = iteration_figure(model.circuit, traces[shown], title)
    for name, figure in figures.items():
        save(figure, folder / f"{name}.png")

    parts = [
        page.cards(answers(summary)),
        page.section("Training", page.side_by_side(*images(folder, *list(CAPTIONS)[:5]))),
    ]
    if traces:
        inside = [explorer(model, traces), *images(folder, "clock", "iteration")]
        parts.append(page.section("Inside an iteration", *inside))
    parts.append(page.section("Schedule of phases", schedule(model.circuit)))
    parts.append(page.section("The model", page.table(facts(outcome, summary))))
    subtitle = f"Engine {engine}: {ENGINES[engine].description}."
    page.write_page(folder / REPORT, model.network.title, subtitle, parts, command)


def images(folder: Path, *names: str) -> list[str]:
    paths = {name: folder / f"{name}.png" for name in names}
    return [page.image(path, CAPTIONS[name]) for name, path in paths.items() if path.exists()]


def facts(outcome: Outcome, summary: dict[str, Any]) -> list[list[str]]:
    experiment, clock = outcome.experiment, outcome.model.clock
    data = experiment.data
    return [
        ["quantity", "value"],
        ["species", f"{summary['species']:,}"],
        ["reactions", f"{summary['reactions']:,}"],
        ["highest reaction order, with the clock catalyst", str(summary["highest_order"])],
        ["phases", str(len(clock.phases))],
        ["period of the clock", f"{clock.period:.1f} s"],
        ["dose of a phase", f"{clock.dose:.1f} µM s"],
        ["rows", f"{len(data.train):,} for training, {len(data.test):,} held out"],
        ["inputs", ", ".join(data.features[:8]) + ", ..." * (len(data.features) > 8)],
        ["outputs", ", ".join(data.outputs)],
        ["learning rate", f"{experiment.learning_rate:g}"],
        ["batch size", str(experiment.batch_size)],
        ["threshold", f"{experiment.threshold:g}"],
        ["seed", str(experiment.seed)],
        *([name, f"{value:g}"] for name, value in experiment.constants.items()),
    ]
