"""The family of the paper's Algorithm 3, Wtd-3path."""

from itertools import chain

from pvccore.family.kept_subgraph import Kept
from pvccore.family.log import Log
from pvccore.family.members import Members
from pvccore.steps import Recorder


def three_path_family(family: Members, as_printed: bool, record: Recorder | None) -> None:
    """Lines 1 to 12. As printed, line 7 takes the neighbours of V_A instead of those of V_I."""
    graph, inserted = family.graph, set(family.inserted)
    kept = Kept(graph, 3, family.deadline)
    log = Log(graph, "algorithm-3", record)

    def old_neighbours(vertices: list[int]) -> set[int]:
        return kept.neighbourhood(vertices) - inserted

    if log:
        log(1, "start", inserted=inserted)
    # X covers G_A exactly when the rest of V_A holds no 3-path.
    skip = log.skips(2, "reject-x")
    for stay in chain([[]], kept.subsets(family.inserted, skip=skip)):
        x = inserted.difference(stay)
        v_i = sorted(v for v in stay if not kept.neighbours[v] and old_neighbours([v]))
        edges = sorted([u, v] for u in stay for v in kept.neighbours[u] if u < v)
        e_i = [edge for edge in edges if old_neighbours(edge)]
        if log:
            log(2, "choose-x", removed=x, kept=stay)
            log(3, "isolated-vertices", vertices=v_i)
            log(4, "isolated-edges", edges=tuple(map(graph.named, e_i)))
        for edge in e_i:
            forced = old_neighbours(edge)
            x |= forced
            if log:
                log(6, "force-edge", edge=edge, forced_by=log.forced_by(edge, forced), removed=x)

        y = old_neighbours(family.inserted if as_printed else v_i) - x
        if log:
            log(7, "frontier", frontier=y, needless=y - old_neighbours(v_i))
        # Y − Y′ covers G_N[V_I ∪ Y] exactly when V_I ∪ Y′ holds no 3-path.
        skip = log.skips(9, "reject")
        for y_kept in chain([[]], kept.subsets(sorted(y), cap=len(v_i), skip=skip)):
            removed = x | y.difference(y_kept)
            forced = old_neighbours(y_kept)
            member = removed | forced
            if log:
                log(8, "choose", subset=y_kept)
                log(10, "remove", removed=removed, added=y.difference(y_kept))
                log(11, "force", forced_by=log.forced_by(y_kept, forced), added=forced - removed)
            index, repeat = family.add(member)
            if log:
                log(12, "member", member=member, index=index, repeat=repeat, kept=stay + y_kept)
    if log:
        log(13, "done", members=len(family.places))
