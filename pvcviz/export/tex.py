"""Text for TeX, in which no character of a name can act as a command or stop the run."""

import re
import unicodedata
from itertools import groupby

from pvcviz.export.printable import printable
from pvcviz.story.language import Rich

# \pvcword[font features]{letters}{the highest code}{all their codes} sets the letters in
# the first font that has them, or else their codes. \pvcfit{width}{text} shrinks what overflows.
WORD_MACROS = r"""\newcommand\pvcfit[2]{\sbox0{#2}%
  \ifdim\wd0>#1\resizebox{#1}{!}{\box0}\else\box0\fi}
\iftutex
  \makeatletter
  \newcommand\pvcword[4][]{{\@for\name:=DejaVu Sans,Droid Sans Fallback,Noto Sans CJK SC,%
      Microsoft YaHei,PingFang SC,Arial Unicode MS,Arial\do{\iffontchar\font"#3 \else
      \IfFontExistsTF{\name}{\fontspec{\name}[#1]}{}\fi}%
    \iffontchar\font"#3 \ifx&#1&\else\ifluatex\textdir TRT\relax\fi\fi#2\else#4\fi}}
  \makeatother
\else
  \newcommand\pvcword[4][]{\ifcsname u8:\detokenize{#2}\endcsname#2\else#4\fi}
\fi
"""

_TEXT = {
    **{character: f"\\{character}" for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "–": r"\textendash{}",
    "…": r"\dots{}",
}
_MATHEMATICS = {
    **{"∪": r"\cup", "∩": r"\cap", "⊆": r"\subseteq", "⊂": r"\subset", "∈": r"\in"},
    **{"∉": r"\notin", "∅": r"\varnothing", "−": "-", "×": r"\times", "÷": r"\div"},
    **{"≤": r"\leq", "≥": r"\geq", "≠": r"\neq", "≈": r"\approx", "∞": r"\infty"},
    **{"←": r"\leftarrow", "→": r"\rightarrow", "′": "{}'", "″": "{}''", "ℱ": r"\mathcal{F}"},
    **{"⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor", "✓": r"\checkmark"},
    **{"Δ": r"\Delta", "α": r"\alpha", "δ": r"\delta", "ε": r"\varepsilon", "ρ": r"\rho"},
    **{"ψ": r"\psi", "·": r"\cdot"},
}
_SCRIPTS = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript"}
_STYLES = {"sub": r"\textsubscript", "sup": r"\textsuperscript", "strong": r"\textbf"}
_RIGHT_TO_LEFT = {"ARABIC": "[Script=Arabic]", "HEBREW": "[Script=Hebrew]"}


def tex(text: Rich) -> str:
    parts = []
    for span in text:
        characters = unicodedata.normalize("NFC", printable(span.text))
        runs = ((script, "".join(run)) for script, run in groupby(characters, _script))
        escaped = "".join(_run(run, script) for script, run in runs)
        parts.append(f"{_STYLES[span.style]}{{{escaped}}}" if span.style in _STYLES else escaped)
    return re.sub(r"([-,])(?=\1)", r"\1\\kern0pt", "".join(parts))  # no ligatures


def _script(character: str) -> str:
    """The writing system of a letter that is not Latin; "" for all else."""
    script = unicodedata.name(character, "").partition(" ")[0]
    return script if unicodedata.category(character)[0] in "LM" and script != "LATIN" else ""


def _run(run: str, script: str) -> str:
    """Letters of one script stay together, so that they can join and run right to left."""
    if script and not all(character in _MATHEMATICS for character in run):
        return _word(run, _RIGHT_TO_LEFT.get(script, ""))
    return "".join(map(_character, run))


def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character.isascii():
        return character
    if character in _MATHEMATICS:
        return f"${{{_MATHEMATICS[character]}}}$"
    kind, _, plain = unicodedata.decomposition(character).partition(" ")
    if kind in _SCRIPTS and " " not in plain:
        return f"{_SCRIPTS[kind]}{{{_character(chr(int(plain, 16)))}}}"
    return _word(character)


def _word(letters: str, features: str = "") -> str:
    spelled = " ".join(f"U+{ord(letter):04X}" for letter in letters)
    return rf"\pvcword{features}{{{letters}}}{{{ord(max(letters)):04X}}}{{[{spelled}]}}"
