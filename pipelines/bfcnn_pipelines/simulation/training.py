"""Training, in memory. The host integrates and reads; it decides nothing."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from bfcnn.compiler.training import TrainingModel, at_volume, count_reactions, training_model
from bfcnn.designs import DESIGNS
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.loading.settings import checked
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Snapshot
from bfcnn_pipelines.simulation.history import History, weights_in
from bfcnn_pipelines.simulation.traces import Trace, Tracer, is_traced

MOST_WEIGHTS = 48


def shown_weights(count: int) -> range:
    """An even sample of the weights, which figures draw and a light history keeps."""
    return range(0, count, -(-count // MOST_WEIGHTS))


class Checkpoint(NamedTuple):
    """The chemistry as it stood after a number of iterations."""

    iterations: int
    snapshot: Snapshot


def engine_options(experiment: Experiment) -> Options:
    return Options(experiment.seed, experiment.volume)


def check_trainable(experiment: Experiment) -> None:
    """Refuse an engine that does not suit the experiment, before anything is built."""
    size, scheduled = count_reactions(experiment), DESIGNS[experiment.design].scheduled
    engines.check_engine(experiment.engine, size, scheduled, engine_options(experiment))


def on_engine(experiment: Experiment, engine: str | None, volume: float | None) -> Experiment:
    """The experiment as it will run, if `engine` and `volume` override its own."""
    if volume is not None:
        checked("volume", volume, "volume")
    elif engine not in engines.ENGINES or engines.ENGINES[engine].stochastic:
        volume = experiment.volume
    experiment = replace(experiment, engine=engine or experiment.engine, volume=volume)
    check_trainable(experiment)
    return experiment if volume is None else at_volume(experiment, volume)


class Training:
    """An experiment's self-training network in its engine, and what has been read from it.

    `latest` is the last whole iteration. `traces` gets the course of chosen ones, up to the
    iteration `traced`.
    """

    def __init__(
        self, experiment: Experiment, model: TrainingModel | None = None, traced: float = 0
    ) -> None:
        self.experiment, self.model = experiment, model or training_model(experiment)
        options = engine_options(experiment)
        self.simulator = engines.load(experiment.engine, self.model.circuit, options)
        self.history = History(self.model)
        self.tracer = Tracer(self.model.circuit) if traced else None
        self._traced = traced
        self.traces: dict[int, Trace] = {}
        self.latest = Checkpoint(0, self.simulator.snapshot())
        self.earlier_deviation = 0.0
        """Of updates from the exact ones, in iterations whose weights the history lacks."""

    def resume(self, checkpoint: Checkpoint, history: History, traces: dict[int, Trace]) -> None:
        self.latest, self.history, self.traces = checkpoint, history, traces
        self.simulator.restore(checkpoint.snapshot)

    def iterations(self) -> Iterator[int]:
        """Go on until training terminates or reaches its limit; gives each iteration's number."""
        while self.history.continues(self.experiment.max_iterations):
            number = len(self.history.rows) + 1
            tracer = self.tracer if number <= self._traced and is_traced(number) else None
            if tracer:
                tracer(self.simulator.time, self.simulator.state)
            snapshot = self.history.observe(self.simulator, tracer)
            if tracer:
                self.traces[number] = tracer.take()
            self.latest = Checkpoint(number, snapshot)
            yield number

    def run(self) -> Weights:
        """Train to the end, and give the final weights."""
        for _ in self.iterations():
            pass
        return self.weights

    @property
    def weights(self) -> Weights:
        return weights_in(self.latest.snapshot.state, self.model, self.experiment)
