"""Weights on two rails: one matrix for each layer, one row for each unit, the bias last."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.support.arrays import Array


@dataclass(frozen=True, eq=False, repr=False)
class Weights:
    plus: Sequence[Array]
    minus: Sequence[Array]

    def __repr__(self) -> str:
        return f"<Weights of a {self.shape} network>"

    @classmethod
    def from_rails(cls, plus: Iterable[ArrayLike], minus: Iterable[ArrayLike]) -> Weights:
        return cls([np.array(m, float) for m in plus], [np.array(m, float) for m in minus])

    @classmethod
    def from_signed(cls, matrices: Iterable[ArrayLike]) -> Weights:
        """Each value on one rail, and zero on the other."""
        signed = [np.array(matrix, float) for matrix in matrices]
        return cls(
            [np.where(m > 0, m, 0.0) for m in signed], [np.where(m < 0, -m, 0.0) for m in signed]
        )

    @classmethod
    def random(cls, widths: Sequence[int], centre: Array, rng: np.random.Generator) -> Weights:
        """Uniform weights, with each bias set so that its unit is steepest amid its inputs."""
        matrices = []
        for below, width in pairwise(widths):
            matrix = rng.uniform(-1, 1, (width, below)) * 4 / np.sqrt(below)
            matrices.append(np.column_stack([matrix, -(matrix * centre).sum(axis=1)]).round(6))
            centre = np.full(width, 0.5)
        return cls.from_signed(matrices)

    @property
    def signed(self) -> list[Array]:
        return [plus - minus for plus, minus in zip(self.plus, self.minus, strict=True)]

    @property
    def widths(self) -> list[int]:
        """The number of inputs, then that of the units in each layer."""
        return [self.plus[0].shape[1] - 1, *(len(matrix) for matrix in self.plus)]

    @property
    def shape(self) -> str:
        """The widths as text, such as 4-5-3."""
        return "-".join(map(str, self.widths))

    def shaped(self, flat: Array) -> list[Array]:
        """The inverse of `flatten`: a vector cut into matrices like these."""
        parts = np.split(flat, np.cumsum([matrix.size for matrix in self.plus])[:-1])
        return [part.reshape(m.shape) for part, m in zip(parts, self.plus, strict=True)]


def flatten(matrices: Iterable[Array]) -> Array:
    """Layer by layer and row by row, the order in which models list their weights."""
    return np.concatenate([matrix.ravel() for matrix in matrices])
