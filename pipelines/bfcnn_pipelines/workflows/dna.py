"""Lower a network to DNA, run it, and find what building it would take."""

import json
import logging
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import require_amount
from bfcnn.compiler.training import count_reactions
from bfcnn.dna.passes import oriented, regulated
from bfcnn.dna.pil import bill_of_materials
from bfcnn.dna.system import DnaSystem, require_bimolecular
from bfcnn.dna.tube import Tube
from bfcnn.experiments.experiment import Experiment
from bfcnn.export.archive import write_archive
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn.export.sedml import MOST_POINTS, course_sedml
from bfcnn.folders.claim import claim
from bfcnn.loading.load import load_experiment
from bfcnn.support import names
from bfcnn.support.errors import InputError, option
from bfcnn.support.files import StrPath, write_text
from bfcnn_pipelines.results.dna import FIGURES, Dna, Findings, summarise
from bfcnn_pipelines.results.dna_check import check_dna
from bfcnn_pipelines.results.dna_limits import FuelNeed, find_limits, fuel_need
from bfcnn_pipelines.simulation.dna import DnaSimulator, load
from bfcnn_pipelines.simulation.dna_trials import Attempt, Deciding, Following, Learning, Trial
from bfcnn_pipelines.store.runs import Run, final_rails, load_run
from bfcnn_pipelines.support.extras import require

PIL, STRANDS, SBML, ARCHIVE = "system.pil", "strands.csv", "dna.xml", "dna.omex"
FILES = (PIL, STRANDS, SBML, ARCHIVE, names.SUMMARY, names.REPORT, *FIGURES)

log = logging.getLogger("bfcnn")

MOST_REACTIONS = 10_000
MOST_BUILT = 100_000
"""A model of up to so many reactions is built before it is refused, to name what is wrong in it."""
SLOW_SEARCH = 1000
DURATION = 100.0

Source = Experiment | Run | Network | StrPath


def dna(
    source: Source,
    out: StrPath | None = None,
    *,
    tube: Tube | None = None,
    feedforward: bool = False,
    duration: float | None = None,
    regulate: bool | None = None,
    reorder: bool = True,
    verify: bool = False,
    quick: bool = False,
    force: bool = False,
    command: str = "bfcnn_pipelines.dna(...)",
) -> Dna:
    """Lower a network with at most two reactants a reaction to DNA strand displacement.

    `source` is an experiment, for its self-training network; a run with `feedforward`, for its
    trained forward network; or any flat network, which is followed for `duration`, by default
    100. The DNA is simulated in `tube`, and with `out` its files and a report are written there.

    `regulate` adds reactions that protect conserved totals from leak; by default it does so
    except for a flat network. `reorder` chooses which reactant binds first. `verify` checks the
    strands with peppercorn and crnverifier. `quick` leaves out the search for the tolerated leak
    and for a closed tube's fuel. Raises `InputError` for a network that cannot be lowered.
    """
    if not isinstance(tube := tube or Tube(), Tube):
        raise InputError(f"tube: expected a bfcnn.Tube, not {tube!r:.80}.")
    if verify:
        require("dna", "Checking the strands")
    trial = _trial(source, feedforward, duration)
    require_bimolecular(trial.network)
    _require_size(len(trial.network.reactions), MOST_REACTIONS)
    if len(trial.network.reactions) > SLOW_SEARCH and not quick:
        advice = f"With {option('quick')} it is run once."
        log.warning("this large network is run about 15 times to find its limits. %s", advice)
    regulate = not isinstance(source, Network) if regulate is None else regulate

    def investigate() -> Findings:
        formal = trial.run(load(trial.network), None)
        system = DnaSystem(prepared(trial.network, formal, regulate, reorder), tube)
        return _findings(trial, formal, system, verify, quick)

    if out is None:
        findings = investigate()
        return Dna(findings.system.network, summarise(findings), None)
    _require_own_folder(Path(out), force)
    with claim(out, FILES, force) as folder:
        summary = summarise(findings := investigate())
        _write(folder, findings, summary, command)
    return Dna(findings.system.network, summary, folder)


