"""What the drawing tools send, as edits. player/editor/events.js foresees the same changes."""

from collections.abc import Collection, Hashable, Mapping
from typing import Any

from pvccore.errors import InputError
from pvcviz.scenario import edits
from pvcviz.scenario.notation import weight_from
from pvcviz.scenario.value import Scenario, Vertex


def applied(
    scenario: Scenario, event: Mapping[str, Any], solved: Collection[Hashable] = ()
) -> Scenario:
    """Picking a cover starts from the stored one, or else from `solved`, which is on screen."""
    edges = [(u, v) for u, v in event.get("edges", ())]
    ids = event.get("ids", ())
    match event["type"]:
        case "add":
            vertices = (
                Vertex(v["id"], 1, v["x"], v["y"], bool(v["inserted"])) for v in event["vertices"]
            )
            return edits.add(scenario, vertices, edges)
        case "remove":
            return edits.remove(scenario, ids, edges)
        case "move":
            return edits.move(scenario, {v["id"]: (v["x"], v["y"]) for v in event["vertices"]})
        case "weight":
            return edits.set_weights(scenario, dict.fromkeys(ids, weight_from(event["weight"])))
        case "rename":
            return edits.rename(scenario, event["id"], event["name"])
        case "mark":
            return edits.mark_inserted(scenario, ids, bool(event["inserted"]))
        case "cover":
            start = solved if scenario.old_cover is None else scenario.old_cover
            old = scenario.by_id.keys() - set(scenario.inserted)
            return edits.with_old_cover(scenario, old.intersection(start) ^ set(ids))
    raise InputError(f"the canvas sent an edit that is not known: {event['type']!r}")
