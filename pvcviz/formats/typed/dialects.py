"""What programs print and slides show, respelt as a form that is read. Each line stays in place."""

import re
import unicodedata

from pvcviz.formats.refusals import expected

_START = 2000  # characters, in which a dialect shows
_SET = r"(?=[ $]*+\w(?:\(\w\))? *+=)"
# For each dialect, how its text starts, and then what to replace with what.
_DIALECTS = {
    # R's matrix, sparse matrix, tibble and igraph
    r"\s*+\[,1\]": {r"\[(?:,\d++|\d++,)\]": ""},
    r"\s*+\d++ x \d++ sparse Matrix": {r"^\d++ x \d++ sparse Matrix.*": ""},
    r"\s*+# A tibble:": {r"^# A tibble:.*|^(?: ++<\w++>)++ *+$": ""},
    r"\s*+(?:IGRAPH \w++ [UD]|\+ \d++/\d++ edges)": {
        r"^IGRAPH \w++ \S++ (\d++).*": r"# \1 vertices",
        r"^\+ .*|^ *+\[\d++\]": "",
    },
    # SciPy's sparse matrix
    r"\n*+(?:<[\w ]+ sparse (?:matrix|array) of|  \(\d++, \d++\)\t)": {
        r"^\s?with \d++ stored elements and shape \((\d++), \1\)>": r"# \1 vertices",
        r"^<.*|^ *+Coords\tValues": "",
        r"^ *+\((\d++), (\d++)\)\t": r"\1 \2 ",
    },
    # Python's defaultdict, and networkx's two ways to set a weight
    r".*defaultdict\(": {r"(?<=defaultdict\()(?:<class '\w++'>|\w++), *+": ""},
    r".*(?:set_node_attributes|\.nodes\[)": {
        r"^nx\.set_node_attributes\(\w++, *+(.+), *+(?:name=)?.(\w++).\)": r"node_\2 = \1",
        r"^\w++\.nodes(\[[^]\n]++\])\[.weight.\]": r"w\1",
    },
    # Slides: LaTeX's matrix, a ruled matrix, `Let V = {…} and E = {…}`, `AB, AC, BC`
    r"\s*+[^\n]{0,20}\\begin\{.?matrix\}": {
        r"^.{0,20}\\begin\{.?matrix\}|\\end\{.?matrix\}.*|&|\\\\ *+$": " ",
        r"\\\\": "\n",
        r"\\infty": "∞",
    },
    r"[^\n|]*+\|[^|]*+\| *+(?:[01] ++){2}[01]": {r"^[-+|]++ *+$|\|": " "},
    r"[^\n]{0,80}\bV(?:\(\w\))? *+= *+\\?\{": {
        rf"\A\s?Let {_SET}": "",
        rf",? \b(?:and|with|where) {_SET}": "; ",
    },
    r"\s*+[VE] *+= *+\{": {r"^E *+= *+∅": "E = []"},
    r"(?i)\s*+(?:vertices|nodes): *+\w++ ?= ?\d": {r"\A(\s*+\w++:)(.*)": r"\1 {\2}"},
    r"\s*+(?:(?i:[a-h]{2}), ?){2,}(?i:[a-h]{2})\.?\s*+\Z": {r"(\w.*\w)\.?": r"E = {\1}"},
    # A contest's example, its remarks and its punctuation below the counts; Prolog's facts
    r"\s*+Input:(?: *+\n\s*+\d| \w++ ?=)": {r"^Input: *+|^Output:(?s:.*)": ""},
    r"(?i)\s*+n m\n\d++ \d++\n": {r"(?i)^n m$": ""},
    r"\s*+\d++ \d++\n\[?(?:[\d.]++, ?){2,}+\d": {r"[][,]": " "},
    r"\s*+\d++ \d++(?:\n\(?\d++ ?(?:-++>?|,) ?\d++\)?){3,}+\s*+\Z": {"[-(),>]": " "},
    r"\s*+[\d ]++//": {r"//.*": ""},
    r"\s*+edge\(\w++, ?\w++\)\.": {r"\bedge(\(\w++, ?\w++\))\.": r"\1,"},
    r"(?i)\s*+add_?edge\(": {r"(?i)^ *+add_?edge\((?:(?:adj\w*+|g|graph),(?=.*,))?": "g.add_edge("},
    r"(?i)(?:\s*+from \w++ to \w++){2}": {r"(?i)^from (\w++) to (\w++)$": r"\1 - \2"},
    r"\s*+(?:[⟨<]\w++, ?\w++[⟩>]|[VE] *+= *+\{)": {r"[⟨<](\w++, ?\w++)[⟩>]": r"(\1)"},
    # Punctuation: Markdown's bold, other quotes, a closing full stop, and East Asian commas
    r"[-\s]*+\*\*\w": {r"\*\*(\w[^*\n]*+)\*\*": r"\1"},
    r"\s*+'[^'\n]++'[,;] ?'": {r"(?<![^\n,; ])'([^'\"\n]++)'(?![^\n,;])": r'"\1"'},
    r"\s*+“[^”\n]++”[,; \t]": {"[“”]": '"'},
    r"[\d\s]++\.\s*+\Z": {r"(?<=\d)\.(?=\s*+\Z)": ""},
    r"(?a)\s*+\w++，\s?\w": {"，": ","},
}
_LEFT_OUT = re.compile(
    r"^ *+(?:(?:\.{2,3}+|[…⋮]|:(?=\t)|(?<=\t):)[ \t,]*+)++$"
    r"|^(?:# \S++ (?:with )?[\d,]++ more rows|\+ \.\.\. omitted| \[ reached ).*",
    re.MULTILINE,
)


def respelt(text: str) -> str:
    if re.match(r"\s*+[𝑉𝐸𝐺] *+=", text):  # an equation editor's italic letters
        text = re.sub("[𝐴-𝑧ℎ]", lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
    for start, replacements in _DIALECTS.items():
        if re.match(start, text[:_START], re.DOTALL):
            for old, new in replacements.items():
                text = re.sub(old, new, text, flags=re.MULTILINE)
    return text


def refuse_left_out(text: str) -> None:
    """pandas, R and SciPy print only the first and last rows of a long table."""
    if dots := _LEFT_OUT.search(text, 0, 100_000):
        line = text.count("\n", 0, dots.start()) + 1
        raise expected("every row, with none left out", " ".join(dots[0].split()), line)
