"""The sections that the report of a run shares with that of the paper's case study."""

from pathlib import Path
from typing import Any

from bfcnn.support.text import counted
from bfcnn_pipelines.report import explorer, page, reactions
from bfcnn_pipelines.report.diagram import module_diagram, network_diagram
from bfcnn_pipelines.report.glossary import Glossary
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.simulation.traces import Trace

CAPTIONS = {
    "learning": "The error is the target less the output. The orange curve is the same training in "
    "exact arithmetic, which the chemistry should follow.",
    "gate": "The gate opens when any error in the batch exceeds the threshold. Training ends once "
    "it has stayed shut for a whole pass over the data.",
    "weights": "How far each weight has moved from where it started. A weight is the difference of "
    "its two rails. The name w2_1_3 means layer 2, unit 1, input 3, and b marks a bias.",
    "heatmap": "The colour is the network's output for each pair of inputs, and the marks are the "
    "training rows.",
    "confusion": "Each cell counts the rows of one true class that the chemistry put in one class. "
    "Those on the diagonal are right.",
    "fit": "Each mark is one row. The nearer it lies to the dotted line, the better the answer.",
    "clock": "One pulse travels round the clock, from each species to the next.",
    "iteration": "Each strip shows a few of the species that one module changes most. Grey marks "
    "the phases in which the clock switches it on, and at other times other modules may change the "
    "same species. The explorer above gives the meaning of each name.",
}
CONTINUOUS = {
    "learning": "The error is the target less the output. The blue curve is worked out in exact "
    "arithmetic from the weights that the chemistry had just before each row. The orange curve is "
    "the whole training in exact arithmetic, which this design follows only roughly.",
    "gate": "The gate grows while the mean error is above the threshold, and fades while it is "
    "below. Training ends once it has stayed shut for a whole pass over the data.",
}
"""The captions that differ where the error is judged all the time."""


def opening(glossary: Glossary, outcome: Outcome, subject: str = "") -> str:
    """Three sentences, and the diagrams of the network and its modules."""
    experiment, network = outcome.experiment, outcome.model.network
    inputs, *hidden, outputs = experiment.weights.widths
    units = [counted(inputs, "input"), *[counted(sum(hidden), "hidden unit")] * bool(hidden)]
    fed = "a row" if experiment.batch_size == 1 else f"a batch of {experiment.batch_size:,} rows"
    lead = (
        "This is a simulation of a neural network that is made of chemical reactions and trains "
        f"itself: with {', '.join(units)} and {counted(outputs, 'output')}, it learns "
        f"{subject or 'from ' + counted(len(experiment.data.train), 'row') + ' of data'}. "
        f"In each iteration its {len(network.reactions):,} reactions among "
        f"{len(network.species):,} species take {fed}, compute the output, and change the weights "
        "to bring it nearer the target. Once the errors are below a threshold, a gate shuts and "
        "the weights rest, and all the while the computer only follows the concentrations."
    )
    diagrams = page.side_by_side(
        network_diagram(experiment.data, outcome.weights.signed), module_diagram(outcome.model)
    )
    return page.paragraph(lead) + diagrams + glossary.explain(lead + diagrams)


def shown_iteration(outcome: Outcome, traces: dict[int, Trace]) -> int:
    """The first iteration may be short of a whole round, so a later update shows more."""
    updates = [i for i in outcome.record.updates if i in traces]
    return (updates or list(traces))[:2][-1]


def images(outcome: Outcome, folder: Path, *names: str) -> list[str]:
    captions = CAPTIONS if outcome.model.learner.judgment else CAPTIONS | CONTINUOUS
    return [page.image(folder / f"{name}.png", captions[name]) for name in names]


def chemistry(
    glossary: Glossary,
    outcome: Outcome,
    summary: dict[str, Any],
    traces: dict[int, Trace],
    folder: Path,
    title: str = "Inside an iteration",
) -> list[str]:
    """The explorer, the reactions and the table of facts."""
    model, parts = outcome.model, []
    if traces:
        names = [species.name for output in model.outputs for species in output.plus]
        parts.append(
            glossary.section(
                title,
                explorer.LEAD,
                explorer.explorer(model, traces, shown_iteration(outcome, traces)),
                *images(outcome, folder, "clock", "iteration"),
                hidden=" ".join([*names, *(m.description for m in model.circuit.modules)]),
            )
        )
    return [
        *parts,
        glossary.section("The reactions", reactions.LEAD, reactions.listing(model.circuit)),
        glossary.section("The model in numbers", "", page.table(_facts(outcome, summary))),
    ]


def _facts(outcome: Outcome, summary: dict[str, Any]) -> list[list[str]]:
    experiment, clock = outcome.experiment, outcome.model.clock
    data, volume = experiment.data, experiment.volume
    return [
        ["quantity", "value"],
        ["species", f"{summary['species']:,}"],
        ["reactions", f"{summary['reactions']:,}"],
        ["most reactants in one reaction", str(summary["highest_order"])],
        ["species of the clock", f"{len(clock.species):,}"],
        ["one round of the clock", f"{clock.period:,.1f} s"],
        ["dose of a phase", f"{clock.dose:.1f} µM s"],
        *([["molecules at concentration 1", f"{volume:,g}"]] if volume else []),
        ["rows", f"{len(data.train):,} for training, {len(data.test):,} held out"],
        ["inputs", ", ".join(data.features[:8]) + ", ..." * (len(data.features) > 8)],
        ["outputs", ", ".join(data.outputs)],
        ["learning rate", f"{experiment.learning_rate:g}"],
        ["batch size", str(experiment.batch_size)],
        ["threshold", f"{experiment.threshold:g}"],
        ["seed", str(experiment.seed)],
        *([f"constant {name}", f"{value:g}"] for name, value in experiment.constants.items()),
    ]
