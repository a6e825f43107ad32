"""How the designs bear wrong rate constants.

    python benchmarks/robustness.py targets   the bimolecular design's table; exits 1 on a miss
    python benchmarks/robustness.py tables    its defaults on scikit-learn's tables
    python benchmarks/robustness.py tune      each design's best settings for XOR, on other seeds
    python benchmarks/robustness.py figure    docs/robustness.png

A spread s multiplies each reaction's constant by its own exp(s·z), with standard normal z. A seed
draws the factors, the initial weights and the held-out rows. The bimolecular design runs with its
real, disturbed clock. The others get the ideal clock of the engine `phased`, which is quicker.
"""

import sys
from dataclasses import replace
from itertools import count, product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from bfcnn import load_experiment
from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.compiler.training import training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.weights import flatten
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot, SolverError
from bfcnn_pipelines.figures.style import BLUE, GREEN, VERMILION, save, styled
from bfcnn_pipelines.results.shares import Share
from bfcnn_pipelines.simulation.history import History, weights_in
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.reader import Reader
from bfcnn_pipelines.simulation.training import Training
from bfcnn_pipelines.support.tables import aligned

SEEDS, TUNING_SEEDS = range(20), range(1000, 1006)
SPREADS = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 0.5)
PASSES = 400
CEILING = 300
"""A weight this large has diverged, in any design."""
BEST = {
    "bimolecular": {"hidden": [4], "threshold": 0.06},
    "precise": {"hidden": [16], "threshold": 0.3},
    "paper": {"hidden": [16], "threshold": 0.4},
}
"""The best that `tune` found. Of equals, the narrowest and then the default or the quickest."""


class Trial(NamedTuple):
    accuracy: float = 0.0
    stopped: bool = False
    iterations: int = 0

    @property
    def learned(self):
        return self.accuracy == 1


class Disturbed:
    """A training network in which every reaction has a wrong constant."""

    def __init__(self, experiment, spread):
        model = training_model(experiment)
        learner = replace(model.learner, ceiling=min(model.learner.ceiling, CEILING))
        self.experiment, self.model = experiment, replace(model, learner=learner)
        self.reactions = self.model.network.reactions
        normal = np.random.default_rng([experiment.seed, 1]).normal(size=len(self.reactions))
        self.constants = np.array([r.k for r in self.reactions]) * np.exp(spread * normal)
        self.simulator = loaded(self.model.circuit, self.constants)
        self.history = History(self.model)

    def train(self):
        return self.history.follow(self.simulator, self.experiment.max_iterations)

    def training_accuracy(self):
        """In one more pass of the same network, without the reactions that change weights."""
        weights = {rail for weight in self.model.learner.weights for rail in weight.value}
        kept = [weights.isdisjoint(reaction.change) for reaction in self.reactions]
        self.simulator.set_constants(self.constants * kept)
        batches = self.experiment.batches
        for _ in batches:
            self.history.observe(self.simulator)
        record = self.history.record()
        rows = np.concatenate([batches[b - 1] for b in record.batch[-len(batches) :]])
        outputs = record.outputs[-len(batches) :].reshape(len(rows), -1)
        return self.experiment.data.accuracy(rows, outputs)

    def held_out_accuracy(self):
        """In the feedforward network, whose reactions keep the constants they had in training."""
        data = self.experiment.data
        weights = weights_in(self.simulator.state, self.model, self.experiment)
        forward = feedforward_model(self.experiment, weights)
        network, wrong = forward.network, dict(zip(self.reactions, self.constants, strict=True))
        simulator = loaded(forward.circuit, np.array([wrong[r] for r in network.reactions]))
        read, start, outputs = Reader(network, forward.outputs), np.array(network.initial), []
        rails = [[network.index[rail] for rail in x] for x in forward.inputs]
        for x in data.scaled(data.inputs[data.test]):
            start[rails] = np.maximum([x, -x], 0).T
            simulator.restore(Snapshot(0.0, start))
            simulator.advance(3 * forward.circuit.duration)
            outputs.append(read(simulator.state))
        return data.accuracy(data.test, np.array(outputs))


def loaded(circuit, constants):
    """With a constant of its own for each reaction."""
    numbers = count()
    circuit = circuit.rewritten(lambda r: r.at(replace(r.rate, role=f"n{next(numbers)}")))
    simulator = engines.load("phased" if circuit.schedule else "compiled", circuit)
    simulator.set_constants(constants)
    return simulator


def trial(experiment, spread):
    """A run that diverges, or whose clock stops, has not learned."""
    network = Disturbed(experiment, spread)
    try:
        record = network.train()
        held_out = len(experiment.data.test)
        accuracy = network.held_out_accuracy() if held_out else network.training_accuracy()
    except SolverError:
        return Trial()
    return Trial(accuracy, record.terminated, len(record.gate))


def trials(name, spread, seeds, **settings):
    return [trial(load_experiment(name, seed=seed, **settings), spread) for seed in seeds]


def summary(values, form):
    return f"{np.mean(values):{form}} ({min(values):{form}} to {max(values):{form}})"


