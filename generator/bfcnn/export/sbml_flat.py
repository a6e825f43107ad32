"""Flat SBML, streamed straight from the network.

Antimony and libSBML take time that grows with the square of a model's size, and this is linear.
The tests check that flattening the hierarchical file gives the same network.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from bfcnn.export import metadata as meta
from bfcnn.export.metadata import COMPARTMENT, xml
from bfcnn.network import Network, Observable
from bfcnn.reactions import Reaction, Species

NAMESPACE = "http://www.sbml.org/sbml/level3/version2/core"
_MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML">{}</math>'


def flat_sbml(network: Network, discrete: bool = False) -> str:
    """`discrete` writes propensities for molecule counts: x·(x - 1) where the rate has x²."""
    return "".join(flat_sbml_parts(network, discrete))


def flat_sbml_parts(network: Network, discrete: bool = False) -> Iterator[str]:
    units = " ".join(f'{key}="{value}"' for key, value in meta.MODEL_UNITS.items())
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<sbml xmlns="{NAMESPACE}" level="3" version="2">\n'
        f'<model metaid="{network.id}" id="{network.id}" name="{xml(network.title)}" '
        f'sboTerm="{meta.SBO_MODEL}" {units}>\n'
        f"{meta.model_notes(network)}\n{meta.annotation(network.id)}\n"
    )
    yield from _list("UnitDefinitions", _unit_definitions(network))
    cell = (
        f'<compartment id="{COMPARTMENT}" name="{meta.COMPARTMENT_NAME}" spatialDimensions="3" '
        f'size="1" units="litre" constant="true" sboTerm="{meta.SBO_COMPARTMENT}"/>'
    )
    yield from _list("Compartments", [cell])
    yield from _list("Species", map(_species, network.species, network.initial))
    yield from _list("Parameters", _parameters(network))
    yield from _list("Rules", map(_rule, network.observables))
    reactions = (
        _reaction(f"{module.id}__r{n}", meta.reaction_name(module, n), reaction, discrete)
        for module, part in network.reactions.items()
        for n, reaction in enumerate(part, 1)
    )
    yield from _list("Reactions", reactions)
    yield "</model>\n</sbml>\n"


def _list(kind: str, elements: Iterable[str]) -> Iterator[str]:
    yield f"<listOf{kind}>\n"
    yield from (f"  {element}\n" for element in elements)
    yield f"</listOf{kind}>\n"


def _unit_definitions(network: Network) -> Iterator[str]:
    for id, parts in meta.unit_definitions(network).items():
        units = "".join(
            f'<unit kind="{kind}" exponent="{exponent}" scale="{scale}" multiplier="1"/>'
            for kind, exponent, scale in parts
        )
        yield f'<unitDefinition id="{id}"><listOfUnits>{units}</listOfUnits></unitDefinition>'


def _species(species: Species, initial: float) -> str:
    return (
        f'<species id="{species.id}" name="{xml(species.name)}" compartment="{COMPARTMENT}" '
        f'initialConcentration="{initial!r}" hasOnlySubstanceUnits="false" constant="false" '
        f'boundaryCondition="{str(species.held).lower()}" sboTerm="{meta.SBO_SPECIES}"/>'
    )


def _parameters(network: Network) -> Iterator[str]:
    for id, r in network.constants.items():
        yield (
            f'<parameter id="{id}" name="{xml(meta.constant_name(r))}" value="{r.rate.value!r}" '
            f'units="{meta.rate_units(r)}" constant="true" sboTerm="{meta.SBO_CONSTANT}"/>'
        )
    for observable in network.observables:
        yield (
            f'<parameter id="{observable.id}" name="{xml(observable.name)}" units="uM" '
            f'constant="false" sboTerm="{meta.SBO_OBSERVABLE}"/>'
        )


def _apply(operator: str, terms: list[str]) -> str:
    return terms[0] if len(terms) == 1 else f"<apply><{operator}/>{''.join(terms)}</apply>"


def _rule(observable: Observable) -> str:
    total = _apply("plus", [f"<ci>{species.id}</ci>" for species in observable.plus])
    for species in observable.minus:
        total = _apply("minus", [total, f"<ci>{species.id}</ci>"])
    return f'<assignmentRule variable="{observable.id}">{_MATH.format(total)}</assignmentRule>'


def _reaction(id: str, name: str, reaction: Reaction, discrete: bool) -> str:
    reactants, products = (
        Counter(species.id for species in side) for side in (reaction.reactants, reaction.products)
    )
    factors = [f"<ci>{COMPARTMENT}</ci><ci>{reaction.constant}</ci>"]
    for species, count in reactants.items():
        x = f"<ci>{species}</ci>"
        if discrete:
            factors += [x, *(_apply("minus", [x, f"<cn>{n}</cn>"]) for n in range(1, count))]
        else:
            factors += [x if count == 1 else _apply("power", [x, f'<cn type="integer">{count}</cn>'])]
    law = _MATH.format(_apply("times", factors))
    return (
        f'<reaction id="{id}" name="{name}" reversible="false" sboTerm="{meta.SBO_REACTION}">'
        f"{_side('Reactants', reactants)}{_side('Products', products)}\n"
        f'    <kineticLaw sboTerm="{meta.SBO_LAW}">{law}</kineticLaw></reaction>'
    )


def _side(kind: str, counts: Counter[str]) -> str:
    references = "".join(
        f'<speciesReference species="{id}" stoichiometry="{count}" constant="true"/>'
        for id, count in counts.items()
    )
    return f"\n    <listOf{kind}>{references}</listOf{kind}>" if counts else ""
