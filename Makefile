PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: run test quick lint javascript bench

run: $(VENV)/installed
	$(BIN)/pvcviz app $(ARGS)

test: lint javascript
	$(BIN)/pytest -n 2 --dist worksteal $(ARGS)

quick: lint
	$(BIN)/pytest -n 2 -m 'not slow' --ignore tests/browser $(ARGS)

lint: $(VENV)/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

ifneq ($(and $(shell command -v node),$(shell command -v npm)),)
javascript: node_modules/installed
	npm test
else
javascript:
	@echo "The JavaScript is not checked: that needs Node 18 or later, with npm." >&2
	@test -z "$$CI"
endif

node_modules/installed: package.json
	npm install --no-package-lock --no-audit --no-fund --loglevel error
	touch $@

bench: $(VENV)/installed-bench
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(None if sys.version_info >= (3, 11) else \
	"pvcviz needs Python 3.11 or later: try make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/installed-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	touch $@ $(VENV)/installed
