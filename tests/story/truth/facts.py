"""What is true of a scenario, by brute force, and what one frame of its story has on screen."""

from fractions import Fraction
from functools import cache, cached_property

import networkx as nx

from tests import brute_force as brute
from tests.story.truth.reading import spelled, value


class Facts:
    """The facts of one graph. `part` gives those of a subgraph, or of unit weights."""

    def __init__(self, graph, k, weight="weight"):
        self.graph, self.k, self.vertices = graph, k, frozenset(graph)
        self._weights = {v: brute.weight_of(graph, [v], weight) for v in graph}
        self._weight, self.part = weight, cache(self._part)

    def _part(self, without=frozenset(), unit=False):
        return Facts(brute.without(self.graph, without), self.k, None if unit else self._weight)

    def only(self, vertices):
        return self.part(self.vertices - set(vertices))

    def w(self, vertices):
        return Fraction(sum(self._weights[v] for v in vertices))

    @cached_property
    def paths(self):
        return set(brute.k_paths(self.graph, self.k))

    @cached_property
    def weighed(self):
        return {cover: self.w(cover) for cover in brute.covers(self.graph, self.k)}

    @cached_property
    def best(self):
        return min(self.weighed.values())

    def least(self, holding, avoiding=frozenset()):
        return min(w for c, w in self.weighed.items() if holding <= c and not avoiding & c)

    def missed(self, vertices):
        return {path for path in self.paths if set(vertices).isdisjoint(path)}

    def covers(self, vertices):
        return not self.missed(vertices)

    def is_optimum(self, vertices):
        return self.covers(vertices) and self.w(vertices) == self.best

    def misses(self, vertices, path):
        return path in self.missed(vertices)

    def around(self, vertices):
        return {u for v in vertices for u in self.graph[v]} - set(vertices)

    def levels_from(self, roots):
        return list(map(set, nx.bfs_layers(self.graph, list(self.vertices & roots))))


class Insertion(Facts):
    """The facts of G_N, with those of G_O as `old`."""

    def __init__(self, scenario):
        graph = nx.Graph()
        graph.add_nodes_from((v.id, {"weight": v.weight}) for v in scenario.vertices)
        graph.add_edges_from(scenario.edges)
        super().__init__(graph, scenario.k)
        self.scenario, self.inserted = scenario, frozenset(scenario.inserted)
        self.old = self.part(self.inserted)
        self.levels = self.levels_from(self.inserted)
        self.degree = max(degree for _, degree in graph.degree)

    def level(self, i):
        return self.levels[int(i) - 1]

    def first_levels(self, n):
        return set().union(*self.levels[: int(n)])

    def is_safe(self, member):
        """Property 2."""
        return all(self.inserted.isdisjoint(path) for path in self.missed(member))

    def kept_by(self, member):
        rest = self.part(frozenset(member)).graph
        return {u for v in self.inserted - member for u in nx.node_connected_component(rest, v)}

    @cached_property
    def family(self):
        """The corrected family: each least set that seals off a part without k-paths."""
        kept = {frozenset(self.kept_by(s)) for s in brute.subsets(self.graph) if self.is_safe(s)}
        return {self.inserted - each | self.around(each) for each in kept}


class Moment:
    """One frame. `about` has what its story was told from, and `before` is the last moment."""

    def __init__(self, new, frame, about, before):
        self.new, self.old, self.k, self.scenario = new, new.old, new.k, new.scenario
        self.frame, self.about, self.before = frame, about, before
        self.line = spelled(frame.caption)
        self.analysis = about["analysis"]
        self.old_cover = about.get("old_cover", self.analysis.old.cover.vertices)
        self.in_play = new.part(frozenset(about.get("without", ())))
        self.family = list(map(frozenset, about.get("family", self.analysis.result.family)))

    def marked(self, *roles, pane=0):
        """With no role, all that is marked."""
        marks = self.frame.panes[pane].marks
        return frozenset(v for role in roles or marks for v in marks.get(role, ()))

    def variable(self, name):
        return next(value(spelled(v)) for n, v in self.frame.variables if spelled(n) == name)

    def member(self, name):
        part = self.analysis.part
        if name[1] == "_":
            return self.family[int(name[2:]) - 1]
        return self.family[part.patch if name == "F(patch)" else part.best]
