"""Questions that are answered by clicking on vertices."""

from collections.abc import Container, Sequence

from pvcviz.scenario import Edge
from pvcviz.story.frames import Question
from pvcviz.story.language import Rich

MOST_CLICKS = 12


def ask_for(
    answer: Sequence[str],
    drawn: Container[str],
    prompt: Rich,
    why: Rich,
    links: Sequence[Edge],
    weighed: bool = False,
) -> Question | None:
    """The question, unless its answer is empty, tiresome to click or partly off the drawing."""
    if not 0 < len(answer) <= MOST_CLICKS or not all(v in drawn for v in answer):
        return None
    return Question(prompt, why, vertices=answer, links=links, weighed=weighed)
