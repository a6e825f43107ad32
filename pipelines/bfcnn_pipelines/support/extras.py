"""Optional dependencies, and what to say when one is missing."""

from importlib.util import find_spec

from bfcnn.support.errors import BfcnnError

_MODULES = {
    "copasi": "basico",
    "tellurium": "tellurium",
    "cluster": "distributed",
    "sklearn": "sklearn",
    "dna": "peppercornenumerator",
}


def installed(extra: str) -> bool:
    return find_spec(_MODULES[extra]) is not None


def install_advice(extra: str) -> str:
    return f'run pip install "bfcnn[{extra}]", or pip install ".[{extra}]" in a checkout'


def require(extra: str, what: str) -> None:
    if not installed(extra):
        raise BfcnnError(f"{what} needs the extra {extra!r}: {install_advice(extra)}.")
