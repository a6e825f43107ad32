"""SBML streamed straight from the network, in time linear in its size.

Antimony takes time that grows with the square of a model. The tests check that its files and
these hold the same network.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from bfcnn.chemistry.network import COMPARTMENT, Network, Observable
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.export import metadata as meta
from bfcnn.export.antimony_text import definition_id
from bfcnn.export.metadata import xml

NAMESPACE = "http://www.sbml.org/sbml/level3/version2/core"
_COMP = "http://www.sbml.org/sbml/level3/version1/comp/version1"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML">{}</math>'


def mass_action(species: str, count: int) -> str:
    """The MathML factor that a reactant, with its stoichiometry, gives to a rate."""
    x = f"<ci>{species}</ci>"
    return x if count == 1 else _apply("power", [x, f'<cn type="integer">{count}</cn>'])


def propensity(species: str, count: int) -> str:
    x = f"<ci>{species}</ci>"
    fewer = (
        f'<cn xmlns:sbml="{NAMESPACE}" sbml:units="substance">{n}</cn>' for n in range(1, count)
    )
    return x + "".join(_apply("minus", [x, n]) for n in fewer)


def flat_sbml(network: Network) -> Iterator[str]:
    """The file in pieces."""
    yield f'{_DECLARATION}<sbml xmlns="{NAMESPACE}" level="3" version="2">\n'
    yield from _top(network, lambda _: "")
    labelled = zip(network.labels(), network.reactions, strict=True)
    yield from _list("Reactions", (_reaction(network, *label, r) for label, r in labelled))
    yield "</model>\n</sbml>\n"


def composed_sbml(network: Network) -> Iterator[str]:
    """The hierarchical file in pieces, with a submodel for each part of the network."""
    shared = [(part, own, *_interface(network, own)) for part, own in network.by_part()]
    replaced: dict[str, str] = defaultdict(str)
    for part, _, species, constants in shared:
        for id in (COMPARTMENT, *(s.id for s in species), *constants):
            replaced[id] += (
                f'<comp:replacedElement comp:idRef="{id}" comp:submodelRef="{part.id}"/>'
            )

    def links(id: str) -> str:
        return f"<comp:listOfReplacedElements>{replaced[id]}</comp:listOfReplacedElements>"

    yield (
        f'{_DECLARATION}<sbml xmlns="{NAMESPACE}" xmlns:comp="{_COMP}" level="3" version="2" '
        'comp:required="true">\n'
    )
    yield from _top(network, links, meta.COPIES)
    submodels = (
        f'<comp:submodel comp:id="{part.id}" comp:name="{xml(part.title)}" '
        f'comp:modelRef="{definition_id(part.id)}"/>'
        for part, *_ in shared
    )
    yield from _list("Submodels", submodels, "comp:")
    yield "</model>\n<comp:listOfModelDefinitions>\n"
    for part, own, species, constants in shared:
        yield f"<comp:modelDefinition {_attributes(network, definition_id(part.id), part.title)}>\n"
        yield meta.notes(part.description) + "\n"
        yield from _declarations(network, species, lambda _: "")
        yield from _list("Parameters", (_constant(network, r, "") for r in constants.values()))
        elements = (
            _reaction(network, f"r{n}", meta.reaction_name(part.title, n), reaction)
            for n, reaction in enumerate(own, 1)
        )
        yield from _list("Reactions", elements)
        yield "</comp:modelDefinition>\n"
    yield "</comp:listOfModelDefinitions>\n</sbml>\n"


def _interface(
    network: Network, reactions: Sequence[Reaction]
) -> tuple[list[Species], dict[str, Reaction]]:
    used = dict.fromkeys(s for r in reactions for s in r.reactants + r.products)
    return [network.species[network.index[s]] for s in used], {r.constant: r for r in reactions}


def _attributes(network: Network, id: str, name: str) -> str:
    units = " ".join(f'{key}="{value}"' for key, value in meta.model_units(network).items())
    framework = meta.SBO_DISCRETE if meta.counts_molecules(network) else meta.SBO_MODEL
    return f'metaid="{id}" id="{id}" name="{xml(name)}" sboTerm="{framework}" {units}'


def _top(network: Network, children: Callable[[str], str], *notes: str) -> Iterator[str]:
    """The main model up to its reactions. `children` gives what goes inside an element."""
    yield f"<model {_attributes(network, network.id, network.title)}>\n"
    yield f"{meta.model_notes(network, *notes)}\n{meta.annotation(network.id)}\n"
    yield from _declarations(network, network.species, children)
    constants = [_constant(network, r, children(id)) for id, r in network.constants.items()]
    observables = [_observable(network, observable) for observable in network.observables]
    yield from _list("Parameters", [*constants, *observables])
    yield from _list("Rules", map(_rule, network.observables))


def _declarations(
    network: Network, species: Iterable[Species], children: Callable[[str], str]
) -> Iterator[str]:
    yield from _list("UnitDefinitions", _unit_definitions(network))
    cell = (
        f'id="{COMPARTMENT}" name="{meta.COMPARTMENT_NAME}" spatialDimensions="3" size="1" '
        f'units="litre" constant="true" sboTerm="{meta.SBO_COMPARTMENT}"'
    )
    yield from _list("Compartments", [_element("compartment", cell, children(COMPARTMENT))])
    elements = (_species(s, meta.counts_molecules(network), children(s.id)) for s in species)
    yield from _list("Species", elements)


def _element(tag: str, attributes: str, children: str) -> str:
    return f"<{tag} {attributes}>{children}</{tag}>" if children else f"<{tag} {attributes}/>"


def _list(kind: str, elements: Iterable[str], prefix: str = "") -> Iterator[str]:
    yield f"<{prefix}listOf{kind}>\n"
    yield from (f"  {element}\n" for element in elements)
    yield f"</{prefix}listOf{kind}>\n"


def _unit_definitions(network: Network) -> Iterator[str]:
    for id, parts in meta.unit_definitions(network).items():
        units = "".join(
            f'<unit kind="{kind}" exponent="{exponent}" scale="{scale}" multiplier="1"/>'
            for kind, exponent, scale in parts
        )
        yield f'<unitDefinition id="{id}"><listOfUnits>{units}</listOfUnits></unitDefinition>'


def _species(species: Species, counted: bool, children: str) -> str:
    attributes = (
        f'id="{species.id}" name="{xml(species.name or species.id)}" compartment="{COMPARTMENT}" '
        f'initial{"Amount" if counted else "Concentration"}="{float(species.initial)!r}" '
        f'hasOnlySubstanceUnits="{str(counted).lower()}" constant="false" '
        f'boundaryCondition="{str(species.held).lower()}" sboTerm="{meta.SBO_SPECIES}"'
    )
    return _element("species", attributes, children)


def _constant(network: Network, reaction: Reaction, children: str) -> str:
    attributes = (
        f'id="{reaction.constant}" name="{xml(meta.constant_name(reaction))}" '
        f'value="{reaction.rate.value!r}" units="{meta.rate_units(network, reaction)}" '
        f'constant="true" sboTerm="{meta.SBO_CONSTANT}"'
    )
    return _element("parameter", attributes, children)


def _observable(network: Network, observable: Observable) -> str:
    return (
        f'<parameter id="{observable.id}" name="{xml(observable.name)}" '
        f'units="{meta.level_units(network)}" constant="false" sboTerm="{meta.SBO_OBSERVABLE}"/>'
    )


def _apply(operator: str, terms: list[str]) -> str:
    return terms[0] if len(terms) == 1 else f"<apply><{operator}/>{''.join(terms)}</apply>"


def _rule(observable: Observable) -> str:
    total = _apply("plus", [f"<ci>{species.id}</ci>" for species in observable.plus])
    for species in observable.minus:
        total = _apply("minus", [total, f"<ci>{species.id}</ci>"])
    return f'<assignmentRule variable="{observable.id}">{_MATH.format(total)}</assignmentRule>'


def _reaction(network: Network, id: str, name: str, reaction: Reaction) -> str:
    reactants, products = _counts(reaction.reactants), _counts(reaction.products)
    counted = meta.counts_molecules(network)
    factors = [f"<ci>{COMPARTMENT}</ci>"] * (not counted) + [f"<ci>{reaction.constant}</ci>"]
    law = propensity if counted else mass_action
    factors += [law(species, count) for species, count in reactants.items()]
    rate = _MATH.format(_apply("times", factors))
    return (
        f'<reaction id="{id}" name="{xml(name)}" reversible="false" sboTerm="{meta.SBO_REACTION}">'
        f"{_side('Reactants', reactants)}{_side('Products', products)}\n"
        f'    <kineticLaw sboTerm="{meta.SBO_LAW}">{rate}</kineticLaw></reaction>'
    )


def _counts(side: Iterable[Species]) -> Counter[str]:
    return Counter(species.id for species in side)


def _side(kind: str, counts: Counter[str]) -> str:
    references = "".join(
        f'<speciesReference species="{id}" stoichiometry="{count}" constant="true"/>'
        for id, count in counts.items()
    )
    return f"\n    <listOf{kind}>{references}</listOf{kind}>" if counts else ""
