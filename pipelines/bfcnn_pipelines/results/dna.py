"""What lowering a network to DNA came to."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from bfcnn.chemistry.network import Network
from bfcnn.dna.system import DnaSystem
from bfcnn.dna.tube import MEASURED_LEAK
from bfcnn_pipelines.results.dna_check import DnaCheck
from bfcnn_pipelines.results.dna_limits import FuelNeed, Limits
from bfcnn_pipelines.results.dna_verdict import answers
from bfcnn_pipelines.simulation.dna_trials import Attempt, Trial

FIGURES = ("dna_gate.png", "dna_comparison.png")


@dataclass(frozen=True, eq=False)
class Findings:
    """`course` is the DNA's and `formal` the formal network's."""

    trial: Trial
    system: DnaSystem
    formal: Attempt
    course: Attempt
    need: FuelNeed
    limits: Limits | None
    check: DnaCheck | None

    @property
    def end_time(self) -> float:
        """In seconds. DNA that gave no reading at all gets the formal network's time."""
        times = self.course.times if len(self.course.times) else self.formal.times
        return float(times[-1] * self.system.seconds)


@dataclass(frozen=True, eq=False, repr=False)
class Dna:
    """A network as DNA. `network` is the displacement steps in µM and seconds, `summary` the
    content of `summary.json`, and `folder` where the files are, if any were written."""

    network: Network
    summary: dict[str, Any]
    folder: Path | None

    def __repr__(self) -> str:
        return f"<Dna: {self.summary['strands']:,} strands, {self.summary['fuels']:,} fuels>"

    def __str__(self) -> str:
        lines = (f"{question} {answer}" for question, answer in answers(self.summary).items())
        return "\n".join([self.summary["title"], self.summary["conditions"], *lines])


def summarise(findings: Findings) -> dict[str, Any]:
    system, course, limits = findings.system, findings.course, findings.limits
    gate, reaction, used = findings.need.busiest[0]
    return {
        "format": 1,
        "title": system.network.title,
        "conditions": str(system.tube),
        "tube": asdict(system.tube),
        "formal_reactions": len(findings.trial.network.reactions),
        "regulating_reactions": len(system.formal.reactions)
        - len(findings.trial.network.reactions),
        "species": len(system.network.species),
        "reactions": len(system.network.reactions),
        "strands": len(system.materials),
        "bases": sum(strand.bases for strand in system.materials),
        "longest_strand": max(strand.bases for strand in system.materials),
        "fuels": len(system.fuels),
        "held_signals": len(system.held.intersection(system.signals)),
        "strand_concentration": sum(strand.micromolar for strand in system.materials),
        "time_scale": system.seconds,
        "end_time": findings.end_time,
        "goal": findings.trial.goal,
        "learned": course.fault is None,
        "fault": course.fault,
        "stopped": course.stopped,
        "formal_fault": findings.formal.fault,
        "difference": course.difference(findings.formal),
        **findings.trial.results(findings.formal, course),
        "first_to_run_out": {"fuel": gate, "reaction": str(reaction), "used": used},
        "fuel_used": findings.need.total,
        "shortest_refill": findings.need.shortest_refill,
        "limits_searched": limits is not None,
        "closed_tube_fuel": limits and limits.closed_fuel,
        "tolerated_leak": limits and limits.tolerated,
        "tolerated_leak_stopping": limits and limits.stopping,
        "tolerated_side_leak": limits and limits.side,
        "measured_leak": [leak / system.tube.fastest for leak in MEASURED_LEAK],
        "harmed": [harm._asdict() for harm in limits.harms] if limits else [],
        "verified": findings.check and findings.check.passed,
        "verification": findings.check and {**asdict(findings.check), "text": str(findings.check)},
    }
