"""What the player plays. Plain data: vertices by id, meanings by role, no colours."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from pvcviz.scenario import Edge, Vertex
from pvcviz.story.language import Rich
from pvcviz.story.language.lists import with_few_names


@dataclass(frozen=True)
class Near:
    """The vertices near the insertion, each with its BFS level and its home.

    A view opens on `depth` levels. `gap` is the usual room between two homes, which are a layout
    of the part's `own` where the graph's positions would crowd it. Such a layout keeps some
    `spare` seats for the other vertices that a step may name.
    """

    level_of: Mapping[str, int]
    homes: Mapping[str, complex]
    depth: int
    gap: float
    own: bool
    spare: tuple[complex, ...] = ()

    def places(self, depth: int) -> dict[str, complex]:
        return {v: self.homes[v] for v, level in self.level_of.items() if level <= depth}


@dataclass(frozen=True)
class Scene:
    """What the player knows of the graph. Every vertex has a position.

    `beyond` counts each vertex's neighbours outside the scene, and `outline` has some positions
    from all over a graph of `total` vertices. `note` says so if the scene is only a part. One that
    is too large to read opens on `near`. In a scene that was cut from another, `folded` lists the
    neighbours that were left there.
    """

    vertices: tuple[Vertex, ...]
    edges: Sequence[Edge]
    beyond: Mapping[str, int] = field(default_factory=dict)
    note: str = ""
    weighted: bool = True
    near: Near | None = None
    total: int = 0
    outline: tuple[tuple[float, float], ...] = ()
    folded: Mapping[str, Sequence[str]] = field(default_factory=dict)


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

    The answer is a set of vertices or, where there are `choices` (the panes' come first), the
    indices of the right ones. A wrong vertex is shown with its trail of `links` (from, to) or, if
    it has none and the question is `weighed`, with its weight. A choice is shown with the frame
    that comes so many steps `later`.
    """

    prompt: Rich
    why: Rich
    vertices: Sequence[str] = ()
    choices: Sequence[Rich] = ()
    right_choices: Sequence[int] = ()
    links: Sequence[Edge] = ()
    weighed: bool = False
    later: int = 0


@dataclass(frozen=True)
class Exercise:
    """Pick a set that meets every k-path, or only those `through` some vertices, from a `start`.

    `answer` is one such set, which may be `proven` the lightest, and `solution` says it in words.
    `result` is told once the student's own set is right. `members` is the family, if it is listed.
    While questions are on, `discreet` replaces a result that would give Compare away.
    A worksheet must not show the start, and so words the task `on_paper` without it.
    """

    name: str
    k: int
    answer: Sequence[str]
    solution: Rich
    result: Rich
    discreet: Rich = ()
    proven: bool = False
    start: Sequence[str] = ()
    through: Sequence[str] = ()
    members: Sequence[Sequence[str]] = ()
    on_paper: Rich = ()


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
    ask for the current step and read it. A caption keeps eight names, and counts the rest.
    A frame that would give the result away has a `discreet` one, for while questions are on.
    If that one `poses` an exercise, it stays only until the exercise is over or is passed by.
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
    exercise: Exercise | None = None
    discreet: "Frame | None" = None
    poses: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "caption", with_few_names(self.caption))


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

    `columns` is a second layout that a switch in the player turns on. A story that `roams`
    leaves the part near the insertion for the steps that touch none of it. In a lesson it stands
    for a `view` of the app.
    """

    title: str
    scene: Scene
    frames: Sequence[Frame]
    codes: Mapping[str, Code] = field(default_factory=dict)
    legend: Mapping[str, Rich] = field(default_factory=dict)
    tree: Sequence[TreeNode] = ()
    columns: Mapping[str, tuple[float, float]] | None = None
    end_note: str = ""
    roams: bool = False
    view: str = ""
