PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: install demo test test-slow test-spark lint benchmark docs seeds lock

install: .venv/.installed

.venv/.installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "fincrime needs Python 3.11 or later")'
	$(PYTHON) -m venv .venv
	$(PIP) --no-deps --requirement requirements.txt
	$(PIP) --no-deps --no-build-isolation --editable .
	touch $@

.venv/.spark: .venv/.installed requirements-spark.txt
	$(PIP) --no-deps --requirement requirements-spark.txt
	touch $@

demo: install
	$(BIN)/fincrime demo

MARKS ?= not spark and not slow
test: install
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m "$(MARKS)"

# The tests that need many builds of their own.
SLOW ?= slow
test-slow: install
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m "$(SLOW)"

test-spark: .venv/.spark
	$(BIN)/pytest -m spark

lint: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	PATH="$(CURDIR)/$(BIN):$$PATH" scripts/lint_sql.sh

benchmark: install
	$(BIN)/python benchmarks/run.py $(PARTS)

docs: install
	$(BIN)/python scripts/make_docs.py

seeds: install
	$(BIN)/python scripts/make_seeds.py

lock:
	PYTHON=$(PYTHON) scripts/lock.sh
