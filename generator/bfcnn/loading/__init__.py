"""From names, files and arrays to an experiment, and back to a file."""
