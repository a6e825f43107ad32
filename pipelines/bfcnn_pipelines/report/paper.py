"""The figures and the report of the paper's case study."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from bfcnn.support.names import REPORT
from bfcnn_pipelines.figures.decisions import heatmaps_figure
from bfcnn_pipelines.figures.paper import rails_figure, sigmoid_figure, termination_figure
from bfcnn_pipelines.figures.style import try_to_save
from bfcnn_pipelines.report import page
from bfcnn_pipelines.report.glossary import Glossary
from bfcnn_pipelines.report.sections import chemistry, images, opening
from bfcnn_pipelines.results.agreement import HEADER, MEANING, comparison, findings
from bfcnn_pipelines.results.case import Case

RESULTS = (
    "The paper trains this network on OR and on XOR, and publishes the number of iterations, the "
    "final weights and the four outputs of each. Both were trained again here, from the paper's "
    "initial weights. The module that sets the gate is called the switch, and needed two repairs."
)
SIGMOID = (
    "Each unit should turn its net input into an output along a smooth curve, the sigmoid. The "
    "paper's reactions do that only if they have time to finish, and near a net input of zero "
    "they are too slow, so that the output falls short. This dip shows in the figures that follow."
)
TERMINATION = (
    "Nothing stops the reactions when training ends. The clock runs on, and the network still "
    "feeds itself rows and judges them, but the gate stays shut and so the weights rest."
)
SWITCHES = (
    "As printed, the switch is slow, and keeps a memory of its last verdict, so the gate never "
    "shuts. Every update adds to the rails of each weight, so the rails show how long a network "
    "has been learning. The published rails of OR are far higher than those at which the repaired "
    "switch stops, so the authors' gate may have stayed open."
)
HEATMAPS = (
    "Each square is one run of the reactions that lead from inputs to output, on the paper's grid "
    "of 100 points. The dark ridges are the sigmoid's dip: they lie where a unit's net input "
    "passes through zero, and look like staircases because the grid is coarse. XOR depends on the "
    "dip, for with an exact sigmoid these weights would put all four rows above 0.5."
)


def write_paper_report(cases: Sequence[Case], folder: Path, command: str) -> None:
    for name, draw in _figures(cases).items():
        try_to_save(draw, folder / f"{name}.png")

    def pictured(title: str, lead: str, name: str, caption: str) -> str:
        return glossary.section(title, lead, page.image(folder / f"{name}.png", caption))

    glossary, last = Glossary(), cases[-1]
    inside = f"Inside an iteration of {last.name}"
    parts = [
        opening(glossary, last.outcome, f"{last.name} from its four rows"),
        glossary.section("What came of it", RESULTS, page.cards(findings(cases))),
        pictured("The sigmoid's dip", SIGMOID, "sigmoid", "The output unit, on its own."),
        *(_training(glossary, case) for case in cases),
        pictured(
            "Termination",
            TERMINATION,
            "termination",
            "Each late spike is the switch making up its mind. It is over before the next phase, "
            "in which weights would change.",
        ),
        pictured(
            "The switch as printed",
            SWITCHES,
            "rails",
            "Above, the gate in each iteration. Below, how far the worst of the 18 rails is from "
            "its published value.",
        ),
        pictured(
            "Decision heatmaps",
            HEATMAPS,
            "heatmaps",
            "The network answers 1 on the bright side of the dashed line, and 0 on the dark side.",
        ),
        glossary.section(
            "Published, simulated and exact",
            f"{MEANING} Rows in which the simulated value differs are shaded.",
            *map(_table, cases),
        ),
        *chemistry(glossary, last.outcome, last.summary, last.training.traces, last.folder, inside),
    ]
    subtitle = "The design paper, simulated with the engine roadrunner."
    page.write_page(folder / REPORT, "The paper's case study: OR and XOR", subtitle, parts, command)


def _figures(cases: Sequence[Case]) -> dict[str, Callable[[], Figure]]:
    surfaces = {}
    for case in cases:
        data = case.outcome.experiment.data
        surfaces[f"{case.name}, weights trained here"] = case.surface, data
        surfaces[f"{case.name}, published weights"] = case.published_surface, data
    title = "Feedforward chemistry of the paper's design (roadrunner)"
    return {
        "sigmoid": lambda: sigmoid_figure(*cases[-1].sigmoid),
        "termination": lambda: termination_figure(cases),
        "rails": lambda: rails_figure(cases),
        "heatmaps": lambda: heatmaps_figure(surfaces, title),
    }


def _training(glossary: Glossary, case: Case) -> str:
    errors, exact = np.abs(case.outcome.record.errors).max(axis=1), case.outcome.exact.errors
    excess = errors[: len(exact)] - exact[: len(errors)]
    lead = (
        f"In iteration {excess.argmax() + 1} the chemistry's error is {excess.max():.2f} above the "
        "exact one. That bump is the sigmoid's dip: the output's net input is then close to zero "
        "for a row whose target is 1, so the output comes out too low."
    )
    figures = images(case.outcome, case.folder, "learning", "weights")
    return glossary.section(f"Training {case.name}", lead, page.side_by_side(*figures))


def _table(case: Case) -> str:
    rows = [row[1:] for row in (HEADER, *comparison(case))]
    verdicts = [row[rows[0].index("simulated vs published")] for row in rows]
    marked = [n for n, verdict in enumerate(verdicts) if verdict.startswith("differs")]
    title = f"{case.name}: {verdicts.count('agrees')} values agree and {len(marked)} differ"
    return page.folded(title, page.table(rows, marked))
