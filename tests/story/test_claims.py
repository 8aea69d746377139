"""Every sentence that words a guarantee, in each state that changes what has been earned.

`claims.txt` holds them. After a change of wording, rewrite it with `python -m
tests.story.test_claims`, and check each line that differs against its state.
"""

from dataclasses import replace
from pathlib import Path

from pvccore import Cover, Recorder, reoptimize_unweighted
from pvcviz.solving.analysis import OldCover
from pvcviz.solving.runs import run_approx
from pvcviz.story.algorithms import approx_story, unweighted_story
from pvcviz.story.compare.chain import history
from pvcviz.story.compare.compare_story import compare_story
from pvcviz.story.compare.standings import guarantee_text, result_frame, standings
from pvcviz.story.context import StoryContext
from pvcviz.story.family.partial import member_label, part_tried
from pvcviz.story.graph.old_graph_story import earned, verdict
from pvcviz.story.headline import cost, headline, old_part, so_far
from pvcviz.story.language.text import plain
from pvcviz.story.look.scene import Names
from tests.story.repairs import drawn, sample, solved

CLAIMS = Path(__file__).with_name("claims.txt")


def doubted(cover, bound):
    return replace(cover, lower_bound=bound, optimal=False)


def analyses():
    scenario, plainly = sample("not-optimal")
    result, best, old = plainly.result, plainly.optimum, plainly.old.cover
    unbounded = replace(plainly, old=OldCover(doubted(old, 0), doubted(old, 0)))
    yield "an optimal old cover", scenario, plainly
    yield "k = 4, where 5/3 is rounded", *sample("bounded-degree-k4")
    yield (
        "a heavier old cover",
        *solved(drawn("ap pq qr", "a", {"p": 4, "q": 3, "r": 9}), old_cover=("p",)),
    )
    yield (
        "an old cover with no bound",
        scenario,
        replace(unbounded, result=replace(result, alpha=None, guarantee=2)),
    )
    yield "an unproven optimum", scenario, replace(plainly, optimum=doubted(best, 7), scratch=None)
    yield "as printed", *sample("erratum-algorithm-3", as_printed=True)
    yield "as printed, k = 2", *solved(drawn("ap pq", "a"), k=2, as_printed=True)
    barely = replace(result, guarantee=1.331, rho=1.491)
    yield "ratios that are rounded up", scenario, replace(plainly, result=barely)
    yield "a tie", *solved(drawn("ap qr rs", "a"), old_cover=("q",))
    yield "a single member", *solved(drawn("pq", ""))
    none = replace(result, guarantee=None)
    yield "out of time", scenario, replace(plainly, result=replace(none, complete=False))
    yield "no ρ", scenario, replace(plainly, result=replace(none, rho=None))
    yield "no Property 1", scenario, replace(plainly, result=none)
    scenario, part = sample("s2-wins", max_members=2)
    yield "a part", scenario, part
    part = replace(
        part, result=replace(part.result, guarantee=None), optimum=doubted(part.optimum, 18)
    )
    yield (
        "a part, unproven",
        scenario,
        replace(part, part=replace(part.part, proven=False, obstacle="time")),
    )
    no_bound = replace(part.part, proven=False, obstacle="size", first=1, patch=1)
    yield (
        "a part, no bound",
        scenario,
        replace(part, part=no_bound, optimum=doubted(part.optimum, 0)),
    )
    yield "a part, one member named twice", *sample("not-optimal", max_members=1)
    yield "a part, as printed", *sample("erratum-algorithm-3", as_printed=True, max_members=1)


