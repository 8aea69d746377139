"""Whether a family builder keeps the paper's promises on one instance."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass

import networkx as nx

from pvccore import Audit, audit_family, find_path, good_family, min_cover, reoptimize
from pvccore.errors import InputError
from pvccore.explore import MAX_MEMBERS, exact
from pvcviz.scenario import Scenario
from pvcviz.story.language import Rich, rich
from pvcviz.story.look.scene import Names

Builder = Callable[[nx.Graph, int, frozenset[Hashable]], Iterable[Iterable[Hashable]]]
Family = list[frozenset[Hashable]]


@dataclass(frozen=True)
class Fault:
    """`kind` is "Property 1", "Property 2", "feasibility" or "guarantee"."""

    kind: str
    reason: Rich


def build_family(scenario: Scenario, builder: Builder | None, most: int = MAX_MEMBERS) -> Family:
    graph, k = scenario.problem.new_graph(), scenario.k
    if builder is None:
        printed = scenario.as_printed
        return good_family(graph, k, scenario.inserted, as_printed=printed, max_members=most)
    members = builder(graph, k, frozenset(scenario.inserted))
    if not isinstance(members, Iterable):
        raise InputError(f"the family builder must return sets of vertices, not {members!r}")
    return [_member(member) for member in members]


def _member(vertices: Iterable[Hashable]) -> frozenset[Hashable]:
    if isinstance(vertices, str) or not isinstance(vertices, Iterable):
        raise InputError(f"each member of a family must be a set of vertices, not {vertices!r}")
    return frozenset(vertices)


def first_fault(scenario: Scenario, family: Family) -> Fault | None:
    """The first promise that is broken. The later ones rest on the earlier."""
    audit = audit_family(scenario.problem.new_graph(), scenario.k, scenario.inserted, family)
    return _family_fault(scenario, audit) or _result_fault(scenario, family, audit.optimum.weight)


def _family_fault(scenario: Scenario, audit: Audit) -> Fault | None:
    names = Names(scenario)
    if audit.uncovered is not None:
        member, path = audit.uncovered
        reason = rich(
            "The member {member} misses the {k}-path {path}, which touches an inserted vertex.",
            member=names.set(map(str, member)),
            k=scenario.k,
            path=names.path(map(str, path)),
        )
        return Fault("Property 2", reason)
    if audit.property1:
        return None
    if audit.best_with_member is None:
        return Fault("Property 1", rich("The family has no member."))
    reason = rich(
        "No member lies inside an optimum: the cover {optimum} weighs {least}, "
        "but the lightest cover that holds a member weighs {held}.",
        optimum=names.set(map(str, audit.optimum.vertices)),
        least=audit.optimum.weight,
        held=audit.best_with_member.weight,
    )
    return Fault("Property 1", reason)


def _result_fault(scenario: Scenario, family: Family, optimum: float) -> Fault | None:
    old, new, k = scenario.problem.old_graph(), scenario.problem.new_graph(), scenario.k
    result = reoptimize(old, new, k, min_cover(old, k), family=family)
    names = Names(scenario)
    cover = names.set(map(str, result.cover))
    if path := find_path(nx.restricted_view(new, result.cover, ()), k):
        template = "The result {cover} misses the {k}-path {path}."
        return Fault(
            "feasibility", rich(template, cover=cover, k=k, path=names.path(map(str, path)))
        )
    bound = 2 - 1 / exact(result.rho or 1)  # only an exact solver has no ρ
    if exact(result.weight) > bound * exact(optimum):
        template = (
            "The result {cover} weighs {weight}, more than {bound} times the optimum {least}."
        )
        return Fault(
            "guarantee",
            rich(template, cover=cover, weight=result.weight, bound=bound, least=optimum),
        )
    return None
