"""Write an experiment's model files."""

import logging
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.passes import in_molecules
from bfcnn.compiler.feedforward import FeedforwardModel
from bfcnn.compiler.training import TrainingModel, at_volume, demonstration, training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn.export.antimony_text import antimony_text, flat_antimony
from bfcnn.export.archive import write_archive
from bfcnn.export.sbml_antimony import converted_sbml
from bfcnn.export.sbml_direct import composed_sbml, flat_sbml
from bfcnn.export.sedml import heatmap_sedml, training_sedml
from bfcnn.folders.claim import holds_run, locked, make_room
from bfcnn.folders.ledger import Ledger
from bfcnn.loading.load import Source, as_experiment
from bfcnn.loading.settings import checked
from bfcnn.loading.stored import to_json
from bfcnn.support import names
from bfcnn.support.errors import InputError, option
from bfcnn.support.files import StrPath, make_folder, write_text

log = logging.getLogger("bfcnn")

CONVERSION_LIMIT = 1000
"""Up to this many reactions Antimony converts a model in seconds; at 3,000 it takes a minute."""
TOOL_LIMIT = 15_000
"""Beyond this many reactions, loading a model keeps a general tool busy for many minutes."""


def build(
    experiment: Experiment | Source,
    out: StrPath,
    *,
    volume: float | None = None,
    force: bool = False,
) -> Path:
    """Write the Antimony, SBML and archive of an experiment, and each module alone, into `out`.

    An untouched earlier build is replaced. A run, and files that were changed or that bfcnn did
    not write, are replaced only with `force`. With a `volume`, the number of molecules at
    concentration 1, the models count molecules. Returns the folder.
    """
    experiment = to_build(experiment, volume)
    with locked(out) as ledger:
        write_build(ledger, experiment, force)
    return ledger.folder


def to_build(source: Experiment | Source, volume: float | None) -> Experiment:
    experiment = as_experiment(source)
    if volume is None and (volume := experiment.volume) is None:
        return experiment
    return at_volume(
        replace(experiment, engine="stochastic"), checked("volume", volume, "volume").value
    )


def write_build(
    ledger: Ledger, experiment: Experiment, force: bool, further: Sequence[str] = ()
) -> None:
    """`further` are the names of files that the caller will add."""
    model = training_model(experiment)
    modules = model.circuit.modules if fits_general_tools(model.network) else ()
    files = {f"{names.MODULES}/{module.id}.ant": module for module in modules}
    start_afresh(ledger, experiment, [*names.MODEL_FILES, *files, *further], force)
    write_training_files(experiment, model, ledger.folder)
    for name, module in files.items():
        make_folder(ledger.folder / names.MODULES)
        text = antimony_text(demonstration(experiment, model.circuit, module))
        write_text(ledger.folder / name, text)


def start_afresh(ledger: Ledger, experiment: Experiment, files: Sequence[str], force: bool) -> None:
    """Make room for `files` and the experiment, and clear away what would not fit them."""
    folder, files = ledger.folder, [names.EXPERIMENT, *files]
    if holds_run(ledger):
        if not force:
            raise InputError(
                f"{folder} already holds a run. Choose another folder, replace the run with "
                f"{option('force')}, or continue it by training with {option('resume')}."
            )
        files += names.STATE_FILES
    outdated = [*names.STATE_FILES, *names.FORWARD_FILES, *names.RESULT_FILES, *names.TRACE_FILES]
    record = folder / names.EXPERIMENT
    if not (record.is_file() and record.read_bytes() == to_json(experiment).encode()):
        outdated += [*names.MODEL_FILES, names.COPASI, f"{names.MODULES}/*.ant"]
    make_room(ledger, files, force, outdated)
    write_text(record, to_json(experiment))


def fits_general_tools(network: Network) -> bool:
    return len(network.reactions) <= TOOL_LIMIT


def exported(experiment: Experiment, model: TrainingModel) -> Network:
    """The network as the files hold it: in molecules if the experiment has a volume."""
    if experiment.volume is None:
        return model.network
    counted = in_molecules(model.network, experiment.volume).network
    scale = f"{experiment.volume:g} molecules stand for a concentration of 1."
    return replace(counted, notes=[scale, *counted.notes])


def write_training_files(
    experiment: Experiment, model: TrainingModel, folder: Path, keep: bool = False
) -> None:
    """With `keep`, model files that are there stay as they are, and only the archive is new."""
    network = exported(experiment, model)
    plain = network is model.network
    small = plain and len(network.reactions) <= CONVERSION_LIMIT
    writers: dict[str, Callable[[], str | Iterable[str]]] = {
        names.FLAT: lambda: flat_sbml(network),
        names.HIERARCHICAL: lambda: (
            converted_sbml(model.circuit) if small else composed_sbml(network)
        ),
        names.ANTIMONY: lambda: antimony_text(model.circuit) if plain else flat_antimony(network),
    }
    for name in writers if fits_general_tools(network) else [names.FLAT]:
        if not (keep and (folder / name).exists()):
            write_text(folder / name, writers[name]())
    if not fits_general_tools(network):
        log.warning(
            "%s, %s and %s are left out: general tools would take many minutes to load %s "
            "reactions. %s holds the whole model.",
            *(names.ANTIMONY, names.HIERARCHICAL, names.ARCHIVE),
            f"{len(network.reactions):,}",
            names.FLAT,
        )
        return
    sedml = training_sedml(model, network, names.FLAT, arithmetic(experiment).ample_iterations())
    write_archive(folder / names.ARCHIVE, network, [folder / name for name in writers], sedml)


def write_feedforward_files(experiment: Experiment, model: FeedforwardModel, folder: Path) -> None:
    models = [folder / names.FORWARD, folder / names.FORWARD_ANTIMONY]
    write_text(models[0], flat_sbml(model.network))
    write_text(models[1], antimony_text(model.circuit))
    scans = (
        heatmap_sedml(model, experiment.data, names.FORWARD, nested) for nested in (False, True)
    )
    write_archive(folder / names.FORWARD_ARCHIVE, model.network, models, *scans)
