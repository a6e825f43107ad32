"""The clock: three species for each row, which feed it, teach it and let its errors die away."""

from dataclasses import replace

from bfcnn.chemistry.circuit import Clock
from bfcnn.chemistry.clocks import bimolecular_ring, bimolecular_tick
from bfcnn.designs.bimolecular.species import Row
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment


def clock_rate(experiment: Experiment) -> float:
    """Each hidden layer past the first needs a quarter more time to settle."""
    hidden = len(experiment.weights.widths) - 2
    return experiment.constants["clock_rate"] / (1 + max(0, hidden - 1) / 4)


def tick(experiment: Experiment) -> float:
    """The time at each clock species."""
    return bimolecular_tick(clock_rate(experiment), experiment.constants["clock_seed"])


def row_clock(experiment: Experiment) -> Clock:
    count, seed = 3 * len(experiment.data.train), experiment.constants["clock_seed"]
    ring = bimolecular_ring(count, clock_rate(experiment), seed)
    return replace(ring, phases=ring.species[1::3])


def rows_on(clock: Clock, data: Dataset) -> list[Row]:
    """The training rows, in the order in which they are fed."""
    inputs, targets = data.scaled(data.inputs[data.train]), data.targets[data.train]
    return [
        Row(index + 1, inputs[i].tolist(), targets[i].tolist(), *clock.species[3 * i : 3 * i + 3])
        for i, index in enumerate(data.train.tolist())
    ]
