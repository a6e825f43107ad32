"""COMBINE archives. They hold no dates, so the same content gives the same bytes."""

import zipfile
from collections.abc import Sequence
from pathlib import Path

from bfcnn.chemistry.network import Network
from bfcnn.export.metadata import CITATION, LICENCE, PAPER_URI, xml
from bfcnn.support.files import replacing

SEDML, COPASI_SEDML = "simulation.sedml", "copasi.sedml"

_SPECIFICATIONS = "http://identifiers.org/combine.specifications"
_FORMATS = {
    ".xml": f"{_SPECIFICATIONS}/sbml.level-3.version-2",
    ".sedml": f"{_SPECIFICATIONS}/sed-ml",
    ".rdf": f"{_SPECIFICATIONS}/omex-metadata",
    ".ant": "http://purl.org/NET/mediatypes/text/plain",
}


def write_archive(
    path: Path, network: Network, models: Sequence[Path], sedml: str, copasi: str | None = None
) -> None:
    """`copasi` is other SED-ML, for COPASI alone.

    COPASI takes the first SED-ML file if the first master is SBML, so the model is then a master
    too. Other tools look only among the SED-ML files for a master.
    """
    masters = {SEDML, models[0].name} if copasi else {SEDML}
    members = {model.name: model.read_bytes() for model in models}
    members |= {COPASI_SEDML: copasi.encode()} if copasi else {}
    members |= {SEDML: sedml.encode(), "metadata.rdf": _metadata(network).encode()}
    members = {"manifest.xml": _manifest(list(members), masters).encode(), **members}
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, content in members.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def _manifest(names: list[str], masters: set[str]) -> str:
    entries = "".join(
        f'  <content location="./{name}" format="{_FORMATS[Path(name).suffix]}" '
        f'master="{str(name in masters).lower()}"/>\n'
        for name in names
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<omexManifest xmlns="{_SPECIFICATIONS}/omex-manifest">\n'
        f'  <content location="." format="{_SPECIFICATIONS}/omex"/>\n{entries}</omexManifest>\n'
    )


def _link(address: str, label: str) -> str:
    """In the form that BioSimulations reads."""
    return (
        f'<rdf:Description><dc:identifier rdf:resource="{address}"/>'
        f"<rdfs:label>{xml(label)}</rdfs:label></rdf:Description>"
    )


def _metadata(network: Network) -> str:
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
         xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
         xmlns:dc="http://purl.org/dc/elements/1.1/"
         xmlns:dcterms="http://purl.org/dc/terms/"
         xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
  <rdf:Description rdf:about=".">
    <dc:title>{xml(network.title)}</dc:title>
    <dc:description>{xml(network.description)}</dc:description>
    <dcterms:license>{_link("https://spdx.org/licenses/MIT", LICENCE)}</dcterms:license>
    <bqmodel:isDescribedBy>{_link(PAPER_URI, CITATION)}</bqmodel:isDescribedBy>
  </rdf:Description>
</rdf:RDF>
"""
