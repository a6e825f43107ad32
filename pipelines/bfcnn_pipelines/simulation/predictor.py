"""Outputs from the feedforward chemistry."""

import numpy as np

from bfcnn.compiler.feedforward import FeedforwardModel, feedforward_model
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.support.arrays import Array
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Snapshot
from bfcnn_pipelines.simulation.reader import Reader
from bfcnn_pipelines.support.progress import progress_bar


class Evaluator:
    """A feedforward model, loaded once for any inputs. Each row begins from the state `start`."""

    def __init__(
        self, model: FeedforwardModel, engine: str, options: Options = engines.DEFAULTS
    ) -> None:
        self._simulator = engines.load(engine, model.circuit, options)
        self._duration, self.start = model.circuit.duration, np.array(model.network.initial)
        self._read = Reader(model.network, model.outputs)
        self._inputs = np.array([[model.network.index[rail] for rail in x] for x in model.inputs]).T
        # Within its tolerance a solver may leave a concentration a hair below zero.
        self._least = [-np.inf if output.minus else 0.0 for output in model.outputs]

    def __call__(self, scaled: Array, label: str | None) -> Array:
        """A row of outputs for each row of `scaled` inputs. `label` is the progress bar's."""
        outputs = []
        with progress_bar(label, len(scaled), "rows") as bar:
            for x in scaled:
                self.start[self._inputs] = np.maximum([x, -x], 0)
                self._simulator.restore(Snapshot(0.0, self.start))
                self._simulator.advance(self._duration)
                outputs.append(self._read(self._simulator.state))
                bar.update()
        return np.maximum(outputs, self._least)


class Predictor:
    """An experiment's feedforward model, loaded once for any weights and inputs.

    What single molecules have learnt is evaluated without noise, unless `engine` asks for it.
    """

    def __init__(self, experiment: Experiment, engine: str | None = None) -> None:
        model = feedforward_model(experiment, experiment.weights)
        self.data, self.engine = experiment.data, engine or experiment.engine
        if not engine and engines.ENGINES[self.engine].stochastic:
            self.engine = "compiled"
        counts = self.engine in engines.ENGINES and engines.ENGINES[self.engine].stochastic
        options = Options(experiment.seed, experiment.volume if counts else None)
        self._evaluate = Evaluator(model, self.engine, options)
        self._weights = np.array([[model.network.index[r] for r in w] for w in model.weights]).T

    def __call__(self, weights: Weights, inputs: Array, label: str | None = "evaluating") -> Array:
        """A row of outputs for each row of unscaled `inputs`."""
        self._evaluate.start[self._weights] = flatten(weights.plus), flatten(weights.minus)
        return self._evaluate(self.data.scaled(inputs), label)
