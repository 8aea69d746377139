"""`python -m pvcviz.cli`, for where the `pvcviz` script is not on the path."""

from pvcviz.cli import main

if __name__ == "__main__":  # the solver's worker processes import this file too
    main()
