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
