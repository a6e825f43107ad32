"""Antimony: one commented model for each module, and a top model that composes them.

Every species and constant is on its modules' interfaces. Tools disagree on the ids of private
species when they flatten a model, and this way there are none.
"""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator

from bfcnn.export.metadata import CITATION, COMPARTMENT, LICENCE, plain, when
from bfcnn.network import Module, Network, species_of
from bfcnn.reactions import Reaction, Species

WIDTH = 100


def antimony_text(network: Network) -> str:
    header = [
        *_comment(network.title),
        "//",
        *_comment(network.description),
        *_comment(f"The top model, {network.id}, is at the end. After {CITATION}. {LICENCE}"),
    ]
    parts = [header, *(_module(network, m) for m in network.modules), _top(network)]
    return "\n\n".join("\n".join(part) for part in parts) + "\n"


def definition_id(module: Module) -> str:
    return f"{module.id}_module"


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


def _ports(network: Network, module: Module) -> tuple[list[str], dict[str, list[Species]]]:
    reactions = network.reactions[module]
    constants = list(dict.fromkeys(reaction.constant for reaction in reactions))
    changed = {species for reaction in reactions for species in reaction.change}
    clock = network.phases.get(module, ())
    groups: dict[str, list[Species]] = {"Clock": list(clock), "Reads": [], "Changes": []}
    for species in species_of(reactions):
        if species not in clock:
            groups["Changes" if species in changed else "Reads"].append(species)
    return constants, {title: group for title, group in groups.items() if group}


def _call(head: str, network: Network, module: Module, indent: str) -> str:
    constants, groups = _ports(network, module)
    ids = [COMPARTMENT, *constants, *(s.id for group in groups.values() for s in group)]
    return " \\\n".join([f"{indent}{head}(", *_wrap(ids, ", ", indent + "    ")]) + ")"


def _module(network: Network, module: Module) -> Iterator[str]:
    yield from _comment(f"{module.title}. {module.description}")
    yield _call(f"model {definition_id(module)}", network, module, "")
    yield f"  compartment {COMPARTMENT}"
    for title, group in _ports(network, module)[1].items():
        yield f"\n  // {title}"
        for species in group:
            empty = "" if _is_set_on_top(network, species) else " = 0"
            declared = f"species {'$' * species.held}{species.id} in {COMPARTMENT}{empty}"
            yield f"  {declared:<40} // {plain(species.name)}"
    number = 0
    for step, phase, reactions in network.driven(module):
        yield f"\n  // {step.title}" + (f", while {phase.id} is high" if phase else "")
        for reaction in reactions:
            number += 1
            yield f"  r{number}: {reaction}; {_law(reaction)}"
    yield "end"


def _is_set_on_top(network: Network, species: Species) -> bool:
    return species.held or network.initial[network.index[species]] != 0


def _law(reaction: Reaction) -> str:
    counts = Counter(species.id for species in reaction.reactants)
    factors = [id if count == 1 else f"{id}^{count}" for id, count in counts.items()]
    return "*".join([COMPARTMENT, reaction.constant, *factors])


def _top(network: Network) -> Iterator[str]:
    yield f"model *{network.id}()"
    yield f"  compartment {COMPARTMENT} = 1"
    for module in network.modules:
        yield f"\n  // {when(network, module)}: {module.title}"
        yield _call(f"{module.id}: {definition_id(module)}", network, module, "  ")
    yield "\n  // Rate constants. A rate is k times the product of the reactants."
    for id, reaction in network.constants.items():
        yield f"  {f'{id} = {reaction.rate.value!r}':<32} // {reaction.rate.name}"
    given = [s for s in network.species if _is_set_on_top(network, s)]
    for held, title in ((True, "Data and constants"), (False, "Initial state; the rest is 0")):
        if values := [
            f"{s.id} = {network.initial[network.index[s]]!r}" for s in given if s.held == held
        ]:
            yield f"\n  // {title}"
            yield from _wrap(values, "; ", "  ")
    if network.observables:
        yield "\n  // Observables. Nothing depends on them."
    rules = [
        f"{o.id} := " + " - ".join([" + ".join(s.id for s in o.plus), *(s.id for s in o.minus)])
        for o in network.observables
    ]
    yield from _wrap(rules, "; ", "  ") if rules else ()
    yield "end"
