"""The reactions of a model, module by module, as a chemist writes them."""

from html import escape
from itertools import starmap

from bfcnn.chemistry.circuit import Circuit, Step
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.support.text import counted
from bfcnn_pipelines.figures.modules import subscripted
from bfcnn_pipelines.report.page import folded, paragraph

MOST_REACTIONS = 250
MOST_STEPS = 8
LEAD = (
    "Open a step to see its reactions. Each runs at its constant k times the product of the "
    "concentrations on the left of the arrow, and ∅ stands for nothing. A species that is on both "
    "sides is a catalyst. Long lists are cut short here, and the file model.flat.xml, which "
    "bfcnn build writes, has every reaction."
)


def written(reaction: Reaction) -> str:
    left, right = (side.strip() or "∅" for side in str(reaction).split("=>"))
    return subscripted(f"{left} → {right}")


def listing(circuit: Circuit) -> str:
    """Each module with what it does, and its steps, which open on their reactions."""
    parts = []
    for module in circuit.modules:
        parts += [
            f'<h3 id="{module.id}">{escape(module.title)}</h3>',
            paragraph(module.description),
        ]
        steps = list(circuit.driven(module))
        if len(steps) <= MOST_STEPS:
            parts += starmap(_step, steps)
        else:
            skipped = paragraph(f"... and {len(steps) - 3:,} more steps of this kind, then:")
            parts += [*starmap(_step, steps[:2]), skipped, _step(*steps[-1])]
    return "\n".join(parts)


def _step(step: Step, phase: Species | None, reactions: list[Reaction]) -> str:
    lines = [f"{written(r)};  k = {r.rate.value:g}" for r in reactions[:MOST_REACTIONS]]
    if len(reactions) > MOST_REACTIONS:
        lines.append(f"... and {len(reactions) - MOST_REACTIONS:,} more")
    text, when = "\n".join(lines), f"phase {subscripted(phase.id)}, " if phase else ""
    title = f"{step.title} ({when}{counted(len(reactions), 'reaction')})"
    return folded(title, f"<pre>{escape(text)}</pre>")
