"""The other end of `tools.call`."""

import json
import os
import sys
from importlib import import_module

if __name__ == "__main__":
    # The tools print freely, from C too, so the result gets standard output to itself.
    with os.fdopen(os.dup(1), "w") as result:
        os.dup2(2, 1)
        function = getattr(import_module(f"{__package__}.{sys.argv[1]}"), sys.argv[2])
        json.dump(function(*json.load(sys.stdin)), result)
