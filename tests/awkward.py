"""Scenarios at the edges of what the app must show, each with what its headline must say."""

from dataclasses import replace
from itertools import pairwise

from pvcviz.scenario import Scenario, Vertex, edits
from pvcviz.scenario.generators import generate

MARKUP = ["</script>", "<img src=x onerror=alert(1)>", "**b** $x$ :red[r]", "=2+3", "50%_ {0}"]
FOREIGN = ["北京", "Αθήνα", "القاهرة", "a name far too long to fit on any vertex " * 4, "Zürich"]


def path(names, inserted=(), weight=1, **settings):
    vertices = tuple(Vertex(name, weight, inserted=name in inserted) for name in names)
    return Scenario(vertices, tuple(pairwise(names)), **settings)


def last_inserted(scenario):
    return edits.mark_inserted(scenario, [scenario.vertices[-1].id])


AWKWARD = {
    "empty": (Scenario(), "The graph is empty"),
    "one vertex": (path("a"), "old optimum 0 · nothing is inserted"),
    "one inserted vertex": (path("a", "a"), "result 0 "),
    "no k-path": (path("xa", "a"), "result 0 "),
    "no insertion": (path("pqrst"), "old optimum 1 · nothing is inserted"),
    "no attachment edge": (edits.add(path("pqr"), [Vertex("a", inserted=True)]), "result 1 "),
    "everything inserted": (path("abcde", "abcde"), "old optimum 0 → result 1 "),
    "all weights zero": (path("pqrsa", "a", weight=0), "result 0 · true optimum 0 · ratio 1,"),
    "weights far apart": (
        edits.set_weights(path("pqrsa", "a", weight=10**6, k=2), {"s": 1e-12}),
        "result 1000000.000000000001 ",
    ),
    "k = 2": (path("pqra", "a", k=2, as_printed=True), "result 2 "),
    "k = 12": (path("pqrstuvwxyza", "a", k=12), "old optimum 0 → result 1 "),
    "foreign names": (path(FOREIGN, FOREIGN[3:]), "result 1 "),
    "markup names": (path(MARKUP, MARKUP[1:3], title=MARKUP[1], note=MARKUP[0]), "result 1 "),
    "family past the limit": (
        path("pqrsa", "a", k=4, max_members=2),
        "result 1 by the local repair",
    ),
    "printed family past the limit": (
        path("pqrsa", "a", k=5, max_members=1, as_printed=True),
        "more than 1 member",
    ),
    "old cover that is none": (path("pqra", "a", old_cover=()), "misses a k-path"),
    "no time at all": (
        path("pqrsa", "a", k=4, time_limit=1e-9),
        "takes longer than the time limit",
    ),
    "optimum not proven": (
        replace(last_inserted(generate("regular", 120, degree=4, seed=1)), time_limit=0.05),
        "optimum not proven",
    ),
}
