"""A doubt about a file as a question: each reading with its counts and a small picture."""

from dataclasses import dataclass
from html import escape
from itertools import chain

import numpy as np

from pvccore.explore import as_number, exact_weight
from pvcviz.formats import Reading
from pvcviz.formats.doubts import Doubt
from pvcviz.formats.edge_records import named_pairs
from pvcviz.formats.refusals import clip
from pvcviz.scenario import Scenario, Vertex
from pvcviz.scenario.layouts import placed
from pvcviz.story.language import count, count_vertices, number

_MOST_DRAWN = 24
_MOST_NAMED = 12  # of those, past which only the ones that differ have their names
_WIDTH, _HEIGHT, _MARGIN = 300, 170, complex(44, 24)
_COLOURS = {False: ("#1a1d23", "#b34700", "#fff"), True: ("#f0f2f6", "#ffb05c", "#0e1117")}


@dataclass(frozen=True)
class Dot:
    at: complex
    text: str
    differs: bool


@dataclass(frozen=True)
class Offer:
    """One reading. What `differs` is not so in the other."""

    title: str
    counts: str
    dots: tuple[Dot, ...]
    lines: tuple[tuple[complex, complex, bool], ...]

    def svg(self, dark: bool) -> str:
        ink, accent, paper = _COLOURS[dark]
        parts = [
            f'<path d="M{a.real:.0f} {a.imag:.0f}L{b.real:.0f} {b.imag:.0f}" '
            + (f'stroke="{accent}" stroke-width="3"/>' if differs else 'stroke="#8b95a3"/>')
            for a, b, differs in self.lines
        ]
        for dot in self.dots:
            x, y, colour = dot.at.real, dot.at.imag, accent if dot.differs else ink
            size, corner = (12, 0) if dot.differs else (9, 5)
            parts.append(
                f'<rect x="{x - size / 2:.0f}" y="{y - size / 2:.0f}" width="{size}" '
                f'height="{size}" rx="{corner}" fill="{colour}"/>'
                f'<text x="{x:.0f}" y="{y - 10:.0f}" fill="{colour}" stroke="{paper}" '
                f'stroke-width="4" paint-order="stroke">{escape(dot.text)}</text>'
            )
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" '
            'font-family="sans-serif" font-size="13" text-anchor="middle" stroke-width="1.5" '
            f'stroke-linejoin="round">{"".join(parts)}</svg>'
        )


@dataclass(frozen=True)
class Dilemma:
    """The first of `offers` is the reader's own guess. With no second, `advice` says what to do."""

    key: str
    text: str
    offers: tuple[Offer, ...]
    advice: str = ""


def dilemma(doubt: Doubt, readings: list[Reading], failure: str = "") -> Dilemma:
    """`failure` says why the other reading could not be made."""
    titles = [doubt.taken, doubt.other]
    parts = [_part(own, other) for own, other in zip(readings, readings[::-1], strict=True)]
    near = dict.fromkeys(chain(*parts)) or dict.fromkeys(_around(readings[0], [0]))
    shown = [[v for v in near if v in own.vertices] for own in readings]
    edges = [_edges(own, names) for own, names in zip(readings, shown, strict=True)]
    everyone = tuple(map(Vertex, dict.fromkeys(name for names in shown for name in names)))
    both = placed(Scenario(everyone, tuple(sorted(set().union(*edges)))))
    at = _fitted({v.id: complex(v.x or 0, v.y or 0) for v in both.vertices})
    offers = []
    for side, (own, names) in enumerate(zip(readings, shown, strict=True)):
        other = readings[-1 - side]
        dots = []
        for v in names:
            differs = _facts(own, v) != _facts(other, v)
            name, weight = _facts(own, v) or (v, 1)
            text = clip(name, 11) + f": {number(weight)}" * bool(own.weight_source)
            dots.append(Dot(at[v], text if differs or len(names) <= _MOST_NAMED else "", differs))
        unshared = edges[side] - _edges(other, names)
        lines = tuple((at[u], at[v], (u, v) in unshared) for u, v in sorted(edges[side]))
        offers.append(Offer(titles[side], _counts(own, len(names)), tuple(dots), lines))
    advice = f"Or else {doubt.remedy}." * (not doubt.other)
    return Dilemma(doubt.key, doubt.question, tuple(offers), failure or advice)


def _facts(reading: Reading, vertex: str) -> tuple[str, float] | None:
    data = reading.vertices.get(vertex)
    return None if data is None else (data.get("label", vertex), data["weight"])


def _part(own: Reading, other: Reading) -> list[str]:
    """Of a large graph: the vertices that differ, then their neighbours."""
    names = list(own.vertices)
    if len(names) <= _MOST_DRAWN:
        return names
    odd = [n for n, v in enumerate(names) if _facts(own, v) != _facts(other, v)][:6]
    return _around(own, odd)


def _around(own: Reading, odd: list[int]) -> list[str]:
    names = list(own.vertices)
    for place in odd:  # grows as it goes
        near = own.ends[(own.ends == place).any(axis=1)][:5].ravel().tolist()
        odd += [n for n in dict.fromkeys(near) if n not in odd]
        if len(odd) >= _MOST_NAMED:
            break
    return [names[n] for n in odd if n < len(names)]


def _edges(reading: Reading, names: list[str]) -> set[tuple[str, str]]:
    wanted = set(names)
    is_shown = np.array([v in wanted for v in reading.vertices], bool)
    pairs = named_pairs(reading.ends[is_shown[reading.ends].all(axis=1)], list(reading.vertices))
    return {(min(pair), max(pair)) for pair in pairs}


def _fitted(points: dict[str, complex]) -> dict[str, complex]:
    def spread(values: list[float], margin: float, length: float) -> list[float]:
        low, span = min(values, default=0), max(values, default=0) - min(values, default=0)
        return [
            margin + (length - 2 * margin) * ((v - low) / span if span else 0.5) for v in values
        ]

    xs = spread([p.real for p in points.values()], _MARGIN.real, _WIDTH)
    ys = spread([p.imag for p in points.values()], _MARGIN.imag, _HEIGHT + 12)
    return {v: complex(x, y) for v, x, y in zip(points, xs, ys, strict=True)}


def _counts(reading: Reading, drawn: int) -> str:
    text = f"{count_vertices(len(reading.vertices))}, {count(len(reading.ends), 'edge')}"
    if reading.weight_source:
        total = sum(exact_weight(v, data["weight"]) for v, data in reading.vertices.items())
        text += f", total weight {number(as_number(total))}"
    return text + "; a part is drawn" * (drawn < len(reading.vertices))
