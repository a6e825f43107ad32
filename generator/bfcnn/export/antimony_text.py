"""Antimony: one commented model for each module, and a top model that composes them.

Every species and constant is on its modules' interfaces. Tools disagree on the ids of private
species when they flatten a model, and this way there are none.
"""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from string import digits

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.network import COMPARTMENT, Network, species_of
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.export.metadata import CITATION, LICENCE, counts_molecules, on_rate_laws
from bfcnn.support.text import plain

WIDTH = 100


def antimony_text(circuit: Circuit) -> str:
    notes = [*circuit.remarks, f"The top model, {circuit.id}, is at the end. Edit values there."]
    parts = [
        _header(circuit.network, notes),
        *(_module(circuit, module) for module in circuit.modules),
        _top(circuit),
    ]
    return "\n\n".join("\n".join(part) for part in parts) + "\n"


def flat_antimony(network: Network) -> str:
    """One model, with the network's ports as its interface."""
    ports = ", ".join(dict.fromkeys(species.id for species in network.ports.values()))
    lines = [*_header(network, network.notes), "", f"model *{network.id}({ports})"]
    lines += [f"  compartment {COMPARTMENT} = 1", ""]
    counted = counts_molecules(network)
    for species in network.species:
        declared = f"{'substanceOnly ' * counted}species {'$' * species.held}{species.id}"
        declared += f" in {COMPARTMENT} = {float(species.initial)!r}"
        lines.append(f"  {declared:<40} // {plain(species.name or species.id)}")
    for part, reactions in network.by_part():
        lines.append(f"\n  // {plain(part.title)}")
        for number, reaction in enumerate(reactions, 1):
            lines.append(f"  {part.id}__r{number}: {reaction}; {_law(reaction, counted)}")
    return "\n".join([*lines, *_constants(network), *_observables(network), "end\n"])


def definition_id(module: str) -> str:
    return f"{module}_module"


def _header(network: Network, notes: Iterable[str]) -> Iterator[str]:
    yield from _comment(network.title)
    for text in (
        network.description,
        *notes,
        *on_rate_laws(network),
        f"After {CITATION}. {LICENCE}",
    ):
        if text:
            yield from ("//", *_comment(text))


def _comment(text: str, indent: str = "") -> list[str]:
    return [f"{indent}// {line}" for line in textwrap.wrap(plain(text), WIDTH - 3 - len(indent))]


def _wrap(items: Iterable[str], separator: str, indent: str) -> list[str]:
    lines = [""]
    for item in items:
        if lines[-1] and len(indent + lines[-1] + item) > WIDTH - 4:
            lines.append("")
        lines[-1] += item + separator
    lines[-1] = lines[-1].removesuffix(separator)
    return [indent + line.rstrip() for line in lines]


def _ports(circuit: Circuit, module: Module) -> tuple[list[str], dict[str, list[Species]]]:
    reactions = circuit.reactions[module]
    constants = list(dict.fromkeys(reaction.constant for reaction in reactions))
    changed = {species for reaction in reactions for species in reaction.change}
    clock = circuit.phases.get(module, ())
    groups: dict[str, list[Species]] = {"Clock": list(clock), "Reads": [], "Changes": []}
    for species in species_of(reactions):
        if species not in clock:
            groups["Changes" if species in changed else "Reads"].append(species)
    return constants, {title: group for title, group in groups.items() if group}


def _call(head: str, circuit: Circuit, module: Module, indent: str) -> str:
    constants, groups = _ports(circuit, module)
    ids = [COMPARTMENT, *constants, *(s.id for group in groups.values() for s in group)]
    return " \\\n".join([f"{indent}{head}(", *_wrap(ids, ", ", indent + "    ")]) + ")"


def _module(circuit: Circuit, module: Module) -> Iterator[str]:
    yield from _comment(f"{module.title}. {module.description}")
    yield _call(f"model {definition_id(module.id)}", circuit, module, "")
    yield f"  compartment {COMPARTMENT}"
    for title, group in _ports(circuit, module)[1].items():
        yield f"\n  // {title}"
        for species in group:
            empty = "" if _is_set_on_top(circuit, species) else " = 0"
            declared = f"species {'$' * species.held}{species.id} in {COMPARTMENT}{empty}"
            yield f"  {declared:<40} // {plain(species.name)}"
    number = 0
    for step, phase, reactions in circuit.driven(module):
        yield f"\n  // {step.title}" + (f", while {phase.id} is high" if phase else "")
        for reaction in reactions:
            number += 1
            yield f"  r{number}: {reaction}; {_law(reaction)}"
    yield "end"


def _is_set_on_top(circuit: Circuit, species: Species) -> bool:
    return species.held or circuit.network.initial[circuit.network.index[species]] != 0


def _law(reaction: Reaction, counted: bool = False) -> str:
    counts = Counter(species.id for species in reaction.reactants)
    if counted:
        factors = [
            f"({id} - {n})" if n else id for id, count in counts.items() for n in range(count)
        ]
        return "*".join([reaction.constant, *factors])
    factors = [id if count == 1 else f"{id}^{count}" for id, count in counts.items()]
    return "*".join([COMPARTMENT, reaction.constant, *factors])


def _top(circuit: Circuit) -> Iterator[str]:
    network = circuit.network
    yield f"model *{circuit.id}()"
    yield f"  compartment {COMPARTMENT} = 1"
    for module in circuit.modules:
        yield f"\n  // {circuit.when(module)}: {module.title}"
        yield _call(f"{module.id}: {definition_id(module.id)}", circuit, module, "  ")
    yield from _constants(network)
    # Ids that begin alike belong together, as those of one row of the data do.
    held: dict[str, list[Species]] = {}
    for species in network.species:
        if species.held:
            held.setdefault(species.id.partition("_")[0], []).append(species)
    if held:
        yield "\n  // Data and constants"
    for stem in sorted(held, key=lambda stem: (stem.rstrip(digits), len(stem), stem)):
        yield from _values(held[stem])
    if start := [species for species in network.species if species.initial and not species.held]:
        yield "\n  // Initial state; the rest is 0"
        yield from _values(start)
    yield from _observables(network)
    yield "end"


def _values(species: Iterable[Species]) -> list[str]:
    return _wrap((f"{s.id} = {float(s.initial)!r}" for s in species), "; ", "  ")


def _constants(network: Network) -> Iterator[str]:
    yield "\n  // Rate constants"
    for id, reaction in network.constants.items():
        yield f"  {f'{id} = {reaction.k!r}':<32} // {plain(reaction.rate.name)}"


def _observables(network: Network) -> Iterator[str]:
    if network.observables:
        yield "\n  // Observables. Nothing depends on them."
        rules = (
            f"{o.id} := " + " - ".join([" + ".join(s.id for s in o.plus), *(s.id for s in o.minus)])
            for o in network.observables
        )
        yield from _wrap(rules, "; ", "  ")
