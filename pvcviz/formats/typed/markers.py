"""What slides and notes put round their words: bullets, numbering, emphasis and odd spaces."""

import re
import unicodedata

LONGEST = 10_000  # characters of a slide
_BULLETS = "•◦‣⁃∙·●○■□▪▫▶►▸▹➢➤❖◆◇✓✔\uf000-\uf0ff"  # the last are Symbol's and Wingdings'
_GLYPH = re.compile(rf"^ *+[{_BULLETS}][ \t]*+(?=[^\W_]|[(\[{{*`$])", re.MULTILINE)
_MARKER = re.compile(
    r"^[ \t]*+(?:(?:[-–—*+>]|\\item|\[[ x]\]|[^\w\s\x00-\x7f©]\ufe0f?|[①-⑳❶-➓]"
    r"|\(?(?:\d{1,2}|[a-zA-Z]|[ivx]{2,4})\)|(?:\d{1,2}(?:\.\d)?|[a-z]|[ivxIVX]{2,4})\."
    r"|[A-Z]\.(?=\s++(?:\w\d*+\b|\w++:)))"  # unlike E. coli
    r"[ \t]++(?![-–—=:→]))++",
    re.MULTILINE,
)
# Word's hollow bullet, and the letters under Beamer's and Wingdings' glyphs
_LETTER = re.compile(r"^[ \t]*+([oIlnqvØü][ \t])[ \t]*+(?=\w[^\n]*[-–—→↔=:(])", re.MULTILINE)
_EMPHASIS = re.compile(r"(\*\*|__|`|(?<!\w)\*(?=\w)|\$(?!\d++\b(?! ?[-=])))([^\n]+?)\1")
_SIGNS = str.maketrans(
    "\u00a0\u2009\u202f\u2002\u2003−‐‑‒―\uf0e0\uf0e8\uf0f3⟶⟷⇔➔", "     –--––→→↔→↔↔→"
)
_LATEX = {r"\\(?:to|(?:left)?rightarrow)\b": "→", r"\\(?=[{}])|\\[,; ]": "", r"_\{(\w++)\}": r"_\1"}


def without_bullets(text: str) -> str:
    """The part that is safe for any text: soft line breaks, and glyphs that begin no name."""
    if len(text) > LONGEST or '"' in text:
        return text
    return _GLYPH.sub("", re.sub("[\v\f\u2028\u2029](?!\n)", "\n", text))


def has_markers(text: str) -> bool:
    return bool(_GLYPH.search(text)) or len(_MARKER.findall(text)) > 1


def bare(text: str) -> str:
    """With every marker gone, also those that could be data. Each line stays in place."""
    text = _MARKER.sub("", without_bullets(text.translate(_SIGNS)))
    for letter in set(_LETTER.findall(text)):
        text = re.sub(rf"(?m)^[ \t]*+{letter}", "", text)
    text = _EMPHASIS.sub(r"\2", text)
    for old, new in _LATEX.items():
        text = re.sub(old, new, text)
    text = re.sub("[𝐀-𝟿ℎ]", lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
    text = re.sub(r"(?m)^ *+\|.*", lambda row: re.sub(r" *+\| *+", "\t", row[0]), text)
    text = re.sub(r"(?m)^[-=_*:\t ]++$", "", text)  # a rule
    return re.sub(r"(, \w++ ?[–=] ?)\n(.*)", r"\1\2\n", text)  # an item that was wrapped
