import pytest

from pvcviz.scenario import Scenario, notation
from pvcviz.story.graph.opening import Request, attempt, is_notation

RING = "".join(f"v{n} v{(n + 1) % 99}\n" for n in range(99))


def test_a_doubted_file_gives_no_graph_until_it_is_answered():
    data = f"{RING}V50 b&<c\n".encode()
    scenario, account = attempt(Request(data, "ring.txt"))
    apart, merged = account.dilemma.offers
    assert scenario is None
    assert (apart.counts[:12], merged.counts[:12]) == ("101 vertices", "100 vertices")
    assert [dot.text for dot in apart.dots if dot.differs] == ["V50"]
    assert ">b&amp;&lt;c<" in merged.svg(dark=False)
    scenario, _ = attempt(Request(data, "ring.txt", answers=((account.dilemma.key, True),)))
    assert len(scenario.vertices) == 100


def test_a_doubt_with_one_reading_says_what_else_to_do():
    _, account = attempt(Request(f"{RING}v1,v3\n".encode(), "ring.txt"))
    (offer,) = account.dilemma.offers
    assert offer.dots and "delete the line" in account.dilemma.advice


@pytest.mark.parametrize(
    ("text", "is_own"),
    [
        ("", True),
        ("a - b\nb c", True),
        ("a = 5\n+b = 2\na - b", True),
        ("a = heavy\na - b", True),
        ("a = 5\na - b\nB - c", False),
        ("a = 5\nb = heavy\na - b", True),
        ("n = 5\n1 2", False),
        ("a = 5\nk = 3\na - k", True),
        ("a = 5\nb = 2\na - b\nk = 3", False),
        ("Camera placement\na - b\na = 5\nb = 2", False),
        ("a-b, b-c\na=4, b=7, c=2", False),
        ("3\n2\n0 1\n1 2", False),
        ("source,target\na,b", False),
        ("edges = [(1, 2)]", False),
    ],
)
def test_the_text_box_tells_its_own_lines_from_a_pasted_file(text, is_own):
    assert is_notation(Scenario(), text) == is_own


def test_an_edit_of_the_boxs_own_lines_is_never_taken_for_a_slide():
    scenario = notation.from_text(Scenario(), "a = 5\nb = 2\na - b")
    assert is_notation(scenario, f"{notation.as_text(scenario)}\nk = 3\nnorth south")
