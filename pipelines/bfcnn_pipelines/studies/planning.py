"""From the options of a study to its plan, or to the reason why there can be none."""

from dataclasses import replace
from numbers import Integral, Real
from typing import Any

from bfcnn.compiler.training import count_reactions
from bfcnn.designs import DESIGNS
from bfcnn.experiments.experiment import Experiment
from bfcnn.support.errors import InputError, option
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.simulation.training import check_trainable
from bfcnn_pipelines.studies.kind import Kind, Levels, Plan

MOST_SEEDS, MOST_LEVELS, MOST_WORKERS = 10_000, 1000, 1024


def make_plan(name: str, kind: Kind, experiment: Experiment, given: dict[str, Any]) -> Plan:
    """`given` has `levels`, `members`, `accuracy` and `engine`, with None for a default."""
    design = DESIGNS[experiment.design]
    if kind.needs_schedule and not design.scheduled:
        raise InputError(
            f"the study {name} does not apply to the {experiment.design} design, whose modules "
            f"run all the time and not in phases. {kind.needs_schedule} The studies rate-noise "
            "and molecules do apply."
        )
    if not experiment.max_iterations:
        raise _bad("max_iterations", "a study needs at least 1.")
    chosen = {key: value for key, value in given.items() if value is not None}
    experiment = _with_engine(name, kind, experiment, chosen.pop("engine", None))
    defaults = kind.defaults(design)
    for key in sorted(set(chosen) - set(defaults)):
        raise _bad(key, f"the study {name} has no such option.")
    if kind.levels and "levels" in chosen:
        chosen["levels"] = _levels(chosen["levels"], kind.levels)
    options = {"levels": (), "members": 1, "accuracy": 1.0, **defaults, **chosen}
    if not (_is(Real, accuracy := options["accuracy"]) and 1e-30 <= accuracy <= 1e30):
        raise _bad("accuracy", f"expected a number from 1e-30 to 1e30, not {accuracy!r:.40}.")
    members = whole_number("members", options["members"], MOST_SEEDS)
    return Plan(experiment, [float(level) for level in options["levels"]], members, float(accuracy))


def whole_number(key: str, value: Any, most: int) -> int:
    if not (_is(Integral, value) and 1 <= value <= most):
        raise _bad(key, f"expected a whole number from 1 to {most:,}, not {value!r:.40}.")
    return int(value)


def _with_engine(name: str, kind: Kind, experiment: Experiment, engine: str | None) -> Experiment:
    if kind.engine and engine not in (None, kind.engine):
        raise _bad("engine", f"the study {name} always runs in {kind.engine}.")
    engine = kind.engine or engine or experiment.engine
    experiment = replace(experiment, engine=engine, volume=None)
    if kind.engine:
        if (size := count_reactions(experiment)) > (most := ENGINES[engine].most_reactions):
            raise InputError(
                f"the model has about {size:,} reactions, and the study {name} takes at most "
                f"{most:,}. Use fewer rows or hidden units."
            )
    elif engine in ENGINES and ENGINES[engine].stochastic:
        raise InputError(
            f"the study {name} compares runs that differ only in their constants, so it needs a "
            f"deterministic engine, such as {option('engine', 'roadrunner')}. The study molecules "
            "makes stochastic runs."
        )
    else:
        check_trainable(experiment)
    return experiment


def _levels(given: Any, limits: Levels) -> list[float]:
    several = hasattr(given, "__iter__") and not isinstance(given, str)
    levels = list(given) if several else []
    if not 1 <= len(levels) <= MOST_LEVELS:
        expected = f"a list of 1 to {MOST_LEVELS:,} {limits.name}"
        raise _bad("levels", f"expected {expected}, not {given!r:.40}.")
    for level in levels:
        if not (_is(Real, level) and limits.least <= level <= limits.most):
            expected = f"{limits.name} from {limits.least:g} to {limits.most:g}"
            raise _bad("levels", f"expected {expected}, not {level!r:.40}.")
    return sorted({float(level) for level in levels})


def _is(kind: type, value: object) -> bool:
    return isinstance(value, kind) and not isinstance(value, bool)


def _bad(key: str, problem: str) -> InputError:
    return InputError(f"{option(key, ...).rstrip('=')}: {problem}")
