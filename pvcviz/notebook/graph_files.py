"""The app's readers, for scripts."""

import os
import warnings

import networkx as nx

from pvccore.errors import InputError
from pvcviz.formats import Reading, read_file

FilePath = str | os.PathLike[str]


def read_graph(
    path: FilePath,
    *,
    nodes: FilePath | None = None,
    format: str | None = None,
    encoding: str | None = None,
) -> nx.Graph:
    """Read a graph from a file in any format that the app opens.

    Parameters
    ----------
    path : str or path
        The file. It may be compressed.
    nodes : str or path, optional
        A table with a row for each vertex, which gives weights, labels or coordinates.
    format : str, optional
        A name that `pvcviz info --format` takes. By default the content tells.
    encoding : str, optional
        That of the text, such as "cp1250". By default it is worked out.

    Returns
    -------
    networkx.Graph
        Its vertices are strings, each with a `weight`. Where the file gives them, a vertex also
        has a `label`, a `pos` with y upwards, and `inserted`. `G.graph["notes"]` lists what was
        changed in reading, and `G.graph["doubts"]` where another reading is plausible.

    Raises
    ------
    ValueError
        If the file cannot be read. The message names the file, the line and what was expected.

    Notes
    -----
    Guarantee: The graph is the one that the app reads, and each doubt is also a `UserWarning`.

    Running time: About linear in the size of the file.

    References
    ----------
    .. [1] docs/formats.md lists the formats and their limits.

    Examples
    --------
    >>> from pvcviz.samples import FOLDER
    >>> G = read_graph(FOLDER / "petersen.txt")
    >>> len(G), G.number_of_edges(), G.graph["doubts"]
    (10, 15, [])
    """
    for file in (path, *([] if nodes is None else [nodes])):
        if not isinstance(file, str | os.PathLike):
            raise InputError(f"expected the path of a file, not {type(file).__name__}")
    reading = read_file(path, nodes=nodes, format=format, encoding=encoding)
    warn_of_doubts(path, reading, stacklevel=2)
    graph = reading.graph
    graph.graph.update(notes=list(reading.notes), doubts=list(map(str, reading.doubts)))
    for _, data in graph.nodes(data=True):
        if "x" in data:
            data["pos"] = (data.pop("x"), 0 - data.pop("y"))
    return graph


def warn_of_doubts(path: FilePath, reading: Reading, stacklevel: int) -> None:
    for doubt in reading.doubts:
        warnings.warn(f"{os.fspath(path)}: {doubt}", stacklevel=stacklevel + 1)
