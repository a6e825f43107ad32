"""What each choice does to the leak that the XOR learner bears as DNA.

Each case changes the defaults of `bfcnn dna xor --design bimolecular`, and trains for at most
400 rows. It takes about 15 s for each case and seed.
"""

import argparse
from dataclasses import dataclass, field, replace
from statistics import geometric_mean, mean

from bfcnn import NOTHING, Tube, load_experiment
from bfcnn.dna.system import DnaSystem
from bfcnn_pipelines.results.dna_limits import LeakSearch
from bfcnn_pipelines.results.dna_verdict import share
from bfcnn_pipelines.simulation.dna import DnaSimulator, load
from bfcnn_pipelines.simulation.dna_trials import Learning
from bfcnn_pipelines.workflows.dna import prepared

ROWS = 400


@dataclass(frozen=True)
class Case:
    tube: Tube = field(default_factory=Tube)
    regulate: bool = True
    reorder: bool = True
    task: str = "xor"
    settings: dict = field(default_factory=dict)
    decay: float = 0.0


CASES = {
    "published": Case(Tube(fuel=100, equal_fuels=True), regulate=False, reorder=False),
    "equal-fuels": Case(Tube(equal_fuels=True)),
    "no-regulation": Case(regulate=False),
    "no-reordering": Case(reorder=False),
    "defaults": Case(),
    "fuel-100": Case(Tube(fuel=100)),
    "fuel-10": Case(Tube(fuel=10)),
    "fuel-5": Case(Tube(fuel=5)),
    "fuel-3": Case(Tube(fuel=3)),
    "slowdown-16": Case(Tube(slowdown=16)),
    "slow-annihilation": Case(settings={"constants": {"unit_annihilation": 2}}),
    "slow-clock": Case(settings={"constants": {"clock_rate": 0.575}}),
    "weight-decay": Case(decay=1e-4),
    "or": Case(task="or", settings={"hidden": []}),
}


def measure(case, seed, guesses):
    """Days, difference from the formal outputs, and the leak borne without and with side leaks."""
    settings = {"design": "bimolecular", "seed": seed, "max_iterations": ROWS, **case.settings}
    trial = Learning(load_experiment(case.task, **settings))
    formal = trial.run(load(trial.network), None)
    network = prepared(trial.network, formal, case.regulate, case.reorder)
    if case.decay:
        rails = [rail for weight in trial.model.weights for rail in weight.plus + weight.minus]
        decay = [(rail >> NOTHING).at(case.decay) for rail in rails]
        network = replace(network, reactions=[*network.reactions, *decay], parts=())
    system = DnaSystem(network, case.tube)
    sound = trial.run(DnaSimulator(system, trial.network, rough=True), formal)
    if sound.fault:
        return None
    leak = LeakSearch(trial, formal, system, sound).tolerated(guesses[0])
    worse = DnaSystem(network, replace(case.tube, side_leaks=True))
    side = LeakSearch(trial, formal, worse, sound).tolerated(guesses[1] or leak / 50, leak)
    return sound.times[-1] * system.seconds / 86_400, sound.difference(formal), leak, side


def spread(leaks):
    if not min(leaks):
        return f"0 to {share(max(leaks))}"
    return f"{share(geometric_mean(leaks))} ({share(min(leaks))} to {share(max(leaks))})"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    parser.add_argument("--seeds", type=int, nargs="+", default=[0, 1, 2])
    options = parser.parse_args()
    print("| case | learns | days | difference | tolerated leak | with side leaks |")
    for name in options.cases or CASES:
        results = []
        for seed in options.seeds:
            # The last seed's limits are where the searches start.
            if found := measure(CASES[name], seed, results[-1][2:] if results else (1e-6, None)):
                results.append(found)
        cells = [name, f"{len(results)} of {len(options.seeds)}"]
        if results:
            days, differences, *leaks = zip(*results, strict=True)
            cells += [f"{mean(days):.2g}", f"{max(differences):.3f}", *map(spread, leaks)]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
