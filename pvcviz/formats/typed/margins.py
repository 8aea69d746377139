"""A title or a footer that a list, a table or a matrix has taken for vertices."""

import re

from pvcviz.formats.draft import Draft
from pvcviz.formats.refusals import quote
from pvcviz.formats.typed.markers import LONGEST
from pvcviz.formats.typed.outline import CAPTION, SHORT

_CAPTIONED = re.compile(r"[A-Z]\w++ [\d.]++(?: of \d++|[:.] [\w ]++)?")  # Example 3: cameras


def settle_margins(text: str, draft: Draft) -> None:
    """Only names that no other line has are ever taken out."""
    rows = text.strip().split("\n")
    if len(text) > LONGEST or len(rows) < 3 or any(draft.doubts):
        return
    for line, others in ((rows[0].strip(), rows[1:]), (rows[-1].strip(), rows[:-1])):
        rest = "\n".join(others)
        own = [name for name in draft.index if _has(line, name) and not _has(rest, name)]
        if not own:
            continue
        is_caption = CAPTION.match(line) and _CAPTIONED.fullmatch(line)
        if is_caption and not _has(rest, line.split()[0]) and _stand_apart(own, draft):
            draft.notes.append(f"Skipped {quote(line)}, as no part of the graph.")
            draft.rename(dict.fromkeys(own))
        elif _is_odd(line, own, rest, draft, is_first=line == rows[0].strip()):
            question = f"{quote(line)} may be a title or a footer, and name no vertex."
            readings = ("that line in the graph", "that line left out", "delete it")
            if draft.doubts.prefers_other(f"margin {line}", question, *readings):
                draft.rename(dict.fromkeys(own))


def _has(text: str, name: str) -> bool:
    return name in text and bool(re.search(rf"(?<!\w){re.escape(name)}(?!\w)", text))


def _stand_apart(names: list[str], draft: Draft) -> bool:
    return all((u in names) == (v in names) for u, v in draft.edges())


def _is_odd(line: str, own: list[str], rest: str, draft: Draft, *, is_first: bool) -> bool:
    """Whether the line is unlike the others, and joined to none of them."""
    if not _stand_apart(own, draft) or not (others := draft.index.keys() - own):
        return False
    if line.isdecimal():
        return not any(map(str.isdecimal, others))
    if all(map(SHORT.fullmatch, own)):
        return False
    if "\t" not in line and all("\t" in row for row in rest.strip().split("\n")[1:-1] or [""]):
        return True
    weighed = draft.attributes["weight"].values if "weight" in draft.attributes else {}
    if own != [line] or line in weighed:
        return False
    return others <= weighed.keys() or (is_first and line[0].isupper() and len(line) > 3)
