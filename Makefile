PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: setup test lint demo bench models docs zip install translate

setup:
	@scripts/setup

test: setup
	$(PYTHON) -m pytest -n 2 -q

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

demo: setup
	@$(PYTHON) -m scripts.demo build/demo

bench: setup
	@$(PYTHON) -m benchmarks

models: setup
	$(PYTHON) -m scripts.models

docs: setup
	$(PYTHON) -m scripts.reference

translate: setup
	@$(PYTHON) -m scripts.translations $(MERGE)

zip: setup
	@$(PYTHON) -m scripts.package zip

install: setup
	@$(PYTHON) -m scripts.package install
