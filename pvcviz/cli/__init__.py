"""The command line."""

import signal
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> None:
    """Run one command, and exit with 0 when done or 2 on bad input."""
    # Python's own handler would wait for the exact solver to return. The server sets its own.
    previous = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        from pvccore.explore import exact_numbers
        from pvcviz.cli.commands import pvcviz
        from pvcviz.cli.output import tolerate_any_encoding

        tolerate_any_encoding()
        with exact_numbers():
            pvcviz.main(arguments, prog_name="pvcviz")
    finally:
        signal.signal(signal.SIGINT, previous)
