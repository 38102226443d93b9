# Every target builds the virtual environment that it needs.
PYTHON ?= python3
VENV ?= .venv
LOWEST ?= .venv-lowest
BIN = $(VENV)/bin
# The environment is rebuilt when the metadata's content changes, not its date.
READY := $(VENV)/installed-$(firstword $(shell cat pyproject.toml settings.ini setup.py | cksum))
RERUN = $(BIN)/python tools/test.py --slow --save --jobs 1
STUDIES = $(filter-out %_benchmarks.ipynb,$(shell grep -l "if FULL_RUN" nbs/*_distribution/*.ipynb nbs/*_studies/*.ipynb nbs/*_applications/*.ipynb))

.PHONY: demo test run-all examples alone record test-lowest lint export outputs docs bench studies lab
.NOTPARALLEL:

demo: $(READY) ## Fit a real data set and draw the diagnostics
	$(BIN)/skegtd fit --dataset dem2gbp --plot demo.png

test: $(READY)-dev ## Run every notebook's checks
	@$(BIN)/python tools/test.py

run-all: $(READY)-dev ## Run every cell as Jupyter does, within two minutes a notebook
	@$(BIN)/python tools/test.py --run-all $(NOTEBOOKS)

alone: $(READY)-dev ## Run the pages of the guide and the paper, each in an empty folder
	@$(BIN)/python tools/alone.py

record: $(READY)-dev ## Add new names and cases to the records of the release
	SKEGTD_RECORD=1 $(BIN)/python tools/test.py --jobs 1 nbs/12_releases/*.ipynb

examples: $(READY)-dev ## Run each page's opening example, and those in the docstrings
	@$(BIN)/python tools/examples.py

test-lowest: ## Run the checks at the declared lower bounds; NOTEBOOKS chooses which
	$(PYTHON) -m venv $(LOWEST)
	$(PYTHON) tools/lowest.py > $(LOWEST)/bounds.txt
	$(LOWEST)/bin/python -m pip install --quiet -c $(LOWEST)/bounds.txt --editable '.[dev]'
	@$(LOWEST)/bin/python tools/test.py $(NOTEBOOKS)

lint: $(READY)-dev ## Check style, types and the order of imports
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python tools/layers.py

export: $(READY)-dev ## Clean the notebooks and write the library from them
	$(BIN)/nbdev-clean
	$(BIN)/nbdev-export

outputs: export ## Rerun notebooks and store their outputs; NOTEBOOKS chooses which
	$(BIN)/python tools/test.py --save $(NOTEBOOKS)
	$(BIN)/nbdev-clean

docs: $(READY)-dev ## Write README.md, build the site and check its links and content
	$(BIN)/python tools/docs.py $(DOCS_OPTIONS)

bench: $(READY)-dev ## Time the library beside SciPy; use an idle machine
	$(RERUN) nbs/09_studies/*_benchmarks.ipynb
	$(BIN)/nbdev-clean
	@cat nbs/results/benchmarks.csv

studies: $(STUDIES:nbs/%=.checkpoints/done/%) ## Regenerate the simulation tables
	$(BIN)/nbdev-clean
	rm -r .checkpoints/done

# A mark for each finished study, so that an interrupted run goes on where it stopped.
.checkpoints/done/%: | $(READY)-dev
	$(RERUN) nbs/$*
	@mkdir -p $(@D) && touch $@

lab: $(READY)-dev ## Open the notebooks in JupyterLab
	MATPLOTLIBRC="$(abspath nbs)" PATH="$(abspath $(BIN)):$$PATH" jupyter lab nbs

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(READY): | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

$(READY)-dev: | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@touch $@ $(READY)