def targets():
    table, met = [["task", "spread", "target", "measured", "rows fed, mean and range"]], True
    for spread, least in ((0, 20), (0.1, 19), (0.3, 16)):
        runs = trials("xor", spread, SEEDS, design="bimolecular")
        both = [run.iterations for run in runs if run.learned and run.stopped]
        found = f"{sum(run.learned for run in runs)} learn, {len(both)} learn and stop"
        table.append(["XOR", f"{spread:g}", str(least), found, summary(both, ".0f")])
        met &= len(both) >= least
    for spread, least in ((0, 0.93), (0.1, 0.9)):
        runs = trials("iris", spread, SEEDS[:10], design="bimolecular")
        accuracy, _, rows = zip(*runs, strict=True)
        found = summary(accuracy, ".1%")
        table.append(["iris", f"{spread:g}", f"{least:.0%}", found, summary(rows, ".0f")])
        met &= np.mean(accuracy) >= least
    print(aligned(table))
    return 0 if met else 1


def tables():
    """With a fifth of the rows held out, and no constant disturbed."""
    from sklearn import datasets

    print("table: held-out accuracy or R², that of exact descent, distance of weights, rows fed")
    for name in ("wine", "breast_cancer", "diabetes"):
        table, found = getattr(datasets, f"load_{name}")(return_X_y=True), []
        task = "regression" if name == "diabetes" else "classification"
        for seed in range(3):
            settings = {"design": "bimolecular", "task": task, "test_fraction": 0.2, "seed": seed}
            found.append(beside_exact(load_experiment(table, **settings)))
        columns = zip(zip(*found, strict=True), (".3f", ".3f", ".2f", ".0f"), strict=True)
        print(f"{name}:", ", ".join(summary(*column) for column in columns), flush=True)


def beside_exact(experiment):
    data, training, exact = experiment.data, Training(experiment), arithmetic(experiment)
    weights, (*_, last) = training.run(), exact.run()
    inputs, wanted = data.inputs[data.test], data.targets[data.test]

    def score(outputs):
        if data.is_regression:
            return 1 - np.mean((outputs - wanted) ** 2) / wanted.var()
        return data.accuracy(data.test, outputs)

    return (
        score(Predictor(experiment)(weights, inputs, None)),
        score(exact.outputs(last.weights, data.scaled(inputs))),
        np.abs(flatten(weights.signed) - flatten(last.weights)).max(),
        len(training.history.rows),
    )


def learning_share(design, spread, seeds, **settings):
    """Of XOR from random weights, with the same number of passes over its rows for each design."""
    rows = [[1, 0], [0, 0], [1, 1], [0, 1]], [1, 0, 0, 1]
    settings |= {"design": design, "scale": "none", "shuffle": False}
    limit = PASSES * len(load_experiment(rows, **settings).batches)
    runs = trials(rows, spread, seeds, max_iterations=limit, **settings)
    return Share(sum(run.learned for run in runs), len(runs))


def tune():
    """Each design is tried at a spread at which it begins to fail."""
    grids = {
        "bimolecular": (0.3, (4, 8), (0.06, 0.1)),
        "precise": (0.3, (8, 16), (0.1, 0.3)),
        "paper": (0.003, (2, 4, 8, 16), (0.2, 0.4)),
    }
    for design, (spread, widths, thresholds) in grids.items():
        for width, threshold in product(widths, thresholds):
            share = learning_share(
                design, spread, TUNING_SEEDS, hidden=[width], threshold=threshold
            )
            print(f"{design}, spread {spread}, width {width}, threshold {threshold}: {share}")


@styled
def draw(shares):
    figure = Figure((7, 3.8))
    axes = figure.subplots()
    looks = zip(shares.items(), (GREEN, BLUE, VERMILION), ("o-", "s--", "^:"), strict=True)
    for (design, found), colour, marks in looks:
        settings = BEST[design]
        label = f"{design}\n2-{settings['hidden'][0]}-1, threshold {settings['threshold']}"
        low, high = 100 * np.array([share.interval for share in found]).T
        axes.fill_between(SPREADS, low, high, color=colour, alpha=0.12, linewidth=0)
        axes.plot(SPREADS, [100 * s.value for s in found], marks, color=colour, label=label)
    axes.set(xscale="log", ylim=(-3, 103), title="XOR with every rate constant wrong")
    axes.set(xlabel="spread (standard deviation of ln k)")
    axes.set(ylabel=f"% of {len(SEEDS)} runs that learn,\nwith 95% interval")
    axes.set_xticks(SPREADS, [f"{spread:g}" for spread in SPREADS])
    axes.minorticks_off()
    figure.legend(loc="outside lower center", ncols=len(shares))
    return figure


def figure():
    shares = {}
    for design, settings in BEST.items():
        shares[design] = [learning_share(design, spread, SEEDS, **settings) for spread in SPREADS]
        print(design, *(share.successes for share in shares[design]), flush=True)
    save(draw(shares), Path(__file__).parents[1] / "docs" / "robustness.png")


if __name__ == "__main__":
    commands = {command.__name__: command for command in (targets, tables, tune, figure)}
    if len(sys.argv) != 2 or sys.argv[1] not in commands:
        sys.exit(__doc__)
    sys.exit(commands[sys.argv[1]]())
