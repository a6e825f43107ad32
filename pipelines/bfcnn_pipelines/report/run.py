"""The figures and the report of one run."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from bfcnn.support.names import REPORT
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.figures.chemistry import clock_figure, iteration_figure
from bfcnn_pipelines.figures.decisions import confusion_figure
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
    figures = _figures(outcome, traces)
    for name, draw in figures.items():
        try_to_save(draw, folder / f"{name}.png")

    glossary, engine = Glossary(), outcome.experiment.engine
    parts = [
        opening(glossary, outcome),
        glossary.section("What came of it", "", page.cards(answers(summary))),
    ]
    if "learning" in figures:
        lead = "These figures have a reading for each iteration, taken after its update."
        course = images(outcome, folder, "learning", "gate", "weights")
        parts.append(glossary.section("Training", lead, page.side_by_side(*course)))
    lead = (
        "The final weights were put into the feedforward model, which has only the reactions that "
        "lead from inputs to outputs, and that model was simulated for each point below."
    )
    answered = images(outcome, folder, "confusion" if "confusion" in figures else "heatmap")
    parts.append(glossary.section("The trained network", lead, *answered))
    parts += chemistry(glossary, outcome, summary, traces, folder)
    subtitle = f"Simulated with the engine {engine}: {ENGINES[engine].description}."
    page.write_page(folder / REPORT, outcome.model.network.title, subtitle, parts, command)


def _figures(outcome: Outcome, traces: dict[int, Trace]) -> dict[str, Callable[[], Figure]]:
    data, engine, model = outcome.experiment.data, outcome.experiment.engine, outcome.model
    figures: dict[str, Callable[[], Figure]] = {}
    if len(outcome.record.gate):
        figures["learning"] = lambda: learning_figure(outcome)
        figures["gate"] = lambda: gate_figure(outcome)
        figures["weights"] = lambda: weights_figure(outcome)
    if len(data.features) != 2:
        figures["confusion"] = lambda: confusion_figure(data, outcome.outputs, engine)
    if traces:
        shown = shown_iteration(outcome, traces)
        title = f"Iteration {shown}, module by module ({engine})"
        figures["clock"] = lambda: clock_figure(model.clock, traces[shown], engine)
        figures["iteration"] = lambda: iteration_figure(model.circuit, traces[shown], title)
    return figures
