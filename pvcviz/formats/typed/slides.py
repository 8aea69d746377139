"""A small graph as a slide gives it: edges and weights in any order, among titles and footers."""

import re
from collections import Counter
from itertools import pairwise

from pvcviz.formats.draft import Draft
from pvcviz.formats.numbering import apply_count, doubt_edge_count, weigh_in_order
from pvcviz.formats.numerals import is_number
from pvcviz.formats.refusals import listing, quote
from pvcviz.formats.rows.notations import is_linked_lists
from pvcviz.formats.rows.packed import is_dashed_matrix
from pvcviz.formats.typed.markers import LONGEST, bare, has_markers
from pvcviz.formats.typed.mermaid import is_mermaid
from pvcviz.formats.typed.outline import CAPTION, SHORT, SlideLine, outline

_MOST_LINES, _WIDEST = 300, 1000
_HOW_TO_WRITE = "write it as a - b or a = 5, with the other edges and weights"
# A quoted name, an inserted vertex, KONECT's comment, or a set with dots: the other readers' own
_NOT_A_SLIDE = re.compile(r'(?m)"|^ *+(?:\+\w|%)|, ?(?:…|\.\.|\\\w?dots)')
_SETTING = re.compile(
    r"(?i)\b(?:(?:let|with|for|take|use) )?k ?= ?\d++"
    r"|\b\d++-path|\bP_?\d\b|\bG ?= ?\(V, ?E(?:, ?w)?\)"
)
_COUNTS = re.compile(
    r"(?:(?:\bn|\|V\|) ?=|^(?i:vertices|nodes):) ?(\d{1,4}+)\b(?![-–])"
    r"|\b(\d{1,4}+) (?:vertices|nodes)"
)
_EDGE_COUNT = re.compile(
    r"(?:(?:\bm|\|E\|) ?=|^(?i:edges):) ?(\d{1,4}+)\b(?![-–])|\b(\d{1,4}+) edges"
)
_ONLY_COUNTS = re.compile(
    r"(?:(?:[nmk]|\|[VE]\||(?i:vertices|nodes|edges)) ?[=:] ?\d++"
    r"|\d++ (?:vertices|nodes|edges)|\W)++"
)
_SHAPE = re.compile(r"(?i)\b(?:cycle|ring|triangle|clique|complete|star)\b")
_PARAMETER = re.compile(r"(?:[Kεϵρα]|(?i:opt|optimum|total|budget|answer|epsilon)) ?= ?[\d.]++")
_FOOTER = re.compile(r"(?i)©|\b(?:19|20)\d\d\b|\d++ ?(?:/|of) ?\d++$|^(?:slide|page) \d++$|\?$")
_ARTICLE = re.compile(r"\b[Aa] (?!(?:and|to|or|\w*s)\b)(?=[a-z\d]\S)")
_TELLING = re.compile(
    r"(?i)\b(?:weigh|cost)(?!ed).*\d|\d.*\b(?:weigh|cost)(?!ed)|isolated|complement|\bnon-|\bnot\b"
    r"|\b(?:all|each|every|other)\b.*\b(?:weigh|cost|join|link|connect|adjacent)"
    r"|\w ?[-–—→=] ?\w\b|\w\t\w"
)


