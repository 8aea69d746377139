"""What the player plays. Plain data: vertices by id, meanings by role, no colours."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from pvcviz.scenario import Edge, Vertex
from pvcviz.story.language import Rich


@dataclass(frozen=True)
class Scene:
    """The drawn graph. Every vertex has a position. `note` says when it is only a part."""

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]
    note: str = ""
    weighted: bool = True


@dataclass(frozen=True)
class Line:
    """`fault` marks a line that is wrong as printed; `mended`, one that was corrected."""

    number: int
    text: Rich
    indent: int = 0
    fault: Rich = ()
    mended: Rich = ()


@dataclass(frozen=True)
class Code:
    title: Rich
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Pane:
    """One canvas in one frame. Vertices that the scene does not draw are ignored.

    `marks` and `edges` are keyed by role. `badges` are short texts beside vertices: a level, a
    residual weight. `hidden` vertices are not there yet; `faded` ones are out of play.
    """

    marks: Mapping[str, Sequence[str]] = field(default_factory=dict)
    edges: Mapping[str, Sequence[Edge]] = field(default_factory=dict)
    badges: Mapping[str, str] = field(default_factory=dict)
    faded: Sequence[str] = ()
    hidden: Sequence[str] = ()
    title: Rich = ()


@dataclass(frozen=True)
class Question:
    """Asked before its frame is shown, and answered on the graph.

    The answer is a set of vertices or, where there are `choices` (one for each pane), the
    indices of the right ones.
    """

    prompt: Rich
    why: Rich
    vertices: Sequence[str] = ()
    choices: Sequence[Rich] = ()
    right_choices: Sequence[int] = ()


@dataclass(frozen=True)
class Reason:
    """Why a vertex is in a set, or is not. It holds until a later frame gives another."""

    vertex: str
    text: Rich


@dataclass(frozen=True)
class Frame:
    """One step. Two panes make two canvases that pan and zoom together.

    `progress` reads like "member 3 of 8". `stack` is the call stack, outermost first. `touched`
    are the vertices that this step is about, for breakpoints. `tag` is for the view, which can
    ask for the current step and read it.
    """

    caption: Rich
    panes: tuple[Pane, ...] = (Pane(),)
    code: str | None = None
    line: int | None = None
    variables: Sequence[tuple[Rich, Rich]] = ()
    progress: str = ""
    minor: bool = False
    stack: Sequence[Rich] = ()
    touched: Sequence[str] = ()
    reasons: Sequence[Reason] = ()
    question: Question | None = None
    tag: int | None = None


@dataclass(frozen=True)
class TreeNode:
    """A call in a recursion tree. `parent` indexes the tree; a click jumps to frame `step`."""

    label: Rich
    parent: int | None
    step: int
    rejected: bool = False


@dataclass(frozen=True)
class Story:
    """`legend` renames roles for this story. `end_note` says where a cut record ends.

    `columns` is a second layout that a switch in the player turns on.
    """

    title: str
    scene: Scene
    frames: Sequence[Frame]
    codes: Mapping[str, Code] = field(default_factory=dict)
    legend: Mapping[str, Rich] = field(default_factory=dict)
    tree: Sequence[TreeNode] = ()
    columns: Mapping[str, tuple[float, float]] | None = None
    end_note: str = ""
