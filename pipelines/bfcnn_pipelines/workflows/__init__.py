"""The public functions, each from an experiment or a run to its files."""
