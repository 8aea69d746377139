"""A story as the browser reads it (docs/player.md): each text once, and sets as differences."""

import base64
import gzip
import hashlib
import json
import weakref
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pvcviz.scenario import Vertex
from pvcviz.story.frames import Code, Exercise, Frame, Pane, Question, Scene, Story
from pvcviz.story.language import Rich, Span
from pvcviz.story.language.lists import named
from pvcviz.story.language.symbols import SYMBOLS, explained
from pvcviz.story.look import marks, roles
from pvcviz.story.look.long_sets import LongSets
from pvcviz.story.look.scene import Names
from pvcviz.story.look.sight import Places, seats
from pvcviz.story.onward import ONWARD, POSED_BEFORE, Onward

Json = Any

# A jump to any step replays at most this many differences.
LONGEST_CHAIN = 64
_SYMBOL_NUMBERS = {symbol.sign: number for number, symbol in enumerate(SYMBOLS)}


@dataclass(frozen=True)
class Packed:
    """`data` is JSON, gzipped, in base 64. `plot` differs only when the captions do."""

    data: str
    digest: str
    plot: str


_packed: dict[int, Packed] = {}


def pack(story: Story) -> Packed:
    """Encode `story`, once for as long as the object lives."""
    if id(story) not in _packed:
        encoded = encode(story)
        text = _dump(encoded)
        captions = [encoded["texts"][frame["caption"]] for frame in encoded["frames"]]
        data = base64.b64encode(gzip.compress(text, compresslevel=5, mtime=0)).decode()
        _packed[id(story)] = Packed(data, _digest(text), _digest(_dump(captions)))
        weakref.finalize(story, _packed.pop, id(story), None)
    return _packed[id(story)]


def _dump(value: Json) -> bytes:
    return json.dumps(value, separators=(",", ":"), default=float).encode()


def _digest(data: bytes) -> str:
    return hashlib.blake2b(data, digest_size=10).hexdigest()


def look() -> Json:
    """The visual language and the glossary. Colours come as [light, dark]."""
    return {
        "roles": {
            name: {
                "label": _runs(role.label),
                "layer": role.layer,
                "cue": role.cue,
                "tag": role.tag,
                "corners": roles.corners(role.cue),
                "colour": [role.light, role.dark],
                "ink": [roles.ink_on(role.light), roles.ink_on(role.dark)],
            }
            for name, role in roles.ROLES.items()
        },
        "palette": roles.PALETTE,
        "unmarked": {key: _runs(label) or None for key, label in roles.UNMARKED.items()},
        "marks": {name: [each._asdict() for each in mark] for name, mark in marks.MARKS.items()},
        "rules": marks.RULES | {"spots": marks.LABEL_SPOTS, "corners": marks.BADGE_CORNERS},
        "onward": _ways(ONWARD),
        "posed": _ways(POSED_BEFORE),
        "meanings": [[_span(span) for span in symbol.meaning] for symbol in SYMBOLS],
    }


def _ways(ways: Mapping[str, Onward]) -> Json:
    return {start: [to.view, to.title, _runs(to.why)] for start, to in ways.items()}


def _span(span: Span, index: Mapping[str, int] | None = None) -> Json:
    if index and span.vertex is not None and span.vertex in index:
        return [span.style, span.text, index[span.vertex]]
    return span.text if span.style == "text" else [span.style, span.text]


def _runs(text: Rich, index: Mapping[str, int] | None = None) -> Json:
    runs: list[Json] = []
    for spans, symbol in explained(text):
        parts = [_span(span, index) for span in spans]
        runs.extend([[_SYMBOL_NUMBERS[symbol.sign], parts]] if symbol else parts)
    return runs


