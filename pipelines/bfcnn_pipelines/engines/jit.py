"""Compile with Numba, and keep the result on disk where there is a place for it."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

_F = TypeVar("_F")


def jit(**options: Any) -> Callable[[_F], _F]:
    """A decorator like `numba.njit`. Division by zero gives infinity, as in NumPy."""

    def compiled(function: _F) -> _F:
        result: _F
        try:
            result = numba.njit(cache=True, error_model="numpy", **options)(function)
        except RuntimeError:  # Neither the package's folder nor the home folder can be written.
            result = numba.njit(error_model="numpy", **options)(function)
        return result

    return compiled
