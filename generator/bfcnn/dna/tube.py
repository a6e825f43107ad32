"""The conditions under which the DNA runs."""

from dataclasses import dataclass
from math import isfinite
from numbers import Real

from bfcnn.support.errors import InputError

MEASURED_LEAK = (1.0, 10.0)
"""Real gates' leak at 20 and 25 °C in /M/s, as peppercorn quotes Qian and Winfree 2011."""

MOST_EXCESS = 1e9

_RANGES = {
    "fuel": (1e-9, 1e9, " µM"),
    "unit": (1e-9, 1e3, " µM"),
    "fastest": (1.0, 1e9, " /M/s"),
    "leak": (0.0, 1.0, ""),
    "slowdown": (2.0, 1e4, ""),
}


@dataclass(frozen=True, kw_only=True)
class Tube:
    """The conditions under which the DNA runs.

    `fuel` is the concentration of the most plentiful fuels, and `unit` the one that stands for
    1, both in µM. `fastest` is the constant of the fastest displacement in /M/s, and `leak` that
    of a displacement without a toehold, as a share of it.

    Fuels are replenished, unless the tube is `closed`. A replenished gate is only as plentiful
    as its reaction's constant asks, which cuts its leak. With `equal_fuels`, and in a closed
    tube, every fuel starts at `fuel`, and weakened toeholds set the rates.

    `slowdown` is how many times slower than the fastest constant the busiest species binds.
    A gate leaks with its translator; with `side_leaks`, also with every other fuel that could
    displace its output.
    """

    fuel: float = 20.0
    unit: float = 1.0
    fastest: float = 1e6
    leak: float = 0.0
    closed: bool = False
    equal_fuels: bool = False
    slowdown: float = 4.0
    side_leaks: bool = False

    def __post_init__(self) -> None:
        for name, (low, high, units) in _RANGES.items():
            value = getattr(self, name)
            is_number = isinstance(value, Real) and not isinstance(value, bool)
            if not (is_number and isfinite(value) and low <= float(value) <= high):
                raise InputError(
                    f"{name} must be a number from {low:g} to {high:g}{units}, not {value!r}."
                )
            object.__setattr__(self, name, float(value))
        if not 1 <= self.excess <= MOST_EXCESS:
            raise InputError(
                f"fuel ({self.fuel:g} µM) must be from 1 to {MOST_EXCESS:g} times unit "
                f"({self.unit:g} µM), the concentration that stands for 1."
            )

    @property
    def excess(self) -> float:
        """The fuel as a formal concentration."""
        return self.fuel / self.unit

    @property
    def is_lean(self) -> bool:
        return not (self.closed or self.equal_fuels)

    def __str__(self) -> str:
        supply = "The tube is closed" if self.closed else "Fuels are replenished"
        leak = f"gates leak at {self.leak:g} of the fastest constant"
        return (
            f"{supply}, and {leak if self.leak else 'there is no leak'}. "
            f"{'Fuels are at up to' if self.is_lean else 'Every fuel starts at'} "
            f"{self.fuel:g} µM, {self.unit:g} µM stands for 1, "
            f"and the fastest constant is {self.fastest:g} /M/s."
        )
