"""The engines, by name. Each is imported only when it is used."""

from importlib import import_module
from math import inf
from typing import NamedTuple

from bfcnn.building import TOOL_LIMIT
from bfcnn.errors import InputError, suggest
from bfcnn.network import Network
from bfcnn_pipelines.engines.simulator import Simulator
from bfcnn_pipelines.extras import require


class Engine(NamedTuple):
    module: str
    simulator: str
    extra: str | None
    most_reactions: float
    description: str


ENGINES = {
    "roadrunner": Engine("real_clock", "RealClock", None, TOOL_LIMIT, "libRoadRunner, real clock"),
    "phased": Engine("phased", "Phased", "fast", inf, "one phase at a time, ideal clock"),
}


def check_engine(name: str, reactions: int) -> Engine:
    """Refuse an engine that is unknown, not installed, or unfit for a model of this size."""
    if name not in ENGINES:
        raise InputError(f"there is no engine {name!r}. {suggest(name, ENGINES)}")
    engine = ENGINES[name]
    if reactions > engine.most_reactions:
        raise InputError(
            f"the model has about {reactions:,} reactions, and the engine {name} takes at most "
            f"{engine.most_reactions:,}. Use --engine phased."
        )
    if engine.extra:
        require(engine.extra, f"The engine {name}")
    return engine


def load(name: str, network: Network) -> Simulator:
    engine = check_engine(name, len(network.all_reactions))
    module = import_module(f"{__name__}.{engine.module}")
    simulator: Simulator = getattr(module, engine.simulator)(network)
    return simulator
