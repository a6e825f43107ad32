import csv
import re
from pathlib import Path

import roadrunner

from bfcnn_pipelines import load_run


def test_the_papers_case_study(cli, monkeypatch):
    loads, original = [], roadrunner.RoadRunner
    monkeypatch.setattr(roadrunner, "RoadRunner", lambda sbml: loads.append(sbml) or original(sbml))
    status, out, _ = cli("reproduce")
    folder = Path("results/paper")
    assert status == 0
    assert len(loads) == len(set(loads))
    for task, updates, targets in (("or", 2, [1, 0, 1, 1]), ("xor", 8, [1, 0, 0, 1])):
        summary = load_run(folder / task).summary
        assert (summary["terminated"], summary["updates"]) == (True, updates)
        assert [int(y > 0.5) for (y,) in summary["outputs"]] == targets
    assert float(re.search(r"no weight moved by more than (\S+)\.", out)[1]) < 1e-3
    with (folder / "comparison.csv").open() as file:
        table = list(csv.DictReader(file))
    rows = [row for row in table if "published weights" in row["quantity"]]
    assert len(rows) == 8
    assert all(abs(float(row["published"]) - float(row["simulated"])) < 0.01 for row in rows)
    assert "Do the published counts agree? No." in out
    assert "open in 14 of 14 (OR) and 14 of 14 (XOR) iterations" in out

    def miss(task, column):
        rails = [row for row in table if row["task"] == task and "rail" in row["quantity"]]
        assert len(rails) == 18
        return max(abs(float(row["published"]) - float(row[column])) for row in rails)

    assert [round(miss(task, "simulated"), 2) for task in ("OR", "XOR")] == [1.5, 0.19]
    assert round(miss("XOR", "printed switch"), 3) == 0.036
    page = (folder / "report.html").read_text("utf-8")
    differing = [row for row in table if row["simulated vs published"].startswith("differs")]
    assert page.count('<tr class="marked">') == len(differing)
    assert "could not be drawn" not in page
    assert cli("reproduce")[0] == 2
