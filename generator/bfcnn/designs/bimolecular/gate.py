"""The gate: it passes errors on, feeds on them, and starves below the threshold."""

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.reactions import Rate
from bfcnn.designs.bimolecular.species import FAST, OPEN, SHUT, Layer

GAIN = 6.0
"""The gate grows by the factor exp(GAIN·(error - threshold)) in one pass over the rows."""
LONGEST_PASS = 16
"""A table with more rows gets the gate of one with this many, which is quicker than its own."""
WAKING = 1e-4
"""An error opens the shut gate at this share of the rate at which the open gate would grow."""


def gain_per_row(rows: int) -> float:
    return GAIN / min(rows, LONGEST_PASS)


def gate(layer: Layer, rows: int, threshold: float, tick: float) -> Module:
    """G' ∝ e·(G + WAKING)·(1 - G) - θ·G, for the mean absolute error e and the threshold θ.

    G therefore tends to 1 - θ/e, or to almost nothing once e is below θ. A row is taught for one
    `tick` and lasts for three.
    """
    G, H, gain = OPEN, SHUT, gain_per_row(rows)
    growth = gain * FAST.value / (tick * len(layer.units))
    k_grow = Rate("grow", growth, "growth of the gate")
    k_wake = Rate("wake", WAKING * growth, "waking of the gate")
    k_starve = Rate("starve", gain * threshold / (3 * tick), "decay of the gate")
    passing, feeding = [], []
    for unit in layer.units:
        for E, Delta in zip(unit.error, unit.delta, strict=True):
            passing += [
                (G + E >> G + Delta).at(FAST),
                (H + E >> H).at(FAST),
            ]
            feeding += [
                (Delta + H >> Delta + G).at(k_grow),
                (E + H >> E + G).at(k_wake),
            ]
    if threshold:
        feeding.append((G >> H).at(k_starve))
    return Module(
        "gate_control",
        "Gate",
        "The open gate G turns an output's error E into its Delta, and the shut gate H removes "
        "it. Delta opens the gate, which otherwise shuts at a rate set by the threshold.",
        [Step("Pass the errors on", passing, None), Step("Open and shut", feeding, None)],
        {unit.error.plus: 1.0 for unit in layer.units},
    )
