VENV ?= .venv
PYTHON := $(VENV)/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: setup test test-qgis340 test-qgis344 test-windows lint demo bench models docs zip install translate

setup:
	@scripts/setup

test:
	@scripts/setup --desktop
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -n 2 --dist worksteal -q

test-qgis340:
	scripts/in_debian13 make test

test-qgis344:
	scripts/in_qgis344 make test

test-windows: setup
	scripts/in_wine -m pytest -q --without-qgis -o addopts=-ra -p no:cacheprovider

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	$(PYTHON) -m flake8 --select QGS1,QGS4 eia_plugin
	$(PYTHON) -m bandit -q -r eia_plugin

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
