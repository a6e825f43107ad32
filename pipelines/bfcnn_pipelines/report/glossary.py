"""The words that a report uses, each explained in the section where it first appears."""

import re
from html import escape

from bfcnn_pipelines.report import page

TERMS = {
    "species": "One kind of molecule. Its concentration, in µM, stands for a number.",
    "catalyst": "A species that a reaction needs but does not use up. Without it the reaction "
    "stands still.",
    "module": "A group of reactions that does one part of the computation.",
    "clock": "A ring of species, O₁, O₂ and so on, each of which is high in its turn. In the "
    "model's files they are the letter O and a number.",
    "phase": "The time for which one clock species is high. It is a catalyst of some reactions, "
    "which therefore run only then.",
    "pointer": "A species that is high while it is the turn of one batch.",
    "iteration": "One step of training: the network is shown some data, and may change its "
    "weights.",
    "batch": "The rows of data that one iteration takes.",
    "slot": "A copy of the network's units for one row of the batch, so that the rows are "
    "computed side by side. Names of species in slot 1 contain _s1.",
    "rail": "A concentration cannot be negative, so a signed number is kept in two species, its "
    "rails, and is their difference. Their names end in _p for plus and _m for minus.",
    "gate": "The catalyst without which no weight changes. It is open while its concentration is "
    "high, and shut when that is near zero.",
    "threshold": "The size of error below which the gate shuts.",
    "unit": "One neuron. It multiplies each of its inputs by a weight, adds them to one more "
    "weight, its bias, and passes the sum through a curve. Hidden units lie between inputs and "
    "outputs.",
    "sigmoid": "The S-shaped curve that turns any number into one between 0 and 1.",
    "ReLU": "The curve that keeps a positive number, and turns a negative one into 0.",
    "annihilate": "Two species annihilate when they use each other up, which leaves their "
    "difference as it was.",
    "net input": "The weighted sum that a unit receives, with its bias.",
    "dose": "The concentration of a clock species, added up over its phase. A larger dose gives "
    "the reactions of that phase longer to finish.",
    "exact": "Computed in ordinary arithmetic, with no chemistry. Exact values are only for "
    "comparison, and never reach the reactions.",
    "held-out": "Rows that were kept from training, to test the network on data new to it.",
}
_NOT_PROSE = re.compile(r"<script.*?</script>|<[^>]*>", re.DOTALL)


class Glossary:
    """Makes the sections of one page, in order, and remembers which words it has explained."""

    def __init__(self) -> None:
        self._unexplained = dict(TERMS)

    def section(self, title: str, lead: str, *markup: str, hidden: str = "") -> str:
        """A section that opens with the plain text `lead`, and then explains its new words.

        `hidden` is any text that a script will show there.
        """
        opening = page.paragraph(lead) if lead else ""
        terms = self.explain(" ".join([title, opening, *markup, escape(hidden)]))
        return page.section(title, opening, terms, *markup)

    def explain(self, markup: str) -> str:
        """The words that are new in `markup`, and any that their explanations need."""
        prose = _NOT_PROSE.sub(" ", markup).replace("held out", "held-out")
        new: set[str] = set()
        while found := [t for t in self._unexplained if re.search(rf"\b{t}(e?s)?\b", prose, re.I)]:
            new.update(found)
            prose = " ".join(self._unexplained.pop(term) for term in found)
        items = "".join(
            f"<div><dt>{term}</dt> <dd>{escape(meaning)}</dd></div>"
            for term, meaning in TERMS.items()
            if term in new
        )
        return f'<dl class="terms">{items}</dl>' if items else ""
