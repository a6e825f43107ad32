"""The report on a network as DNA."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bfcnn.dna.passes import conserved_pools, pool_name
from bfcnn.dna.system import NO_SEQUENCES
from bfcnn.support.names import REPORT
from bfcnn.support.text import counted
from bfcnn_pipelines.figures.dna import comparison_figure, example, gate_figure
from bfcnn_pipelines.figures.style import save
from bfcnn_pipelines.report.page import cards, image, paragraph, section, table, write_page
from bfcnn_pipelines.results.dna import FIGURES, Findings
from bfcnn_pipelines.results.dna_limits import Limits
from bfcnn_pipelines.results.dna_verdict import answers, concentration, share
from bfcnn_pipelines.simulation.dna_trials import Learning

GATE_FIGURE, COMPARISON_FIGURE = FIGURES

_LEFT_OUT = (
    "Every step is simulated as one reaction with the constant that it is meant to have. Real "
    "constants vary with the sequence, and each would have to be calibrated. Fuels bind one "
    "another's open toeholds for a moment, which slows all steps at these concentrations and is "
    "not simulated. Nor are errors of synthesis, or the decay of DNA."
)


def write_report(folder: Path, findings: Findings, summary: dict[str, Any], command: str) -> None:
    save(gate_figure(example(findings.system.cascades)), folder / GATE_FIGURE)
    save(comparison_figure(findings), folder / COMPARISON_FIGURE)
    caption = "Both are simulated, and shown in formal units."
    if isinstance(findings.trial, Learning):
        caption += " Outputs are read just after teaching, and flatter while the gate is open."
    parts = [
        cards(answers(summary)),
        section(
            "The formal network beside its DNA",
            image(folder / COMPARISON_FIGURE, caption),
        ),
        section("The molecules", *_molecules(folder, findings)),
        section("Fuel", *_fuel(findings)),
        *([section("Leak", *_leak(findings.limits))] if findings.limits else []),
        *([section("Faults", *map(paragraph, f))] if (f := _faults(findings)) else []),
        section("What is not done", paragraph(NO_SEQUENCES), paragraph(_LEFT_OUT)),
    ]
    write_page(folder / REPORT, summary["title"], summary["conditions"], parts, command)


def _faults(findings: Findings) -> tuple[str, ...]:
    return findings.check.faults if findings.check else ()


def _molecules(folder: Path, findings: Findings) -> Iterator[str]:
    system, original = findings.system, findings.trial.network
    yield image(
        folder / GATE_FIGURE,
        "Each line is a strand, with a dot at its 3' end. The short, thick domains are toeholds, "
        "where one strand starts to displace another. A domain has the colour of its species.",
    )
    rows = [["fuel", "kinds", "lowest", "highest"]]
    for role, kinds in Counter(fuel.role for fuel in system.fuels).items():
        levels = [level for fuel, level in system.fuels.items() if fuel.role is role]
        rows.append([role, f"{kinds:,}", *map(concentration, (min(levels), max(levels)))])
    yield table(rows)
    if added := len(system.formal.reactions) - len(original.reactions):
        pools = "; ".join(map(pool_name, conserved_pools(original)))
        yield paragraph(
            f"Besides the network's {counted(len(original.reactions), 'reaction')}, the DNA "
            f"carries {added:,} that keep a leak from raising these conserved totals: {pools}. "
            "Without leak they cancel one another."
        )
    if any(species.held for species in original.species) and not system.tube.closed:
        yield paragraph("The species that the network holds constant are replenished like fuels.")


def _fuel(findings: Findings) -> Iterator[str]:
    yield paragraph(
        "These gates, and their translators with them, are used most while fuels are replenished. "
        f"All gates together use {concentration(findings.need.total)}."
    )
    rows = [[id, str(r), concentration(used)] for id, r, used in findings.need.busiest]
    yield table([["gate", "reaction", "used"], *rows])


def _leak(limits: Limits) -> Iterator[str]:
    yield paragraph(
        "A gate leaks when it opens its translator with no input, and so releases the products of "
        "a reaction that did not happen. With side leaks, every fuel with a loose end that matches "
        "a gate's output also displaces it. A leak is given as a share of the fastest constant."
    )
    rows = [[share(leak), "yes" if side else "no", result] for leak, side, result in limits.tried]
    if rows:
        yield table([["leak", "side leaks", "result"], *rows])
    if limits.harms and limits.tolerated:
        yield paragraph(
            f"This is what a leak of {share(limits.tolerated)} does, in formal units. It adds to "
            "every product, and most to a catalyst, which each of its translators releases."
        )
        harms = [[h.id, h.name, f"{h.without:.3f}", f"{h.leaky:.3f}"] for h in limits.harms]
        yield table([["quantity", "what it is", "without leak", "with leak"], *harms])
