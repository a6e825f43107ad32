"""SBML in molecule counts, in other tools' stochastic methods."""

import json
import subprocess
import sys

import numpy as np
import pytest

import bfcnn
from bfcnn import NOTHING, Network, Species
from bfcnn.chemistry.passes import in_molecules
from bfcnn_pipelines import verify
from bfcnn_pipelines.tools import libsbml

ROADRUNNER = """
import roadrunner
model = roadrunner.RoadRunner(path)
model.setIntegrator("gillespie")
model.integrator.seed, model.integrator.variable_step_size = 1, False
last = dict(zip(ids, model.simulate(0, 5, 2, ids)[-1]))
"""
COPASI = """
import basico
basico.load_model(path)
options = {"use_numbers": True, "use_sbml_id": True, "use_seed": True, "seed": 1}
last = basico.run_time_course(duration=5, intervals=1, method="directMethod", **options).iloc[-1]
"""


@pytest.mark.parametrize("tool", [ROADRUNNER, COPASI], ids=["libRoadRunner", "COPASI"])
def test_pairs_and_sources_react_with_the_exact_propensity(tmp_path, tool):
    """Two molecules of 2 A -> 0 meet at rate k·2·1/V. A power law would give k·4/V."""
    pairs, made = [Species(f"A{i}", initial=0.2) for i in range(300)], Species("B")
    network = Network([*(2 * A >> NOTHING for A in pairs), (NOTHING >> made).at(40)])
    path = bfcnn.write_network(in_molecules(network, 10).network, tmp_path / "n.xml")
    ids = [species.id for species in network.species]
    code = f"path, ids = {str(path)!r}, {ids}\n{tool}\nprint('\\n', [float(last[i]) for i in ids])"
    out = subprocess.check_output([sys.executable, "-c", code], text=True)
    *left, count = np.round(json.loads(out.splitlines()[-1]), 6)
    assert set(left) == {0, 2}
    assert np.mean(left) / 2 == pytest.approx(np.exp(-2 / 10 * 5), abs=0.08)
    assert count == pytest.approx(2000, abs=150)


def test_build_with_a_volume_counts_molecules_in_every_file(tmp_path):
    experiment = bfcnn.load_experiment("or", hidden=[], batch_size=1, max_iterations=2)
    folder = bfcnn.build(experiment, tmp_path, volume=200)
    found = libsbml.contents(str(folder / "model.flat.xml"))
    assert (found["O1"], found["Threshold"]) == (["200", False], ["100", True])
    # The clock's seed is raised until a molecule appears within a phase.
    assert float(found["k_seed_1"]) == pytest.approx(0.7 * 0.2 / 200)
    assert float(found["k_sweep_3"]) == pytest.approx(1.4 / 200**2)
    result = verify(folder)
    assert [check.status for check in result.checks] == ["ok"] * 7 + ["skipped"], str(result)
