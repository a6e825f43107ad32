"""Train a network in Tellurium, and plot its errors and weights.

python training.py [FOLDER]    FOLDER is from models/, bfcnn build or bfcnn train
"""

import re
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import tellurium as te

MODELS = Path(__file__).resolve().parents[2] / "models"
folder = Path(sys.argv[1]) if len(sys.argv) > 1 else MODELS / "paper" / "xor"
ITERATIONS = 12

text = (folder / "model.ant").read_text("utf-8")
period = float(re.search(r"takes about (\d+) s", " ".join(text.replace("//", "").split()))[1])
model = te.loada(text)
observables = model.getAssignmentRuleIds()
weights = [id for id in observables if re.match(r"[wb]\d", id)]
errors = [id for id in observables if id.startswith("error")]
course = model.simulate(0, ITERATIONS * period, 100 * ITERATIONS, ["time", *weights, *errors])

figure, plots = plt.subplots(2, sharex=True, figsize=(8, 6), layout="constrained")
for axes, ids, label in zip(plots, (errors, weights), ("error", "weight"), strict=True):
    for id in ids:
        axes.plot(course["time"], course[id], label=id)
    axes.set_ylabel(f"{label} (µM)")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
plots[-1].set_xlabel("time (s)")
figure.savefig("training.png")
for id in weights:
    print(f"{id} = {course[id][-1]:.4f}")
