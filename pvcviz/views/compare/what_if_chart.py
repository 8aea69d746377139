"""The what-if chart and its figures as markup, so that the browser alone can follow a drag."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby, pairwise

from pvccore.explore import exact
from pvcviz.solving.what_if import Curve, Sample
from pvcviz.story.compare import what_if_words as words
from pvcviz.story.language import SIDES, Rich, number, rich
from pvcviz.views.widgets import charts, show

# The class and the colour's role of each line, in the order of `words.figures`.
_LINES = (("s1", "old"), ("s2", "approx"), ("best", "optimum"))
_WINNERS = {0: "reached", 1: "old", 2: "approx"}
# The percentage of the width from which a winner's band has room for its name.
_NAMED_FROM = 7


def place(curve: Curve, weight: Fraction) -> float:
    """How far to the right a weight is, in percent."""
    first, last = curve.samples[0].weight, curve.samples[-1].weight
    return _percent(weight, first, last)


def figures(curve: Curve, sample: Sample, name: Rich) -> str:
    def cell(label: Rich, value: Rich, sign: str = "") -> str:
        return f"<div><dt>{sign}{show.html(label)}</dt><dd>{show.html(value)}</dd></div>"

    signs = [f'<i class="{kind}" {_tone(role)}></i>' for kind, role in _LINES]
    cells = (
        cell(label, value, sign)
        for (label, value), sign in zip(words.figures(curve, sample), (*signs, ""), strict=True)
    )
    verdict = f"<span {_tone(_WINNERS[sample.winner])}>{words.VERDICTS[sample.winner]}</span>"
    return (
        f"{cell(rich('w({v})', v=name), rich(number(sample.weight)))}{''.join(cells)}"
        f'<div class="verdict"><dt>outcome</dt><dd>{verdict}</dd></div>'
    )


def chart(curve: Curve) -> str:
    samples = curve.samples
    best = {sample.weight: exact(curve.optimum(sample)[0]) for sample in samples}
    if curve.new.proven and samples[0].weight < (turn := curve.new.turn) < samples[-1].weight:
        best[turn] = exact(curve.new.at(turn).weight)
    lines = (
        [(sample.weight, exact(sample.s1)) for sample in samples],
        [(sample.weight, exact(sample.s2)) for sample in samples],
        sorted(best.items()),
    )
    low, high = min(best.values()), max(y for line in lines for _, y in line)
    shapes = []
    for (kind, role), line in reversed(list(zip(_LINES, lines, strict=True))):
        points = [f"{place(curve, x)},{100 - _percent(y, low, high):.2f}" for x, y in line]
        shapes.append(f'<path class="{kind}" {_tone(role)} d="M{"L".join(points)}"/>')
        if kind != "best":
            dots = "".join(f"M{point}h0" for point in points)
            shapes.append(f'<path class="dots {kind}" {_tone(role)} d="{dots}"/>')
    ticks = "".join(f"<span>{number(y)}</span>" for y in dict.fromkeys((high, low)))
    return (
        f'<div class="ticks">{ticks}</div><div class="plot">{"".join(_bands(curve))}'
        '<svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">'
        f'{"".join(shapes)}</svg><div class="cursor"></div></div>'
    )


def axis(curve: Curve, name: Rich) -> str:
    first, last = (number(curve.samples[end].weight) for end in (0, -1))
    text = rich("weight of {v} (now {now})", v=name, now=curve.now.weight)
    return f"<span>{first}</span><span>{show.html(text)}</span><span>{last}</span>"


def _bands(curve: Curve) -> Iterator[str]:
    """A band for each run of one winner. It ends halfway to the next sample."""
    places = [place(curve, sample.weight) for sample in curve.samples]
    edges = [0, *((a + b) / 2 for a, b in pairwise(places)), 100]
    start = 0
    for winner, run in groupby(sample.winner for sample in curve.samples):
        end = start + len(list(run))
        width = edges[end] - edges[start]
        name = SIDES.get(winner, "tie") if width >= _NAMED_FROM else ""
        box = f"left: {edges[start]:.2f}%; width: {width:.2f}%"
        yield f'<div class="band" {_tone(_WINNERS[winner], box)}>{name}</div>'
        start = end


def _percent(value: Fraction, low: Fraction, high: Fraction) -> float:
    return round(float(100 * (value - low) / (high - low)), 2) if high > low else 50


def _tone(role: str, more: str = "") -> str:
    return f'style="--tone: {charts.colour(role)}; {more}"'
