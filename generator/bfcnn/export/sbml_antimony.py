"""Hierarchical SBML: Antimony converts the text, and libSBML adds units, names and notes."""

import re
import threading
from typing import Any

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.network import COMPARTMENT, Network
from bfcnn.export import metadata as meta
from bfcnn.export.antimony_text import antimony_text, definition_id
from bfcnn.support.errors import BfcnnError, InputError
from bfcnn.support.text import plain

_ANTIMONY = threading.Lock()  # It keeps one registry for the whole process.


def convert(text: str, flatten: bool = False) -> str:
    """The SBML that Antimony makes of the main model in `text`."""
    import antimony

    with _ANTIMONY:
        try:
            if antimony.loadAntimonyString(text) < 0:
                raise BfcnnError(f"Antimony rejects the model: {antimony.getLastError()}")
            write = antimony.getSBMLString if flatten else antimony.getCompSBMLString
            return str(write(antimony.getMainModuleName()))
        finally:
            antimony.clearPreviousLoads()


def converted_sbml(circuit: Circuit) -> str:
    import libsbml

    network = circuit.network
    document = libsbml.readSBMLFromString(convert(antimony_text(circuit)))
    top = document.getModel()
    _describe(top, network)
    top.setName(plain(network.title))
    top.setNotes(meta.model_notes(network, meta.COPIES))
    top.setAnnotation(meta.annotation(top.getMetaId()))
    for module in circuit.modules:
        top.getPlugin("comp").getSubmodel(module.id).setName(module.title)
        definition = document.getPlugin("comp").getModelDefinition(definition_id(module.id))
        _describe(definition, network)
        definition.setName(module.title)
        definition.setNotes(meta.notes(module.description))
        for number, reaction in enumerate(definition.getListOfReactions(), 1):
            reaction.setName(meta.reaction_name(module.title, number))
            reaction.setSBOTerm(meta.SBO_REACTION)
            reaction.getKineticLaw().setSBOTerm(meta.SBO_LAW)
    # Without the remark on library versions, the bytes depend on the model alone.
    return re.sub(r"<!-- Created by .*?-->\n", "", libsbml.writeSBMLToString(document), count=1)


def _describe(model: Any, network: Network) -> None:
    """Give a model's elements their names, values, units and SBO terms."""
    import libsbml

    model.setSBOTerm(meta.SBO_MODEL)
    for attribute, unit_id in meta.model_units(network).items():
        getattr(model, f"set{attribute[0].upper()}{attribute[1:]}")(unit_id)
    for id, parts in meta.unit_definitions(network).items():
        definition = model.createUnitDefinition()
        definition.setId(id)
        for kind, exponent, scale in parts:
            unit = definition.createUnit()
            unit.initDefaults()
            unit.setKind(libsbml.UnitKind_forName(kind))
            unit.setExponent(exponent)
            unit.setScale(scale)
    cell = model.getCompartment(COMPARTMENT)
    cell.setName(meta.COMPARTMENT_NAME)
    cell.setSize(1)
    cell.setUnits("litre")
    cell.setSBOTerm(meta.SBO_COMPARTMENT)
    known = {s.id: (s, value) for s, value in zip(network.species, network.initial, strict=True)}
    for element in model.getListOfSpecies():
        species, value = known[element.getId()]
        element.setName(plain(species.name))
        element.setInitialConcentration(value)
        element.setSBOTerm(meta.SBO_SPECIES)
    observables = {observable.id: observable for observable in network.observables}
    for element in model.getListOfParameters():
        if reaction := network.constants.get(element.getId()):
            element.setName(meta.constant_name(reaction))
            element.setValue(reaction.rate.value)
            element.setUnits(meta.rate_units(network, reaction))
            element.setSBOTerm(meta.SBO_CONSTANT)
        else:
            # Antimony makes a parameter of a mistyped species, so this lookup checks the wiring.
            element.setName(plain(observables[element.getId()].name))
            element.setUnits("uM")
            element.setSBOTerm(meta.SBO_OBSERVABLE)


def require_free_ids(network: Network) -> None:
    """Refuse an id that Antimony keeps for itself. It is asked, since the list has no end."""

    def usable(ids: list[str]) -> bool:
        try:
            sbml = convert("".join(f"species {id};\n" for id in ids), flatten=True)
        except BfcnnError:
            return False
        return sbml.count("<species ") == len(ids)

    ids = [network.id, *(s.id for s in network.species), *(o.id for o in network.observables)]
    words = [id for id in ids if not re.search(r"\d_|_[pm]$", id)]
    if words and not usable(words):
        taken = [id for id in words if not usable([id])]
        raise InputError(
            f"{', '.join(taken)}: Antimony keeps this word for itself. Choose another id, or "
            "write SBML."
        )
