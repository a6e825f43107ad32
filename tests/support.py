"""Helpers that the tests share."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from bfcnn import load_experiment
from bfcnn.chemistry.circuit import Circuit, Module, Step
from bfcnn.compiler.training import demonstration, training_model
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.simulation.history import History

ROOT = Path(__file__).parents[1]
MODELS = ROOT / "models"
FIXTURES = Path(__file__).parent / "fixtures"

# Exact descent from the paper's initial weights, from an independent implementation.
XOR_WEIGHTS = [-0.9614, -0.9921, 1.5609, 1.0673, 1.0409, -0.4451, 1.0646, 1.1082, -1.3911]


def one_step(reactions, clock):
    return Circuit("", clock.period, clock, [[Module("m", "m", "", [Step("", reactions)])]])


def sigmoid(x):
    return 1 / (1 + np.exp(-np.asarray(x, float)))


def module_of(circuit, id):
    return next(module for module in circuit.modules if module.id == id)


class Alone:
    """One module, through SBML and libRoadRunner, under the design's clock."""

    def __init__(self, experiment, id, change=lambda module: module):
        whole = training_model(experiment).circuit
        self.circuit = demonstration(experiment, whole, change(module_of(whole, id)))
        self.network = replace(self.circuit, start={}).network
        self.simulator = engines.load("roadrunner", self.network)
        self.ids = [species.id for species in self.network.species]

    def __call__(self, **given):
        """The concentrations after the module's phases, by id."""
        assert set(given) <= set(self.ids)
        state = np.array([given.get(s.id, s.initial) for s in self.network.species])
        self.simulator.restore(Snapshot(0.0, state))
        self.simulator.advance(self.circuit.duration)
        return dict(zip(self.ids, self.simulator.state, strict=True))


def signed(state, id):
    return state[f"{id}_p"] - state[f"{id}_m"]


def started(experiment, engine="roadrunner", change=lambda circuit: circuit):
    model = training_model(experiment)
    model = replace(model, circuit=change(model.circuit))
    return History(model), engines.load(engine, model.circuit)


def trained(experiment, engine="roadrunner", change=lambda circuit: circuit):
    history, simulator = started(experiment, engine, change)
    return history.follow(simulator, experiment.max_iterations)


def with_module(circuit, id, change):
    schedule = [[change(m) if m.id == id else m for m in stage] for stage in circuit.schedule]
    return replace(circuit, schedule=schedule)


def random_experiment(seed, **settings):
    """Signed inputs, targets inside [0, 1], any shape, and often a short last batch."""
    rng = np.random.default_rng(seed)
    rows, inputs, outputs = rng.integers(3, 8), rng.integers(1, 4), rng.integers(1, 3)
    defaults = {
        "hidden": rng.integers(1, 3, seed % 4).tolist(),
        "batch_size": int(rng.integers(1, 4)),
        "threshold": float(rng.choice([0, 0.1, 0.3])),
        "scale": "none",
        "seed": seed,
    }
    data = rng.uniform(-2, 2, (rows, inputs)), rng.uniform(0, 1, (rows, outputs))
    return load_experiment(data, **(defaults | settings))


def contents(folder):
    """Every file under a folder, by name."""
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
