"""The summary of a network as DNA, in words."""

import re
from typing import Any

from bfcnn.support.errors import option
from bfcnn_pipelines.results.dna_limits import LEAKS
from bfcnn_pipelines.simulation.dna_trials import CLOSE

Summary = dict[str, Any]

_SPANS = (("years", 31_557_600), ("days", 86_400), ("hours", 3_600), ("minutes", 60))
_DOSES = (("M", 1e6), ("mM", 1e3), ("µM", 1.0), ("nM", 1e-3))


def time_unit(seconds: float) -> tuple[str, float]:
    return next((span for span in _SPANS if seconds >= 2 * span[1]), ("seconds", 1))


def duration(seconds: float) -> str:
    """
    >>> duration(9000), duration(3e5)
    ('2.5 hours', '3.5 days')
    """
    name, length = time_unit(seconds)
    figure = _figure(seconds / length)
    return f"{figure} {name.removesuffix('s') if figure == '1' else name}"


def concentration(micromolar: float) -> str:
    name, size = next((dose for dose in _DOSES if micromolar >= dose[1]), ("pM", 1e-6))
    return f"{_figure(micromolar / size)} {name}"


def share(leak: float) -> str:
    return f"{leak:.0e}".replace("e-0", "e-") if leak else "0"


def _figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"


def answers(summary: Summary) -> dict[str, str]:
    """The questions that a molecular programmer has, each with its answer."""
    found = {
        "Does it work as DNA?": _works(summary),
        "Which strands?": (
            f"{summary['strands']:,} strands of up to {summary['longest_strand']} bases, "
            f"{summary['bases']:,} bases in all, in {summary['fuels']:,} fuels and the signals. "
            f"Together they are at {concentration(summary['strand_concentration'])}. "
            "No sequences are designed."
        ),
        "How long?": f"{duration(summary['end_time'])}.",
        "How much fuel?": _fuel(summary),
        "How much leak can it bear?": _leak(summary),
    }
    if check := summary["verification"]:
        found["Do the strands do what is simulated?"] = check["text"]
    return found


def _works(summary: Summary) -> str:
    if fault := summary["fault"]:
        text = f"No: in simulation {fault}."
        if summary["formal_fault"]:
            text += f" The formal network fails too: {summary['formal_fault']}."
    else:
        stops = {None: "", True: " and stops by itself", False: ", but does not stop by itself"}
        text = f"In simulation, yes: it {summary['goal']}{stops[summary['stopped']]}."
    if (difference := summary["difference"]) is not None:
        text += f" Its outputs are within {difference:.2g} of the formal network's."
    if (fault and not summary["formal_fault"]) or (difference or 0) > CLOSE:
        text += f" {'Less leak' if summary['tube']['leak'] else 'More fuel'} may bring it closer."
    return text


def _fuel(summary: Summary) -> str:
    first, tube = summary["first_to_run_out"], summary["tube"]
    reaction = re.sub(r"^(?==>)", "∅ ", re.sub(r"=>$", "=> ∅", first["reaction"]))
    text = f"The gate of {reaction} would run out first: it uses {concentration(first['used'])}."
    if not tube["closed"] and summary["shortest_refill"]:
        refill = duration(summary["shortest_refill"])
        text += f" Replenishing must replace one gate's whole stock every {refill}."
    if closed := summary["closed_tube_fuel"]:
        slower = closed / tube["fuel"]
        text += f" A closed tube without leak works with {concentration(closed)} of every fuel."
        if slower > 1:
            text += (
                f" Diluted to {concentration(tube['fuel'])}, it would take "
                f"{duration(slower * summary['end_time'])}."
            )
    elif summary["limits_searched"]:
        text += " No closed tube that was tried gave the formal result."
    return text


def _leak(summary: Summary) -> str:
    low, high = summary["measured_leak"]
    real = f"Real gates leak {share(low)} to {share(high)} of the fastest constant."
    if not summary["limits_searched"]:
        return f"That was not searched for, because of {option('quick')}. {real}"
    if summary["tolerated_leak"] is None:
        return f"It fails even without leak. {real}"
    text = f"It still {summary['goal']} at a leak of {share(summary['tolerated_leak'])}"
    if (stopping := summary["tolerated_leak_stopping"]) is not None:
        text += f", and still stops at {share(stopping)}"
    side = summary["tolerated_side_leak"]
    text += f". If every fuel leaks into each gate that it fits, it bears {share(side)}."
    if summary["tolerated_leak"] == LEAKS[-1]:
        text += f" No leak above {share(LEAKS[-1])} was tried."
    if held := summary["held_signals"]:
        text += f" Leak cannot reach its {held:,} held species, which are replenished like fuels."
    text += f" {real}"
    if side >= low:
        proviso = "" if summary["tube"]["closed"] else ", if fuels can be replenished so fast"
        return f"{text} By this model of leak the best of them would do{proviso}."
    gap = f": they leak at least {_figure(low / side)} times too much" if side else ""
    return f"{text} So it cannot be built with today's gates{gap}."
