# Each target installs what it needs into .venv first. ARGS goes to the command that the target runs:
#     make audit ARGS="--max-n 132 --max-g 32"

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: audit proofs install quick test test-long lint bench mutation publish clean FORCE

audit: install
	@$(BIN)/onefactor audit $(ARGS)

# This installs Lean too, unless a `lake` of the right version is found.
proofs: $(VENV)/with-lean
	@$(BIN)/python -m onefactor.lean
	@$(BIN)/onefactor audit --lean $(ARGS)

install: $(VENV)/with-nothing

quick: $(VENV)/with-dev
	$(BIN)/pytest -n auto -m 'not slow and not long' $(ARGS)

test: $(VENV)/with-dev
	$(BIN)/pytest -n auto $(ARGS)

test-long: $(VENV)/with-dev
	$(BIN)/pytest -m long $(ARGS)

lint: $(VENV)/with-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/with-bench
	@$(BIN)/python -m benchmarks $(ARGS)

mutation: $(VENV)/with-mutation
	$(BIN)/python tools/mutation.py $(ARGS)

publish: $(VENV)/with-lean
	@$(BIN)/python -m onefactor.lean
	$(BIN)/python tools/publish.py $(ARGS)

clean:
	rm -rf $(VENV) build dist *.egg-info

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "onefactor needs Python 3.11 or later: name one with make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

# A strict editable install links each file, so it must be redone when one is added or removed.
$(VENV)/files: FORCE | $(BIN)/pip
	@{ pwd; find src constructions checkers proofs -type f ! -path '*__pycache__*' ! -path '*/.lake/*' ! -path '*.egg-info*' | sort; } > $@.new
	@if cmp -s $@.new $@ && test -d build/__editable__.onefactor-*; then rm $@.new; else mv $@.new $@; fi

.PRECIOUS: $(VENV)/with-%
$(VENV)/with-%: pyproject.toml $(VENV)/files
	@echo "Installing onefactor into $(VENV) ..."
	@$(BIN)/pip install --quiet --disable-pip-version-check --prefer-binary \
		--config-settings editable_mode=strict --editable '.$(if $(filter nothing,$*),,[$*])'
	@touch $(VENV)/with-nothing $@