def encode(story: Story) -> Json:
    encoder = _Encoder(story.scene)
    text, index = encoder.text, encoder.index
    names = Names(story.scene.vertices)
    columns = story.columns and [story.columns.get(v) for v in index]
    return {
        "title": story.title,
        "vertices": [_vertex(v, names) for v in story.scene.vertices],
        "edges": [[index[u], index[v]] for u, v in story.scene.edges],
        "note": story.scene.note,
        "weighted": story.scene.weighted,
        **_extent(story.scene, index),
        "roams": story.roams,
        "view": story.view,
        "columns": columns or None,
        "frames": list(map(encoder.frame, story.frames, seats(story))),
        "codes": {name: encoder.code(code) for name, code in story.codes.items()},
        "legend": {role: text(label) for role, label in story.legend.items()},
        "tree": [[text(n.label), n.parent, n.step, n.rejected] for n in story.tree],
        "endNote": story.end_note,
        "texts": [_runs(rich, index) for rich in encoder.texts],
        "badges": list(encoder.badges),
        "sets": encoder.sets.entries,
    }


def _extent(scene: Scene, index: Mapping[str, int]) -> Json:
    """How much of the graph the scene is, and its part near the insertion."""
    near, old = scene.near, [v for v in scene.vertices if not v.inserted]
    return {
        "total": scene.total or len(index),
        "beyond": [[index[v], count] for v, count in scene.beyond.items()],
        "outline": scene.outline,
        "layout": _digest(_dump([len(old), [(v.id, v.x, v.y) for v in old[:3]]])),
        "near": near
        and {
            "homes": [[*at, near.level_of[v]] for v, at in _placed(near.homes, index).items()],
            "spare": [[spot.real, spot.imag] for spot in near.spare],
            "depth": near.depth,
            "gap": near.gap,
        },
    }


def _placed(places: Places, index: Mapping[str, int]) -> dict[str, Json]:
    return {v: [index[v], at.real, at.imag] for v, at in places.items() if v in index}


def _vertex(vertex: Vertex, names: Names) -> Json:
    short = names.text(vertex.id)
    return {
        "id": vertex.id,
        "name": vertex.name,
        "weight": vertex.weight,
        "x": vertex.x or 0,
        "y": vertex.y or 0,
        "inserted": vertex.inserted,
        **({} if short == vertex.name else {"alias": [vertex.name, short]}),
    }


@dataclass(frozen=True)
class _Latest:
    source: object
    members: frozenset[Any]
    number: int
    chain: int


class _Sets:
    """A pool of sets of integers. An entry is `[added]`, or `[added, dropped, earlier entry]`."""

    def __init__(self) -> None:
        self.entries: list[Json] = []
        self._latest: dict[Hashable, _Latest] = {}

    def add(
        self,
        channel: Hashable,
        source: object,
        items: Iterable[Any],
        numbered: Callable[[Collection[Any]], list[int]],
    ) -> int:
        """Pool `items`, as a difference from the last set on `channel` where that is shorter."""
        last = self._latest.get(channel)
        if last and last.source is source:
            return last.number
        members = frozenset(items)
        if last and last.members == members:
            self._latest[channel] = _Latest(source, members, last.number, last.chain)
            return last.number
        if last and last.chain < LONGEST_CHAIN and len(members ^ last.members) < len(members):
            added, dropped = members - last.members, last.members - members
            entry, chain = [numbered(added), numbered(dropped), last.number], last.chain + 1
        else:
            entry, chain = [numbered(members)], 0
        self._latest[channel] = _Latest(source, members, len(self.entries), chain)
        self.entries.append(entry)
        return len(self.entries) - 1


