"""Figures. Importing this package imports Matplotlib, so callers do it late."""
