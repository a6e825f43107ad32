"""Run models in an engine and observe them, all in memory."""
