import pytest

from pvcviz.story.family.family_code import family_code
from pvcviz.story.language.symbols import SYMBOLS, explained
from pvcviz.story.language.text import Span, plain, rich


def found(text):
    return [plain(run) for run, symbol in explained(text) if symbol]


@pytest.mark.parametrize(
    ("template", "symbols"),
    [
        ("w(S¹) ≤ **OPT(G_N)** ∪ F_[12]", ["w", "S¹", "OPT", "GN", "F12"]),
        ("A_ρ has ρ = k − 1", ["Aρ", "ρ", "k"]),
        ("A k-path in Germany, w or N, OPTION", []),
    ],
)
def test_symbols_are_found_and_words_are_not(template, symbols):
    text = rich(template)
    assert found(text) == symbols
    assert "".join(plain(run) for run, _ in explained(text)) == plain(text)


def test_every_symbol_of_the_glossary_is_found_as_itself():
    for symbol in SYMBOLS:
        letter, *script = symbol.sign
        text = symbol.sign if script else (Span(f"{letter.text}(x)"),)
        assert explained(text)[0][1] is symbol


def test_a_vertex_called_like_a_symbol_is_not_one():
    name = (Span("OPT", "name"),)
    assert found(rich("{v} and **{v}**", v=name)) == []


def test_what_is_filled_in_is_never_markup():
    assert rich("{v}", v="a_b **c** {v}") == (Span("a_b **c** {v}"),)


@pytest.mark.parametrize("k", [3, 4])
def test_the_pseudocode_writes_the_family_as_the_glossary_does(k):
    assert any("ℱ" in found(line.text) for line in family_code(k, as_printed=False).lines)
