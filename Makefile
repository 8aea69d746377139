# make.py does the work, so that Windows, which has no make, gets the same tasks.
# Any Python 3 can start it. It uses PYTHON if pvcviz runs on that, and looks for another if not.
PYTHON ?= $(firstword $(foreach name,python3 python3.14 python3.13 python3.12 python3.11 python,\
	$(if $(shell command -v $(name)),$(name))))
VENV ?= .venv
export VENV

.PHONY: run test quick lint javascript bench lowest

run test quick lint javascript bench lowest:
	@$(or $(PYTHON),$(error There is no Python here: get Python 3.14)) make.py $@ $(ARGS)
