"""Text with no format's mark: tell which of the typed forms it has, and read that."""

import re

from pvcviz.formats.draft import Draft
from pvcviz.formats.exchange.json_graphs import read_json
from pvcviz.formats.rows.edge_tables import read_grid
from pvcviz.formats.rows.splitting import split_text
from pvcviz.formats.typed.mermaid import is_mermaid, read_mermaid
from pvcviz.formats.typed.sections import read_sections
from pvcviz.formats.typed.statements import is_code

_COUNT = r"(?:(?:(?:number|no\.?) of )?(?:{0}|{1}) *+[:=] *+(\d++)|(\d++) (?:{0}))"
_WORDED_COUNTS = re.compile(
    rf"\A(\s*+){_COUNT.format('vertices|nodes', 'n')}(?:,? ++(?:and )?|,? *+(\n))"
    rf"{_COUNT.format('edges', 'm')}[ .:]*+(?=\n\s*+\w++[ \t,]++\w)",
    re.IGNORECASE,
)
_R_MARGINS = re.compile(r"\[(?:,\d++|\d++,)\]")  # of a printed matrix
_TIBBLE = re.compile(r"\s*+# A tibble:[^\n]*+(\n[^\n]++\n)(?: ++<\w++>)++ *+(?=\n)")
_WEIGHED_LINK = re.compile(r" --?+[(\[]?\d[\d.]*+[)\]]?--?+(?=>? )")  # a -3- b


def read_typed(text: str, extension: str, draft: Draft, wanted: str | None) -> None:
    """`wanted` is the user's choice among the formats that are rows of cells."""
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
    elif is_code(text):
        read_json(text, draft, wanted)
    elif wanted or draft.columns or not read_sections(text, extension, draft):
        read_grid(split_text(text, extension), draft, wanted)
