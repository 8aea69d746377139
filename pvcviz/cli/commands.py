"""The commands and their arguments. The app, the exports and the lab load only when used."""

import errno
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from pvccore.errors import InputError
from pvcviz.cli import (
    graph_pair,
    info_command,
    options,
    reopt_command,
    repair_command,
    solve_command,
)
from pvcviz.cli.output import harmless, write_file
from pvcviz.cli.progress import progress
from pvcviz.cli.sources import open_source
from pvcviz.formats import UNIT_WEIGHTS
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import save_scenario, scenario_from

OUTPUT = click.Path(dir_okay=False, readable=False, path_type=Path)


class _Refusal(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    """Turns bad input into a message and the exit status 2."""

    def invoke(self, ctx: click.Context) -> None:
        try:
            super().invoke(ctx)
            sys.stdout.flush()  # here click still takes care of a closed pipe
        except InputError as error:
            raise _Refusal(harmless(str(error))) from None
        except OSError as error:
            if isinstance(error, BrokenPipeError):
                raise
            if sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename:
                raise BrokenPipeError(errno.EPIPE, "closed") from None  # as Windows reports it
            raise _Refusal(f"{error.filename or 'the output'}: {error.strerror or error}") from None
        except MemoryError:
            raise _Refusal("the job is past the limit of this computer's memory") from None

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.commands and "." in cmd_name:
            raise click.UsageError(f"to open a file in the app, run: pvcviz app {cmd_name}", ctx)
        return super().get_command(ctx, cmd_name)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@options.serving
@click.version_option(package_name="pvcviz", message="pvcviz %(version)s")
@click.pass_context
def pvcviz(context: click.Context, **serving: Any) -> None:
    """Explore how a k-path vertex cover is repaired after an insertion.

    With no command, open the app. Wherever a file goes, a sample's name such as s2-wins works too.
    """
    if context.invoked_subcommand is None:
        context.invoke(app, **serving)
    elif context.invoked_subcommand == "app":
        context.default_map = {"app": {key: value for key, value in serving.items() if value}}
    elif any(serving.values()):
        raise click.UsageError("--port, --host and --no-browser are for the app only")


@pvcviz.command()
@click.argument("file", required=False)
@options.serving
@click.option("--proxy-host", metavar="NAME", help="The host name of a reverse proxy in front.")
@options.encoding
def app(
    file: str | None,
    port: int | None,
    host: str | None,
    no_browser: bool,
    proxy_host: str | None,
    encoding: str | None,
) -> None:
    """Open the app, on FILE if one is given."""
    from pvcviz.views.shell.launch import launch

    launch(file, port, host, not no_browser, encoding, proxy_host)


@pvcviz.command()
@click.argument("file")
@options.reading
@options.as_json
def info(file: str, as_json: bool, **reading: Any) -> None:
    """Say what FILE holds, and how it was read."""
    with progress("Reading"):
        source = open_source(file, **reading)
    info_command.report(source, as_json)


@pvcviz.command()
@click.argument("file")
@options.k()
@click.option("--method", type=options.METHOD, default="exact", help="[default: exact]")
@click.option("--unweighted", is_flag=True, help="Give every vertex the weight 1.")
@options.time_limit
@options.reading
@options.as_json
def solve(
    file: str,
    k: int | None,
    method: str,
    unweighted: bool,
    time_limit: float | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """Find a light set of vertices that meets every path on K vertices."""
    if unweighted and reading["weight"]:
        raise click.UsageError("give --unweighted or --weight, not both")
    with progress("Reading"):
        source = open_source(file, **reading | ({"weight": UNIT_WEIGHTS} if unweighted else {}))
    solve_command.report(source, source.choose_k(k), method, time_limit, as_json)


@pvcviz.command()
@click.argument("first", metavar="SCENARIO | OLD")
@click.argument("second", metavar="[NEW]", required=False)
@options.k()
@click.option("--approx", type=options.METHOD, help="[default: the scenario's, or auto]")
@click.option(
    "--as-printed/--corrected",
    default=None,
    help="The paper's families, faults included, or mended.  [default: the scenario's, or mended]",
)
@options.epsilon
@click.option(
    "--max-members",
    type=click.IntRange(min=1),
    metavar="N",
    help="Refuse a larger family.  [default: the scenario's, or 50000]",
)
@options.time_limit
@options.reading
@options.as_json
def reopt(
    first: str,
    second: str | None,
    k: int | None,
    epsilon: float | None,
    time_limit: float | None,
    as_json: bool,
    **others: Any,
) -> None:
    """Repair the old graph's cover after an insertion.

    Give a scenario, or two graphs: NEW is OLD with more vertices, and edges that touch them.
    """
    reading = {key: others.pop(key) for key in ("format", "weight", "nodes", "encoding")}
    changes = {key: value for key, value in others.items() if value is not None}
    if epsilon is not None and changes:
        raise click.UsageError(
            "--epsilon selects Algorithm 1, which has no --approx, --as-printed or --max-members"
        )
    with progress("Reading"):
        job = _insertion(first, second, k, reading)
    job = replace(job, settings=replace(job.settings, **changes))
    time_limit = _seconds(time_limit, job.settings)
    if epsilon is None:
        reopt_command.construct_sol(job, time_limit, as_json)
    else:
        reopt_command.algorithm_1(job, epsilon, time_limit, as_json)


@pvcviz.command()
@click.argument("first", metavar="SCENARIO | OLD")
@click.argument("second", metavar="[NEW]", required=False)
@options.k()
@click.option(
    "--old-cover",
    metavar="FILE",
    help="What solve, reopt or repair wrote with --json, or names, one to a line.  "
    "[default: the scenario's, or an exact solve]",
)
@options.time_limit
@options.reading
@options.as_json
def repair(
    first: str,
    second: str | None,
    k: int | None,
    old_cover: str | None,
    time_limit: float | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """Repair a cover after any change, by exact solves near it.

    Give a scenario, or two graphs that differ in any way. This method is not in the paper. It
    needs no family, so it answers where reopt refuses.
    """
    with progress("Reading"):
        change = _insertion(first, second, k, reading)
    repair_command.report(change, old_cover, _seconds(time_limit, change.settings), as_json)


def _insertion(
    first: str, second: str | None, k: int | None, reading: dict[str, Any]
) -> graph_pair.Insertion:
    if second is None:
        return graph_pair.from_scenario(open_source(first, **reading), k)
    # The table's rows for the inserted vertices must not add them to the old graph.
    shared = reading["nodes"] is not None
    old = open_source(
        first, **reading | ({"weight": UNIT_WEIGHTS, "nodes": None} if shared else {})
    )
    return graph_pair.from_pair(old, open_source(second, **reading), k, share_weights=shared)


@pvcviz.command()
@click.argument("scenario")
@click.option(
    "-o",
    "--output",
    type=OUTPUT,
    required=True,
    help="The file to write: .html, .svg, .png, .tex, .csv or .graphml.",
)
@options.time_limit
@options.encoding
def export(scenario: str, output: Path, time_limit: float | None, encoding: str | None) -> None:
    """Write the lesson, a figure, the candidates or the graph."""
    from pvcviz.export import files

    _check_output(output, scenario)
    with progress("Solving and drawing"):
        source = open_source(scenario, encoding=encoding)
        opened = source.scenario or scenario_from(source.reading, scenario)
        content = files.export(
            replace(opened, time_limit=_seconds(time_limit, opened)), output.suffix
        )
    write_file(output, content)


@pvcviz.command()
@options.k(required=True)
@click.option("--as-printed", is_flag=True, help="Try the paper's families as it prints them.")
@click.option("--seed", type=int, default=0, metavar="N", help="[default: 0]")
@click.option("--trials", type=click.IntRange(min=1), metavar="N", help="[default: 1000]")
@click.option("-o", "--output", type=OUTPUT, help="Save a counterexample as a scenario.")
def hunt(k: int, as_printed: bool, seed: int, trials: int | None, output: Path | None) -> None:
    """Search random instances for a counterexample, and shrink it."""
    from pvcviz.lab import hunting

    if output is not None:
        _check_output(output)
    total = trials or hunting.TRIALS
    with progress("Hunting") as status:
        found = hunting.hunt(
            k,
            as_printed=as_printed,
            seed=seed,
            trials=total,
            progress=lambda tried: status.show("Hunting", tried, total),
        )
    print(found)
    if output is not None and found.counterexample is not None:
        write_file(output, save_scenario(found.counterexample.scenario))


def _seconds(asked: float | None, scenario: Scenario) -> float:
    """A scenario from the app brings the app's short limit, which counts only if it was raised."""
    return max(solve_command.TIME_LIMIT, scenario.time_limit) if asked is None else asked


def _check_output(output: Path, source: str | None = None) -> None:
    """Refuse before the work what could not, or should not, be written after it."""
    if not output.parent.is_dir():
        raise InputError(f"cannot write {output}: there is no folder {output.parent}")
    if source is not None and output.resolve() == Path(source).resolve():
        raise InputError(f"{output} is the file being read; choose another name for the export")
