"""The results as data: the candidates as CSV, and the graph as GraphML."""

import io
import json
import re
from collections.abc import Collection, Hashable, Iterator
from dataclasses import replace

import networkx as nx

from pvccore import bfs_levels
from pvcviz.export.printable import printable
from pvcviz.export.spreadsheet import table_csv
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis, weight_of
from pvcviz.story.family.partial import family_size, member_label

MAX_LISTED = 2_000_000  # vertices in all the rows of a CSV; past it only the result's are listed
_HEAD = ("i", "member", "member_weight", "s1_weight", "s2_weight", "lighter", "result", "s1", "s2")


def candidates_csv(scenario: Scenario, analysis: Analysis) -> bytes:
    """A row for each member. A set is a JSON list, so that any name can be told from the next.

    A file outlives the page that says that only a part was tried, so it says so itself.
    """
    rows = _candidate_rows(scenario, analysis)
    if (part := analysis.part) is None:
        return table_csv(_HEAD, rows)
    note = f"only a part: the family {family_size(part, scenario.max_members)}"
    if not analysis.result.complete:
        note += "; time ran out, and the old cover may stand in for A_ρ"
    named = (
        [row[0] if i < part.first else member_label(i, part), *row[1:], note]
        for i, row in enumerate(rows)
    )
    return table_csv((*_HEAD, "note"), named)


def _candidate_rows(scenario: Scenario, analysis: Analysis) -> Iterator[list[object]]:
    distinct = len({v.name for v in scenario.vertices}) == len(scenario.vertices)
    order: dict[Hashable, int] = {v.id: position for position, v in enumerate(scenario.vertices)}
    names = [v.name if distinct else v.id for v in scenario.vertices]
    weights = [(v.id, v.weight) for v in scenario.vertices]

    def listed(vertices: Collection[Hashable]) -> str:
        return json.dumps(
            [names[i] for i in sorted(order[v] for v in vertices)], ensure_ascii=False
        )

    result = analysis.result
    list_all = 2 * len(result.family) * len(result.cover) <= MAX_LISTED
    for i, (member, (s1, s2)) in enumerate(zip(result.family, result.weights, strict=True)):
        sets = ["too large to list"] * 2
        if list_all or i == result.best:
            candidate = result.candidates[i]
            sets = [listed(candidate.s1), listed(candidate.s2)]
        own = replace(analysis.problem, weights=tuple(weights[order[v]] for v in member))
        lighter = "tie" if s1 == s2 else "s1" if s1 < s2 else "s2"
        chosen = f"s{result.winner}" if i == result.best else ""
        yield [i + 1, listed(member), weight_of(own, member), s1, s2, lighter, chosen, *sets]


def graphml(scenario: Scenario, analysis: Analysis) -> bytes:
    """G_N. A vertex has its BFS level, if it is reached, and a flag for each set."""
    result, optimum = analysis.result, analysis.optimum
    best = result.candidates[result.best]
    sets = {
        "inserted": frozenset(scenario.inserted),
        "old_cover": analysis.old.cover.vertices,
        "member": best.member,
        "s1": best.s1,
        "s2": best.s2,
        "result": analysis.answer.cover,
        "local_repair": analysis.local.result.cover,
        "optimum" if optimum.optimal else "lightest_known": optimum.vertices,
    }
    levels = bfs_levels(scenario.problem.new_graph(), scenario.inserted)
    level_of = {v: number for number, level in enumerate(levels, start=1) for v in level}
    ids = _xml_ids(scenario)
    graph = nx.Graph(title=printable(scenario.title), k=scenario.k, as_printed=scenario.as_printed)
    if analysis.part:
        graph.graph["note"] = (
            f"The family {family_size(analysis.part, scenario.max_members)}. The result is the "
            "local repair's; member, s1 and s2 are the best of the part that was tried."
        )
    for v in scenario.vertices:
        # networkx writes no subclass of float, which a script's exact weights are.
        weight = v.weight if isinstance(v.weight, int) else float(v.weight)
        facts = {"weight": weight, "x": v.x, "y": v.y, "level": level_of.get(v.id)}
        graph.add_node(
            ids[v.id],
            label=printable(v.name),
            **{key: value for key, value in facts.items() if value is not None},
            **{key: v.id in vertices for key, vertices in sets.items()},
        )
    graph.add_edges_from((ids[u], ids[v]) for u, v in scenario.edges)
    file = io.BytesIO()
    nx.write_graphml_xml(graph, file, infer_numeric_types=True, named_key_ids=True)
    # networkx spells booleans as Python does, which XML Schema and strict readers refuse.
    return _lower_booleans(file.getvalue(), (*sets, "as_printed"))


def _lower_booleans(xml: bytes, keys: tuple[str, ...]) -> bytes:
    pattern = f'(?:<data key="(?:{"|".join(keys)})">)(?:True|False)<'
    return re.sub(pattern.encode(), lambda found: found[0].lower(), xml)


def _xml_ids(scenario: Scenario) -> dict[str, str]:
    """Spelling out a control character can make two ids equal. Then all are numbered."""
    ids = {v: printable(v) for v in scenario.by_id}
    distinct = len(set(ids.values())) == len(ids)
    return ids if distinct else {v: f"n{position}" for position, v in enumerate(ids)}
