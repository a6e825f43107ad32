"""Compile an experiment into networks, each with a map of where its results are."""