class _Encoder:
    """Vertices become their places in the scene; an edge or a badge, a pair in one integer."""

    def __init__(self, scene: Scene) -> None:
        self.index = {vertex.id: place for place, vertex in enumerate(scene.vertices)}
        self._scene = scene
        self._long_sets = LongSets(Names(scene.vertices))
        self.texts: dict[Rich, int] = {}
        self.badges: dict[str, int] = {}
        self.sets = _Sets()

    def text(self, text: Rich) -> int:
        return self.texts.setdefault(text, len(self.texts))

    def code(self, code: Code) -> Json:
        lines = [
            {"number": line.number, "text": self.text(line.text), "indent": line.indent}
            | ({"fault": self.text(line.fault)} if line.fault else {})
            | ({"mended": self.text(line.mended)} if line.mended else {})
            for line in code.lines
        ]
        return {"title": self.text(code.title), "lines": lines}

    def frame(self, frame: Frame, guests: Places) -> Json:
        text, index = self.text, self.index
        optional = {
            "code": frame.code,
            "variables": [self._variable(name, value) for name, value in frame.variables],
            "named": [index[v] for v in named(frame.caption) if v in index],
            "seats": list(_placed(guests, index).values()),
            "progress": frame.progress,
            "minor": frame.minor,
            "stack": [text(call) for call in frame.stack],
            "touched": self._vertices(frame.touched),
            "reasons": [
                [index[r.vertex], text(r.text)] for r in frame.reasons if r.vertex in index
            ],
            "discreet": frame.discreet and self.frame(frame.discreet, {}),
            "poses": frame.poses,
            "question": frame.question and self._question(frame.question),
            "exercise": frame.exercise and self._exercise(frame.exercise),
        }
        return {
            "caption": text(frame.caption),
            "line": frame.line,
            "tag": frame.tag,
            "panes": [self._pane(side, pane) for side, pane in enumerate(frame.panes)],
        } | _given(optional)

    def _variable(self, name: Rich, value: Rich) -> Json:
        value, long = self._long_sets.summed_up(name, value)
        if long is None:
            return [self.text(name), self.text(value)]
        members = self.sets.add(("variable", name), long.members, long.members, self._vertices)
        return [self.text(name), self.text(value), members, long.size]

    def _question(self, question: Question) -> Json:
        if any(v not in self.index for v in question.vertices):
            return None  # it could not be answered on the part that is drawn
        return {
            "prompt": self.text(question.prompt),
            "why": self.text(question.why),
            "vertices": self._vertices(question.vertices),
            "choices": [self.text(choice) for choice in question.choices],
            "right": list(question.right_choices),
            "links": self.sets.add("links", question.links, question.links, self._edges),
            "weighed": question.weighed,
            "later": question.later,
        }

    def _exercise(self, exercise: Exercise) -> Json:
        return {
            "name": exercise.name,
            "k": exercise.k,
            "weights": [format(Decimal(str(v.weight)), "f") for v in self._scene.vertices],
            "start": self._vertices(exercise.start),
            "through": self._vertices(exercise.through),
            "answer": self._vertices(exercise.answer),
            "proven": exercise.proven,
            "members": [self._vertices(member) for member in exercise.members],
            "result": self.text(exercise.result),
            "discreet": self.text(exercise.discreet or exercise.result),
        }

    def _pane(self, side: int, pane: Pane) -> Json:
        add = self.sets.add
        encoded = _given(
            {
                "marks": [
                    [_known(role), add((side, role), ids, ids, self._vertices)]
                    for role, ids in pane.marks.items()
                    if ids
                ],
                "edges": [
                    [_known(role), add((side, "edges", role), edges, edges, self._edges)]
                    for role, edges in pane.edges.items()
                    if edges
                ],
            }
        )
        for name, ids in (("faded", pane.faded), ("hidden", pane.hidden)):
            if ids:
                encoded[name] = add((side, name), ids, ids, self._vertices)
        if pane.badges:
            badges = pane.badges
            encoded["badges"] = add((side, "badges"), badges, badges.items(), self._badges)
        if pane.title:
            encoded["title"] = self.text(pane.title)
        return encoded

    def _vertices(self, ids: Collection[str]) -> list[int]:
        return sorted(self.index[v] for v in self.index.keys() & ids)

    def _edges(self, edges: Collection[tuple[str, str]]) -> list[int]:
        index = self.index
        return sorted(
            index[u] * len(index) + index[v] for u, v in edges if u in index and v in index
        )

    def _badges(self, badges: Collection[tuple[str, str]]) -> list[int]:
        drawn = sorted((self.index[v], text) for v, text in badges if v in self.index)
        number = self.badges.setdefault
        return [number(text, len(self.badges)) * len(self.index) + v for v, text in drawn]


def _given(fields: dict[str, Json]) -> dict[str, Json]:
    return {name: value for name, value in fields.items() if value}


def _known(role: str) -> str:
    if role not in roles.ROLES:
        raise KeyError(f"a frame uses {role!r}, which is not among the roles")
    return role
