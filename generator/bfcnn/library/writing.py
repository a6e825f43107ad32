"""Write any network to a file."""

from glob import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import require_amount
from bfcnn.export.antimony_text import flat_antimony
from bfcnn.export.archive import write_archive
from bfcnn.export.sbml_antimony import require_free_ids
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn.export.sedml import Quantity, course_sedml
from bfcnn.folders.claim import claim
from bfcnn.library.trained import TrainedNetwork, as_network
from bfcnn.support import names
from bfcnn.support.errors import InputError
from bfcnn.support.files import StrPath, write_text

INTERVALS = 1000
MOST_CURVES = 40


def write_network(
    network: Network | TrainedNetwork,
    path: StrPath,
    *,
    duration: float | None = None,
    force: bool = False,
) -> Path:
    """Write Antimony (`.ant`), SBML (`.xml`, `.sbml`) or a COMBINE archive (`.omex`).

    An archive also holds a time course, and needs its `duration` in seconds. A file that was
    changed, or that bfcnn did not write, is replaced only with `force`.
    """
    network, path = as_network(network), Path(path)
    kind = path.suffix.lower()
    if kind not in (".ant", ".xml", ".sbml", ".omex"):
        raise InputError(f"{path}: expected a name that ends in .ant, .xml, .sbml or .omex.")
    if kind == ".omex" and not (duration and require_amount(duration, "duration")):
        raise InputError(f"{path}: an archive holds a time course. Give its duration= in seconds.")
    if kind == ".ant":
        require_free_ids(network)
    with claim(path.parent, [escape(path.name)], force):
        if kind == ".omex" and duration:
            _write_archive(network, path, duration)
        else:
            write_text(path, flat_antimony(network) if kind == ".ant" else flat_sbml(network))
    return path


def _write_archive(network: Network, path: Path, duration: float) -> None:
    """The plot has the ports and observables; without any, the first species."""
    named: list[Quantity] = [*dict.fromkeys(network.ports.values()), *network.observables]
    plots = {"course": (named or network.species)[:MOST_CURVES]}
    with TemporaryDirectory() as scratch:
        write_text(model := Path(scratch) / names.FLAT, flat_sbml(network))
        sedml = course_sedml(network, names.FLAT, duration, INTERVALS, plots)
        write_archive(path, network, [model], sedml)
