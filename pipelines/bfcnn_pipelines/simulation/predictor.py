"""Outputs from the feedforward chemistry."""

import numpy as np

from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.support.arrays import Array
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Snapshot
from bfcnn_pipelines.simulation.reader import Reader
from bfcnn_pipelines.support.progress import progress_bar


class Predictor:
    """The feedforward model, loaded once for any weights and inputs.

    What single molecules have learnt is evaluated without noise, unless `engine` asks for it.
    """

    def __init__(self, experiment: Experiment, engine: str | None = None) -> None:
        model = feedforward_model(experiment, experiment.weights)
        self.data, self.engine = experiment.data, engine or experiment.engine
        if not engine and engines.ENGINES[self.engine].stochastic:
            self.engine = "compiled"
        counts = self.engine in engines.ENGINES and engines.ENGINES[self.engine].stochastic
        options = Options(experiment.seed, experiment.volume if counts else None)
        self._simulator = engines.load(self.engine, model.circuit, options)
        self._duration = model.circuit.duration
        self._read = Reader(model.network, model.outputs)
        index = model.network.index
        self._inputs = np.array([[index[rail] for rail in x] for x in model.inputs]).T
        self._weights = np.array([[index[rail] for rail in w] for w in model.weights]).T

    def __call__(self, weights: Weights, inputs: Array, label: str | None = "evaluating") -> Array:
        """A row of outputs for each row of unscaled `inputs`. `label` is the progress bar's."""
        start = np.array(self._simulator.network.initial)
        start[self._weights] = flatten(weights.plus), flatten(weights.minus)
        outputs = []
        with progress_bar(label, len(inputs), "rows") as bar:
            for x in self.data.scaled(inputs):
                start[self._inputs] = np.maximum([x, -x], 0)
                self._simulator.restore(Snapshot(0.0, start))
                self._simulator.advance(self._duration)
                outputs.append(self._read(self._simulator.state))
                bar.update()
        # Within its tolerance a solver may end a hair outside the sigmoid's range.
        return np.clip(outputs, 0, None)
