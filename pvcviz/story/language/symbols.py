"""The paper's symbols, and where they occur in a text, so that each can explain itself."""

import re
from dataclasses import dataclass

from pvcviz.story.language.text import Rich, Span, rich


@dataclass(frozen=True)
class Symbol:
    sign: Rich
    meaning: Rich


# A subscript i stands for any subscript: F_i explains F_3 too.
_MEANINGS = {
    "k": "the number of vertices on the paths that a cover must meet",
    "c": "the number of inserted vertices",
    "G_O": "the old graph, before the insertion",
    "G_A": "the inserted graph: the new vertices and the edges among them",
    "G_N": "the new graph: the old one, the inserted one and the edges that attach it",
    "V_O": "the vertices of the old graph",
    "V_A": "the inserted vertices",
    "V_N": "all the vertices of the new graph",
    "V_I": "the kept inserted vertices that have an old neighbour and no kept inserted one",
    "OPT": "an optimum: a lightest set of vertices that meets every k-path",
    "w": "the weight of a vertex, or the total weight of a set",
    "N": "the neighbours of a set that lie outside it",
    "ℱ": "the good family: the ways of dealing with the insertion that are worth trying",
    "F_i": "a member of the good family: it meets every k-path that touches the insertion",
    "ψ": "the number of members of the good family",
    "S¹": "the first candidate: the old optimum together with a member",
    "S²": "the second candidate: a member together with an approximate cover of the rest",
    "A_ρ": "an approximation algorithm: its cover weighs at most ρ times the optimum",
    "ρ": "the approximation ratio: how many times the optimum a cover may weigh at worst",
    "L_i": "a BFS level: the first is the insertion, and each next one lies an edge further out",
    "Δ": "the largest degree: the most neighbours that any vertex has",
    "ε": "the slack of Algorithm 1: its cover is at most 1 + ε times the optimum",
    "α": "how far the old cover may be from optimal, as a factor; 1 when it is proven optimal",
}
_BY_KEY = {key: Symbol(rich(key), rich(meaning)) for key, meaning in _MEANINGS.items()}
SYMBOLS = tuple(_BY_KEY.values())

# w and N are symbols only as functions, and the k of "k-path" is part of a word.
_SIGN = re.compile(r"(?<!\w)(?:[wN](?=\()|(?:OPT|S[¹²]|k(?!-)|[GVFLAℱcψρΔεα])(?!\w))")


def explained(text: Rich) -> list[tuple[Rich, Symbol | None]]:
    """Cut `text` into runs, each a symbol or not. Users' names are never symbols."""
    runs: list[tuple[Rich, Symbol | None]] = []
    taken = False
    for position, span in enumerate(text):
        if taken:
            taken = False
            continue
        done = 0
        for match in _SIGN.finditer(span.text) if span.style in ("text", "strong") else ():
            after = text[position + 1 : position + 2] if match.end() == len(span.text) else ()
            script = after if after and after[0].style == "sub" else ()
            symbol = _symbol(match[0], script)
            if symbol is None:
                continue
            if match.start() > done:
                runs.append(((Span(span.text[done : match.start()], span.style),), None))
            runs.append(((Span(match[0], span.style), *script), symbol))
            done, taken = match.end(), bool(script)
        if done < len(span.text):
            runs.append(((Span(span.text[done:], span.style) if done else span,), None))
    return runs


def _symbol(sign: str, script: Rich) -> Symbol | None:
    if not script:
        return _BY_KEY.get(sign)
    return _BY_KEY.get(f"{sign}_{script[0].text}") or _BY_KEY.get(f"{sign}_i") or _BY_KEY.get(sign)
