"""What `pvcviz reopt` and `pvcviz repair` work on: a scenario, or an old and a new graph."""

from dataclasses import dataclass

import networkx as nx

from pvccore import Cover, min_cover
from pvccore.errors import InputError
from pvccore.explore import Deadline, check_family_size, missed_in_time, plain_name
from pvcviz.cli.sources import Source
from pvcviz.scenario import Scenario, edits
from pvcviz.solving.analysis import weight_of


@dataclass(frozen=True)
class Insertion:
    """`settings` is the scenario, or an empty one that holds k and the defaults."""

    old: nx.Graph
    new: nx.Graph
    settings: Scenario
    notes: tuple[str, ...]
    doubts: tuple[str, ...]

    @property
    def inserted(self) -> list[str]:
        return [vertex for vertex in self.new if vertex not in self.old]

    def check_family(self, deadline: Deadline) -> None:
        """Refuse a family past the limit before any time goes into the old graph."""
        k, printed, most = self.settings.k, self.settings.as_printed, self.settings.max_members
        check_family_size(self.old, self.new, k, printed, most, deadline)

    def measure_stored_cover(self, deadline: Deadline, *, weighted: bool) -> Cover | None:
        """The scenario's own old cover, with the bound that the exact solver proves.

        If the check here runs out of time, the reoptimizer's own still makes sure of a cover.
        """
        stored, problem, k = self.settings.old_cover, self.settings.problem, self.settings.k
        if stored is None:
            return None
        if missed := missed_in_time(self.old, k, stored, deadline.share(1 / 2)):
            raise InputError(
                f"the scenario's old_cover is not a cover: it misses the {k}-path "
                f"{'–'.join(str(plain_name(self.old, v)) for v in missed)}; "
                "mend it, or delete it so that the solver chooses"
            )
        attribute, limit = "weight" if weighted else None, deadline.time_limit
        bound = min_cover(self.old, k, weight=attribute, time_limit=limit).lower_bound
        weight = weight_of(problem, stored) if weighted else len(stored)
        return Cover(frozenset(stored), weight, bound, weight <= bound)


def from_scenario(source: Source, k: int | None) -> Insertion:
    """A scenario, or any graph with an `inserted` attribute."""
    new, notes = source.reading.graph, source.reading.notes
    inserted = [vertex for vertex, marked in new.nodes(data="inserted") if marked]
    if source.scenario is None and not inserted:
        raise InputError(
            f"{source.name} is a graph with no vertex marked as inserted; "
            "give a scenario, or two graphs: OLD NEW -k K"
        )
    stored = source.scenario or Scenario()
    settings = edits.with_k(stored, source.choose_k(k))
    if stored.old_cover is not None and settings.old_cover is None:
        notes += (f"The stored old cover is for k = {stored.k}, so it was not used.",)
    if stored.family is not None:
        notes += ("The scenario's own family is for the app; the paper's was used here.",)
    old = new.copy()
    old.remove_nodes_from(inserted)
    return Insertion(old, new, settings, notes, source.doubts)


def from_pair(before: Source, after: Source, k: int | None, *, share_weights: bool) -> Insertion:
    """With `share_weights`, a table of vertices has weighed the new graph, and so the old."""
    old, new = before.reading.graph, after.reading.graph
    notes = [f"{s.name}: {note}" for s in (before, after) for note in s.reading.notes]
    common = [vertex for vertex in old if vertex in new]
    if share_weights:
        nx.set_node_attributes(old, {v: new.nodes[v]["weight"] for v in common}, "weight")
    for vertex in common:
        was, now = old.nodes[vertex].get("label"), new.nodes[vertex].get("label")
        if was and now and was != now:
            notes.append(f"Vertices are matched by id, though {vertex} was {was} and is {now}.")
            break
    doubts = tuple(f"{s.name}: {doubt}" for s in (before, after) for doubt in s.doubts)
    return Insertion(old, new, Scenario(k=after.choose_k(k)), tuple(notes), doubts)
