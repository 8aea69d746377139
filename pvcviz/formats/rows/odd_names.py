"""Names that are more than a name: a list of neighbours, a whole edge, or a weight."""

import re
from collections import Counter
from itertools import chain

from pvcviz.formats.draft import Draft
from pvcviz.formats.numbering import first_numbers
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import quote

_MOST_EDGES = 2000  # nobody types more
_ASKED = {"gap", "lone", "title", "end", "header"}  # the doubts that already cover such a word
_TRAILED = re.compile(r"([^\s:]++):? (?:[\d.]++ ?[a-z]{0,3}|\([^()]++\))")  # b 5km
_REMARK = re.compile(r" // |\b(?:weight|cost)[ =:]++\d", re.IGNORECASE)
_SHORT = re.compile(r"[^\W\d]?\d*+")  # a, v1, 12
_LINKED = re.compile(r"(?:.*\s)??(\w++) ?(?:<?[-–—−]++>?|[→↔]) ?(\w++)\.?")
_WEIGHED = re.compile(r"[^/=]*[\w)](?:: | ?= ?)\d[\d.]*+")
_PAIR = re.compile(r"(\w\d*+)[-–— ](\w\d*+)|([A-Za-z])([A-Za-z])")


def doubt_odd_names(draft: Draft) -> None:
    """No other reading is offered, as each of these may be meant in several ways."""
    if len(draft.records) > _MOST_EDGES or not (edges := list(draft.edges())):
        return
    firsts, seconds = ({edge[end] for edge in edges} for end in (0, 1))
    names = {name for name in firsts | seconds if len(name) < 200}
    neighbours = names - firsts if draft.format == "adjlist" else set()
    if found := (
        _lists(names)
        or _joined(names, " (?:and|&) |(?<=[0-9]) (?=[0-9])", names)
        or _joined(neighbours, " ?[-–—/|+&>→]++ ?", names)
    ):
        question = f"{quote(min(found))} may be several vertices."
    elif found := _tagged(firsts, seconds):
        question = f"The first word of {quote(min(found))} may mark the line, and be no name."
    elif found := _with_remarks(names):
        question = f"{quote(min(found))} may be a name with a weight or a remark after it."
    elif found := _whole_edges(firsts, seconds) or _whole_edges(seconds, firsts):
        question = f"Names such as {quote(min(found))} may each stand for an edge."
    elif found := _statements(names):
        question = f"{quote(min(found))} may be an edge, or a vertex with its weight."
    elif draft.format in ("adjlist", "json") and (found := _weights(edges, firsts, seconds)):
        question = f"Numbers such as {quote(min(found))} among the neighbours may be weights."
    elif draft.format != "table" and _is_listing(firsts, seconds, len(edges)):
        question = f"Lines such as {quote(' '.join(edges[0]))} may give weights, and no edges."
    else:
        return
    remedy = "write two names on each line, and a vertex's weight as a = 5"
    draft.doubts.warn("names", question, "each as one vertex", remedy)


def doubt_words_among_numbers(draft: Draft) -> None:
    """`n 5`, `Example 3.2` or `w1 = 10` beside numbered edges; not s and t, which lie on paths."""
    is_asked = any(draft.doubts) or draft.doubts.answers.keys() & _ASKED
    if is_asked or len(draft.records) > _MOST_EDGES:
        return
    uses = Counter(chain.from_iterable(draft.edges()))
    words = [name for name in draft.index if not is_number(name)]
    are_loose = all(uses[word] < 2 and (len(word) > 1 or word in "nmk") for word in words)
    if words and are_loose and any(is_number(u) and is_number(v) for u, v in draft.edges()):
        question = f"{quote(words[0])} stands among numbers, so it may not be a vertex."
        draft.doubts.warn("names", question, "that as a vertex", "delete its line")
    for u, v in draft.edges():  # `k 3` among names
        if u in ("n", "m", "k") and v.isdecimal() and uses[u] == uses[v] == 1 < len(words):
            question = f"{quote(f'{u} {v}')} may be a setting, not an edge."
            draft.doubts.warn("names", question, "that as an edge", "delete its line")


