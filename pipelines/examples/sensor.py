"""A slow sensor feeds a trained classifier, which drives a reporter.

python sensor.py    writes sensor.png, and classifier.ant for the same wiring in sensor.ant
"""

import matplotlib.pyplot as plt
import numpy as np

import bfcnn
import bfcnn_pipelines
from bfcnn import NOTHING, Network, Species

# The classifier learns that a toxin is harmful from about 5 µM on.
levels = np.array([[1.0], [2], [3], [7], [8], [9]])
experiment = bfcnn.load_experiment(
    (levels, ["safe"] * 3 + ["toxic"] * 3), hidden=[], loss="cross-entropy", max_iterations=60
)
run = bfcnn_pipelines.train(experiment, "sensor-run", force=True)
classifier = run.forward_network()
bfcnn.write_network(classifier, "classifier.ant")

# The toxin washes out over hours, and the sensor's signal takes minutes to follow it.
Toxin, Signal = Species("Toxin", initial=12), Species("Signal")
sensor = Network(
    [
        (Toxin >> NOTHING).at(2e-4),
        (Toxin >> Toxin + Signal).at(0.002),
        (Signal >> NOTHING).at(0.002),
    ],
    ports={"signal": Signal},
    id="sensor",
)

Alarm, Glow = Species("Alarm", held=True), Species("Glow")
reporter = Network(
    [(Alarm >> Alarm + Glow).at(0.01), (Glow >> NOTHING).at(0.01)],
    ports={"alarm": Alarm},
    id="reporter",
)

device = bfcnn.join(
    sensor,
    classifier,
    reporter,
    connect=[
        (sensor.ports["signal"], classifier.ports["input1"]),
        (classifier.ports["output1"], reporter.ports["alarm"]),
    ],
)
course = bfcnn_pipelines.simulate(device, 10_000, points=1001)

figure, (top, bottom) = plt.subplots(2, sharex=True, figsize=(7, 4.5), layout="constrained")
for axes, columns in ((top, ("Toxin", "Signal")), (bottom, ("output1", "Glow"))):
    for column in columns:
        axes.plot(course["time"], course[column], label=column)
    axes.set_ylabel("concentration (µM)")
    axes.legend()
bottom.set_xlabel("time (s)")
figure.savefig("sensor.png")
for time in (200, 2500, 10_000):
    signal, glow = (np.interp(time, course["time"], course[id]) for id in ("Signal", "Glow"))
    print(f"at {time} s: signal {signal:.2f}, glow {glow:.3f}")
