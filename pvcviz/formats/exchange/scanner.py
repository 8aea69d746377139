"""Tokens one at a time, for the formats that nest brackets."""

import re

from pvcviz.formats.refusals import FormatError, expected


class Scanner:
    """Holds the current token. `pattern` skips blanks and names each kind of token by a group."""

    def __init__(self, text: str, pattern: re.Pattern[str]) -> None:
        self.text = text
        self.kind: str | None = None  # None at the end
        self.value = ""
        self.end = 0
        self._pattern = pattern
        self._counted, self._line = 0, 1
        self.start = 0
        self.advance()

    def advance(self) -> str:
        """Move to the next token, and return the one that was current."""
        value = self.value
        match = self._pattern.match(self.text, self.end)
        if match is None or match.lastgroup is None:
            self.kind, self.value = None, ""
        else:
            self.kind = kind = match.lastgroup
            self.value = match[kind]
            self.start, self.end = match.start(kind), match.end()
        return value

    def resume_at(self, position: int) -> None:
        """Go on after text that the caller has read by itself."""
        self.end = position
        self.advance()

    def at(self, *marks: str) -> bool:
        return self.kind == "mark" and self.value in marks

    def accept(self, mark: str) -> bool:
        """Pass the punctuation `mark`, if it is the current token."""
        found = self.value == mark and self.kind == "mark"
        if found:
            self.advance()
        return found

    @property
    def line(self) -> int:
        self._line += self.text.count("\n", self._counted, self.start)
        self._counted = self.start
        return self._line

    def unexpected(self, what: str) -> FormatError:
        return expected(what, self.value if self.kind else None, self.line)
