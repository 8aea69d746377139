"""Names that may be slips of the hand for each other: `Gate`, `gate`, `Gate.`."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from pvcviz.formats.draft import Draft
from pvcviz.formats.refusals import listing

_LOOK_ALIKE = str.maketrans("АВЕКМНОРСТХаеорсх’", "ABEKMHOPCTXaeopcx'", "\u00ad\u200e\u200f\u2060")
_LETTER = re.compile(r"[^\W\d_]_?\d*")
_PLAINLY_BOTH = 3  # letters that stand in both cases


def doubt_slips(draft: Draft) -> None:
    """The names stay apart, unless the user has chosen to merge them."""
    groups = [g for g in look_alikes(draft.index) if not draft.declared.issuperset(g)]
    if not groups:
        return
    ends = draft.records.distinct()
    degrees = np.bincount(ends.ravel(), minlength=len(draft.index))
    merged: dict[str, str] = {}
    for group in groups:
        usual = max(group, key=lambda v: (v in draft.declared, degrees[draft.index[v]]))
        merged |= {name: usual for name in group if name != usual}
    more = f", and so do {listing(groups[1])}" if len(groups) > 1 else ""
    more += f" and {len(groups) - 2:,} more" * (len(groups) > 2)
    question = f"The names {listing(groups[0])} look like one{more}."
    remedy = "spell them the same"
    if draft.doubts.prefers_other(
        "slips", question, "the names kept apart", "the names merged", remedy
    ):
        draft.rename(merged)
        draft.notes.append(f"Merged {listing(list(merged))} with the names that they look like.")


def look_alikes(names: Iterable[str]) -> list[list[str]]:
    """The groups of names that differ only in case, width, accents, a space or a stray mark."""
    spellings = defaultdict(list)
    for name in names:
        spellings[name.lower() if name.isascii() and name.isalnum() else _bare(name)].append(name)
    groups = [group for key, group in spellings.items() if key and len(group) > 1]
    cased = {a for a, b, *rest in groups if not rest and _LETTER.fullmatch(a) and a.swapcase() == b}
    return [group for group in groups if len(cased) < _PLAINLY_BOTH or group[0] not in cased]


def _bare(name: str) -> str:
    text = " ".join(unicodedata.normalize("NFKC", name).translate(_LOOK_ALIKE).casefold().split())
    text = re.sub(r"""^(?:["“‘'](.+)["”']|(\d+)\.0+)$""", r"\1\2", text).rstrip(".,;:。、 ")
    text = re.sub(r"(?<=[^\W\d_]{2}) (?=[^\W\d_]{2})", "", text)
    if len(text) > 3 and not text.isascii():
        text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))
    return text
