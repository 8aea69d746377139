"""Find the graph, and its table of vertices, among the files of an archive."""

import re
from collections.abc import Callable
from pathlib import PurePosixPath

from pvcviz.formats.draft import Draft
from pvcviz.formats.refusals import FormatError, TooLargeError, listing, quote

_PAPERS = re.compile(
    r"(^|/)(__MACOSX/|\.[^./]|(read.?me|licen[cs]e|copying|citation|changelog|meta\.)[^/]*$)"
    r"|\.(pdf|png|jpe?g|svg|html?|bib|docx?|py|r|sh)$",
    re.IGNORECASE,
)
_VERTICES = re.compile(r"(?!.*(edge|link|graph\.)).*(node|vert|weights)", re.IGNORECASE)
_MOST_TRIED = 20


def read_archive(
    files: dict[str, bytes],
    parse: Callable[[str], Draft],
    add_vertices: Callable[[str, Draft], None] | None,
) -> Draft:
    """`parse` reads one of the files as a graph, and `add_vertices` as a table of vertices."""
    names = [name for name in files if not _PAPERS.search(name)]
    tables = [name for name in names if _VERTICES.match(PurePosixPath(name).name)]
    graphs: dict[str, Draft] = {}
    errors: dict[str, FormatError] = {}
    for name in sorted(names, key=lambda name: name in tables)[:_MOST_TRIED]:
        if len(graphs) == 2 or (graphs and name in tables):
            break
        try:
            if (draft := parse(name)).edge_count or len(names) == 1:
                graphs[name] = draft
        except TooLargeError:
            raise
        except FormatError as error:
            errors[name] = error
            tables += [name] * ("table of vertices" in error.problem and name not in tables)
    if not graphs:
        if errors:
            raise errors[max(errors, key=lambda name: (name not in tables, len(files[name])))]
        raise FormatError(
            f"expected a graph in the archive, found {listing(list(files)) or 'none'}"
        )
    chosen, *rivals = sorted(graphs, key=lambda name: any(graphs[name].doubts))
    if rivals:
        question = "The archive holds more than one graph."
        readings = (question, quote(chosen), quote(rivals[0]), "unpack it and open that file")
        if graphs[chosen].doubts.prefers_other("archive", *readings):
            chosen = rivals[0]
    draft, used = graphs[chosen], {chosen}
    draft.notes.insert(0, f"Read {quote(chosen)} from the archive.")
    if add_vertices and (table := next((name for name in tables if name != chosen), None)):
        try:
            add_vertices(table, draft)
            used.add(table)
        except FormatError as error:
            question = f"{quote(table)} may hold the vertices' weights, but: {error.problem}."
            draft.doubts.warn("archived table", question, "the edges only", "mend that file")
    if unread := [name for name in names if name not in used]:
        draft.notes.append(f"Did not read the archive's other files: {listing(unread)}.")
    return draft
