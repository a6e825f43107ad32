"""Draw the decision heatmaps of OR and XOR in Tellurium, from the trained feedforward models.

python heatmaps.py [DESIGN]    DESIGN is paper or precise
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import tellurium as te

MODELS = Path(__file__).resolve().parents[2] / "models"
design = sys.argv[1] if len(sys.argv) > 1 else "paper"
grid = np.linspace(0, 1, 10)


def output(model, x1, x2):
    model.reset()
    model["X1_p"], model["X2_p"] = x1, x2
    model.simulate(0, 250, 2)  # The clock runs once, and has finished by then.
    return model["output1"]


figure, plots = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
for axes, task in zip(plots, ("or", "xor"), strict=True):
    model = te.loadSBMLModel(str(MODELS / design / task / "feedforward.xml"))
    surface = np.array([[output(model, x1, x2) for x1 in grid] for x2 in grid])
    figure.colorbar(axes.pcolormesh(grid, grid, surface, cmap="cividis"), label="output (µM)")
    axes.contour(grid, grid, surface, [0.5], colors="white", linestyles="dashed")
    axes.set(xlabel="x1", ylabel="x2", title=task.upper())
    corners = surface[[0, 0, -1, -1], [-1, 0, -1, 0]]
    print(task, "at (1,0) (0,0) (1,1) (0,1):", *corners.round(4))
figure.savefig("heatmaps.png")
