"""Random edits, views, reloads and restarts, with the work checked against a model after each.

PVCVIZ_VISIT=SEED:ROUNDS walks another visit, or a longer one.
"""

import os
from collections import Counter
from contextlib import ExitStack
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import combinations, product
from random import Random

from playwright.sync_api import expect

from pvcviz import samples
from tests.browser.canvas import Hand
from tests.browser.driver import Visitor, free_port, serve
from tests.browser.kept import OFFLINE, MyGraphs, pick_sample, stored, work

SEED, ROUNDS = map(int, os.environ.get("PVCVIZ_VISIT", "12:1").split(":"))
SAMPLES = ("s1-wins", "erratum-algorithm-3")
SPOTS = list(product((0.1, 0.25, 0.4, 0.55, 0.7, 0.85), (0.2, 0.5, 0.8)))

# Points on every vertex and edge, also on those that Python has not heard of.
INKED = """({pvc: {canvas}}) => {
  const {left, top} = canvas.element.getBoundingClientRect();
  const at = new Map(canvas.scene.vertices.map((v) => [v.id, canvas.toScreen(v)]));
  const pairs = [...canvas.scene.edges, ...[...at.keys()].map((id) => [id, id])];
  return pairs.map((pair) => pair.map((id) => at.get(id))).flatMap(([a, b]) =>
    [0, 0.25, 0.5, 0.75].map((t) => [left + a.x + t * (b.x - a.x), top + a.y + t * (b.y - a.y)]));
}"""


@dataclass
class Graph:
    """The model of a scenario. `number` tells it from the visitor's other graphs."""

    number: int
    weights: dict = field(default_factory=dict)
    edges: set = field(default_factory=set)
    inserted: set = field(default_factory=set)
    k: int = 3
    changed: bool = False

    @classmethod
    def of(cls, scenario, number=0):
        weights = {v.id: v.weight for v in scenario.vertices}
        edges = {"-".join(sorted(edge)) for edge in scenario.edges}
        return cls(number, weights, edges, set(scenario.inserted), scenario.k)

    @property
    def content(self):
        return (
            *(tuple(sorted(s)) for s in (self.weights.items(), self.edges, self.inserted)),
            self.k,
        )


