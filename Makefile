PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: install demo test test-slow test-spark lint benchmark docs seeds lock

install: .venv/.installed

# Wheels only, so that nothing is compiled. On 3.15 these pins work, though pip could not resolve them itself.
.venv/.installed: requirements.txt pyproject.toml
	@python=$$(scripts/find_python.sh "$(PYTHON)") && "$$python" -m venv --clear .venv
	$(PIP) --no-deps --only-binary :all: --requirement requirements.txt
	$(PIP) --no-deps --no-build-isolation --ignore-requires-python --editable .
	touch $@

.venv/.spark: .venv/.installed requirements-spark.txt
	$(PIP) --no-deps --requirement requirements-spark.txt
	touch $@

demo: install
	$(BIN)/fincrime demo $(if $(END),--end $(END))

MARKS ?= not spark and not slow
test: install
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m "$(MARKS)"

# The tests that need many builds of their own.
test-slow: install
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m slow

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