def _statements(names: set[str]) -> set[str]:
    """`a–b` beside `b–c`, or `a: 4` beside `b: 7`; not Saint-Lô, L-1 or GO:0001."""
    ends = {name: m.groups() for name in names if (m := _LINKED.fullmatch(name))}
    starts, stops = ({pair[end] for pair in ends.values()} for end in (0, 1))
    is_plain = all(map(_SHORT.fullmatch, starts | stops)) or not any("-" in name for name in ends)
    weighed = set(filter(_WEIGHED.fullmatch, names))
    return (set(ends) if is_plain and starts & stops and len(ends) > 1 else set()) | weighed


def _lists(names: set[str]) -> set[str]:
    """`b, c` beside `b` and `c`."""
    parts = {name: re.split("[,; ]+", name) for name in names}
    found = {name for name in names if len(parts[name]) > 1 and names.issuperset(parts[name])}
    return found if 10 * len(found) >= len(names) else set()


def _joined(suspects: set[str], joint: str, names: set[str]) -> set[str]:
    """`b and c` or `b-c` beside `b` and `c`; beside one of them, if all are as short."""
    split = {name: set(re.split(joint, name)) for name in suspects}
    return {
        name
        for name, parts in split.items()
        if len(parts) > 1 and all(parts) and parts & names
        if parts <= names or all(map(_SHORT.fullmatch, parts))
    }


def _is_listing(firsts: set[str], seconds: set[str], rows: int) -> bool:
    """`a 7`, `b 9`: a number for each name, unless the numbers run 1, 2, 3 as vertices do."""
    are_values = all(map(is_number, seconds)) and not first_numbers(seconds, len(seconds))
    return len(firsts) == rows > 2 and are_values and not any(map(is_number, firsts))


def _tagged(firsts: set[str], seconds: set[str]) -> set[str]:
    """`Road a - b` above `Road b - c`."""
    tags, _, names = zip(*(name.partition(" ") for name in firsts), strict=True)
    is_tag = len(set(tags)) == 1 and firsts.isdisjoint(seconds)
    return firsts if is_tag and seconds.intersection(names) else set()


def _with_remarks(names: set[str]) -> set[str]:
    """`b 5km` beside `b`; not `Gate 1` and `Gate 2` beside `Gate`."""
    stems = {name: match[1] for name in names if (match := _TRAILED.fullmatch(name))}
    found = {name for name, stem in stems.items() if stem in names}
    is_usual = len({stems[name] for name in found}) > 1 and 4 * len(found) >= len(names)
    return found if is_usual else set(filter(_REMARK.search, names))


def _whole_edges(side: set[str], other: set[str]) -> set[str]:
    """`a-b 3`, `AB 3` and `e1: a b`."""
    if len(side) < 3 or not side.isdisjoint(other):
        return set()
    if all(re.fullmatch(r"e\d++", name) for name in side):
        return side
    pairs = [list(filter(None, m.groups())) for name in side if (m := _PAIR.fullmatch(name))]
    starts, ends = ({pair[end] for pair in pairs} for end in (0, 1))
    if len(pairs) < len(side) or starts.isdisjoint(ends):
        return set()
    letters = sorted(ord(name[0]) for name in starts | ends)
    is_alphabet = letters[-1] - letters[0] < len(letters)  # unlike the codes of countries
    return side if is_alphabet or not any(map(str.isalpha, side)) else set()


def _weights(edges: list[tuple[str, str]], firsts: set[str], seconds: set[str]) -> set[str]:
    """`a 7 b c`: most vertices have a number among their neighbours, and none is a number."""
    weighed = {u for u, v in edges if is_number(v)}
    if any(map(is_number, firsts)) or firsts.isdisjoint(seconds) or 2 * len(weighed) <= len(firsts):
        return set()
    return set(filter(is_number, seconds))
