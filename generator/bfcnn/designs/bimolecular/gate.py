"""The gate: it passes errors on, feeds on them, and starves below the threshold."""

from collections.abc import Sequence

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.reactions import NOTHING, Rate, Species
from bfcnn.designs.bimolecular.species import FAST, OPEN, SHUT, Layer, Row
from bfcnn.designs.bimolecular.teaching import passing_rate

PASSED = Species("A", "absolute error that the gate has passed")
GAIN = 6.0
"""A nearly shut gate grows by the factor exp(GAIN·(error - threshold)) in one pass."""
LONGEST_PASS = 16
"""A table with more rows gets the gate of one with this many, which is quicker than its own."""
OPENING = 1e-4
"""The seed of G, from which a shut gate wakes."""
CLOSING = 0.1
"""The seed of H, from which an open gate shuts."""


def gain_per_row(rows: int) -> float:
    return GAIN / min(rows, LONGEST_PASS)


def gate(layer: Layer, rows: Sequence[Row], threshold: float, tick: float) -> Module:
    """G' ∝ e·(G + OPENING)·H - θ·(H + CLOSING·G)·G, with G + H = 1.

    G and H feed on each other, at the mean absolute error e and at the threshold θ, so the larger
    of these decides which takes over. A row is taught for one `tick` and lasts for three.
    """
    G, H, A, gain = OPEN, SHUT, PASSED, gain_per_row(len(rows))
    growth = gain / (tick * len(layer.units))
    decay = gain * threshold / (3 * tick)
    k_pass = passing_rate(rows)
    k_open = Rate("open", growth * FAST.value, "opening of the gate")
    k_wake = Rate("wake", OPENING * growth * k_pass.value, "waking of the gate")
    k_shut = Rate("shut", (1 - CLOSING) * decay, "shutting of the gate")
    k_tire = Rate("tire", CLOSING * decay, "tiring of the gate")
    passing, opening = [], [(A + H >> A + G).at(k_open), (A >> NOTHING).at(FAST)]
    for unit in layer.units:
        for E, Delta in zip(unit.error, unit.delta, strict=True):
            passing += [
                (G + E >> G + Delta + A).at(k_pass),
                (H + E >> H).at(k_pass),
            ]
            opening.append((E + H >> E + G).at(k_wake))
    steps = [Step("Pass the errors on", passing, None), Step("Open", opening, None)]
    if threshold:
        steps.append(Step("Shut", [(G + H >> 2 * H).at(k_shut), (G >> H).at(k_tire)], None))
    return Module(
        "gate_control",
        "Gate",
        "The open gate G turns an output's error E into its Delta, and the shut gate H removes "
        "it. What has passed, A, opens the gate, which shuts at a rate set by the threshold.",
        steps,
        {unit.error.plus: 1.0 for unit in layer.units},
    )
