"""The figures and the report of the paper's case study."""

from pathlib import Path

from bfcnn.support.names import REPORT
from bfcnn_pipelines.figures.chemistry import termination_figure
from bfcnn_pipelines.figures.decisions import heatmaps_figure
from bfcnn_pipelines.figures.style import save
from bfcnn_pipelines.report import page
from bfcnn_pipelines.report.chemistry import explorer, schedule
from bfcnn_pipelines.report.run import facts, images
from bfcnn_pipelines.results.case import Case


def write_paper_report(
    cases: list[Case], table: list[list[str]], findings: dict[str, str], folder: Path, command: str
) -> None:
    surfaces = {}
    for case in cases:
        data = case.outcome.experiment.data
        surfaces[f"{case.name}, weights trained here"] = case.surface, data
        surfaces[f"{case.name}, published weights"] = case.published_surface, data
    title = "Feedforward chemistry of the paper's design (roadrunner)"
    save(heatmaps_figure(surfaces, title), folder / "heatmaps.png")
    runs = {c.name: (c.training.history, c.trace, c.summary["end_time"]) for c in cases}
    save(termination_figure(runs), folder / "termination.png")

    last = cases[-1]
    circuit = last.training.model.circuit
    parts = [
        page.cards(findings),
        *(
            page.section(
                f"Training {case.name}",
                page.side_by_side(*images(case.folder, "learning", "gate", "weights", "heatmap")),
            )
            for case in cases
        ),
        page.section(
            "Termination",
            page.image(
                folder / "termination.png", "The spikes are the switch at work, before any update."
            ),
        ),
        page.section(
            "Decision heatmaps",
            page.image(folder / "heatmaps.png", "From the trained and from the published weights."),
        ),
        page.section("Published, simulated and exact", page.table(table)),
        page.section(
            f"Inside an iteration of {last.name}",
            explorer(last.training.model, last.training.traces),
            *images(last.folder, "clock", "iteration"),
        ),
        page.section("Schedule of phases", schedule(circuit)),
        page.section("The model", page.table(facts(last.outcome, last.summary))),
    ]
    subtitle = "Paper design, engine roadrunner. Exact values are plain arithmetic, for comparison."
    page.write_page(folder / REPORT, "The paper's case study: OR and XOR", subtitle, parts, command)
