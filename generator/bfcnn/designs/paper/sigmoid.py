"""Sigmoid: the paper's sigBCRN, phases 9, 11 and 13 (17, 19 and 21 for the output layer)."""

from bfcnn.chemistry.circuit import Concentrations, Module, Step
from bfcnn.chemistry.motifs import Rails, annihilate, assign, clear
from bfcnn.chemistry.reactions import Rate, Species
from bfcnn.designs.layers import Layer, Unit

HALF = Species("Half", "constant 1/2", 0.5, held=True)


def branches(unit: Unit) -> Rails:
    """P+ and P-: the output for a positive net input, and that for a negative one."""
    return unit.rails("P", "sigmoid branch")


def sigmoid(layer: Layer, k: Rate, preset: Rate) -> Module:
    """y = 1 / (1 + exp(-n)).

    Annihilation leaves |n| on one rail, which presets its branch to 1/2. Then
    p' = ±n·p·(1 - p) while n' = -n, which moves the logit of p by ±|n|.
    """
    cancel, prime, grow = [], [], []
    for unit in layer.units:
        (Np, Nm), (Pp, Pm) = unit.net, branches(unit)
        cancel.append(annihilate(Np, Nm, k))
        for N, P in ((Np, Pp), (Nm, Pm)):
            prime += [(N + HALF >> N + HALF + P).at(preset), (N + P >> N).at(preset)]
        grow += [
            Np + Pp >> Np + 2 * Pp,
            Np + 2 * Pp >> Np + Pp,
            Nm + 2 * Pm >> Nm + 3 * Pm,
            Nm + Pm >> Nm,
            *clear(unit.net),
            *assign(unit.output, [(Pp,), (Pm,)]),
        ]

    def least_net(c: Concentrations) -> float:
        return min(abs(c[unit.net.plus] - c[unit.net.minus]) for unit in layer.units)

    return Module(
        f"sigmoid{layer.number}",
        f"Sigmoid, layer {layer.number}",
        "The rails of the net input N cancel, the survivor presets its branch P to 1/2, and P "
        "grows or shrinks logistically while N decays. The output Y is the sum of the branches.",
        [
            Step("Cancel the rails", cancel, lambda c: k.value * least_net(c)),
            Step("Preset one branch to 1/2", prime, lambda c: preset.value * least_net(c)),
            Step("Run the logistic reaction", grow),
        ],
    )
