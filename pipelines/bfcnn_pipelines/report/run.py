"""The figures and the report of one run."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from bfcnn.support.names import REPORT
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.figures.chemistry import clock_figure, iteration_figure
from bfcnn_pipelines.figures.decisions import confusion_figure, fit_figure
from bfcnn_pipelines.figures.learning import gate_figure, learning_figure, weights_figure
from bfcnn_pipelines.figures.style import try_to_save
from bfcnn_pipelines.report import page
from bfcnn_pipelines.report.glossary import Glossary
from bfcnn_pipelines.report.sections import chemistry, images, opening, shown_iteration
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.results.verdict import answers
from bfcnn_pipelines.simulation.traces import Trace


def write_run_report(
    outcome: Outcome,
    summary: dict[str, Any],
    traces: dict[int, Trace],
    folder: Path,
    command: str,
) -> None:
    has_heatmap = (folder / "heatmap.png").exists()
    figures = _figures(outcome, traces, has_heatmap)
    for name, draw in figures.items():
        try_to_save(draw, folder / f"{name}.png")

    glossary, engine = Glossary(), outcome.experiment.engine
    parts = [
        opening(glossary, outcome),
        glossary.section("What came of it", "", page.cards(answers(summary))),
    ]
    if "learning" in figures:
        lead = "These figures have a reading for each iteration, taken after its update."
        if outcome.experiment.data.has_scaled_targets:
            lead += " Errors are in the chemistry's units, in which the targets lie from 0 to 1."
        course = images(outcome, folder, "learning", "gate", "weights")
        parts.append(glossary.section("Training", lead, page.side_by_side(*course)))
    lead = (
        "The final weights were put into the feedforward model, which has only the reactions that "
        "lead from inputs to outputs, and that model was simulated for each row or point below."
    )
    names = [name for name in ("confusion", "fit") if name in figures] + ["heatmap"] * has_heatmap
    answered = page.side_by_side(*images(outcome, folder, *names))
    parts.append(glossary.section("The trained network", lead, answered))
    parts += chemistry(glossary, outcome, summary, traces, folder)
    subtitle = f"Simulated with the engine {engine}: {ENGINES[engine].description}."
    page.write_page(folder / REPORT, outcome.model.network.title, subtitle, parts, command)


def _figures(
    outcome: Outcome, traces: dict[int, Trace], has_heatmap: bool
) -> dict[str, Callable[[], Figure]]:
    data, engine, model = outcome.experiment.data, outcome.experiment.engine, outcome.model
    figures: dict[str, Callable[[], Figure]] = {}
    if len(outcome.record.gate):
        figures["learning"] = lambda: learning_figure(outcome)
        figures["gate"] = lambda: gate_figure(outcome)
        figures["weights"] = lambda: weights_figure(outcome)
    if data.is_regression:
        figures["fit"] = lambda: fit_figure(data, outcome.outputs, engine)
    elif not has_heatmap:
        figures["confusion"] = lambda: confusion_figure(data, outcome.outputs, engine)
    if traces:
        shown = shown_iteration(outcome, traces)
        title = f"Iteration {shown}, module by module ({engine})"
        figures["clock"] = lambda: clock_figure(model.clock, traces[shown], engine)
        figures["iteration"] = lambda: iteration_figure(model.circuit, traces[shown], title)
    return figures
