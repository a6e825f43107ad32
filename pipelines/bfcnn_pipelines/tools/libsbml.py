"""libSBML: validate a file, and read back the network that it holds."""

import zipfile
from collections import Counter
from pathlib import Path
from typing import Any

import libsbml

from bfcnn.export.sbml_antimony import convert
from bfcnn.support.names import FLAT

# Said of every comp document that libSBML flattens in order to validate it.
_COMP_REMARKS = (libsbml.CompLineNumbersUnreliable,)


def _read(path: str) -> Any:
    if path.endswith(".omex"):
        with zipfile.ZipFile(path) as archive:
            return libsbml.readSBMLFromString(archive.read(FLAT).decode())
    text = Path(path).read_text("utf-8")
    return libsbml.readSBMLFromString(convert(text) if path.endswith(".ant") else text)


def problems(path: str) -> list[str]:
    """Every error and warning of all consistency checks, units and modelling practice included."""
    document = _read(path)
    document.checkConsistency()
    found = (document.getError(i) for i in range(document.getNumErrors()))
    return [
        f"line {error.getLine()}: {error.getShortMessage()}"
        for error in found
        if error.getErrorId() not in _COMP_REMARKS
    ]


def contents(path: str) -> dict[str, Any]:
    """The flattened model: each value, rule and reaction under its id."""
    document = _read(path)
    if document.getModel() is None or document.getNumErrors(libsbml.LIBSBML_SEV_FATAL):
        raise ValueError(f"{Path(path).name} is not readable SBML")
    if document.isPackageEnabled("comp"):
        options = libsbml.ConversionProperties()
        options.addOption("flatten comp", True)
        options.addOption("performValidation", False)
        if document.convert(options) != libsbml.LIBSBML_OPERATION_SUCCESS:
            raise ValueError(f"{Path(path).name} cannot be flattened")
    model = document.getModel()
    found: dict[str, Any] = {c.getId(): c.getSize() for c in model.getListOfCompartments()}
    found |= {p.getId(): _rounded(p.getValue()) for p in model.getListOfParameters()}
    found |= {r.getVariable(): _formula(r) for r in model.getListOfRules()}
    for species in model.getListOfSpecies():
        initial = _rounded(
            species.getInitialAmount()
            if species.isSetInitialAmount()
            else species.getInitialConcentration()
        )
        found[species.getId()] = [initial, species.getBoundaryCondition()]
    for reaction in model.getListOfReactions():
        sides = [_side(reaction.getListOfReactants()), _side(reaction.getListOfProducts())]
        found[reaction.getId()] = [*sides, _formula(reaction.getKineticLaw())]
    found["events"] = model.getNumEvents() + model.getNumInitialAssignments()
    return found


def _rounded(value: float) -> str:
    """libSBML writes 15 digits, so further ones do not count."""
    return f"{float(f'{value:.15g}'):.13g}"


def _formula(element: Any) -> str:
    settings = libsbml.L3ParserSettings()
    settings.setParseUnits(False)
    return str(libsbml.formulaToL3StringWithSettings(element.getMath(), settings))


def _side(references: Any) -> dict[str, float]:
    counts: Counter[str] = Counter()
    for reference in references:
        counts[reference.getSpecies()] += reference.getStoichiometry()
    return dict(counts)
