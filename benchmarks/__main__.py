"""Run the rows that are named, or all of them, and print the table."""

import importlib
import os
import pkgutil
import platform

import click

from benchmarks import rows
from benchmarks.harness import Disagreement, Result, Skipped, progress, table

ROWS = {
    module.name.replace("_", "-"): module.name for module in pkgutil.iter_modules(rows.__path__)
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(ROWS)))
def main(names: tuple[str, ...]) -> None:
    """Measure each row beside its baseline. The exit status is 1 if any answers differ."""
    results: list[Result] = []
    notes = []
    failed = False
    for name in names or ROWS:
        progress(f"{name} …")
        try:
            results.extend(importlib.import_module(f"benchmarks.rows.{ROWS[name]}").run())
        except Skipped as reason:
            notes.append(f"Skipped {name}: {reason}")
        except Disagreement as difference:
            notes.append(f"The answers of {name} differ. {difference}")
            failed = True
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    notes.append(f"Measured on {machine}, Python {platform.python_version()}.")
    click.echo("\n\n".join([table(results), *notes]))
    raise SystemExit(int(failed))


if __name__ == "__main__":
    main()
