"""One simulator on one model, in a process of its own. speed.py calls this.

Each loader gives one function for each way to tune its simulator. Such a function runs from the
initial state at a relative tolerance, and gives the final weights.
"""

import json
import resource
import sys
import time
from dataclasses import replace
from functools import cache, partial

import numpy as np

from bfcnn import load_experiment
from bfcnn.chemistry.network import Network
from bfcnn.chemistry.passes import in_molecules
from bfcnn.compiler.training import at_volume, training_model
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Snapshot
from bfcnn_pipelines.simulation.reader import Reader

STEPS = 10**8


def iteration_time(model):
    return model.clock.period / len(model.learner.readings)


def _through(simulator, model, iterations):
    simulator.reset()
    for _ in range(iterations):
        simulator.advance(iteration_time(model))
    return Reader(model.network, model.weights)(simulator.state)


def engine(name, model, iterations):
    load = cache(lambda tolerance: engines.load(name, model.circuit, Options(tolerance=tolerance)))
    _through(load(None), model, 1)  # Loading the compiled code counts as loading.
    return {"": lambda tolerance: _through(load(tolerance), model, iterations)}


def reference(model, iterations):
    """Far tighter than any other, whose errors are measured from it."""
    network = replace(model.network, tolerance=model.network.tolerance._replace(absolute=1e-14))
    simulator = engines.load("compiled", network, Options(tolerance=1e-11))
    return _through(simulator, model, iterations)


def roadrunner(orders, model, iterations):
    """Adams' method with each of these highest orders, or else BDF with a sparse solver."""
    simulator = engines.load("roadrunner", model.network)
    integrator = simulator.runner.integrator

    def run(order, tolerance):
        integrator.stiff, integrator.maximum_adams_order = not order, order or 12
        integrator.maximum_num_steps, integrator.relative_tolerance = STEPS, tolerance
        integrator.absolute_tolerance = [model.network.tolerance.absolute] * floating
        return _through(simulator, model, iterations)

    floating = simulator.runner.model.getNumFloatingSpecies()
    return {f"order {order}": partial(run, order) for order in orders} or {"": partial(run, 0)}


def cvode_by_phase(model, iterations):
    """The alternative to Numba for `phased`: SUNDIALS on each phase, compiled by libRoadRunner."""
    network, parts = model.network, []
    for phase in model.clock.phases:
        part = Network([r for step in model.circuit.steps(phase) for r in step.reactions])
        parts.append((engines.load("roadrunner", part), [network.index[s] for s in part.species]))

    def run(tolerance):
        state = np.array(network.initial)
        for simulator, where in parts * iterations:
            simulator.runner.integrator.relative_tolerance = tolerance
            simulator.restore(Snapshot(0.0, state[where]))
            simulator.advance(model.clock.dose)
            state[where] = simulator.state
        return Reader(network, model.weights)(state)

    return {"": run}


def bngsim(model, iterations):
    import bngsim

    loaded = bngsim.Model.from_sbml_string("".join(flat_sbml(model.network)))
    simulator, end = bngsim.Simulator(loaded), iterations * iteration_time(model)
    simulator.run((0, 1), 2)  # It compiles on first use, which counts as loading.

    def run(tolerance):
        loaded.reset()
        settings = {"rtol": tolerance, "atol": model.network.tolerance.absolute, "max_steps": STEPS}
        result = simulator.run((0, end), iterations + 1, **settings)
        last = dict(zip(result.species_names, result.species[-1], strict=True))
        return [last[w.plus[0].id] - last[w.minus[0].id] for w in model.weights]

    return {"": run}


LOADERS = {
    "compiled": partial(engine, "compiled"),
    "libRoadRunner, Adams": partial(roadrunner, (4, 6, 12)),
    "libRoadRunner, BDF": partial(roadrunner, ()),
    "bngsim": bngsim,
    "phased": partial(engine, "phased"),
    "CVODE by phase": cvode_by_phase,
}


def peak_megabytes():
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def timed(function, budget=0.0):
    """The least processor time of up to five calls that fit the budget, and the result."""
    times = []
    while not times or (sum(times) < budget and len(times) < 5):
        start = time.process_time()
        result = function()
        times.append(time.process_time() - start)
    return min(times), result


def solve(name, source, settings, tolerances, accuracy):
    """The fastest tuning, each at the loosest tolerance that has the weights within `accuracy`."""
    experiment = load_experiment(source, **settings)
    model, iterations = training_model(experiment), experiment.max_iterations
    assert model.network  # Building it is no part of any simulator's loading.
    load, tunings = timed(partial(LOADERS[name], model, iterations))
    memory, found = peak_megabytes(), []
    if name in ("phased", "CVODE by phase"):
        ideal = engines.load("phased", model.circuit, Options(tolerance=1e-13))
        truth = _through(ideal, model, iterations)
    else:
        truth = reference(model, iterations)
    for tuning, run in tunings.items():
        for tolerance in tolerances:
            first, weights = timed(partial(run, tolerance))
            if (error := np.abs(weights - truth).max()) <= accuracy:
                break
        seconds = min(first, timed(partial(run, tolerance), 3)[0]) if first < 3 else first
        found.append((error > accuracy, seconds, tolerance, error, tuning))
    _, seconds, tolerance, error, tuning = min(found)
    return {
        "load": load,
        "iteration": seconds / iterations,
        "tolerance": tolerance,
        "error": error,
        "tuning": tuning,
        "memory": memory,
    }


def count_events(name, source, volume, rows):
    """Exact events a second, over the first rows of the bimolecular design."""
    model = training_model(at_volume(load_experiment(source, design="bimolecular"), volume))
    end = rows * iteration_time(model)
    if name == "stochastic":
        simulator = engines.load(name, model.network, Options(0, volume))

        def run():
            simulator.reset()
            simulator.advance(end)
            return simulator.events
    else:
        import bngsim

        sbml = "".join(flat_sbml(in_molecules(model.network, volume).network))
        loaded = bngsim.Model.from_sbml_string(sbml)
        simulator = bngsim.Simulator(loaded, method="ssa")

        def run():
            loaded.reset()
            return simulator.run((0, end), 2, seed=1).solver_stats["n_steps"]

    seconds, events = timed(run, 6)
    return {"events": events, "rate": events / seconds, "reactions": len(model.network.reactions)}


if __name__ == "__main__":
    job, *arguments = json.loads(sys.argv[1])
    print("\n" + json.dumps({"solve": solve, "count_events": count_events}[job](*arguments)))
