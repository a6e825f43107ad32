"""The constants that the paper leaves open: the fit to its outputs, and a search for its training.

Run: python benchmarks/paper_constants.py   (needs SciPy; about three minutes)
"""

from dataclasses import replace

import numpy as np
from scipy.optimize import differential_evolution, minimize_scalar

from bfcnn import load_experiment
from bfcnn.compiler.training import training_model
from bfcnn.designs.paper import PRINTED_SWITCH
from bfcnn_pipelines.results.case import TASKS, Course, Published
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training
from bfcnn_pipelines.support.tables import aligned

PUBLISHED = {task: Published.of(task) for task in TASKS}
ITERATIONS = 14
K_MODULES = ("assignment", "sigmoid", "precalculation", "judgment")
BOUNDS = {f"k_{module}": (0.3, 30) for module in K_MODULES} | {
    "preset": (0.3, 30),
    "switch_speed": (1, 20),
    "dose_factor": (0.4, 5),
}


def output_miss(engine="roadrunner", **constants):
    """The largest distance from the eight published outputs."""
    experiment = load_experiment("or", design="paper", engine=engine, constants=constants)
    predictor = Predictor(experiment)
    return max(
        np.abs(predictor(p.weights, experiment.data.inputs, None).ravel() - p.outputs).max()
        for p in PUBLISHED.values()
    )


def best_k():
    """The k that fits best when all else is as printed."""

    def miss(k):
        return output_miss("phased", annihilation=k, preset=1)

    start = min(np.geomspace(0.3, 30, 25), key=miss)
    return round(minimize_scalar(miss, bounds=(start / 1.25, start * 1.25)).x, 2)


def print_fit():
    names = ("annihilation", "preset", "clock_rate")
    settings = [(10, 5.13, 2), (5, 2.565, 2), (10, 1, 2), (1.95, 1, 2), (best_k(), 1, 2)]
    settings += [(2, 1, 0.4), (2, 1, 0.45), (1, 1, 0.45)]
    rows = [
        [*map(str, values), f"{output_miss(**dict(zip(names, values, strict=True))):.4f}"]
        for values in settings
    ]
    print("The eight outputs, real clock", aligned([[*names, "largest miss"], *rows]), sep="\n")


def experiment_for(task, engine, constants):
    return load_experiment(
        task, design="paper", engine=engine, max_iterations=ITERATIONS, constants=constants
    )


def print_printed_switch():
    rows = [["k", "preset", "A at the start", *(f"{task}: rails, iteration" for task in TASKS)]]
    for k, preset, start in ((10, 5.13, 0), (10, 5.13, 0.5**2 / 8), (5, 1, 0)):
        rows.append([f"{k}", f"{preset}", f"{start}"])
        for task, published in PUBLISHED.items():
            constants = PRINTED_SWITCH | {"annihilation": k, "preset": preset}
            experiment = experiment_for(task, "roadrunner", constants)
            model = training_model(experiment)
            partners = {s: start for s in model.network.species if s.id.startswith("A2_")}
            model = replace(model, circuit=replace(model.circuit, start=partners))
            course = Course.of(Training(experiment, model), published)
            rows[-1].append(f"{course.misses.min():.3f}, {course.nearest}")
    print("\nThe switch as printed, real clock", aligned(rows), sep="\n")


def with_own_k(module):
    """The paper says only 'any constant k', so each module may have had its own."""
    role = f"k_{module.id.rstrip('12')}"
    return module.rewritten(
        lambda r: r.at(replace(r.rate, role=role)) if r.rate.role == "open" else r
    )


class Trial:
    """One task, loaded once and trained again under any setting."""

    def __init__(self, task, reset, engine="phased"):
        experiment = experiment_for(task, engine, {"switch_speed": 1, "switch_reset": reset})
        model = training_model(experiment)
        schedule = [[with_own_k(module) for module in stage] for stage in model.circuit.schedule]
        model = replace(model, circuit=replace(model.circuit, schedule=schedule))
        self.training, self.published = Training(experiment, model), PUBLISHED[task]
        self.start = self.training.latest

    def __call__(self, setting):
        """The course of training, and its last update if it terminated."""
        training = self.training
        rates = [reaction.rate for reaction in training.model.network.constants.values()]
        training.simulator.set_constants(np.array([constant(rate, setting) for rate in rates]))
        training.resume(self.start, History(training.model), {})
        course = Course.of(training, self.published)
        record = training.history.record()
        return course, max(record.updates, default=0) if record.terminated else None


def constant(rate, setting):
    """Longer phases come to the same as a common factor on every rate but the clock's."""
    if rate.role == "clock":
        return rate.value
    speed = setting.get("switch_speed", 1) if rate.role.startswith("switch") else 1
    return setting.get(rate.role, rate.value) * speed * setting["dose_factor"]


def at_any_count(results):
    return max(course.misses.min() for course, _ in results)


def at_the_counts(results):
    """The last of the published iterations may or may not have made an update."""
    return max(
        course.misses[min(published.iterations - 2, len(course.misses) - 1) :][:2].min()
        for (course, _), published in zip(results, PUBLISHED.values(), strict=True)
    )


def stopping_at_the_counts(results):
    """The paper may count to the last update, or one or two iterations beyond it."""
    last = np.array([2 * ITERATIONS if last is None else last for _, last in results])
    counts = np.array([published.iterations for published in PUBLISHED.values()])
    wrong = min(np.abs(last + beyond - counts).sum() for beyond in range(3))
    return wrong + max(course.misses[-1] for course, _ in results)


def search(goal, reset):
    """The best setting that differential evolution finds, and the number of settings tried."""
    bounds = {name: ends for name, ends in BOUNDS.items() if reset or name != "switch_speed"}
    trials = [Trial(task, reset) for task in TASKS]

    def setting(logs):
        return dict(zip(bounds, np.exp(logs).round(2).tolist(), strict=True))

    def cost(logs):
        return goal([trial(setting(logs)) for trial in trials])

    ends = np.log(list(bounds.values()))
    found = differential_evolution(cost, ends, popsize=6, maxiter=40, tol=0, polish=False, seed=0)
    return setting(found.x), found.nfev


def print_search():
    for goal, reset in ((at_any_count, 0), (at_the_counts, 0), (stopping_at_the_counts, 1)):
        best, tried = search(goal, reset)
        print(f"\nRails {goal.__name__.replace('_', ' ')}, switch_reset = {reset}")
        print(f"Best of {tried} settings: {best}")
        rows = [["engine", "task", "last update", "miss of the rails after each iteration"]]
        for engine in ("phased", "roadrunner"):
            for task in TASKS:
                course, last = Trial(task, reset, engine)(best)
                misses = " ".join(f"{miss:.3f}" for miss in course.misses)
                rows.append([engine, task, "never stops" if last is None else str(last), misses])
        print(aligned(rows), flush=True)


if __name__ == "__main__":
    print_fit()
    print_printed_switch()
    print_search()
