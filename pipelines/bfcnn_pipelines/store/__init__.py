"""The run folder: writing it as a run goes on, reading it, and resuming."""
