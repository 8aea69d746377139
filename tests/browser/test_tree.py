"""Construct-F's recursion tree, in a lesson page as wide as the app's player at 1366×768."""

from playwright.sync_api import expect

from pvcviz.story.family.family_story import family_story
from pvcviz.story.language import plain
from tests.story.repairs import drawn, sample, solved

WINDOW = {"width": 1100, "height": 700}


def lies_in(inner, outer):
    a, b = inner.bounding_box(), outer.bounding_box()
    return all(
        b[start] <= a[start] and a[start] + a[size] <= b[start] + b[size]
        for start, size in (("x", "width"), ("y", "height"))
    )


def test_a_finished_branch_folds_says_what_it_holds_and_opens_again(offline):
    story = family_story(*sample("bounded-degree-k5"))
    first, second, *_ = (i for i, node in enumerate(story.tree) if node.parent == 1)
    inner = story.tree[first + 1]
    player = offline([story], viewport=WINDOW)
    tree = player.root.locator(".pvc-tree")
    call = tree.get_by_text(plain(inner.label), exact=True)

    player.scrub(inner.step)
    expect(call).to_have_attribute("aria-current", "step")
    player.scrub(story.tree[second].step)
    expect(call).to_have_count(0)
    tree.get_by_role("button", name=f"{second - first - 1} choices").first.focus()
    player.press("Enter", "ArrowDown", "Enter")
    assert player.step == inner.step


def test_a_long_record_keeps_a_short_tree_with_the_current_call_in_view(offline):
    story = family_story(*solved(drawn([("a", f"x{n}") for n in range(7)], "a", k=4)))
    player = offline([story], viewport=WINDOW)
    body = player.root.locator("[data-section=tree] .pvc-section-body")
    current, calls = body.locator("[aria-current]"), body.locator(".pvc-call")

    player.scrub(story.tree[100].step)
    assert calls.count() < 12
    body.get_by_role("button", name="earlier choices").click()
    expect(calls).to_have_count(len(story.tree))
    assert body.bounding_box()["height"] > 14 * calls.first.bounding_box()["height"]
    for node in story.tree[-1], story.tree[40]:
        player.scrub(node.step)
        expect(current).to_have_text(plain(node.label))
        assert lies_in(current, body)


def test_the_choice_that_a_call_weighs_is_in_view_with_it(offline):
    names = [f"a rather long name {n}" for n in range(5)]
    story = family_story(*solved(drawn([("a", name) for name in names], "a", k=4)))
    player = offline([story], viewport={"width": 1100, "height": 620})
    body = player.root.locator("[data-section=tree] .pvc-section-body")
    choice = story.tree[19]
    player.scrub(choice.step - 1)
    current = body.locator("[aria-current]")
    expect(current).to_have_text(plain(story.tree[choice.parent].label))
    assert lies_in(current, body)
    assert lies_in(body.get_by_text(plain(choice.label), exact=True), body)
