"""The usual names of columns."""

import re

_SOURCES = r"source|src|from|origin|orig|quelle|von|origen|sender"
_TARGETS = r"target|tgt|trg|to|dst|dest|destination|ziel|nach|destino|cible|receiver|recipient"
_THING = r"(?:node|vertex|n)?(?:id|name|label|index|idx)?"
_SOURCE = re.compile(
    rf"{_THING}(?:{_SOURCES}){_THING}|start(?:node|vertex)?id|start(?:node|vertex)"
)
_TARGET = re.compile(rf"{_THING}(?:{_TARGETS}){_THING}|end(?:node|vertex)?id|end(?:node|vertex)")
_PREFIXED = [("source", "target"), ("from", "to"), ("start", "end"), ("origin", "destination")]
# These could as well be the names of two vertices.
_LIKELY_PAIRS = re.findall(
    r"(\w+)/(\w+)",
    "u/v i/j start/end tail/head parent/child row/col row/column ego/alter first/second "
    "left/right follower/followee user/item subject/object employee/manager",
)
_NUMBERED = re.compile(r"(.*[a-z])(1|a|one)")
_WEIGHTS = {owner + word for owner in ("", "vertex", "node") for word in ("weight", "weights")}
_SECOND = {"1": "2", "a": "b", "one": "two"}

IDS = ["id", "nodeid", "vertexid", "node", "vertex", "key"]  # the best first
IDS += ["name", "nodename", "vertexname", "label"]
NEIGHBOUR_LISTS = {"neighbours", "neighbors", "adjacent", "connections", "targets", "friends"}
NEIGHBOUR_LISTS |= {"adj", "adjacency", "adjacentto", "nbrs", "edges", "links", "children"}
NEIGHBOURS = {"neighbour", "neighbor", "friend", "parent", "parentid", "connectedto", "linkedto"}
MAYBE_WEIGHTS = {"w", "wt", "wgt", "cost", "costs", "price"}
MAYBE_WEIGHTS |= {"gewicht", "poids", "peso", "waga", "вес"}  # in other languages
VERTEX_DETAILS = {"label", "name", "weight", "x", "y", "lat", "latitude", "longitude", "inserted"}
EDGE_DETAILS = {"weight", "cost", "distance", "length", "value", "type", "label", "count", "edgeid"}


def plain(title: str) -> str:
    """A title without its case, punctuation and unit: `weight` for `Weight (kg)`."""
    name = re.sub(r"[\W_]+", "", re.sub(r"(?<=\w)\s*[(\[].*", "", title[:100].lower()))
    return "weight" if name in _WEIGHTS else name


def usual_ends(titles: list[str]) -> tuple[int, int] | None:
    """The columns of an edge's ends, by names that leave no doubt."""
    names = [plain(title) for title in titles[:200]]
    for pair in [("source", "target"), ("from", "to")]:
        if pair[0] in names and pair[1] in names:
            return names.index(pair[0]), names.index(pair[1])
    for column, name in enumerate(names):
        for source, target in _PREFIXED:
            twin = name.replace(source, target, 1)
            if _SOURCE.fullmatch(name) and twin != name and twin in names:
                return column, names.index(twin)
    sources = [column for column, name in enumerate(names) if _SOURCE.fullmatch(name)]
    targets = [column for column, name in enumerate(names) if _TARGET.fullmatch(name)]
    return (sources[0], targets[0]) if sources and targets else None


def likely_ends(titles: list[str]) -> tuple[int, int] | None:
    """The same, by names such as `u, v` or `Person A, Person B`, which might be data."""
    names = [plain(title) for title in titles[:200]]
    names = [] if "e3" in names else names  # e1, e2, e3 are edges, in an incidence matrix
    pairs = list(_LIKELY_PAIRS)
    pairs += [(m[0], m[1] + _SECOND[m[2]]) for name in names if (m := _NUMBERED.fullmatch(name))]
    pairs += [(n, n.replace(a, b, 1)) for n in names for a, b in _PREFIXED if n.startswith(a)]
    pairs += [(a, b) for a in names if a in IDS for b in names if b in NEIGHBOURS | NEIGHBOUR_LISTS]
    for first, second in pairs:
        if first in names and second in names:
            return names.index(first), names.index(second)
    return None


def names_one_end(title: str) -> bool:
    return bool(_SOURCE.fullmatch(plain(title)) or _TARGET.fullmatch(plain(title)))


def is_vertex_header(titles: list[str]) -> bool:
    names = [plain(title) for title in titles[:200]]
    if usual_ends(titles) or likely_ends(titles):
        return False
    return any(name in IDS and (set(names) - {name}) & VERTEX_DETAILS for name in names)


def is_total(name: str) -> bool:
    return plain(name) in ("total", "totals", "sum", "grandtotal", "summe", "gesamt")
