"""peppercorn enumerates what strands can do, and crnverifier compares that with reactions.

A step comes as two lists of names. A complex that has no name goes by its kernel notation.
"""

import re
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from bfcnn.dna.scheme import HISTORY

Side = tuple[str, ...]
Step = tuple[Side, Side]

MOST_COMPLEXES = 5000

_HISTORY = re.compile(rf"(^|\+ ){HISTORY}\d+_\d+ ")


class EnumerationError(Exception):
    """The strands keep making new complexes."""


def enumerate_steps(pil: str, names: Mapping[str, str]) -> set[Step]:
    """The reactions between resting complexes. `names` has a name for each known kernel.

    A toehold starts a displacement only right beside it, and a history that hangs free in front
    of a strand is ignored.
    """
    from peppercornenumerator import CondensationError, Enumerator, PolymerizationError, objects

    try:
        complexes = _read(pil)
        enumerator = Enumerator(complexes)
        enumerator.reject_remote = True
        enumerator.max_complex_count = MOST_COMPLEXES
        # Any two complexes must be free to meet, or a reaction between them would go unseen.
        enumerator.max_complex_size = 2 * max(complex.size for complex in complexes) + 2
        return {
            (_side(reaction.reactants, names), _side(reaction.products, names))
            for reaction in enumerator.condensed_reactions
        }
    except (PolymerizationError, CondensationError) as error:
        raise EnumerationError(str(error)) from None
    finally:
        # peppercorn keeps one object for each name, and the next system reuses the names.
        for kind in ("Domain", "Strand", "Complex", "Macrostate", "Reaction"):
            objects.clear_singletons(getattr(objects, f"Pepper{kind}"))


def _read(pil: str) -> list[Any]:
    import pyparsing
    from peppercornenumerator.input import read_pil

    # The PIL parser changes what counts as white space for every user of pyparsing.
    restoring: Any = pyparsing.testing.reset_pyparsing_context
    with restoring(), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return list(read_pil(pil)[0].values())


def _side(states: Iterable[Any], names: Mapping[str, str]) -> Side:
    def name(state: Any) -> str:
        kernels = sorted(k for complex in state.complexes for k in _kernels(complex))
        return next((names[k] for k in kernels if k in names), f"[{kernels[0]}]")

    return tuple(sorted(map(name, states)))


def _kernels(complex: Any) -> Iterator[str]:
    """The notation that starts at each of the strands."""
    for domains, marks in complex.rotate():
        words = (
            {".": f"{domain}", "(": f"{domain}("}.get(mark, mark)
            for domain, mark in zip(domains, marks, strict=True)
        )
        yield _HISTORY.sub(r"\1", " ".join(words))


def is_bisimulation(
    formal: Iterable[Step], steps: Iterable[Step], meaning: Mapping[str, Sequence[str]]
) -> bool:
    """Whether `steps` do the `formal` reactions and nothing else, under this meaning.

    The formal species name their own signals. The modularity condition is checked too, so the
    finding still holds beside other gates that share only signals with these.
    """
    from crnverifier import crn_bisimulation_test
    from crnverifier.crn_bisimulation import passes_modularity_condition

    def changing(reactions: Iterable[Step]) -> list[list[list[str]]]:
        return [[list(a), list(b)] for a, b in sorted(reactions) if sorted(a) != sorted(b)]

    signals = {species for stands_for in meaning.values() for species in stands_for}
    implementation = changing(steps)
    correct, found = crn_bisimulation_test(
        changing(formal), implementation, signals, {k: list(v) for k, v in meaning.items()}
    )
    return bool(correct and passes_modularity_condition(found, implementation, signals, signals))
