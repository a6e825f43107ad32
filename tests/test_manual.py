"""The README's examples, the manual's links, and the promised names."""

import re
import shlex
import shutil
import subprocess
import sys

import bfcnn
import bfcnn_pipelines
from support import ROOT

README = (ROOT / "README.md").read_text("utf-8")


def test_the_readmes_commands(cli):
    for name in ("flowers.csv", "new.csv"):
        shutil.copy(ROOT / "data" / "iris.csv", name)
    shell = "".join(re.findall(r"```sh\n(.*?)```", README, re.S))
    commands = [
        shlex.split(line, comments=True) for line in re.findall(r"^bfcnn (.*)", shell, re.M)
    ]
    assert len(commands) > 3
    for words in commands:
        if words != ["reproduce"]:  # test_reproduce.py runs that one.
            status, _, err = cli(*words)
            assert status == 0, (words, err)


def test_the_readmes_python(cli, capsys):
    (code,) = re.findall(r"```python\n(.*?)```", README, re.S)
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
