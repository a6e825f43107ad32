"""The command line. Each command is a thin call of a public function, imported when it runs."""

import io
import logging
import os
import shlex
import sys
from collections.abc import Sequence
from importlib import import_module

from bfcnn_pipelines.cli.parser import make_parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 2 bad input, 1 anything else."""
    words = list(sys.argv[1:] if arguments is None else arguments)
    options = make_parser().parse_args(words)
    options.typed = _as_typed(words)
    from bfcnn.support.errors import ON_COMMAND_LINE, BfcnnError, InputError

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("note: %(message)s"))
    logging.getLogger("bfcnn").addHandler(notes)
    spelling = ON_COMMAND_LINE.set(True)
    try:
        if "action" not in options:
            commands = import_module("bfcnn_pipelines.cli.commands")
            options.action = getattr(commands, f"run_{options.command}")
        return int(options.action(options) or 0)
    except BfcnnError as error:
        print(f"bfcnn: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        advice = {"train": " Add --resume to go on.", "study": " Run it again to go on."}
        print(f"bfcnn: interrupted.{advice.get(options.command, '')}", file=sys.stderr)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        print(f"bfcnn: {error.filename or 'error'}: {error.strerror or error}.", file=sys.stderr)
    finally:
        ON_COMMAND_LINE.reset(spelling)
        logging.getLogger("bfcnn").removeHandler(notes)
    return 1


def _as_typed(words: list[str]) -> str:
    """The command, less what does not shape the result, so that equal runs give equal reports."""
    kept = [
        "RUN" if before == "--out" else "--out=RUN" if word.startswith("--out=") else word
        for before, word in zip(["", *words], words, strict=False)
        if word not in ("--resume", "--force")
    ]
    return shlex.join(["bfcnn", *kept])
