"""What a lesson prints: its exercises, and then their answers on a page of their own."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape
from itertools import accumulate

from pvcviz.export.figure import figure_of
from pvcviz.export.svg import as_svg
from pvcviz.story.frames import Exercise, Frame, Pane, Story
from pvcviz.story.language import Rich, as_html, plain, rich
from pvcviz.story.look.scene import Names

_LINES, _LETTERS = 10, 26  # the room for a list of the members


def worksheet(story: Story) -> str:
    """HTML for the exercises of `story`, or nothing if it has none."""
    posed = [(frame, frame.exercise) for frame in story.frames if frame.exercise]
    if not posed:
        return ""
    questions = (_question(story, n, *each) for n, each in enumerate(posed, start=1))
    answers = (_answer(story, n, *each) for n, each in enumerate(posed, start=1))
    weights = (
        "The number beside a vertex is its weight"
        if story.scene.weighted
        else "Each vertex weighs 1"
    )
    return (
        '<div class="worksheet"><section class="questions">'
        f"<h2>Worksheet: path vertex covers</h2>{_blanks('Name')}"
        f"<p>{weights}, and a set weighs the sum of its vertices. {escape(story.scene.note)}</p>"
        f'{"".join(questions)}</section><section class="answers">'
        f"<h2>Answers</h2>{''.join(answers)}</section></div>"
    )


def _question(story: Story, number: int, frame: Frame, exercise: Exercise) -> str:
    # A start is the answer to the exercise before it, so it waits overleaf.
    overleaf = ' class="overleaf"' if exercise.start else ""
    pane = replace(frame.panes[0], marks={"old": exercise.start})
    blanks = _blanks("Your set") if exercise.through else _blanks("Your cover", "Its weight")
    return (
        f"<article{overleaf}><h3>{number}. {exercise.name}</h3><p>{as_html(frame.caption)}</p>"
        f"{_figure(story, pane, {'old': story.legend['frontier']})}{blanks}</article>"
    )


def _answer(story: Story, number: int, frame: Frame, exercise: Exercise) -> str:
    role = "member" if exercise.through else "cover"
    pane = replace(frame.panes[0], marks={role: exercise.answer})
    words = "".join(f"<p>{as_html(text)}</p>" for text in _answer_words(story, exercise))
    return (
        f"<article><div><h3>{number}. {exercise.name}</h3>{words}</div>"
        f"{_figure(story, pane, {role: rich(role)})}</article>"
    )


def _answer_words(story: Story, exercise: Exercise) -> Iterator[Rich]:
    names = Names(story.scene.vertices)
    yield exercise.solution
    yield exercise.result
    if exercise.through:
        yield rich("Any set that holds a member is right.")
    numbered = enumerate(exercise.members, start=1)
    members = [rich("F_{i} = {f}", i=i, f=names.set(f, len(f))) for i, f in numbered]
    lines = accumulate(1 + len(plain(member)) // _LETTERS for member in members)
    fitting = sum(line <= _LINES for line in lines)
    yield from members[:fitting]
    if fitting < len(members):
        yield rich("For any other set, Check in the lesson gives the verdict.")


def _figure(story: Story, pane: Pane, legend: dict[str, Rich]) -> str:
    still = Story("The graph", replace(story.scene, note=""), [Frame((), (pane,))], legend=legend)
    return as_svg(figure_of(still, 0)).decode()


def _blanks(*labels: str) -> str:
    return f'<p class="blanks">{"".join(f"<span>{label}:</span>" for label in labels)}</p>'
