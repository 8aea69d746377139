import pytest

from pvcviz.story.look.roles import PALETTE, ROLES, ink_on, luminance


def contrast(a, b):
    darker, lighter = sorted((luminance(a), luminance(b)))
    return (lighter + 0.05) / (darker + 0.05)


def test_contrast_is_measured_as_wcag_measures_it():
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.01)


@pytest.mark.parametrize("side", [0, 1], ids=["light", "dark"])
def test_the_canvas_meets_wcag_aa(side):
    colours = {name: pair[side] for name, pair in PALETTE.items()}
    paper = colours["paper"]
    for name in ("ink", "soft", "accent", "good", "alert", "inserted"):
        assert min(contrast(colours[name], paper), contrast(colours[name], colours["plain"])) >= 4.5
    for name in ("edge", "outline"):
        assert contrast(colours[name], paper) >= 3
    for name, role in ROLES.items():
        colour = (role.light, role.dark)[side]
        if role.layer == "fill":
            assert contrast(ink_on(colour), colour) >= 4.5, name
        if role.layer != "halo" and not role.tag:
            assert contrast(colour, paper) >= 3, name
