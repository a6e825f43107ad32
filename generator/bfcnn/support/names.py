"""The names of the files that bfcnn writes into a folder."""

EXPERIMENT = "experiment.json"
ANTIMONY, HIERARCHICAL, FLAT = "model.ant", "model.xml", "model.flat.xml"
ARCHIVE, COPASI = "model.omex", "model.cps"
FORWARD_ANTIMONY, FORWARD, FORWARD_ARCHIVE = (
    "feedforward.ant",
    "feedforward.xml",
    "feedforward.omex",
)
MODULES, TRACES = "modules", "traces"
SUMMARY, HISTORY, CHECKPOINT = "summary.json", "history.csv", "checkpoint.json"
REPORT, HEATMAP_TABLE = "report.html", "heatmap.csv"
FIGURES = ("learning", "gate", "weights", "heatmap", "confusion", "fit", "clock", "iteration")
LEDGER, LOCK, REPLACED = ".bfcnn-files.json", ".bfcnn-lock", "replaced"

MODEL_FILES = (ANTIMONY, HIERARCHICAL, FLAT, ARCHIVE)
FORWARD_FILES = (FORWARD_ANTIMONY, FORWARD, FORWARD_ARCHIVE)
STATE_FILES = (SUMMARY, CHECKPOINT, HISTORY)
"""Any of these makes a folder a run."""
RESULT_FILES = (REPORT, HEATMAP_TABLE, *(f"{name}.png" for name in FIGURES))
TRACE_FILES = tuple(
    f"{TRACES}/{number}.npz"
    for number in (*range(1, 13), *(n * 10**power for power in range(1, 10) for n in (2, 5, 10)))
)
