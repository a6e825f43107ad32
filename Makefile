# Needs only Python 3.11 or later and make. Each target creates .venv if it is missing.
PYTHON ?= python3
BIN = .venv/bin

.PHONY: reproduce test browser-test lint wheel-check archive-check models benchmark

reproduce: .venv/.tellurium
	$(BIN)/bfcnn reproduce --force

test: .venv/.dev
	$(BIN)/pytest -n auto --dist worksteal

# Needs Chromium on the PATH.
browser-test: .venv/.browser
	$(BIN)/pytest -o addopts= tests/browser

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-logo
	$(BIN)/mypy

wheel-check: .venv/.dev
	PYTHON=$(BIN)/python bash .ci/wheel-check

# BioSimulations' tools pin old libraries, so they get an environment of their own.
archive-check: .venv-biosimulators/.installed
	.venv-biosimulators/bin/python .ci/archive-check.py

.venv-biosimulators/.installed:
	$(PYTHON) -m venv .venv-biosimulators
	.venv-biosimulators/bin/pip install --quiet biosimulators-tellurium "setuptools<80" six
	touch $@

models: .venv/.dev
	$(BIN)/python models/regenerate.py

benchmark: .venv/.bench
	$(BIN)/python benchmarks/speed.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

# A stamp file for each extra that has been installed.
.venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
