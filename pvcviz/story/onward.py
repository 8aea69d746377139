"""The way through the views: which comes next, and why."""

from typing import NamedTuple

from pvcviz.story.language import Rich, rich


class Onward(NamedTuple):
    view: str
    title: str
    why: Rich


ONWARD = {
    "graph": Onward("insert", "Insert", rich("New vertices may break this cover.")),
    "insert": Onward("bfs", "BFS levels", rich("How far from V_A can the damage reach?")),
    "bfs": Onward(
        "family", "Good family", rich("So few levels matter that we can try each repair.")
    ),
    "family": Onward("compare", "Compare", rich("Each member still has to become a whole cover.")),
    "compare": Onward("try", "Try it", rich("Now see whether you can do as well.")),
}

FIND, REPAIR, BUILD = "Find a cover", "Repair it", "Build a member"

# While questions are on, each exercise is offered before the view that starts to answer it.
POSED_BEFORE = {
    FIND: Onward("graph", "Graph", rich("Step on for the answer, or find it first.")),
    REPAIR: ONWARD["insert"]._replace(why=rich("First, how would you repair it?")),
    BUILD: ONWARD["bfs"]._replace(why=rich("First, which vertices would stop the damage?")),
}
