"""The default sample under names that some format would take for markup."""

from dataclasses import replace

from pvcviz import samples

LATIN = ("50%_", "=2+3", "</script>", r"\input{x}", "~^$&#", "a--b,,c", '"q", <r>', "@é")
OTHERS = ("Москва", "東京", "Αθήνα")
BELL, BELL_SPELLED = "a\x07\nb", r"a\x07\nb"


def awkward(names=(*LATIN, *OTHERS, BELL)):
    """Both the ids and the title are awkward."""
    sample = samples.load("s2-wins")
    new = {v: v for v in sample.by_id} | dict(zip(sample.by_id, names, strict=False))
    return replace(
        sample,
        title="</title> & \x00",
        vertices=tuple(replace(v, id=new[v.id]) for v in sample.vertices),
        edges=tuple((new[u], new[v]) for u, v in sample.edges),
        old_cover=tuple(new[v] for v in sample.old_cover),
    )
