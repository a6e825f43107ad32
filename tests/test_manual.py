"""The manual's examples and links, and the promised names. The wheel check runs the README."""

import re
import subprocess
import sys

import pytest

import bfcnn
import bfcnn_pipelines
from support import ROOT


@pytest.mark.parametrize("page", ["python.md", "neuron.md"])
def test_a_pages_examples_print_what_they_say(cli, capsys, page):
    code = "".join(
        re.findall(r"```python\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)
    )
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", code)


def test_links_lead_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("[md]*/README.md")]
    for page in pages:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page, target)


def test_every_public_name_is_documented():
    manual = (ROOT / "docs" / "python.md").read_text("utf-8")
    for package in (bfcnn, bfcnn_pipelines):
        for name in package.__all__:
            assert getattr(package, name).__doc__
            assert f"`{name}" in manual


def test_heavy_libraries_are_imported_late_and_the_generator_simulates_nothing():
    def imported(module):
        code = f"import sys, {module}; print(*sys.modules)"
        return set(subprocess.check_output([sys.executable, "-c", code], text=True).split())

    assert "numpy" not in imported("bfcnn_pipelines.cli")
    assert not imported("bfcnn") & {"bfcnn_pipelines", "roadrunner", "libsbml", "antimony"}
    assert not imported("bfcnn_pipelines.cli.commands") & {
        "matplotlib",
        "numba",
        "tellurium",
        "basico",
    }