def _trial(source: Source, feedforward: bool, duration: float | None) -> Trial:
    if isinstance(source, Network) and not feedforward:
        if not (span := DURATION if duration is None else require_amount(duration, "duration")):
            raise InputError("duration: expected a time above 0.")
        return Following(source, span)
    if duration is not None:
        raise InputError("duration: only a flat network takes one; the others end by themselves.")
    if feedforward:
        if isinstance(source, Experiment | Network) or not (
            isinstance(source, Run) or Path(source).is_dir()
        ):
            raise InputError(f"{option('feedforward')} needs a run folder that train has written.")
        run = load_run(source)
        return Deciding(run.experiment, final_rails(run))
    assert not isinstance(source, Network)
    if isinstance(source, Run):
        source = source.experiment
    experiment = source if isinstance(source, Experiment) else load_experiment(source)
    _require_size(count_reactions(experiment), MOST_BUILT)
    return Learning(experiment)


def _require_size(reactions: int, most: int) -> None:
    if reactions > most:
        raise InputError(
            f"the network has {reactions:,} reactions, and at most {MOST_REACTIONS:,} can be "
            "simulated as DNA. Use fewer rows or hidden units, or train with "
            f"{option('design', 'bimolecular')} and lower the run with {option('feedforward')}."
        )


def _require_own_folder(folder: Path, force: bool) -> None:
    """Other commands write a summary and a report too, and a run would be lost with them."""
    if (folder / names.EXPERIMENT).exists():
        raise InputError(f"{folder} holds a run or a build. Choose another folder for the DNA.")
    if (folder / names.REPORT).exists() and not (folder / PIL).exists() and not force:
        raise InputError(
            f"{folder / names.REPORT} is in the way. Choose another folder, or replace it with "
            f"{option('force')}."
        )


def prepared(network: Network, formal: Attempt, regulate: bool, reorder: bool) -> Network:
    """The network as it is lowered. Its species begin with those of `network`."""
    peaks = dict(zip(network.species, formal.states.max(axis=0).tolist(), strict=True))
    network = oriented(network, peaks).network if reorder else network
    return regulated(network).network if regulate else network


def _findings(
    trial: Trial, formal: Attempt, system: DnaSystem, verify: bool, quick: bool
) -> Findings:
    @cache
    def run(tube: Tube) -> tuple[Attempt, FuelNeed]:
        variant = system if tube == system.tube else DnaSystem(system.formal, tube)
        simulator = DnaSimulator(variant, trial.network)
        return trial.run(simulator, formal), fuel_need(simulator)

    course, _ = run(system.tube)
    sound = replace(system.tube, leak=0.0)
    # What a closed tube needs shows only where nothing runs out.
    _, need = run(replace(sound, closed=False, equal_fuels=not sound.is_lean))
    limits = None if quick else find_limits(trial, formal, system, run(sound)[0], need)
    check = check_dna(system, system.pil()) if verify else None
    return Findings(trial, system, formal, course, need, limits, check)


def _write(folder: Path, findings: Findings, summary: dict[str, Any], command: str) -> None:
    from bfcnn_pipelines.report.dna import write_report

    system, network = findings.system, findings.system.network
    write_text(folder / PIL, system.pil())
    write_text(folder / STRANDS, bill_of_materials(system.contents))
    write_text(folder / SBML, flat_sbml(network))
    intervals = min(MOST_POINTS, max(400, 12 * len(findings.course.times)))
    sedml = course_sedml(network, SBML, findings.end_time, intervals, findings.trial.plots)
    write_archive(folder / ARCHIVE, network, [folder / SBML], sedml)
    write_text(folder / names.SUMMARY, json.dumps(summary, indent=2, ensure_ascii=False) + "\n")
    write_report(folder, findings, summary, command)