class Visit:
    """Each action does something in the browser, and the same to the model."""

    def __init__(self, browser, folder, servers):
        self.random, self.folder, self.servers = Random(SEED), folder, servers
        self.port = free_port()
        self.app = Visitor(browser, servers.enter_context(serve(folder, port=self.port)))
        self.hand, self.view = Hand(self.app), "Graph"
        self.graph, self.past, self.kept = Graph.of(samples.load(samples.DEFAULT)), [], {}
        self.opened = 0
        self.app.open("/")

    def _edit(self):
        self.past.append(deepcopy(self.graph))
        self.graph.changed = True
        self.kept[self.graph.number] = self.graph
        return self.graph

    def _open(self, graph):
        self.past.append(deepcopy(self.graph))
        self.graph = graph

    def _fresh(self, graph):
        graph.number = self.opened = self.opened + 1
        self._open(graph)

    def _go(self, *views):
        if self.view not in views:
            self.view = self.random.choice(views)
            self.app.goto_view(self.view)

    def _take_pen(self, *views):
        self._go(*views)
        self.hand.button("Draw").click()

    def _add_vertex(self):
        taken = [complex(*point) for point in self.app.player.evaluate(INKED)]

        def clearance(spot):
            here = complex(*self.hand.at(spot))
            return min((abs(here - point) for point in taken), default=0)

        spot = max(self.random.sample(SPOTS, len(SPOTS)), key=clearance)
        self.hand.click(spot)
        graph, inserting = self._edit(), self.view == "Insert"
        names = "abcdefghijklmnopqrstuvwxyz" if inserting else map(str, range(1, 99))
        name = next(name for name in names if name not in graph.weights)
        graph.weights[name] = 1
        graph.inserted |= {name} if inserting else set()

    def vertex(self):
        self._take_pen("Graph", "Insert")
        self._add_vertex()

    def edge(self):
        pairs = combinations(sorted(self.graph.weights.keys() - self.graph.inserted), 2)
        if not (missing := [pair for pair in pairs if "-".join(pair) not in self.graph.edges]):
            self.vertex()
            return
        self._take_pen("Graph")
        self.hand.drag(*(pair := self.random.choice(missing)))
        self._edit().edges.add("-".join(pair))

    def k(self):
        name, change = ("Decrement", -1) if self.graph.k > 3 else ("Increment", 1)
        self.app.page.get_by_test_id("stSidebar").get_by_role("button", name=name).click()
        self._edit().k += change

    def undo(self):
        button = self.app.page.get_by_role("button", name="Undo", disabled=False)
        if not self.past:
            expect(button).to_have_count(0)
            return
        button.click()
        self.graph = self.past.pop()
        self.kept[self.graph.number] = self.graph

    def new(self):
        if self.graph.weights:
            self._go("Graph")
            self.app.page.get_by_role("button", name="New graph").click()
            self._fresh(Graph(0, k=self.graph.k))

    def sample(self):
        title = work(self.app).title
        sample = self.random.choice([s for s in map(samples.load, SAMPLES) if s.title != title])
        pick_sample(self.app, sample.title)
        self._fresh(Graph.of(sample))

    def reopen(self):
        others = [g for g in self.kept.values() if g.changed and g.content != self.graph.content]
        if others:
            graph = self.random.choice(others)
            place = [Graph.of(s).content for s in stored(self.app)].index(graph.content)
            with MyGraphs(self.app) as graphs:
                graphs.names.nth(place).click()
            self._open(graph)

    def look(self):
        self._go(*sorted({"Graph", "Insert", "BFS levels", "Compare", "Lab"} - {self.view}))

    def reload(self):
        self.app.reload()
        self.past.clear()

    def restart(self, reloading=False):
        """One stroke is on its way as the server stops, and another is made while it is down."""
        self._take_pen("Graph", "Insert")
        self._add_vertex()
        self.servers.close()
        self.app.page.wait_for_selector(OFFLINE)
        self._add_vertex()
        if reloading:
            address = self.app.page.url
            self.app.page.goto("about:blank")
        self.servers.enter_context(serve(self.folder, port=self.port))
        if reloading:
            self.app.open(address)
        self.check()
        self.reload()  # how many strokes Undo still reaches depends on when the server stopped

    def restart_unwatched(self):
        self.restart(reloading=True)

    def check(self):
        self.app.settle()
        graph = self.graph
        if self.view in ("Graph", "Insert"):
            drawn = self.hand.drawn()
            assert (drawn["weights"], set(drawn["edges"])) == (graph.weights, graph.edges)
        assert Graph.of(work(self.app)).content == graph.content
        kept = Counter(Graph.of(scenario).content for scenario in stored(self.app))
        assert kept == Counter(g.content for g in self.kept.values() if g.changed)


ROUND = [
    *(Visit.vertex, Visit.edge, Visit.undo, Visit.look, Visit.reopen),
    *(Visit.k, Visit.new, Visit.sample, Visit.reload, Visit.restart, Visit.restart_unwatched),
]


def test_the_work_follows_the_model(browser, tmp_path):
    with ExitStack() as servers:
        visit = Visit(browser, tmp_path, servers)
        actions = [Visit.vertex, Visit.sample]  # so that there is something to reopen and to undo
        for _ in range(ROUNDS):
            actions += visit.random.sample(ROUND, len(ROUND))
        for action in actions:
            print(action.__name__, "in", visit.view)  # shown when a check fails
            action(visit)
            visit.check()
        faults = visit.app.close()
    assert [fault for fault in faults if not fault.startswith("console")] == []
