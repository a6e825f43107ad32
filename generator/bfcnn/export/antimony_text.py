"""Antimony: one commented model for each module, and a top model that composes them.

Every species and constant is on its modules' interfaces. Tools disagree on the ids of private
species when they flatten a model, and this way there are none.
"""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.network import COMPARTMENT, species_of
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.export.metadata import CITATION, LICENCE
from bfcnn.support.text import plain

WIDTH = 100


def antimony_text(circuit: Circuit) -> str:
    header = [
        *_comment(circuit.title),
        "//",
        *_comment(circuit.description),
        *_comment(f"The top model, {circuit.id}, is at the end. After {CITATION}. {LICENCE}"),
    ]
    parts = [header, *(_module(circuit, m) for m in circuit.modules), _top(circuit)]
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
    yield _call(f"model {definition_id(module)}", circuit, module, "")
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


def _law(reaction: Reaction) -> str:
    counts = Counter(species.id for species in reaction.reactants)
    factors = [id if count == 1 else f"{id}^{count}" for id, count in counts.items()]
    return "*".join([COMPARTMENT, reaction.constant, *factors])


def _top(circuit: Circuit) -> Iterator[str]:
    yield f"model *{circuit.id}()"
    yield f"  compartment {COMPARTMENT} = 1"
    for module in circuit.modules:
        yield f"\n  // {circuit.when(module)}: {module.title}"
        yield _call(f"{module.id}: {definition_id(module)}", circuit, module, "  ")
    yield "\n  // Rate constants. A rate is k times the product of the reactants."
    for id, reaction in circuit.network.constants.items():
        yield f"  {f'{id} = {reaction.rate.value!r}':<32} // {reaction.rate.name}"
    given = [s for s in circuit.network.species if _is_set_on_top(circuit, s)]
    for held, title in ((True, "Data and constants"), (False, "Initial state; the rest is 0")):
        if values := [
            f"{s.id} = {circuit.network.initial[circuit.network.index[s]]!r}"
            for s in given
            if s.held == held
        ]:
            yield f"\n  // {title}"
            yield from _wrap(values, "; ", "  ")
    if circuit.observables:
        yield "\n  // Observables. Nothing depends on them."
    rules = [
        f"{o.id} := " + " - ".join([" + ".join(s.id for s in o.plus), *(s.id for s in o.minus)])
        for o in circuit.observables
    ]
    yield from _wrap(rules, "; ", "  ") if rules else ()
    yield "end"
