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
FIGURES = ("learning", "gate", "weights", "heatmap", "confusion", "clock", "iteration")
