"""Text with no format's mark: tell which of the typed forms it has, and read that."""

import re

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_graphs import read_json
from pvcviz.formats.numbering import weigh_in_order
from pvcviz.formats.refusals import FormatError, clip
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.notations import neighbourhoods
from pvcviz.formats.rows.splitting import leading_comments, split_text
from pvcviz.formats.typed.mermaid import is_mermaid, read_mermaid
from pvcviz.formats.typed.sections import read_sections
from pvcviz.formats.typed.statements import is_code, without_prompts

_COUNT = r"(?:(?:(?:number|no\.?) of )?(?:{0}|{1}) *+[:=] *+(\d++)|(\d++) (?:{0}))"
_COUNTS = (
    rf"\A(\s*+){_COUNT.format('vertices|nodes', 'n')}(?:,? ++(?:and )?|,? *+(\n))"
    rf"{_COUNT.format('edges', 'm')}[ .:]*+"
)
_WORDED_COUNTS = re.compile(rf"{_COUNTS}(?=\n\s*+\w++[ \t,]++\w)", re.IGNORECASE)
_WORDED_WEIGHTS = re.compile(
    rf"{_COUNTS}\n++(?:vertex |node )?weights *+[:=] *+((?:\d[\d.]*+,? *+)++)"
    r"(?:\n++edges:? *+)?(?=\n\s*+\S)",
    re.IGNORECASE,
)
_COMMENTED_COUNT = re.compile(
    r"(?<![\w.,])(?:(?:vertices|nodes|n|\|V\|) *+[:=] *+(\d{1,9}+)(?![,.]?\d)"
    r"|(\d{1,9}+) (?:vertices|nodes)\b)",
    re.IGNORECASE,
)
_SNAP_OR_KONECT = re.compile(r"#\s*+Nodes:\s*+\d++\s++Edges:|%\s*+(?:a?sym|bip)\b")
_R_MARGINS = re.compile(r"\[(?:,\d++|\d++,)\]")  # of a printed matrix
_TIBBLE = re.compile(r"\s*+# A tibble:[^\n]*+(\n[^\n]++\n)(?: ++<\w++>)++ *+(?=\n)")
_WEIGHED_LINK = re.compile(r" --?+[(\[]?\d[\d.]*+[)\]]?--?+(?=>? )")  # a -3- b


def read_typed(text: str, extension: str, draft: Draft, wanted: str | None) -> None:
    """`wanted` is the user's choice among the formats that are rows of cells."""
    text, draft.commented_count = without_prompts(text), _commented_count(text)
    if head := _WORDED_WEIGHTS.match(text):
        _below_weights(head, extension, draft, wanted)
        return
    if counts := _WORDED_COUNTS.match(text):
        blank, n, n_first, line_end, m, m_first = counts.groups()
        text = f"{blank}{n or n_first}{line_end or ' '}{m or m_first}{text[counts.end() :]}"
    elif re.match(r"\s*+\[,1\]", text):
        text = _R_MARGINS.sub("", text)
    elif tibble := _TIBBLE.match(text):
        text = tibble[1] + text[tibble.end() :]
    elif _WEIGHED_LINK.search(text[:1000]) and not re.search('[,"\t]', text[:1000]):
        text, draft.has_edge_weights = _WEIGHED_LINK.sub(" --", text), True
    if is_mermaid(text):
        read_mermaid(text, draft)
    elif grid := neighbourhoods(text):
        read_grid(grid, draft, wanted)
    elif is_code(text):
        read_json(text, draft, wanted)
    elif wanted or draft.columns or not read_sections(text, extension, draft):
        read_grid(split_text(text, extension), draft, wanted)
    else:
        draft.doubts.withdraw("words")  # the parts show that a graph is meant


def _commented_count(text: str) -> int:
    """`# 5 vertices`. The counts of SNAP and KONECT have their own rules."""
    comments = leading_comments(text)
    if any(map(_SNAP_OR_KONECT.match, comments)):
        return 0
    found = _COMMENTED_COUNT.search("\n".join(comments))
    return int(found[1] or found[2]) if found else 0


def _below_weights(head: re.Match[str], extension: str, draft: Draft, wanted: str | None) -> None:
    """The edges below `Vertices: 4`, `Edges: 4` and `Weights: 7 9 5 8`."""
    _, n, n_first, _, m, m_first, listed = head.groups()
    weights = re.split(", *| +" if ", " in listed or " " not in listed.strip() else " +", listed)
    weights = list(filter(None, weights))
    if (vertices := n or n_first) != str(len(weights)):
        problem = f"expected {clip(vertices)} weights, one for each vertex, found {len(weights):,}"
        raise FormatError(problem, head.string.count("\n", 0, head.start(7)) + 1)
    edges = "\n" * head[0].count("\n") + head.string[head.end() :]
    read_grid(split_text(edges, extension), draft, wanted)
    weigh_in_order(weights, draft, None)
    if (counted := m or m_first) not in (str(len(draft.records)), str(draft.edge_count)):
        question = f"The file counts {clip(counted)} edges, but lists {len(draft.records):,}."
        draft.doubts.warn("counts", question, "the edges that it lists", "mend the count")
