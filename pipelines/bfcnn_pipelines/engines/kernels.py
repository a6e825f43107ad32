"""What the loops of `compiled` and `stochastic` share: how Numba compiles them, and arrays."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar
from zlib import crc32

import numba
import numpy as np
from numpy.typing import NDArray

from bfcnn_pipelines.engines.jit import jit

Unsigned = NDArray[np.uint32]
"""Indices that spare the compiled code a test for negative ones at each use."""
Position = int | np.integer[Any]
Record = NDArray[Any]
"""One record of named numbers, which a kernel can change in place."""

_F = TypeVar("_F", bound=Callable[..., Any])
# Kernels allocate nothing, so they need none of Numba's reference counting.
_OPTIONS = {"fastmath": {"contract", "reassoc"}, "_nrt": False, "no_cfunc_wrapper": True}

helper: Callable[[_F], _F] = numba.njit(error_model="numpy", no_cpython_wrapper=True, **_OPTIONS)
"""For a function that only kernels call."""


def kernel(function: _F) -> _F:
    """For a function that Python calls.

    Numba would keep its cached code when only a helper in another file has changed. So the name
    under which it is cached ends in a checksum of the whole folder.
    """
    files = sorted(Path(function.__code__.co_filename).parent.glob("*.py"))
    function.__qualname__ += f"_{crc32(b''.join(file.read_bytes() for file in files)):x}"
    return jit(**_OPTIONS)(function)


def unsigned(count: int) -> Unsigned:
    return np.zeros(count, np.uint32)


def record(**fields: type) -> Record:
    return np.zeros(1, np.dtype(list(fields.items()), align=True))


def starts(owners: NDArray[Any], count: int) -> Unsigned:
    """Where the entries of each of `count` owners begin in a list that is sorted by owner."""
    return np.searchsorted(owners, np.arange(count + 1)).astype(np.uint32)
