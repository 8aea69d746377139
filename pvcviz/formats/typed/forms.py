"""Text with no format's mark: tell which of the typed forms it has, and read that."""

import re

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_graphs import read_json
from pvcviz.formats.limits import MAX_CODE
from pvcviz.formats.numbering import apply_count, doubt_edge_count, weigh_by_name, weigh_in_order
from pvcviz.formats.refusals import FormatError
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.notations import neighbourhoods
from pvcviz.formats.rows.odd_names import doubt_words_among_numbers
from pvcviz.formats.rows.splitting import leading_comments, split_text
from pvcviz.formats.typed.dialects import refuse_left_out, respelt
from pvcviz.formats.typed.margins import settle_margins
from pvcviz.formats.typed.markers import without_bullets
from pvcviz.formats.typed.mermaid import is_mermaid, read_mermaid
from pvcviz.formats.typed.sections import read_sections
from pvcviz.formats.typed.slides import as_slide
from pvcviz.formats.typed.statements import is_code, without_prompts

_COUNT = r"(?:(?:(?:number|no\.?) of )?(?:{0}|{1}) *+[:=] *+(\d{{1,9}}+)|(\d{{1,9}}+) (?:{0}))"
_WORDED_COUNTS = re.compile(
    rf"(\s*+){_COUNT.format('vertices|nodes', '[|]V[|]|n')}(?:,? ++(?:and )?|,? *+(\n))"
    rf"{_COUNT.format('edges', '[|]E[|]|m')}[ .:]*+(?=\n\s*+(?:edges:\s*+)?\w++[-–— \t,]++\w)",
    re.IGNORECASE,
)
_COMMENTED_COUNT = re.compile(
    r"(?<![\w.,])(?:(?:vertices|nodes|n|\|V\|) *+[:=] *+(\d{1,9}+(?:,\d{3})*+)(?![,.]?\d)"
    r"|(\d{1,9}+(?:,\d{3})*+) (?:vertices|nodes)\b)",
    re.IGNORECASE,
)
_NAMED_WEIGHT = re.compile(r"(\w++)[)\]]? *+[=:] *+(\d++(?:\.\d++)?+)")
_OF = r"(?:weight|cost|w|c)[(\[]"
_WEIGHT_LINE = re.compile(  # `Weights: 7 9 5`, `Weights: a=7, b=9` and `w(a) = 7, w(b) = 9`
    rf"^ *+(?:(?:vertex |node )?(?:weight|cost)s *+[:=] *+|w *+(?:=|:(?=.*=)) *+|(?={_OF}))"
    r"(?:\[?(?P<listed>(?:\d[\d.]*+,? *+){2,}+)\]?"
    rf"|(?P<named>(?:(?:{_OF})?{_NAMED_WEIGHT.pattern}(?:[,;.]? ++|[,;.](?!\d))?+)++))$",
    re.IGNORECASE | re.MULTILINE,
)
_SNAP_OR_KONECT = re.compile(r"#\s*+Nodes:\s*+\d++\s++Edges:|%\s*+(?:a?sym|bip)\b")
_WEIGHED_LINK = re.compile(r" --?+[(\[]?\d[\d.]*+[)\]]?--?+(?=>? )")  # a -3- b


def read_typed(text: str, extension: str, draft: Draft, wanted: str | None) -> None:
    """`wanted` is the user's choice among the formats that are rows of cells."""
    slide = None if wanted or draft.columns else as_slide(text)
    text = without_bullets(text)
    if slide:
        try:
            _read_plain(text, extension, trial := Draft(draft.format), None)
        except FormatError:
            trial = Draft(draft.format)
        if not slide.agrees_with(trial):
            draft.commented_count = _commented_count(text)
            slide.read(draft)
            return
    _read_plain(text, extension, draft, wanted)


def _read_plain(text: str, extension: str, draft: Draft, wanted: str | None) -> None:
    if not is_code(text := without_prompts(text)) and not wanted:
        refuse_left_out(text)
    text = respelt(text)
    draft.commented_count = _commented_count(text)
    # The lines of weights are taken out, and applied once the rest has given the vertices.
    weights = list(_WEIGHT_LINE.finditer(text)) if len(text) < MAX_CODE else []
    rest = _WEIGHT_LINE.sub("", text) if weights else text
    if weights and not rest.strip():
        raise FormatError("expected edges beside the weights, found none")
    named = dict(pair for line in weights for pair in _NAMED_WEIGHT.findall(line["named"] or ""))
    if counts := _WORDED_COUNTS.match(rest):
        blank, n, n_first, line_end, m, m_first = counts.groups()
        n, m, draft.opens_with_counts = n or n_first, m or m_first, not weights
        top = "\n" * counts[0].count("\n") if weights else f"{blank}{n}{line_end or ' '}{m}"
        rest = top + rest[counts.end() :]
    if is_code(rest) and not is_mermaid(rest) and not neighbourhoods(rest):
        statements = "".join(f"\nw({name}) = {weight}" for name, weight in named.items())
        read_json(rest + statements if named else text, draft, wanted)
        return
    _read_lines(rest, extension, draft, wanted)
    weigh_by_name(named, draft, "the weights")
    order = draft.order if weights and sorted(draft.order) == sorted(draft.index) else None
    for line in (line for line in weights if line["listed"]):
        values = line["listed"].strip(", ")
        between = " +" if " " in values and ", " not in values else ", *| +"  # 7 2,5 8
        number = text.count("\n", 0, line.start()) + 1
        weigh_in_order(re.split(between, values), draft, order, line=number)
    if not wanted and draft.format == "edgelist":
        doubt_words_among_numbers(draft)
    if not wanted:
        settle_margins(text, draft)
    if counts and weights:
        apply_count(int(n), draft, weighted=False)
        doubt_edge_count(int(m), draft)


def _read_lines(text: str, extension: str, draft: Draft, wanted: str | None) -> None:
    if _WEIGHED_LINK.search(text[:1000]) and not re.search('[,"\t]', text[:1000]):
        text, draft.has_edge_weights = _WEIGHED_LINK.sub(" --", text), True
    if is_mermaid(text):
        read_mermaid(text, draft)
    elif grid := neighbourhoods(text):
        read_grid(grid, draft, wanted)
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
    return int((found[1] or found[2]).replace(",", "")) if found else 0
