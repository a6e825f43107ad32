"""`python -m bfcnn_pipelines` is the `bfcnn` command."""

import sys

from bfcnn_pipelines.cli import main

sys.exit(main())
