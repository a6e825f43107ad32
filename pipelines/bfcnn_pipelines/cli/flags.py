"""Flags that several commands share."""

import argparse
from pathlib import Path


def add_folder(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument("--out", metavar="DIR", help=f"where to write (default: {default})")
    parser.add_argument(
        "--force", action="store_true", help="replace results and changed files that are there"
    )


def add_engine(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--engine",
        metavar="NAME",
        help=f"roadrunner, compiled, phased or stochastic (default: {default})",
    )


def add_volume(parser: argparse.ArgumentParser, purpose: str) -> None:
    what = f"the number of molecules at concentration 1, {purpose}"
    parser.add_argument("--volume", type=float, metavar="V", help=what)


def out_folder(options: argparse.Namespace, name: str) -> Path:
    return Path(options.out or f"results/{name}")
