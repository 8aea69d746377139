"""The family's real size beside the paper's bounds: 2^s on the members, and b on a level."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from pvccore.explore import Size, Sizes, lemma_2_applies, level_bound, measure_families
from pvcviz.scenario import Scenario
from pvcviz.scenario.value import K_RANGE
from pvcviz.solving.analysis import Runner
from pvcviz.solving.runs import run_solver
from pvcviz.story.family.explosion import free_choices
from pvcviz.story.frames import Code, Frame, Line, Pane, Reason, Story
from pvcviz.story.language import (
    Rich,
    agree,
    count,
    count_vertices,
    power_of_two,
    rich,
    spelled_sum,
)
from pvcviz.story.look.scene import Names, scene_of

CODE = Code(
    rich("The paper’s bounds on the family"),
    (
        Line(1, rich("s ← |L_1| + … + |L_[k−1]|")),
        Line(2, rich("ψ ≤ 2^s")),
        Line(3, rich("ψ ≥ 2^[free choices]")),
        Line(4, rich("ψ ← count the members")),
        Line(5, rich("b ← cΔ(Δ − 1)^[⌈(k − 5)/2⌉]")),
        Line(6, rich("a kept level holds ≤ b (Lemma 2)")),
    ),
)


def solve(scenario: Scenario, run: Runner) -> tuple[Sizes]:
    settings = {name: getattr(scenario, name) for name in ("as_printed", "max_members")}
    settings |= {"ks": K_RANGE, "roots": scenario.inserted}
    return run_solver(run, "Counting the members", measure_families, scenario.problem, **settings)[
        :1
    ]


def tell(scenario: Scenario, sizes: Sizes) -> Story:
    """Needs an inserted vertex."""
    builder = _SizeFrames(scenario, sizes)
    frames = [*builder.ceiling(), builder.floor(), builder.real(), *builder.lemma_2()]
    legend = {
        "reached": rich("first k − 1 levels"),
        "frontier": rich("free choice"),
        "current": rich("widest kept level"),
        "badge": rich("BFS level"),
        "faded": rich("never kept"),
    }
    return Story("Family size", scene_of(scenario), frames, {"sizes": CODE}, legend)


def real_size(size: Size, limit: int) -> str:
    if size.members is not None:
        return f"{size.members:,}"
    return (
        f"past the limit of {count(limit, 'member')}" if size.too_large else "not counted in time"
    )


def warning(scenario: Scenario, sizes: Sizes) -> Rich | None:
    """What a visitor should know before running Construct-Sol at this k, or at a higher one."""
    here = sizes.by_k[scenario.k]
    first = min((k for k, size in sizes.by_k.items() if size.too_large), default=None)
    if here.too_large:
        template = "The family is past the limit of {limit}, so only a part of it is tried."
        template += " For all of it, lower k below {first}, or" if first != 2 else " For all of it,"
        template += " insert fewer vertices or edges, or raise the limit."
    elif here.members is None:
        template = (
            "The family could not even be counted in the time limit, so only a part is tried."
        )
    elif first is not None:
        template = "From k = {first} the family is past the limit of {limit}"
        template += ", and only a part of it would be tried."
    else:
        return None
    return rich(template, limit=count(scenario.max_members, "member"), first=first)


class _SizeFrames:
    def __init__(self, scenario: Scenario, sizes: Sizes) -> None:
        self.scenario, self.sizes, self.k = scenario, sizes, scenario.k
        self.size, self.names = sizes.by_k[scenario.k], Names(scenario)
        self.badges = _badges(sizes.levels[: self.k - 1])
        self.drawn = [v.id for v in scene_of(scenario).vertices]
        self.far = tuple(v for v in self.drawn if v not in self.badges)
        self.near = Pane({"reached": tuple(self.badges)}, badges=self.badges, faded=self.far)
        self.variables: list[tuple[Rich, Rich]] = []

    def ceiling(self) -> Iterator[Frame]:
        s = self.size.forecast.s
        caption = rich(
            "A member can keep vertices only in the first {levels} from {new}, as a kept route to "
            "level {k} would be a {k}-path; that leaves s = {sum}.",
            levels=count(self.k - 1, "level") if self.k > 2 else "level",
            new=self.names.prose(self.scenario.inserted, 4),
            k=self.k,
            sum=spelled_sum([len(level) for level in self.sizes.levels[: self.k - 1]]),
        )
        inside = "{v} counts toward s: it lies in the first k − 1 levels."
        outside = "{v} does not count toward s: it is too far from V_A to be kept."
        reasons = [
            Reason(v, rich(inside if v in self.badges else outside, v=self.names.vertex(v)))
            for v in self.drawn
        ]
        first = self._frame(caption, 1, self.near, "s", rich("{s}", s=s))
        yield replace(first, reasons=reasons, touched=tuple(self.badges))
        caption = rich(
            "What a member keeps decides it, and {each}{near} is kept or not, so there are at "
            "most {most} members.",
            each=agree(self.badges, "", "each of "),
            near=self.names.prose(self.badges, 4),
            most=power_of_two(s),
        )
        yield self._frame(caption, 2, self.near, "at most", power_of_two(s))

    def floor(self) -> Frame:
        forecast = self.size.forecast
        optional = tuple(map(str, forecast.optional))
        least = power_of_two(len(optional))
        caption = rich(
            "{choices}, so the {corrected}family has at least {least} members.",
            choices=free_choices(self.names, self.k, optional),
            corrected="corrected " if self.scenario.as_printed else "",
            least=least,
        )
        if not optional:
            caption = rich("Time ran out before any free choice was found.")
        pane = Pane({"kept": tuple(map(str, forecast.kept)), "frontier": optional}, faded=self.far)
        return replace(self._frame(caption, 3, pane, "at least", least), touched=optional)

    def real(self) -> Frame:
        real = real_size(self.size, self.scenario.max_members)
        if self.size.members is not None:
            template = "The {printed}family really has {members}, "
            template += agree(self.size.members, "which costs", "and each costs") + " a run of A_ρ."
        elif self.size.too_large:
            template = "The {printed}family is {real}, so Construct-Sol tries only a part."
        else:
            template = "The {printed}family was {real}, so Construct-Sol would not get through it."
        caption = rich(
            template,
            printed="printed " if self.scenario.as_printed else "",
            members=count(self.size.members or 0, "member"),
            real=real,
        )
        return self._frame(caption, 4, self.near, "ψ", rich("{real}", real=real))

    def lemma_2(self) -> Iterator[Frame]:
        degree, c = self.sizes.max_degree, len(self.scenario.inserted)
        if not lemma_2_applies(degree, self.k):
            template = "Lemma 2 is for k ≥ 4; at k = {k} each inserted vertex keeps {most}."
            if self.k >= 4:
                template = "Lemma 2 needs Δ ≥ 2, which the paper does not say, and here Δ = {d}."
            most = "one neighbour at most" if self.k == 3 else "no neighbour"
            caption = rich(template, k=self.k, d=degree, most=most)
            yield self._frame(caption, 5, self.near, "b", rich("does not apply"))
            return
        b = f"{level_bound(c, degree, self.k):,}"
        caption = rich(
            "With c = {c} and Δ = {d}, no level of what a member keeps can hold more than b = {b} "
            "vertices, or two of its branches would make a {k}-path.",
            c=c,
            d=degree,
            b=b,
            k=self.k,
        )
        yield self._frame(caption, 5, self.near, "b", rich("{b}", b=b))
        if levels := self.sizes.widest:
            level = max(levels, key=len)
            widest, badges = tuple(map(str, level)), _badges(levels)
            caption = rich(
                "Over all the members, the widest kept level is {level}, with {n} against b = {b}.",
                level=self.names.set(widest),
                n=count_vertices(widest),
                b=b,
            )
            pane = Pane({"kept": tuple(badges), "current": widest}, badges=badges, faded=self.far)
            frame = self._frame(caption, 6, pane, "widest", rich("{n}", n=len(widest)))
            yield replace(frame, touched=widest)

    def _frame(self, caption: Rich, line: int, pane: Pane, name: str, value: Rich) -> Frame:
        self.variables.append((rich(name), value))
        return Frame(caption, (pane,), "sizes", line, tuple(self.variables))


def _badges(levels: Sequence[Sequence[Hashable]]) -> dict[str, str]:
    return {str(v): str(i) for i, level in enumerate(levels, start=1) for v in level}
