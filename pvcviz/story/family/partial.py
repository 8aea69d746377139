"""What is said of a family that was too much to try in full."""

from pvcviz.solving.analysis import Analysis, Part
from pvcviz.story.language import Rich, agree, count, join, rich, subscript


def member_label(index: int, part: Part | None) -> str:
    """For places that take no rich text. A member that a cover names has no known number."""
    if part is None or index < part.first:
        return f"F{subscript(index + 1)}"
    if index != part.best:
        return "F(patch)"
    return "F(optimum)" if part.proven else "F(best found)"


def member_name(index: int, part: Part | None = None) -> Rich:
    if part is None or index < part.first:
        return rich("F_{i}", i=index + 1)
    return rich(member_label(index, part))


def family_size(part: Part, limit: int) -> str:
    """What follows "the family"."""
    return {
        "members": f"has more than {count(limit, 'member')}",
        "size": "is too large to hold",
        "time": "takes longer than the time limit",
    }[part.obstacle]


def part_tried(analysis: Analysis, part: Part) -> Rich:
    """Which members Construct-Sol ran on, and what is known of the two that covers name."""
    more = range(part.first, len(analysis.result.family))
    tried = [rich("its first {n}", n=agree(part.first, "member", f"{part.first} members"))] * bool(
        part.first
    )
    *some, last = *tried, *(member_name(i, part) for i in more)
    sentences = [
        rich(
            "The family {size}, so Construct-Sol tries **only a part of it**: {tried}.",
            size=family_size(part, analysis.problem.max_members),
            tried=join([join(some, ", "), last], " and ") if some else last,
        )
    ]
    inside = "{F} lies inside the best cover found by the other methods."
    if part.proven:
        inside = "{F} lies inside the optimum, but it was **found from that answer**."
    best_s1 = analysis.local.patch.exact
    patched = "{F} comes from the local repair’s first step"
    patched += ", and has the best S¹ of all." if best_s1 else ", which was cut short."
    if part.patch == part.best:
        patched, inside = inside, "It also has the best S¹ of all." * best_s1
    for index, template in ((part.patch, patched), (part.best, inside)):
        if index is not None and template:
            sentences.append(rich(template, F=member_name(index, part)))
    return join(sentences, " ")