class Slide:
    """`said` are the lines that give the graph. `aside` are those that seem not to."""

    def __init__(self, text: str) -> None:
        self.lines = list(outline(bare(text)))
        distinct = {line.text: line for line in self.lines}.values()
        uses = Counter(name for line in distinct for name in set(line.names))
        self.said: list[SlideLine] = []
        self.aside: list[SlideLine] = []
        for line in self.lines:
            (self.aside if self._is_aside(line, uses) else self.said).append(line)
        self.edges = [edge for line in self.said for edge in line.edges]
        self.weights = {name: value for line in self.said for name, value in line.weights}
        self.listed = [value for line in self.said for value in line.listed]
        self.names = dict.fromkeys(name for line in self.said for name in line.names)
        self.doubted = [line for line in self.aside if self.said and not self._is_harmless(line)]

    @property
    def _is_path(self) -> bool:
        """Whether one open chain, a – b – c, gives all the edges."""
        is_chain = all(before[1] == after[0] for before, after in pairwise(self.edges))
        is_open = self.edges[0][0] != self.edges[-1][1]
        return is_chain and is_open and sum(bool(line.edges) for line in self.said) == 1

    def _is_aside(self, line: SlideLine, uses: Counter[str]) -> bool:
        """A title may have the form of an edge or a weight, but no other line names its words."""
        if line.listed:
            is_page = line is self.lines[-1] and line.listed == [line.text]
            return is_page and len(self.lines[-2:][0].listed) != 1
        if line.edges and line.label:  # a second list of edges may be a path, or another graph
            above = self.lines[: self.lines.index(line)]
            is_rival = any(o.edges and o.label in ("edges", line.label) for o in above)
            is_plain = any(o.edges and o.label != "other" and not o.is_loose for o in self.lines)
            return (is_rival and len(line.edges) > 1) or (line.label == "other" and is_plain)
        if line.label:
            return line.label == "other"
        own = [line.head] if line.head else line.names
        if line.is_loose and line is self.lines[0] and len(own) == 2:  # Part B
            own = [name for name in own if not SHORT.fullmatch(name)] or own
        if any(uses[name] > 1 for name in own) or (len(line.edges) > 1 and not line.head):
            return False
        if _is_setting(line) or line.text.isdecimal() or not own:
            return True
        is_outer = line is self.lines[0] or line is self.lines[-1]
        if line.is_loose and is_outer and not line.weights and any(o.weights for o in self.lines):
            return True
        if all(map(SHORT.fullmatch, own)) or line.is_loose or any(" " in name for name in own):
            return not all(map(SHORT.fullmatch, own))
        is_unlike = all(SHORT.fullmatch(name) for name in uses if name not in own)
        if line.edges:  # Example – cameras, or Fall 2025
            is_phrase = line.text == " ".join(own) or (own[0].istitle() and own[-1].islower())
            return is_outer and is_unlike and is_phrase
        return is_outer and ("=" not in line.text or (is_unlike and not own[0].islower()))

    def is_plausible(self, *, is_marked: bool) -> bool:
        """Whether the text shows that it is such a graph, and no list of another kind."""
        unread = self.doubted
        if not self.edges or len(unread) > min(3, len(self.said)):
            return False
        giving = [line for line in self.said if line.edges]
        is_counted = giving[0].is_loose and self.edges[0][1] == str(len(self.edges) - 1)
        if is_counted or is_linked_lists([line.text for line in giving]):
            return False
        beside = {pair for line in giving if not line.head for pair in line.weights}
        if len(dict(beside)) < len(beside) or not all(map(SHORT.fullmatch, dict(beside))):
            return False  # as in Alien (1979), the numbers may belong to the names
        is_loose = all(line.is_loose for line in giving)
        if any((line.weights or line.listed) and not line.is_loose for line in self.said):
            return not (is_loose and unread)
        if is_loose:
            return is_marked and not unread and not self.weights
        is_short = all(map(SHORT.fullmatch, self.names)) and len(self.edges) > 1
        has_table = any(line.label == "table" for line in self.said)
        is_titled = is_short and bool(self.aside) and not unread and not has_table
        is_labelled = any(line.label == "edges" for line in giving)
        is_labelled |= any(line.label == "other" and line.weights for line in unread)
        return is_marked or is_titled or is_labelled or (bool(self.weights) and not has_table)

    def _is_harmless(self, line: SlideLine) -> bool:
        """A setting, or a title or footer that tells nothing about the vertices."""
        if _ONLY_COUNTS.fullmatch(line.text):
            return line.names != ["k"] or "j" not in self.names
        if line.label or len(CAPTION.findall(line.text)) > 1:
            return False
        is_weighed = bool(self.listed) or self.weights.keys() >= self.names.keys()
        is_above = line.number < self.said[0].number
        is_below = line.number > self.said[-1].number
        if line.text.isdecimal():
            is_named = not any(map(str.isdecimal, self.names))
            is_next = str(int(line.text) - 1) in self.names
            return (is_weighed and (is_above or is_below) and not is_next) or (
                is_below and is_named
            )
        is_short = all(map(SHORT.fullmatch, self.names))
        is_phrase = bool(re.match(r"\w++ [a-z]", line.text))  # Camera placement
        if line.names and not (line.text[0].isupper() and (is_weighed or (is_short and is_phrase))):
            return False
        text = _ARTICLE.sub("", _COUNTS.sub("", _SETTING.sub("", CAPTION.sub("", line.text))))
        if not re.search(r"\w", text) and not CAPTION.match(line.text):
            return True
        is_footer = is_below and bool(_FOOTER.search(line.text))
        words = set(re.findall(r"\b[^\W\d]\w*+(?!\. [A-Z]\w)" if is_footer else r"\w++", text))
        is_named = any(name in words or (" " in name and name in line.text) for name in self.names)
        is_lone = bool(line.weights) and not (is_short and line.is_loose)
        return (is_above or is_footer) and not (is_named or is_lone or _TELLING.search(text))

    def agrees_with(self, other: Draft) -> bool:
        """Whether the reading as a plain file has all this, and adds only what is in doubt."""
        edges = set(map(frozenset, self.edges))
        if any(other.doubts):  # which say more than that some weights are missing
            is_partial = 0 < len(self.weights) < len(self.names) and not self.doubted
            return is_partial and edges == set(map(frozenset, other.edges()))
        weighed, more = other.attribute("weight").values, other.index.keys() - self.names.keys()
        if any(name in more for line in self.aside for name, _ in line.weights):
            return False
        has_numbers = all(is_number(weighed.get(name, 1)) for name in self.weights)
        if not has_numbers or len(weighed) < len(self.weights or self.listed):
            return False
        has_edges = other.edge_count >= sum(len(ends) == 2 for ends in edges)
        if weighed.keys() >= other.index.keys() and (has_edges or more):
            return True  # a title or a footer would have no weight
        unread = (
            line
            for line in self.doubted
            if not line.names or (line.vertices and line is not self.lines[0])
        )
        words = {word for line in unread for word in re.findall(r"\w++", line.text)}
        return (
            other.index.keys() >= self.names.keys()
            and all(name in words and SHORT.fullmatch(name) for name in more)
            and not any(name.isdecimal() and weighed for name in more)
            and has_edges
        )

    def read(self, draft: Draft) -> None:
        draft.format = "edgelist"
        kept = [line for line in self.lines if line in self.said or self._is_kept(line, draft)]
        for line in kept:
            for name in line.vertices:
                draft.vertex(name, line.number)
            for u, v in line.edges:
                draft.edge(u, v, line.number)
            draft.has_edge_weights |= line.has_edge_weights
            draft.directed += len(line.edges) * bool(re.search("→|(?<![<-])-+>", line.text))
        if skipped := [line.text for line in self.lines if line not in kept]:
            draft.notes.append(f"Skipped {listing(skipped)}, as no part of the graph.")
        self._weigh(kept, draft)
        for counts in filter(None, (_COUNTS.search(line.text) for line in self.aside)):
            apply_count(int(counts[1] or counts[2]), draft, weighted=False)
        for counts in filter(None, (_EDGE_COUNT.search(line.text) for line in self.aside)):
            doubt_edge_count(int(counts[1] or counts[2]), draft)
        self._doubt(draft)

    def _is_kept(self, line: SlideLine, draft: Draft) -> bool:
        if line not in self.doubted:
            return False
        key, question = f"line {line.number}", f"Line {line.number}, {quote(line.text)},"
        kept, left_out = "that line in the graph", "that line left out"
        if not line.names:
            draft.doubts.warn(key, f"{question} was not understood.", left_out, _HOW_TO_WRITE)
            return False
        question += " may be no part of the graph."
        is_title = line is self.lines[0] and not SHORT.fullmatch(line.text)
        if (line.vertices and not is_title) or (line.label and line.weights):
            return not draft.doubts.prefers_other(key, question, kept, left_out, "delete it")
        return draft.doubts.prefers_other(key, question, left_out, kept, _HOW_TO_WRITE)

    def _weigh(self, kept: list[SlideLine], draft: Draft) -> None:
        if self.listed:
            order = [name for line in kept if not line.is_loose for name in line.vertices]
            is_whole = sorted(order) == sorted(draft.index)
            number = next(line.number for line in kept if line.listed)
            weigh_in_order(self.listed, draft, order if is_whole else None, line=number)
            if self._is_path and list(draft.attribute("weight").values) != list(draft.index):
                question = "The weights may follow the path, or the order of the names."
                draft.doubts.warn("order", question, "the names' order", "write lines like a = 5")
        for line in kept:
            for name, value in line.weights:
                draft.declare(name, {"weight": value}, line.number)
        draft.declared.clear()  # a slip of the hand may have a weight too

    def _doubt(self, draft: Draft) -> None:
        weighed = draft.attribute("weight").values
        if weighed and (missing := [name for name in draft.index if name not in weighed]):
            question = f"No weight was found for {listing(missing)}."
            draft.doubts.warn("weights", question, "the weight 1 there", "add a line like a = 5")
        if self._is_path and (shape := _SHAPE.search(" ".join(line.text for line in self.lines))):
            question = f"The text says {quote(shape[0])}, but its edges make a path."
            draft.doubts.warn("shape", question, "the path", "list every edge")
        for name in (name for name in draft.index if name not in weighed):
            if " " in name and not draft.index.keys().isdisjoint(name.split()):
                question = f"{quote(name)} may be a name with a remark beside it."
                draft.doubts.warn("names", question, "that as one vertex", "delete the remark")


def _is_setting(line: SlideLine) -> bool:
    return bool(_ONLY_COUNTS.fullmatch(line.text) or _PARAMETER.fullmatch(line.text))


def as_slide(text: str) -> Slide | None:
    if len(text) > LONGEST or _NOT_A_SLIDE.search(text) or is_mermaid(text):
        return None
    rows = text.strip().split("\n")
    if len(rows) > _MOST_LINES or max(map(len, rows)) > _WIDEST or is_dashed_matrix(rows):
        return None
    slide = Slide(text)
    return slide if slide.is_plausible(is_marked=has_markers(text)) else None
