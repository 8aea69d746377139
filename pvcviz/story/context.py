"""What all the frames of a story share: the drawn graph, its names, and the reasons so far."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from decimal import MAX_PREC, Decimal, localcontext
from fractions import Fraction
from functools import cache

from pvccore.explore import ExactFloat
from pvcviz.scenario import Scenario
from pvcviz.story.frames import Reason
from pvcviz.story.language import Number, Rich, rich
from pvcviz.story.look.scene import Names, scene_of


@dataclass(frozen=True, eq=False)
class Why:
    """A reason that many vertices may share: a template for `{v}`, and what `{other}` stands for.

    A context makes each once, and words it once for each vertex, however often it comes back.
    """

    template: str
    other: Rich
    worded: dict[str, Reason] = field(default_factory=dict)


def ids(vertices: Iterable[Hashable]) -> frozenset[str]:
    """The solver takes any vertices and gives them back; a scenario's are always text."""
    return frozenset(map(str, vertices))


def _summand(weight: float) -> Decimal | Fraction:
    """A script's graph may have a weight such as 1/3, which no decimal holds."""
    return weight.fraction if isinstance(weight, ExactFloat) else Decimal(str(weight))


class StoryContext:
    def __init__(self, scenario: Scenario) -> None:
        self.scenario, self.k = scenario, scenario.k
        self.scene = scene_of(scenario)
        self.names = Names(scenario)
        self.drawn = {v.id: place for place, v in enumerate(self.scene.vertices)}
        self._explained = frozenset(self.drawn)
        self._told: Mapping[str, Why] | None = None
        self._why = cache(Why)
        self._weight = cache(lambda v: _summand(scenario.by_id[v].weight))

    def shown(self, vertices: Iterable[str]) -> tuple[str, ...]:
        """Those that are drawn, in the drawing's order."""
        return tuple(sorted(self.drawn.keys() & vertices, key=self.drawn.__getitem__))

    def weight(self, vertices: Iterable[str]) -> Number:
        """Exact, like the solver's sums. Decimals add many times faster than fractions."""
        weights = list(map(self._weight, vertices))
        if Fraction in map(type, weights):
            return sum((Fraction(weight) for weight in weights), Fraction())
        with localcontext(prec=MAX_PREC):
            return Fraction(sum(weights))

    def say(self, template: str, /, **values: object) -> Rich:
        """`rich`, knowing `{k}`."""
        return rich(template, k=self.k, **values)

    def because(self, vertices: Iterable[str], template: str, other: Rich = ()) -> dict[str, Why]:
        return dict.fromkeys(self._explained.intersection(vertices), self._why(template, other))

    def reasons(self, why: Mapping[str, Why], otherwise: str) -> list[Reason]:
        """What `why` changes since the last call, so that no reason outlives its truth."""
        told, self._told = self._told, why
        if told is why:
            return []
        changed = self._explained if told is None else {v for v, _ in told.items() ^ why.items()}
        default = self._why(otherwise, ())
        return [self._worded(v, why.get(v, default)) for v in self.shown(changed)]

    def _worded(self, v: str, why: Why) -> Reason:
        if v not in why.worded:
            text = self.say(why.template, v=self.names.vertex(v), other=why.other)
            why.worded[v] = Reason(v, text)
        return why.worded[v]

    def beside(self, vertices: Iterable[str]) -> set[str]:
        return {u for v in vertices for u in self.scenario.neighbours[v]}

    def kept_by(self, member: frozenset[str]) -> frozenset[str]:
        """What is still joined to an inserted vertex once `member` is taken away."""
        queue = [v for v in self.scenario.inserted if v not in member]
        kept = set(queue)
        for v in queue:
            fresh = set(self.scenario.neighbours[v]) - kept - member
            kept |= fresh
            queue.extend(fresh)
        return frozenset(kept)
