"""A neural network that was trained elsewhere, as forward chemistry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.chemistry.motifs import rails
from bfcnn.chemistry.network import Network, Observable
from bfcnn.compiler.feedforward import FeedforwardModel
from bfcnn.designs import DESIGNS
from bfcnn.designs.repeating import repeated
from bfcnn.experiments.dataset import Dataset
from bfcnn.library import mapping
from bfcnn.library.networks import with_ports
from bfcnn.loading.weights import matrix
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, suggest

ACTIVATIONS = ("logistic", "tanh", "relu")
OUTPUTS = ("logistic", "softmax", "identity")
MOST_WEIGHTS = 400_000


@dataclass(frozen=True, eq=False, repr=False)
class TrainedNetwork:
    """What `from_sklearn` and `from_weights` give. `predict` takes it in place of a run.

    `network` is its chemistry, which follows its input ports for as long as it runs.
    """

    _matrices: Sequence[Array]
    _activation: str
    _output: str
    data: Dataset

    @cached_property
    def network(self) -> Network:
        model, precise = self.model, DESIGNS["precise"]
        if model.circuit.clock:
            read = [species for o in model.outputs for species in o.plus + o.minus]
            circuit, latched = repeated(precise, precise.constants, model.circuit, read)
            new = dict(zip(read, latched, strict=True))
            outputs = [
                replace(o, plus=(new[o.plus[0]],), minus=tuple(new[s] for s in o.minus))
                for o in model.outputs
            ]
            circuit = replace(circuit, title=model.circuit.title, observables=outputs)
            model = replace(model, circuit=circuit, outputs=outputs)
        return with_ports(model, self.data)

    @cached_property
    def model(self) -> FeedforwardModel:
        """One pass, on scaled inputs."""
        names, matrices = self.data.features, self._matrices
        inputs = [rails(f"X{j}", f"input {j} ({x})", held=True) for j, x in enumerate(names, 1)]
        if self._activation == "tanh":
            matrices = mapping.as_logistic(matrices)
        make = mapping.logistic_circuit if self.is_exact else mapping.relu_circuit
        circuit, sides = make(matrices, inputs, self._output)
        outputs = [
            Observable(f"output{k}", f"output {k} ({name})", *side)
            for k, (name, side) in enumerate(zip(self.data.outputs, sides, strict=True), 1)
        ]
        circuit = replace(circuit, title=repr(self)[1:-1], observables=outputs)
        return FeedforwardModel(circuit, inputs, (), outputs)

    @property
    def is_exact(self) -> bool:
        """Whether the chemistry computes the very functions of the original."""
        return self._activation != "relu" or len(self._matrices) == 1

    def exact_outputs(self, inputs: Array) -> Array:
        """The original's outputs in floating point, for comparison."""
        scaled = self.data.scaled(inputs)
        return mapping.exact_outputs(self._matrices, scaled, self._activation, self._output)

    def __repr__(self) -> str:
        widths = [len(self.data.features), *map(len, self._matrices)]
        units = f"{self._activation} units and " * (len(widths) > 2)
        return f"<TrainedNetwork {'-'.join(map(str, widths))}, {units}{self._output} outputs>"

    def _repr_html_(self) -> str:
        return self.network._repr_html_()


def as_network(source: Network | TrainedNetwork) -> Network:
    if isinstance(source, TrainedNetwork):
        return source.network
    if not isinstance(source, Network):
        raise InputError(f"expected a Network, not {type(source).__name__}.")
    return source


def from_weights(
    weights: Sequence[ArrayLike],
    activation: str,
    *,
    output: str = "logistic",
    classes: Sequence[object] | None = None,
    features: Sequence[str] | None = None,
    offset: ArrayLike = 0.0,
    span: ArrayLike = 1.0,
) -> TrainedNetwork:
    """Forward chemistry for plain matrices: one for each layer, a row for each unit, bias last.

    `activation` is that of the hidden units: `logistic`, `tanh` or `relu`. `output` is `logistic`,
    `softmax` or `identity`. `classes` names the outputs, or the two sides of a single one, and
    `features` the inputs. The network sees (input - `offset`) / `span`.
    """
    for key, name, known in (("activation", activation, ACTIVATIONS), ("output", output, OUTPUTS)):
        if name not in known:
            raise InputError(f"{key}: {name!r} has no chemistry here. {suggest(str(name), known)}")
    matrices = _matrices(weights)
    inputs, outputs = matrices[0].shape[1] - 1, len(matrices[-1])
    if output == "softmax" and outputs < 2:
        raise InputError("output: a softmax needs at least two outputs. For one, use 'logistic'.")
    if classes is None and output == "softmax":
        classes = range(outputs)
    labels = [] if classes is None else _names(classes, max(2, outputs), "classes")
    if labels and output == "identity":
        raise InputError("classes: they need the output 'logistic' or 'softmax'.")
    if labels and outputs == 2:  # Two classes share one output, here as everywhere.
        matrices[-1], outputs, output = np.diff(matrices[-1], axis=0), 1, "logistic"
    columns = _names(features or [f"x{j + 1}" for j in range(inputs)], inputs, "features")
    offsets, spans = _each(offset, inputs, "offset"), _each(span, inputs, "span")
    if (spans <= 0).any():
        raise InputError("span: expected numbers above 0.")
    targets = ["class"] if labels else [f"output{k + 1}" for k in range(outputs)]
    row, rows = np.zeros((1, outputs)), np.arange(1)
    data = Dataset.of_numbers(
        columns, targets, labels, offsets[None], row, rows, rows[:0], offsets, spans
    )
    # There are no training rows from which to fill a gap.
    data = replace(data, preparation=replace(data.preparation, missing="refuse"))
    return TrainedNetwork(matrices, activation, output, data)


def _matrices(weights: Sequence[ArrayLike]) -> list[Array]:
    if not isinstance(weights, list | tuple) or not weights:
        raise InputError("weights: expected a list with one matrix for each layer.")
    matrices = [matrix(layer, f"weights, layer {n}") for n, layer in enumerate(weights, 1)]
    if matrices[0].shape[1] < 2:
        raise InputError("weights, layer 1: each row needs a weight for each input, then the bias.")
    for n, (below, above) in enumerate(pairwise(matrices), 2):
        if above.shape[1] != len(below) + 1:
            raise InputError(
                f"weights, layer {n}: expected rows of {len(below)} weights and a bias, not of "
                f"{above.shape[1]} numbers."
            )
    if (count := sum(layer.size for layer in matrices)) > MOST_WEIGHTS:
        raise InputError(f"weights: there are {count:,}, and the limit is {MOST_WEIGHTS:,}.")
    return matrices


def _names(given: Sequence[object], count: int, key: str) -> list[str]:
    names = [str(name) for name in given]
    if len(set(names)) != count or len(names) != count:
        raise InputError(f"{key}: expected {count} different names, not {names!r:.80}.")
    return names


def _each(value: ArrayLike, count: int, key: str) -> Array:
    try:
        values = np.broadcast_to(np.asarray(value, float), count).copy()
    except (TypeError, ValueError):
        raise InputError(
            f"{key}: expected one number, or one for each of {count} inputs."
        ) from None
    if not np.isfinite(values).all():
        raise InputError(f"{key}: expected finite numbers.")
    return values
