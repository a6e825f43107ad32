"""The markup and data that explorer.js brings to life."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.reactions import Reaction
from bfcnn.compiler.training import TrainingModel
from bfcnn.support.arrays import Array
from bfcnn_pipelines.figures.modules import HIGH, acting, subscripted, switches
from bfcnn_pipelines.report.reactions import MOST_REACTIONS, written
from bfcnn_pipelines.simulation.traces import Trace, changed_species

LEAD = (
    "Choose a module to see its species against time, beside the reactions that change them. The "
    "blue bands are the phases in which the clock switches that module on."
)


def explorer(model: TrainingModel, traces: dict[int, Trace], first: int) -> str:
    """It opens on the iteration `first`, and on the first module that reads a weight."""
    circuit, weight = model.circuit, model.weights[0].plus[0]
    recorded = {id for trace in traces.values() for id in trace.values}
    opening = next(
        n
        for n, module in enumerate(circuit.modules)
        if weight in module.species and weight not in changed_species(module)
    )
    data = {
        "species": {
            s.id: {"label": subscripted(s.id), "name": s.name}
            for s in model.network.species
            if s.id in recorded
        },
        "modules": [_module(circuit, module, recorded) for module in circuit.modules],
        "high": HIGH,
        "opening": {"iteration": first, "module": opening},
        "iterations": {
            iteration: {
                "time": trace.time.round(3).tolist(),
                "values": {id: _thinned(values) for id, values in trace.values.items()},
                "acting": [[s.id for s in acting(circuit, m, trace)] for m in circuit.modules],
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
<label><input type="checkbox" class="keep"> Keep these curves</label>
</div><p class="description"></p>
<div class="panes"><div>
<svg role="img" aria-label="Concentrations against time"></svg><div class="chosen"></div>
</div><div class="reactions" tabindex="0"></div></div>
<div class="choices"></div>
<p class="hint">Tick a species to plot it, and drag across the plot to zoom. The first twelve
iterations are recorded, then 20, 50, 100 and so on. Of a large model, only some of the species
that act are recorded.</p></div>"""


def _module(circuit: Circuit, module: Module, recorded: Collection[str]) -> dict[str, Any]:
    clock = switches(circuit, module)
    return {
        "title": module.title,
        "description": module.description,
        "species": [s.id for s in changed_species(module) if s.id in recorded],
        "phases": [s.id for s in clock if s.id in recorded],
        "steps": list(_steps(circuit, module, {s.id for s in clock}, recorded)),
    }


def _steps(
    circuit: Circuit, module: Module, clock: set[str], recorded: Collection[str]
) -> Iterator[dict[str, Any]]:
    """A step that names clock species itself belongs to their `turn`, which may be unrecorded."""
    for step, phase, _ in circuit.driven(module):
        turn = sorted({s.id for reaction in step.reactions for s in reaction.reactants} & clock)
        if not turn or any(id in recorded for id in turn):
            yield {
                "title": step.title,
                "phase": phase and subscripted(phase.id),
                "turn": turn,
                "count": len(step.reactions),
                "reactions": [
                    [written(r), f"{r.rate.value:.4g}", [s.id for s in r.change]]
                    for r in _sample(step.reactions, recorded)
                ],
            }


def _sample(reactions: Sequence[Reaction], recorded: Collection[str]) -> Sequence[Reaction]:
    """Of a long step, the first two reactions and the last that change each recorded species."""
    if len(reactions) <= MOST_REACTIONS:
        return reactions
    changing = defaultdict(list)
    for number, reaction in enumerate(reactions):
        for species in reaction.change:
            if species.id in recorded:
                changing[species].append(number)
    kept = {number for numbers in changing.values() for number in (*numbers[:2], numbers[-1])}
    return [reactions[number] for number in sorted(kept)]


def _thinned(values: Array) -> tuple[list[int], list[float]]:
    """Positions and values, without the insides of level stretches."""
    scale = max(float(np.abs(values).max()), 1e-5)
    rounded = values.round(3 - int(np.log10(scale))) + 0.0
    moves = np.diff(rounded) != 0
    keep = np.flatnonzero(np.append(True, moves) | np.append(moves, True))
    return keep.tolist(), rounded[keep].tolist()
