"""The sections of a report that show the chemistry: the schedule, and the species explorer."""

import json
from html import escape

import numpy as np

from bfcnn.chemistry.circuit import Circuit
from bfcnn.compiler.training import TrainingModel
from bfcnn.support.arrays import Array
from bfcnn_pipelines.report.page import paragraph
from bfcnn_pipelines.simulation.traces import Trace, traced_species

MOST_REACTIONS = 250


def schedule(circuit: Circuit) -> str:
    """Each step of each module, by phase, opening on its reactions."""
    order = {
        phase: number
        for number, phase in enumerate(circuit.clock.phases if circuit.clock else (), 1)
    }
    steps = [(module, *driven) for module in circuit.modules for driven in circuit.driven(module)]
    parts = [
        paragraph("Open a step for its reactions. A rate is k times the product of the reactants.")
    ]
    for module, step, phase, reactions in sorted(steps, key=lambda s: order[s[2]] if s[2] else 0):
        lines = [f"{r};  k = {r.rate.value:g}" for r in reactions[:MOST_REACTIONS]]
        if len(reactions) > MOST_REACTIONS:
            lines.append(f"... and {len(reactions) - MOST_REACTIONS:,} more in model.flat.xml")
        listing = escape("\n".join(lines))
        parts.append(
            f"<details><summary><code>{phase.id if phase else 'always'}</code> "
            f"<b>{escape(module.title)}.</b> {escape(step.title)} "
            f"<small>{len(reactions):,} reactions</small></summary>"
            f"{paragraph(module.description)}<pre>{listing}</pre></details>"
        )
    return "\n".join(parts)


def explorer(model: TrainingModel, traces: dict[int, Trace]) -> str:
    """The markup and data that explorer.js brings to life."""
    circuit = model.circuit
    groups = traced_species(circuit)
    data = {
        "names": {s.id: s.name for group in groups.values() for s in group},
        "modules": [
            {
                "title": module.title,
                "species": [species.id for species in group],
                "phases": [phase.id for phase in circuit.phases.get(module, ())],
            }
            for module, group in groups.items()
        ],
        "phases": [phase.id for phase in model.clock.phases],
        "iterations": {
            iteration: {
                "time": trace.time.round(3).tolist(),
                "values": {id: _thinned(values) for id, values in trace.values.items()},
            }
            for iteration, trace in traces.items()
        },
    }
    payload = json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")
    return f"""<div class="explorer"><script type="application/json">{payload}</script>
<div class="controls">
<label>Iteration <select class="iteration"></select></label>
<label>Module <select class="module"></select></label>
<button class="zoom">Zoom to its phases</button><button class="reset">Whole iteration</button>
</div><svg role="img" aria-label="Concentrations against time"></svg>
<p class="hint">Drag across the plot to zoom. Ticked species stay when the module changes.
The first twelve iterations are recorded, then 20, 50, 100 and so on.</p>
<div class="chosen"></div><div class="choices"></div></div>"""


def _thinned(values: Array) -> tuple[list[int], list[float]]:
    """Positions and values, without the insides of level stretches."""
    scale = max(float(np.abs(values).max()), 1e-5)
    rounded = values.round(3 - int(np.log10(scale))) + 0.0
    moves = np.diff(rounded) != 0
    keep = np.flatnonzero(np.append(True, moves) | np.append(moves, True))
    return keep.tolist(), rounded[keep].tolist()
