"""The gallery's order, and what its cards say."""

import networkx as nx
import pytest

from pvcviz.story.context import StoryContext
from pvcviz.story.family.gallery import ORDERS, ordered
from pvcviz.story.language import plain
from tests.story.repairs import drawn, gallery_of, random_case, sample, solved


@pytest.mark.parametrize("seed", range(10))
def test_a_card_has_its_members_vertices_weights_and_marks(seed):
    scenario, analysis = random_case(seed, 2 + seed % 5, False)
    result, weight = analysis.result, StoryContext(scenario).weight
    shown = gallery_of(scenario, analysis)
    assert [card.index for card in shown.cards] == list(range(len(result.family)))
    for card, candidate in zip(shown.cards, result.candidates, strict=True):
        rest = scenario.problem.new_graph()
        rest.remove_nodes_from(candidate.member)
        kept = {
            v for part in nx.connected_components(rest) if part & {*scenario.inserted} for v in part
        }
        assert card.member <= candidate.member and card.kept <= kept
        assert card.unseen == (len(candidate.member - card.member), len(kept - card.kept))
        assert card.weights == (weight(candidate.s1), weight(candidate.s2))
    assert [min(card.weights) for card in shown.cards if card.winner] == [result.weight]
    marked = [result.family[card.index] for card in shown.cards if card.in_optimum]
    assert marked == [analysis.audit.member_in_optimum]


def test_each_order_sorts_by_what_it_names():
    scenario, analysis = sample("bounded-degree-k5")
    ctx, candidates = StoryContext(scenario), list(analysis.result.candidates)
    values = {
        "cover": [min(c.s1_weight, c.s2_weight) for c in candidates],
        "s1": [c.s1_weight for c in candidates],
        "s2": [c.s2_weight for c in candidates],
        "member": [ctx.weight(c.member) for c in candidates],
        "built": list(range(len(candidates))),
    }
    for order in ORDERS:
        assert [values[order][i] for i in ordered(ctx, analysis, order)] == sorted(values[order])


def test_the_winner_leads_a_page_that_lacks_it_and_a_hubs_hidden_neighbours_are_counted():
    star = solved(drawn([("a", f"x{n}") for n in range(9)], "a", k=4))
    shown = gallery_of(*star, page=[1, 0])
    winner, sealed, _ = shown.cards
    assert winner.winner and winner.index == star[1].result.best
    assert len(sealed.member) + sealed.unseen[0] == 9 > len(sealed.member)
    assert plain(shown.caption).startswith("3 of the 513 members of the family.")


def test_past_the_limit_it_says_that_it_shows_a_part():
    shown = gallery_of(*sample("s2-wins", max_members=2))
    assert "tried, a part of the family" in plain(shown.caption)
    assert [plain(card.name) for card in shown.cards if card.in_optimum] == ["F(optimum)"]
    assert "was found from a cover" in plain(shown.caption)
