"""Watch in Tellurium how the gate shuts and the weights come to rest.

python termination.py [FOLDER]    FOLDER is from models/, bfcnn build or bfcnn train
"""

import re
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import tellurium as te

MODELS = Path(__file__).resolve().parents[2] / "models"
folder = Path(sys.argv[1]) if len(sys.argv) > 1 else MODELS / "paper" / "xor"

# The archive brings the duration and the solver's settings.
(result,) = te.executeCombineArchive(str(folder / "model.omex"), createOutputs=False).values()
data = {id.removeprefix("data_"): x[:, 0] for id, x in result["dataGenerators"].items()}
weights = np.array([x for id, x in data.items() if re.match(r"[wb]\d", id)])

# When O3 rises, the gate still shows the verdict of the iteration before.
high = data["O3"] > 0.5
ends = [*np.flatnonzero(~high[:-1] & high[1:])[1:], -1]
opened = np.flatnonzero(data["gate"][ends] > 1e-3)
resting = weights[:, ends[opened[-1]] :]

figure, (top, bottom) = plt.subplots(2, sharex=True, figsize=(8, 5), layout="constrained")
top.plot(data["time"], data["gate"])
top.plot(data["time"][ends], data["gate"][ends], "o", label="verdict of an iteration")
top.set_ylabel("gate (µM)")
top.legend()
bottom.plot(data["time"], (weights - weights[:, :1]).T)
bottom.set(xlabel="time (s)", ylabel="change of each weight (µM)")
figure.savefig("termination.png")
print(f"{len(opened)} updates in {len(ends)} iterations")
print(f"after the last, no weight moves by more than {np.ptp(resting, axis=1).max():.1e}")