def about_an_analysis(scenario, analysis):
    yield from (headline(analysis), guarantee_text(analysis))
    yield from (
        f"{plain(s.name)}: {s.weight}, {s.ratio}, {sorted(s.vertices)}" for s in standings(analysis)
    )
    *_, best, last = compare_story(scenario, analysis).frames
    ending = result_frame(StoryContext(scenario), analysis, last)
    yield from (best.caption, last.caption, ending.caption)
    yield " | ".join(plain(pane.title) for pane in (*last.panes, *ending.panes))
    yield " | ".join(f"{plain(name)} {plain(value)}" for name, value in ending.variables)
    yield " | ".join(str(dict(pane.marks)) for pane in ending.panes)
    for row in history(scenario, analysis):
        yield " | ".join(cell if isinstance(cell, str) else plain(cell) for cell in row)
    if analysis.part:
        yield part_tried(analysis, analysis.part)
        yield " ".join(member_label(i, analysis.part) for i in range(len(analysis.result.family)))


def about_old_covers():
    scenario = drawn("ap pq qr", "a", {"p": 4, "q": 3, "r": 9})
    q, p, nothing = (Cover(frozenset(v), w, 3, w == 3) for v, w in (("q", 3), ("p", 4), ("", 0)))
    empty = Cover(frozenset(), 0, 0, True)
    for old in (
        OldCover(q, q),
        OldCover(empty, empty),
        OldCover(p, q),
        OldCover(doubted(p, 0), empty),
        OldCover(doubted(p, 2), doubted(q, 2)),
        OldCover(doubted(q, 0), doubted(p, 0)),
        OldCover(nothing, q, missed=("p", "q", "r")),
    ):
        yield from (old_part(old), verdict(scenario, old, Names(scenario)), earned(scenario, old))
    for settings in ({"k": 2}, {"k": 3}):
        yield earned(replace(scenario, as_printed=True, **settings), OldCover(q, q))
    yield earned(replace(scenario, approx="greedy"), OldCover(q, q))


def about_the_printed_lines():
    (_, printed), (_, corrected) = (
        sample("erratum-algorithm-3", as_printed=p) for p in (True, False)
    )
    cut = sample("erratum-algorithm-3", max_members=1)[1]
    yield from (cost(a, b) for a in (printed, corrected) for b in (corrected, cut))
    yield so_far(corrected.old, corrected.local.result, None)


def about_approximations():
    for scenario in (
        drawn("ap", "a"),
        drawn("ap pq", "a"),
        sample("not-optimal")[0],
        sample("worst-k4")[0],
    ):
        yield approx_story.tell(scenario, run := run_approx(scenario.problem)).frames[-1].caption
    scenario = drawn("ab bc cd de ea", "a")
    yield approx_story.tell(scenario, run := run_approx(scenario.problem)).frames[-1].caption
    yield approx_story.tell(scenario, replace(run, cover=doubted(run.cover, 0))).frames[-1].caption


def about_algorithm_1():
    graphs = drawn("ap pq qr rs", "a").problem.graphs()
    optimum = Cover(frozenset("q"), 1, 1, True)
    result = reoptimize_unweighted(*graphs, epsilon=0.5, record=Recorder())
    for changes in (
        {},
        {"weight": 4, "guarantee": 1.511},
        {"guarantee": None},
        {"guarantee": None, "finished": False},
    ):
        yield unweighted_story.ratio_beside_bound(replace(result, **changes), optimum, 0.5)
    weak = replace(result, weight=4, lower_bound=3)
    yield unweighted_story.ratio_beside_bound(weak, Cover(frozenset(), 4, 2, False), 0.5)


def claims():
    parts = {title: about_an_analysis(*case) for title, *case in analyses()}
    for each in (
        about_old_covers,
        about_the_printed_lines,
        about_approximations,
        about_algorithm_1,
    ):
        parts[each.__name__.replace("_", " ")] = each()
    for title, texts in parts.items():
        yield f"# {title}"
        yield from (text if isinstance(text, str) else plain(text) for text in texts)


def test_each_state_claims_what_it_has_earned_and_no_more():
    assert list(claims()) == CLAIMS.read_text(encoding="utf-8").splitlines()


if __name__ == "__main__":
    CLAIMS.write_text("".join(f"{line}\n" for line in claims()), encoding="utf-8")
