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

_LETTERS = 900  # the room for a list of the members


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
    # A start is the answer to the exercise before it, so it is not drawn.
    pane = replace(frame.panes[0], marks={})
    task = as_html(exercise.on_paper or frame.caption)
    blanks = _blanks("Your set") if exercise.through else _blanks("Your cover", "Its weight")
    return (
        f"<article><h3>{number}. {exercise.name}</h3><p>{task}</p>"
        f"{_figure(story, pane, {})}{blanks}</article>"
    )


def _answer(story: Story, number: int, frame: Frame, exercise: Exercise) -> str:
    role = "member" if exercise.through else "cover"
    pane = replace(frame.panes[0], marks={role: exercise.answer})
    words = "".join(f"<p>{as_html(text)}</p>" for text in _answer_words(exercise))
    return (
        f"<article><div><h3>{number}. {exercise.name}</h3>{words}</div>"
        f"{_figure(story, pane, {role: rich(role)})}</article>{_members(story, exercise)}"
    )


def _answer_words(exercise: Exercise) -> Iterator[Rich]:
    yield exercise.solution
    yield exercise.result
    if exercise.through:
        yield rich("Any set that holds a member is right.")


def _members(story: Story, exercise: Exercise) -> str:
    if not exercise.members:
        return ""
    names = Names(story.scene.vertices)
    numbered = enumerate(exercise.members, start=1)
    members = [rich("F_{i} = {f}", i=i, f=names.set(f, len(f))) for i, f in numbered]
    fitting = sum(end <= _LETTERS for end in accumulate(len(plain(each)) for each in members))
    listed = members[:fitting]
    if fitting < len(members):
        text = "There is no room for {rest} more: Check in the lesson judges any set."
        listed.append(rich(text, rest=f"{len(members) - fitting:,}"))
    spans = (f"<span>{as_html(each)}</span>" for each in listed)
    return f'<p class="members">{" ".join(spans)}</p>'


def _figure(story: Story, pane: Pane, legend: dict[str, Rich]) -> str:
    still = Story("The graph", replace(story.scene, note=""), [Frame((), (pane,))], legend=legend)
    return as_svg(figure_of(still, 0)).decode()


def _blanks(*labels: str) -> str:
    return f'<p class="blanks">{"".join(f"<span>{label}:</span>" for label in labels)}</p>'
