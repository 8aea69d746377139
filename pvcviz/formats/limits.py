"""How large a file may be."""

from pvcviz.formats.refusals import TooLargeError

MAX_BYTES = 50 * 2**20
MAX_VERTICES = 200_000
MAX_EDGES = 2_000_000

# These four bound the work on a file that is within the limits above only by repeating itself.
MAX_RECORDS = 5_000_000  # lines or edge records: room for every edge in both directions
MAX_CELLS = 2 * MAX_VERTICES + 100  # in a row: room for every neighbour and its edge's weight
MAX_VALUES = 10_000_000  # of vertices' attributes
MAX_DEPTH = 100
MAX_CODE = 2_000_000  # characters of code, or of JSON with slips, which is read a token at a time


def check_size(size: int, what: str = "the file") -> None:
    if size > MAX_BYTES:
        raise TooLargeError(f"{what} is past the size limit of {MAX_BYTES // 2**20} MB")


def check_vertices(number: int, line: int | None = None) -> None:
    if number > MAX_VERTICES:
        problem = f"{number:,} vertices are past the vertex limit of {MAX_VERTICES:,}"
        raise TooLargeError(problem, line)


def check_edges(number: int, line: int | None = None) -> None:
    if number > MAX_EDGES:
        raise TooLargeError(f"{number:,} edges are past the edge limit of {MAX_EDGES:,}", line)


def check_promised_edges(number: int, text: str, line: int) -> None:
    """Check a header's count, which may count both directions if the file has the lines."""
    if number > min(2 * MAX_EDGES, text.count("\n") + 1):
        check_edges(number, line)


def check(number: int, most: int, what: str, line: int | None = None, of: str = "file") -> None:
    if number > most:
        raise TooLargeError(f"the {of} is past the limit of {most:,} {what}", line)


def check_records(number: int, what: str, line: int | None = None) -> None:
    check(number, MAX_RECORDS, what, line)


def check_cells(number: int, line: int | None = None) -> None:
    check(number, MAX_CELLS, "values", line, of="line")


def check_depth(depth: int, line: int | None = None) -> None:
    check(depth, MAX_DEPTH, "levels", line, of="nesting")
