"""The reactions of a model, module by module, as a chemist writes them."""

from html import escape

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.reactions import Reaction
from bfcnn.support.text import counted
from bfcnn_pipelines.figures.modules import subscripted
from bfcnn_pipelines.report.page import paragraph

MOST_REACTIONS = 250
LEAD = (
    "Open a step to see its reactions. Each runs at its constant k times the product of the "
    "concentrations on the left of the arrow, and ∅ stands for nothing. A species that is on both "
    "sides is a catalyst."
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
        for step, phase, reactions in circuit.driven(module):
            lines = [f"{written(r)};  k = {r.rate.value:g}" for r in reactions[:MOST_REACTIONS]]
            if len(reactions) > MOST_REACTIONS:
                lines.append(f"... and {len(reactions) - MOST_REACTIONS:,} more in model.flat.xml")
            text, when = "\n".join(lines), f"phase {subscripted(phase.id)}, " if phase else ""
            parts.append(
                f"<details><summary>{escape(step.title)} "
                f"<small>({when}{counted(len(reactions), 'reaction')})</small></summary>"
                f"<pre>{escape(text)}</pre></details>"
            )
    return "\n".join(parts)
