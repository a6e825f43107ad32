"""Simulate any network."""

from collections.abc import Mapping
from numbers import Integral

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import require_amount
from bfcnn.library.trained import TrainedNetwork, as_network
from bfcnn.loading.settings import checked
from bfcnn.support.errors import InputError
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options
from bfcnn_pipelines.results.course import Course
from bfcnn_pipelines.simulation.reader import Reader
from bfcnn_pipelines.support.progress import progress_bar

MOST_VALUES = 200_000_000
"""Points times species: 1.6 GB."""


def simulate(
    network: Network | TrainedNetwork,
    duration: float,
    *,
    points: int = 201,
    initial: Mapping[str, float] | None = None,
    engine: str | None = None,
    volume: float | None = None,
    seed: int = 0,
) -> Course:
    """Run a network for `duration` seconds, and record it at evenly spaced `points`.

    `initial` sets concentrations at the start, by port or by id. With a `volume`, the number of
    molecules at concentration 1, the run is stochastic and depends on the `seed`. Otherwise the
    engine is `roadrunner`, or `compiled` for a network that is too large for it.
    """
    network, duration = as_network(network), require_amount(duration, "duration")
    most = MOST_VALUES // (len(network.species) + len(network.observables) + 1)
    if not isinstance(points, Integral) or not 2 <= points <= most:
        raise InputError(f"points: expected a whole number from 2 to {most:,}, not {points!r}.")
    if not network.reactions:
        raise InputError(f"{network.id} has no reactions to simulate.")
    checked("seed", seed, "seed")
    if volume is not None:
        checked("volume", volume, "volume")
    ports = {name: species.id for name, species in network.ports.items()}
    if initial:
        network = network.with_initial({ports.get(name, name): c for name, c in initial.items()})
    engine = engine or _suitable(network, volume)
    simulator = engines.load(engine, network, Options(seed, volume))
    read, times = Reader(network, network.observables), np.linspace(0, duration, points)
    rows = []
    with progress_bar("simulating", points, "points") as bar:
        for time in times:
            if time > simulator.time:
                simulator.advance(time - simulator.time)
            rows.append(np.append(state := simulator.state, read(state)))
            bar.update()
    ids = [*(s.id for s in network.species), *(o.id for o in network.observables)]
    return Course({"time": times} | dict(zip(ids, np.transpose(rows), strict=True)), ports, engine)


def _suitable(network: Network, volume: float | None) -> str:
    if volume is not None:
        return "stochastic"
    fits = len(network.reactions) <= engines.ENGINES["roadrunner"].most_reactions
    return "roadrunner" if fits else "compiled"
