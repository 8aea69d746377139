"""Each panel of the Algorithms view, and the Guide, as a visitor uses them."""

from playwright.sync_api import expect

from pvccore import approximate_cover, good_family, min_cover, reoptimize_unweighted
from pvcviz import samples
from pvcviz.story.guide import example

PROBLEM = samples.load("s2-wins").problem
OLD, NEW, K = PROBLEM.old_graph(), PROBLEM.new_graph(), PROBLEM.k


def caption(player):
    return player.locator(".pvc-caption:not(.pvc-ghost)")


def ending(player):
    player.press("End")
    return caption(player)


def choose(app, title):
    app.page.locator("[class*=st-key-choice-algorithm-]").get_by_text(title).click()
    app.settle()


def select(app, name, option):
    app.pick(app.page.locator(f"[class*=st-key-choice-{name}-]").get_by_role("combobox"), option)
    app.settle()


def test_every_panel_plays_to_the_answer_that_the_api_gives(app):
    page = app.page
    app.open("/algorithms?sample=s2-wins")
    box = app.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    expect(ending(app.player)).to_contain_text(f"weighs {approximate_cover(NEW, K).weight},")
    select(app, "method", "Algorithm 7, colour coding")
    ending(app.player)
    page.keyboard.press("ArrowLeft")
    expect(caption(app.player)).to_contain_text("checks that the result is a cover")

    choose(app, "Algorithm 1")
    expect(caption(app.player)).to_contain_text("ignores weights")
    page.get_by_role("slider", name="ε").press("ArrowLeft")
    result = reoptimize_unweighted(OLD, NEW, K, epsilon=0.4)
    expect(page.get_by_role("table")).to_contain_text(f"m = {result.m}", use_inner_text=True)
    expect(ending(app.player)).to_contain_text(f"has {result.weight} vertices")
    expect(caption(app.player)).to_contain_text("1 + ε = 1.4", use_inner_text=True)

    choose(app, "Colour coding")
    expect(ending(app.player)).to_contain_text("certainly a 3-path")
    select(app, "on", "Without a full cover")
    page.get_by_role("button", name="Recolour").click()
    expect(page.get_by_text("The colours come from seed 1.")).to_be_attached()
    app.reload()
    expect(page.get_by_text("The colours come from seed 1.")).to_be_attached()
    expect(ending(app.player)).to_contain_text("All 55 trials fail")

    choose(app, "Algorithm 6")
    expect(ending(app.player)).to_contain_text(f"the optimum, {min_cover(NEW, K).weight},")
    point = page.locator(".st-key-growth-weights .trace").first.locator(".point").nth(4)
    app.bring_into_view(point)
    point.hover(force=True)
    point.click(force=True)
    expect(app.player).to_contain_text(f"vertex 5 of {len(NEW)}")

    choose(app, "Lemma 3")
    size = min_cover(NEW, 2, weight=None).weight
    expect(ending(app.player)).to_contain_text(f"Both optima are {size}")

    choose(app, "Family size")
    members = len(good_family(NEW, K, PROBLEM.inserted))
    expect(page.locator(".pvc-badge").last).to_contain_text(f"ψ = {members},", use_inner_text=True)


def test_on_a_slow_network_a_choice_made_just_after_a_step_holds(app):
    app.open("/algorithms?sample=s2-wins")
    app.player.hover()
    app.settle()
    app.page.get_by_role("radio", name="Lemma 3").evaluate(
        """(choice) => {
          const send = WebSocket.prototype.send;
          WebSocket.prototype.send = function (message) {
            const copy = new Uint8Array(message);
            setTimeout(() => send.call(this, copy), 400);
          };
          document.querySelector('[data-pvc-player]').pvc.jump(5);
          choice.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
          choice.click();
          // Reaching for the sidebar asks the player for its step.
          const sidebar = document.querySelector('[data-testid=stSidebar]');
          setTimeout(() => sidebar.dispatchEvent(new Event('pointerover', { bubbles: true })), 300);
        }"""
    )
    app.page.wait_for_url("**algorithm=lemma-3*")
    app.settle()
    expect(app.page.get_by_role("radio", name="Lemma 3")).to_be_checked()
    expect(ending(app.player)).to_contain_text("Both optima are")


def test_the_guide_judges_a_cover_moves_the_bounds_and_opens_each_erratum(app):
    page = app.page
    app.open("/guide")
    paths, covers, *stepped = (page.locator("[data-pvc-player]").nth(i) for i in range(5))
    page.get_by_text("k = 4", exact=True).click()
    expect(caption(paths)).to_contain_text("is a 4-path")

    for v, verdict in zip("tu", ("is not a cover yet", "an optimum"), strict=True):
        app.bring_into_view(covers)
        page.mouse.click(**covers.evaluate("(root, id) => root.pvc.locate(id)", v))
        expect(caption(covers)).to_contain_text(verdict)
    endings = ("The new optimum", "must hold a member", "the lightest of all")
    for player, words in zip(stepped, endings, strict=True):
        expect(ending(player)).to_contain_text(words)

    page.get_by_role("slider", name="Slide it").press("ArrowLeft")
    worst = 1.5 * example.solved().optimum.weight
    expect(page.locator(".pvc-notice").first).to_contain_text(f"at most {worst:g}, which is 1.5")

    for sample, line in (
        ("erratum-algorithm-3", 7),
        ("erratum-algorithm-4", 2),
        ("erratum-cap", 4),
    ):
        app.goto_view("Guide")
        page.locator(f".st-key-{sample} button").click()
        expect(app.player.locator("[aria-current=step] .pvc-number")).to_have_text(str(line))
        expect(app.headline).to_contain_text("as printed; corrected gives")
        app.settle()
