"""Mermaid's flowcharts: `A[Label] --- B & C`."""

import re
from itertools import product

from pvcviz.formats.decoding import lines
from pvcviz.formats.draft import Draft
from pvcviz.formats.refusals import expected
from pvcviz.formats.rows.grid import is_count

_HEAD = re.compile(
    r"(?:\s++|%%[^\n]*+|---\n.{0,500}?\n---)*+"
    r"(?:(?:graph|flowchart) ++(?:LR|RL|T[DB]|BT)|flowchart)"
    r"(?= *+[;\n](?!\s*+\{))",
    re.DOTALL,
)
_NODE = re.compile(
    r"""\s*+(\w++(?:[-.]\w++)*+)(?:[\[({>]++(?:"([^"]*+)"|([^\])}]*+))[\])}]++)?(?::::\w++)?\s*+"""
)
_LINK = re.compile(
    r"(?:<?(?:--|==|-\.) [^-=]{1,200}? \.?[-=]++>?|[<ox]?(?:[-=]{2,}+|-\.++-)(?:>|[ox](?= ))?)"
    r"\s*+(?:\|[^|]*+\|)?"
)
_STYLING = re.compile(r"(?:subgraph|style|classDef|class|linkStyle|click|direction) |end$")
_WEIGHED = re.compile(
    r"(?:(?P<name>.*?)(?P<mark> *+(?:[:=,(\[]|<br */?>) *+| ))??(?P<number>\d++(?:\.\d++)?)[)\]]?"
)


def is_mermaid(text: str) -> bool:
    return bool(_HEAD.match(text) and _LINK.search(text[:100_000]))


def read_mermaid(text: str, draft: Draft) -> None:
    head = _HEAD.match(text)
    start = head.end() if head else 0
    draft.format = "edgelist"
    draft.notes.append("Read as a Mermaid flowchart.")
    for number, line in lines(text[start:], ("%%",), text.count("\n", 0, start) + 1):
        position = 0
        while position < len(line) and not _STYLING.match(line, position):
            if line[position] in "; ":
                position += 1
            else:
                position = _chain(line, position, draft, number)
    _offer_weights(draft)


def _offer_weights(draft: Draft) -> None:
    """The labels `a: 7`, `a 7` and `7` may hold weights, unlike `Step 1`, or 1, 2, 3."""
    labels = draft.attribute("label").values
    numbers = {
        vertex: match["number"]
        for vertex, label in labels.items()
        if label != vertex and (match := _WEIGHED.fullmatch(str(label)[:200].strip()))
        if match["mark"] != " " or match["name"].lower() == vertex.lower()
    }
    are_names = numbers == labels and is_count(sorted(numbers.values(), key=float))
    if numbers and 2 * len(numbers) >= len(labels) and not are_names:
        attribute = draft.attribute("label's number")
        attribute.values, attribute.may_weigh = dict(numbers), True


def _chain(line: str, position: int, draft: Draft, number: int) -> int:
    """Read one statement, and return where it ends."""
    tails: list[str] = []
    heads: list[str] = []
    link = ""
    while node := _NODE.match(line, position):
        draft.describe(node[1], {"label": node[2] or node[3]}, number)
        heads.append(node[1])
        if line.startswith("&", position := node.end()):
            position += 1
            continue
        for tail, head in product(tails, heads):
            draft.edge(tail, head, number)
            draft.directed += ">" in link and "<" not in link
        if position == len(line) or line[position] == ";":
            return position
        if not (found := _LINK.match(line, position)):
            break
        tails, heads, link, position = heads, [], found[0], found.end()
    raise expected("a link such as “A --- B”", line, number)
