"""Run the README's examples in the present folder, with the bfcnn of this Python."""

import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

README = (Path(__file__).parents[1] / "README.md").read_text("utf-8")
TOOLS = Path(sys.executable).parent


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", README, re.S)


def run_commands(block):
    """Installing and the make targets are the rest of CI."""
    for line in block.splitlines():
        tool, *words = shlex.split(line, comments=True) or [""]
        if tool in ("bfcnn", "python"):
            done = subprocess.run([TOOLS / tool, *words], capture_output=True, text=True)
            assert done.returncode == 0, f"{line}\n{done.stderr}"
            print("ok:", line, flush=True)


if __name__ == "__main__":
    assert sum(block.count("bfcnn ") for block in blocks("sh")) > 5
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(run_commands, blocks("sh")))
    for code in blocks("python"):
        printed = subprocess.check_output([sys.executable, "-c", code], text=True)
        assert printed.splitlines() == re.findall(r"print\(.*  # (.*)", code), printed
