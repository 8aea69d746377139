"""The options that several commands share."""

import math
from collections.abc import Callable
from typing import Any, TypeVar

import click

from pvccore.explore import CHOICES
from pvcviz.formats import FORMATS
from pvcviz.scenario.value import K_RANGE

F = TypeVar("F", bound=Callable[..., Any])

METHOD = click.Choice(CHOICES, case_sensitive=False)


def _together(*options: Callable[[F], F]) -> Callable[[F], F]:
    def apply(command: F) -> F:
        for option in reversed(options):
            command = option(command)
        return command

    return apply


def _check(holds: Callable[[float], bool], rule: str) -> Callable[..., float | None]:
    def callback(context: click.Context, option: click.Parameter, value: float | None) -> Any:
        if value is not None and not holds(value):
            raise click.BadParameter(f"{rule}, not {value}")
        return value

    return callback


def k(*, required: bool = False) -> Callable[[F], F]:
    span = f"from {K_RANGE[0]} to {K_RANGE[-1]}"
    return click.option(
        "-k",
        type=int,
        metavar="K",
        required=required,
        callback=_check(K_RANGE.__contains__, f"k must be {span}"),
        help=f"Vertices on a path, {span}." + ("" if required else " A scenario has its own."),
    )


time_limit = click.option(
    "--time-limit",
    type=float,
    metavar="S",
    callback=_check(lambda seconds: seconds >= 0, "the time limit must be seconds from 0"),
    help="Seconds, after which the best cover so far is given, as not proven.  [default: 60]",
)
epsilon = click.option(
    "--epsilon",
    type=float,
    metavar="E",
    callback=_check(lambda value: 0 < value < math.inf, "epsilon must be a positive number"),
    help="Run Algorithm 1, which ignores weights, for a ratio of 1 + E.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
encoding = click.option("--encoding", metavar="NAME", help="That of the files, such as cp1250.")
reading = _together(
    click.option("--nodes", metavar="FILE", help="A table of vertices, with their weights."),
    click.option(
        "--format",
        type=click.Choice(list(FORMATS), case_sensitive=False),
        metavar="F",
        help=f"Override the detected format: {', '.join(FORMATS)}.",
    ),
    click.option("--weight", metavar="NAME", help="The attribute or column with the weights."),
    encoding,
)
serving = _together(
    click.option(
        "--port", type=click.IntRange(1, 65535), metavar="N", help="[default: a free one from 8501]"
    ),
    click.option("--host", metavar="H", help="The address to listen on.  [default: localhost]"),
    click.option("--no-browser", is_flag=True, help="Do not open a browser."),
)
