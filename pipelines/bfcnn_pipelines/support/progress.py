"""Progress bars, only where someone is watching: in a terminal or a notebook."""

import sys
from importlib.util import find_spec
from typing import Any

DELAY = 0.5
"""Work that is done within so many seconds shows no bar."""


def progress_bar(label: str | None, total: int, unit: str, initial: int = 0) -> Any:
    """Without a label the bar is hidden."""
    from tqdm import tqdm

    look = {"desc": label, "total": total, "unit": f" {unit}", "initial": initial, "leave": False}
    if not (label and _in_notebook()):
        return tqdm(disable=None if label else True, **look)
    if find_spec("ipywidgets"):
        from tqdm import notebook

        return notebook.tqdm(delay=DELAY, **look)
    # A notebook paints standard error red, and keeps every update that it is sent.
    return tqdm(file=sys.stdout, delay=DELAY, mininterval=DELAY, **look)


def _in_notebook() -> bool:
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return hasattr(shell, "kernel")
