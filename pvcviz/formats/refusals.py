"""What the reader raises, and the wording that its messages and notes share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from pvccore.errors import InputError, LimitError


class FormatError(InputError):
    """A file cannot be read. The message names the file, the line and what was expected."""

    def __init__(self, problem: str, line: int | None = None) -> None:
        super().__init__(problem, line)
        self.problem = problem
        self.line = line
        self.file: str | None = None
        # When the weights are at fault, the other attributes that could serve.
        self.weight_choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"line {self.line}" if self.line else None]))
        return f"{place}: {self.problem}" if place else self.problem


class TooLargeError(FormatError, LimitError):
    """A file is past one of the reader's limits."""


@contextmanager
def blame(file: str) -> Iterator[None]:
    """Name `file` in each error that names none yet."""
    try:
        yield
    except FormatError as error:
        error.file = error.file or file
        raise


def expected(what: str, found: object, line: int | None = None) -> FormatError:
    """The error for `found` standing where `what` should. None stands for the file's end."""
    shown = "the end of the file" if found is None else quote(found)
    return FormatError(f"expected {what}, found {shown}", line)


def not_a_graph(found: str, line: int | None) -> FormatError:
    """The error for text that has none of the forms in which a graph is typed."""
    return FormatError(
        f"expected a graph, found {quote(found)}. Write an edge on each line (a b, or a - b), "
        "neighbours (a: b c), a table with the columns source and target, a square matrix, "
        "or a list such as [(1, 2), (2, 3)]",
        line,
    )


def not_square(line: int) -> FormatError:
    return FormatError(
        "expected a square matrix, with a row and a column for each vertex, under the same name "
        "(an incidence matrix cannot be read); if these are edges, set the format to an edge list",
        line,
    )


def clip(value: object, length: int = 40) -> str:
    """A piece of the file, short and printable enough for a message."""
    text = str(value)
    shown = "".join(char if char.isprintable() else " " for char in text[:length])
    return shown + "…" * (len(text) > length)


def quote(value: object) -> str:
    return f"“{clip(value)}”"


def listing(values: Sequence[object], most: int = 4) -> str:
    return ", ".join(map(quote, values[:most])) + ", …" * (len(values) > most)
