"""The user's own family: as typed text, and audited with a witness for every failure."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pvccore.errors import InputError
from pvccore.explore import audit_against, missed_by_members
from pvcviz.scenario import Problem, Scenario
from pvcviz.solving.analysis import Analysis, Family, Runner, analyse
from pvcviz.story.context import ids
from pvcviz.story.family.partial import member_label
from pvcviz.story.family.properties import Audited
from pvcviz.story.language import plain
from pvcviz.story.look.scene import Names

EMPTY = "∅"


@dataclass(frozen=True)
class Checked:
    """`missed` gives, for the index of each member that breaks Property 2, a path it misses."""

    family: Audited
    missed: Mapping[int, Sequence[str]]


def analyse_own(scenario: Scenario, run: Runner) -> Analysis:
    """Construct-Sol on the scenario's own family, which no printed line has touched."""
    problem, family = (
        replace(scenario.problem, as_printed=False),
        tidy(scenario, scenario.family or ()),
    )
    if missed := run("Checking your family", missed_by, problem, family):
        names, index = Names(scenario), min(missed)
        raise InputError(
            f"your family breaks Property 2: {member_label(index, None)} = "
            f"{plain(names.set(family[index]))} misses the {scenario.k}-path "
            f"{plain(names.path(missed[index]))}"
        )
    return analyse(problem, run, family)


def check_family(problem: Problem, family: Family) -> Checked:
    graph, limit = problem.new_graph(), problem.time_limit
    audit = audit_against(graph, problem.k, problem.inserted, family, None, time_limit=limit)
    missed = {} if audit.property2 else missed_by(problem, family)
    return Checked(Audited([frozenset(member) for member in family], audit), missed)


def missed_by(problem: Problem, family: Family) -> dict[int, Sequence[str]]:
    return missed_by_members(problem.new_graph(), problem.k, problem.inserted, family)


def tidy(scenario: Scenario, members: Iterable[Iterable[object]]) -> Family:
    """Without repeats, and each member in the graph's order."""
    order = {v: place for place, v in enumerate(scenario.by_id)}
    return tuple(dict.fromkeys(tuple(sorted(ids(m), key=order.__getitem__)) for m in members))


def write_family(scenario: Scenario, family: Family) -> str:
    """One member a line, as `read_family` reads it."""
    names = Names(scenario)
    return "\n".join(
        ", ".join(_quoted(names.text(v)) for v in member) or EMPTY for member in family
    )


def _quoted(name: str) -> str:
    if name == name.strip() and name != EMPTY and not set(name) & set(',"{}\r\n'):
        return name
    return '"' + name.replace('"', '""') + '"'


def read_family(scenario: Scenario, text: str) -> Family:
    """One member a line: names apart by commas or spaces, with or without braces."""
    known = _lookup(scenario)
    lines = [_bare(line) for line in io.StringIO(text, newline=None)]
    rows = csv.reader(lines, skipinitialspace=True)
    members = []
    try:
        for cells in rows:
            if cells:
                members.append([v for cell in cells for v in _resolved(cell, known)])
    except (csv.Error, InputError) as error:
        raise InputError(f"line {rows.line_num} of the family: {error}") from None
    return tidy(scenario, members)


def _bare(line: str) -> str:
    """Without its braces. The empty member becomes one empty cell, unlike a blank line."""
    line = line.strip()
    inner = line[1:-1].strip() if line[:1] + line[-1:] == "{}" else line
    return '""\n' if line and inner in ("", EMPTY) else f"{inner}\n"


def _lookup(scenario: Scenario) -> dict[str, str]:
    """What the screen calls a vertex comes first, then its whole name, then its id."""
    names, uses = Names(scenario), Counter(v.name for v in scenario.vertices)
    return (
        {v: v for v in scenario.by_id}
        | {v.name: v.id for v in scenario.vertices if uses[v.name] == 1}
        | {names.text(v): v for v in scenario.by_id}
    )


def _resolved(cell: str, known: Mapping[str, str]) -> Iterator[str]:
    whole = next((name for name in (cell, cell.strip()) if name in known), None)
    for name in cell.split() if whole is None else (whole,):
        if name not in known:
            raise InputError(f"there is no vertex called “{name}”")
        yield known[name]
