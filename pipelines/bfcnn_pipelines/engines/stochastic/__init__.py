"""The engine `stochastic`: every single reaction event, exactly, with the real clock."""

from base64 import b64decode, b64encode
from typing import Any
from zlib import crc32

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.support.arrays import Array, Indices
from bfcnn.support.errors import option
from bfcnn_pipelines.engines.kernels import record, starts, unsigned
from bfcnn_pipelines.engines.simulator import (
    Options,
    RunawayError,
    Simulator,
    Snapshot,
    SolverError,
)
from bfcnn_pipelines.engines.stochastic import tickets
from bfcnn_pipelines.engines.stoichiometry import Stoichiometry, repeats, users

BLOCK = 16_384
"""Random numbers come in blocks, and between two blocks the run can be interrupted."""
EVENT_LIMIT = 1_000_000_000
"""The most events in one `advance`. A tenth of them shows whether the rest will do."""
CEILING = 10_000_000
"""A species has run away with more molecules than this, and 1,000 times any at the start."""


class Stochastic(Simulator):
    """States are concentrations: whole molecules divided by the volume.

    The run depends on the seed alone, and not on how it is cut into calls or checkpoints.
    """

    def __init__(self, network: Network, options: Options) -> None:
        super().__init__(network, options)
        self._volume = options.volume or 1.0
        self._layout = layout = Stoichiometry(network)
        self._constants, self._reactions = layout.constants, _reactions(layout)
        variables, reactions = len(layout.variables) + 1, len(layout.order)
        now = record(
            time=float, unit=float, ceiling=float, draw=int, tickets=int, owners=int, events=int
        )
        table = unsigned((tickets.MOST + 1) * reactions)
        self._lottery = tickets.Lottery(
            now, np.ones(variables), np.ones(variables), table, unsigned(reactions)
        )
        self._now = now[0]
        self._generator = np.random.Generator(np.random.SFC64(options.seed))
        self._first_block = self._generator.bit_generator.state["state"]["state"].tolist()
        self._waits, self._picks = np.empty(BLOCK), np.empty(BLOCK)
        self.reset()

    @property
    def events(self) -> int:
        """The reaction events since time 0."""
        return int(self._now["events"])

    def advance(self, duration: float) -> None:
        end, before = self.time + duration, self._now["events"]
        while outcome := tickets.fire(
            self._reactions, self._lottery, self._waits, self._picks, end
        ):
            if outcome == tickets.RAN_AWAY:
                species = self._layout.variables[self._lottery.counts[:-1].argmax()]
                raise RunawayError(
                    f"{self.network.species[species].id} ran away, by time {self._now['time']:g}."
                )
            done = max((self._now["time"] - self.time) / (duration or 1), 0.1)
            if self._now["events"] - before > done * EVENT_LIMIT:
                raise SolverError(
                    f"the time from {self.time:g} to {end:g} would take more than {EVENT_LIMIT:,} "
                    f"reaction events. Use a smaller {option('volume', ...)}."
                )
            self._draw_block()
        self.time = end

    @property
    def state(self) -> Array:
        counts = self._start.copy()
        counts[self._layout.variables] = self._lottery.counts[:-1]
        return counts / self._volume

    def levels(self, indices: Indices) -> Array:
        numbers, count = self._layout.number[indices], self._lottery.counts
        counts = np.where(numbers < len(count) - 1, count[numbers], self._start[indices])
        return counts / self._volume

    def snapshot(self) -> Snapshot:
        now, caps = list(self._now.item()), self._lottery.cap.astype("<f8").tobytes()
        table = self._lottery.tickets[: self._now["tickets"]].astype("<u4").tobytes()
        private = {
            "block": self._block,
            "fingerprint": self._fingerprint(),
            "now": now,
            "caps": b64encode(caps).decode(),
            "tickets": b64encode(table).decode(),
            "checksum": _checksum(now, caps, table),
        }
        return Snapshot(self.time, self.state, private)

    def restore(self, snapshot: Snapshot) -> None:
        """Without a private part, chance starts again from the seed."""
        self.time, self._start = snapshot.time, np.rint(snapshot.state * self._volume)
        if not self._start.max(initial=0) < 2**53:
            raise SolverError(
                f"too many molecules to count. Use a smaller {option('volume', ...)}."
            )
        lottery, private = self._lottery, snapshot.private
        lottery.counts[:-1] = self._start[self._layout.variables]
        self._draw_block(private["block"] if private else self._first_block)
        self._now["events"] = 0
        self._now["ceiling"] = max(CEILING, 1000 * max(self._start.max(initial=0), self._volume))
        self._start_afresh()
        if private and private["fingerprint"] != self._fingerprint():
            # The tickets were for other counts or constants. Only the random numbers go on.
            self._draw_block()
        elif private:
            self._take_over(private)

    def _take_over(self, private: dict[str, Any]) -> None:
        """Kernels check no index, so tickets that were damaged on disk must not reach them."""
        lottery, now = self._lottery, list(private["now"])
        caps, table = b64decode(private["caps"]), b64decode(private["tickets"])
        if private["checksum"] != _checksum(now, caps, table):
            raise ValueError("the state of the engine stochastic is damaged")
        owners = np.frombuffer(table, "<u4")
        lottery.now[0], lottery.cap[:] = tuple(now), np.frombuffer(caps, "<f8")
        lottery.tickets[: len(owners)] = owners
        lottery.owned[:] = np.bincount(owners, minlength=len(lottery.owned))

    def set_constants(self, values: Array) -> None:
        self._constants = values.copy()
        self._now["draw"] += 1  # The pending wait is known to be long, so it cannot serve again.
        self._start_afresh()

    def _start_afresh(self) -> None:
        layout = self._layout
        catalysts = np.append(self._start, 1.0)[layout.catalysts]
        catalysts -= repeats(layout.catalysts, len(self._start))
        scale = self._volume ** (1.0 - layout.order)
        self._reactions.rate[:] = self._constants[layout.constant] * scale * catalysts.prod(axis=1)
        self._rates_fingerprint = crc32(self._reactions.rate.astype("<f8").tobytes())
        self._now["time"] = self.time
        tickets.issue(self._reactions, self._lottery)
        if not self._now["unit"] < np.inf:
            raise SolverError("the propensities are too large for floating-point numbers.")

    def _fingerprint(self) -> int:
        return crc32(self._lottery.counts.astype("<f8").tobytes(), self._rates_fingerprint)

    def _draw_block(self, block: list[int] | None = None) -> None:
        """The next random numbers, or those that the generator makes from the state `block`."""
        bits = self._generator.bit_generator
        if block:
            words = np.array([int(word) % 2**64 for word in block], np.uint64).reshape(4)
            bits.state = {**bits.state, "state": {"state": words}}
        self._block = bits.state["state"]["state"].tolist()
        self._generator.standard_exponential(out=self._waits)
        self._generator.random(out=self._picks)
        self._now["draw"] = 0


def _reactions(layout: Stoichiometry) -> tickets.Reactions:
    variables, reactions = len(layout.variables), len(layout.order)
    used, user = users(layout.factors, variables)
    return tickets.Reactions(
        rate=np.zeros(reactions),
        factors=layout.factors.astype(np.uint32),
        repeats=repeats(layout.factors, variables).astype(float),
        change_start=starts(layout.reaction, reactions),
        changed=layout.variable.astype(np.uint32),
        change=layout.change.astype(float),
        user_start=starts(used, variables),
        users=user.astype(np.uint32),
    )


def _checksum(now: list[float], caps: bytes, table: bytes) -> int:
    return crc32(np.array(now, "<f8").tobytes() + caps + table)
