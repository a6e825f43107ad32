"""The engines, by name. Each is imported only when it is used."""

from importlib import import_module
from math import inf
from typing import NamedTuple

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.network import Network
from bfcnn.folders.building import TOOL_LIMIT
from bfcnn.support.errors import InputError, option, suggest
from bfcnn_pipelines.engines.simulator import Options, Simulator


class Engine(NamedTuple):
    """An engine, and what it supports. `simulator` is a class in the module of the same name."""

    simulator: str
    description: str
    most_reactions: float = inf
    needs_schedule: bool = False
    """It takes a circuit whose modules are all scheduled, where the others take a flat network."""
    stochastic: bool = False
    """It needs a volume, and its result depends on the seed."""


ENGINES = {
    "roadrunner": Engine("RoadRunner", "libRoadRunner, real clock", most_reactions=TOOL_LIMIT),
    "compiled": Engine("Compiled", "the active reactions only, real clock"),
    "phased": Engine("Phased", "one phase at a time, ideal clock", needs_schedule=True),
    "stochastic": Engine("Stochastic", "single molecules, real clock", stochastic=True),
}
DEFAULTS = Options()


def check_engine(name: str, reactions: int, scheduled: bool, options: Options = DEFAULTS) -> Engine:
    """Refuse an engine that is unknown, or unfit for such a model or these options."""
    if name not in ENGINES:
        raise InputError(f"there is no engine {name!r}. {suggest(name, ENGINES)}")
    engine = ENGINES[name]
    fitting = [
        other
        for other, e in ENGINES.items()
        if reactions <= e.most_reactions and scheduled >= e.needs_schedule and not e.stochastic
    ]
    advice = f"Use {' or '.join(option('engine', other) for other in fitting)}."
    if reactions > engine.most_reactions:
        raise InputError(
            f"the model has about {reactions:,} reactions, and the engine {name} takes at most "
            f"{engine.most_reactions:,}. {advice}"
        )
    if engine.needs_schedule and not scheduled:
        raise InputError(
            f"the engine {name} runs one phase at a time, and this model has reactions that run "
            f"all the time. {advice}"
        )
    if engine.stochastic and options.volume is None:
        raise InputError(
            f"the engine {name} needs {option('volume', ...)}, the number of molecules "
            "at concentration 1."
        )
    if options.volume is not None and not engine.stochastic:
        raise InputError(
            f"the engine {name} counts no molecules, and so takes no {option('volume', ...)}."
        )
    return engine


def load(name: str, system: Network | Circuit, options: Options = DEFAULTS) -> Simulator:
    network = system.network if isinstance(system, Circuit) else system
    scheduled = isinstance(system, Circuit) and bool(system.schedule) and not system.continuous
    engine = check_engine(name, len(network.reactions), scheduled, options)
    kind = getattr(import_module(f"{__name__}.{name}"), engine.simulator)
    simulator: Simulator = kind(system if engine.needs_schedule else network, options)
    return simulator
