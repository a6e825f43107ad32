"""What a design must provide."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from bfcnn.experiments.experiment import Experiment
from bfcnn.layers import Layer, Unit
from bfcnn.network import Clock, Concentrations, Module, Schedule, Tolerance
from bfcnn.reactions import Species

Constants = Mapping[str, float]


@dataclass(frozen=True, eq=False)
class Circuit:
    """A design's schedule for one experiment, and the species that show its progress.

    `pointers` has one species for each batch, high while that batch is next. `rest` is the phase
    after which an iteration's results stand. `output` gives the species that add up to a unit's
    output at that time. `judge` is the module that sets the gate, and `with_error` gives its
    inputs for an error of some size in one output and none in the others.
    """

    schedule: Schedule
    gate: Species
    pointers: Sequence[Species]
    rest: int
    output: Callable[[Unit], tuple[Species, ...]]
    judge: Module
    with_error: Callable[[float], Concentrations]


@dataclass(frozen=True)
class Size:
    """The dimensions that a model's size follows from. `widths` begins with the inputs."""

    widths: Sequence[int]
    rows: int
    batch: int
    signed: int


@dataclass(frozen=True, eq=False)
class Design:
    """One way to compile a network and its training."""

    constants: Constants
    """The defaults of what `[chemistry]` may set. Dose is inverse to `clock_rate`."""
    rest: float
    """The concentration at which a unit's output starts."""
    clock: Callable[[int, Constants, bool], Clock]
    """The clock for a number of phases, cyclic or one-shot."""
    forward: Callable[[Sequence[Layer], Constants], Schedule]
    training: Callable[[Sequence[Layer], Experiment], Circuit]
    reactions: Callable[[Size], int]
    """The number of reactions of the training model, without building it."""
    countable: Callable[[float], Constants]
    """The constants with which the clock suits a volume, in molecules per unit concentration."""
    tolerance: Callable[[Constants], Tolerance]
    """A solver must resolve the clock's smallest concentrations."""
    short_batches: bool
    least_threshold: float
