"""One simulator on one model, in a process of its own. speed.py calls this.

Each loader returns a function that runs from the initial state at a relative tolerance, and
gives the final weights.
"""

import json
import resource
import sys
import time
from functools import partial

import numpy as np

from bfcnn import load_experiment
from bfcnn.chemistry.network import Network
from bfcnn.compiler.training import training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.weights import flatten
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn.export.sedml import time_course
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.reader import Reader

ABSOLUTE = 1e-12
STEPS = 10**8


def engine(name, model, _, iterations):
    simulator = engines.load(name, model.circuit)

    def run(tolerance):
        if tolerance and name == "phased":
            simulator._tolerance = tolerance
        elif tolerance:
            simulator.runner.integrator.relative_tolerance = tolerance
        simulator.reset()
        history = History(model)
        for _ in range(iterations):
            history.observe(simulator)
        return history.record().weights[-1]

    if name == "phased":  # Loading the compiled code counts as loading.
        History(model).observe(simulator)
    return run


def cvode_by_phase(model, _, iterations):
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

    return run


def plain_roadrunner(model, sbml, iterations):
    import roadrunner

    runner = roadrunner.RoadRunner(sbml)
    runner.integrator.maximum_num_steps = STEPS
    end, ids = time_course(model, iterations)[0], [weight.id for weight in model.weights]

    def run(tolerance):
        runner.reset()
        if tolerance:
            runner.integrator.relative_tolerance = tolerance
        return runner.simulate(0, end, iterations + 1, ids)[-1]

    return run


def copasi(model, sbml, iterations):
    import basico

    basico.load_model_from_string(sbml)
    end = time_course(model, iterations)[0]
    names = [f"Values[{weight.name}]" for weight in model.weights]

    def run(tolerance):
        settings = {"r_tol": tolerance, "a_tol": ABSOLUTE, "max_steps": STEPS}
        course = basico.run_time_course_with_output(
            names, duration=end, intervals=iterations, **settings
        )
        return course.to_numpy()[-1]

    return run


def bngsim(model, sbml, iterations):
    import bngsim

    loaded = bngsim.Model.from_sbml_string(sbml)
    simulator, end = bngsim.Simulator(loaded), time_course(model, iterations)[0]
    simulator.run((0, 1), 2)  # It compiles on first use, which counts as loading.

    def run(tolerance):
        loaded.reset()
        result = simulator.run(
            (0, end), iterations + 1, rtol=tolerance, atol=ABSOLUTE, max_steps=STEPS
        )
        last = dict(zip(result.species_names, result.species[-1], strict=True))
        return [last[w.plus[0].id] - last[w.minus[0].id] for w in model.weights]

    return run


LOADERS = {
    "phased": partial(engine, "phased"),
    "CVODE by phase": cvode_by_phase,
    "roadrunner engine": partial(engine, "roadrunner"),
    "libRoadRunner, BDF": plain_roadrunner,
    "COPASI": copasi,
    "bngsim": bngsim,
}


def peak_megabytes():
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def measure(name, source, settings, tolerances, accuracy):
    """Tighten the tolerance until the weights are within `accuracy` of exact descent."""
    if isinstance(source, list):
        rng = np.random.default_rng(0)
        rows, inputs, outputs = source
        source = rng.random((rows, inputs)), rng.integers(0, 2, (rows, outputs))
    experiment = load_experiment(source, **settings)
    model = training_model(experiment)
    sbml = "" if name == "phased" else "".join(flat_sbml(model.network))
    *_, exact = arithmetic(experiment).run()
    start = time.perf_counter()
    run = LOADERS[name](model, sbml, experiment.max_iterations)
    load = time.perf_counter() - start
    for tolerance in tolerances:
        times = []
        while sum(times) < 3 and len(times) < 5:
            start = time.perf_counter()
            weights = np.array(run(tolerance))
            times.append(time.perf_counter() - start)
        if (error := np.abs(weights - flatten(exact.weights)).max()) <= accuracy:
            break
    return {
        "load": load,
        "simulate": min(times),
        "tolerance": tolerance,
        "error": error,
        "weights": weights.tolist(),
        "memory": peak_megabytes(),
        "reactions": len(model.network.reactions),
    }


if __name__ == "__main__":
    print("\n" + json.dumps(measure(*json.loads(sys.argv[1]))))
