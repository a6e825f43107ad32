"""What a design must provide."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Clock, Concentrations, Module
from bfcnn.chemistry.motifs import Rails
from bfcnn.chemistry.network import Observable
from bfcnn.chemistry.reactions import Species
from bfcnn.designs.arithmetic import Arithmetic
from bfcnn.designs.layers import Weight
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array

Constants = Mapping[str, float]
SHUT_LEVEL = 1e-3


class Judgment(NamedTuple):
    """A module that sets the gate in one go, and its inputs for an error in one output."""

    module: Module
    with_error: Callable[[float], Concentrations]


@dataclass(frozen=True, eq=False)
class Learner:
    """A design's chemistry for one experiment, and the species that show its progress."""

    circuit: Circuit
    clock: Clock
    weights: Sequence[Weight]
    """Layer by layer and row by row."""
    outputs: Sequence[Observable]
    """For each sample of a batch, each output."""
    errors: Sequence[Observable]
    """Target less output, in the same order; or none, if no species holds that."""
    gate: Species
    readings: Sequence[Species]
    """Evenly spaced clock species. An iteration's results stand when the pulse reaches one."""
    pointers: Sequence[Species]
    """For each batch, the species that selects it."""
    finished: Sequence[Species]
    """For each batch, a species that is the highest of these at the reading after that batch."""
    shut: float = SHUT_LEVEL
    """A gate below this concentration counts as shut."""
    ceiling: float = inf
    """A run has diverged once a weight is larger than this."""
    judgment: Judgment | None = None


class Forward(NamedTuple):
    """The forward pass on held weights, which run layer by layer and row by row."""

    circuit: Circuit
    weights: Sequence[Rails]
    outputs: Sequence[Species]


@dataclass(frozen=True)
class Size:
    """The dimensions that a model's size follows from. `widths` begins with the inputs."""

    widths: Sequence[int]
    rows: int
    batch: int
    signed: int


class Design(ABC):
    """One way to compile a network and its training."""

    constants: Constants
    """What `[chemistry]` may set, with the usual values. Dose is inverse to `clock_rate`."""
    scheduled = False
    """Whether the clock switches every module, so that the phases can be run one by one."""
    built_in_settings = False
    """Whether the built-in experiments' own weights and training settings suit this design."""
    scale = "minmax"
    """How it scales the inputs unless told otherwise."""
    losses: Sequence[str] = ("squared",)
    """The losses that it can descend. The first is its default."""
    standard_gain = 1.0
    """The factor on the initial weights where the inputs are standardised, and so wider."""
    spreads: Sequence[float] = (0.001, 0.003, 0.01, 0.03, 0.1)
    """Errors in the rates, as deviations of ln k, that span what the design bears."""

    @abstractmethod
    def defaults(self, data: Dataset) -> dict[str, Any]:
        """Values for `hidden`, the keys of `[training]`, and any constants that suit the data."""

    def alternatives(self, data: Dataset) -> dict[str, Sequence[Any]]:
        """The values among which `auto` chooses, for those of the `defaults` that it may change."""
        rate = self.defaults(data)["learning_rate"]
        return {"learning_rate": [rate / 3, rate, rate * 2]}

    @abstractmethod
    def objections(self, settings: Mapping[str, Any], rows: int) -> Iterator[tuple[str, str]]:
        """The key of each setting that the design cannot honour, with the reason."""

    @abstractmethod
    def initial_weights(
        self, widths: Sequence[int], inputs: Array, rng: np.random.Generator
    ) -> Weights:
        """Random weights for these scaled training inputs."""

    @abstractmethod
    def count_reactions(self, size: Size) -> int:
        """The number of reactions of the training model, without building it."""

    @abstractmethod
    def learner(self, experiment: Experiment) -> Learner:
        """The network that trains itself."""

    @abstractmethod
    def forward(self, weights: Weights, inputs: Sequence[Rails], constants: Constants) -> Forward:
        """The forward pass alone."""

    @abstractmethod
    def alone(self, module: Module, constants: Constants) -> Circuit:
        """One module of the learner, with whatever clock it needs to do its work once."""

    @abstractmethod
    def arithmetic(self, experiment: Experiment) -> Arithmetic:
        """What the chemistry stands for, in floating point."""

    def constants_for_volume(self, volume: float) -> Constants:
        """Constants with which the clock ticks when concentration 1 is `volume` molecules."""
        return {}
