"""Where two readings of a file are plausible: what to ask, and what the user has answered."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

Answers = tuple[tuple[str, bool], ...]  # for a doubt's key, whether its other reading is meant


@dataclass(frozen=True)
class Doubt:
    """`taken` and `other` name the readings. With no `other`, only the file can be mended."""

    key: str
    question: str
    taken: str
    other: str
    remedy: str  # how to get the other reading without the app

    def __str__(self) -> str:
        if not self.other:
            return f"{self.question} Read with {self.taken}; {self.remedy}."
        return f"{self.question} Read with {self.taken}; for {self.other}, {self.remedy}."


class Doubts:
    def __init__(self, answers: Iterable[tuple[str, bool]] = ()) -> None:
        self.answers = dict(answers)
        self._open: dict[str, Doubt] = {}
        self.settled: dict[str, str] = {}  # a note for each that was answered

    def __iter__(self) -> Iterator[Doubt]:
        return iter(self._open.values())

    def prefers_other(self, key: str, question: str, taken: str, other: str, remedy: str) -> bool:
        """Whether the user has chosen `other`. If they have not chosen, the doubt is raised."""
        if key not in self.answers:
            self._open.setdefault(key, Doubt(key, question, taken, other, remedy))
            return False
        chosen = other if self.answers[key] else taken
        self.settled.setdefault(key, f"{question} You chose to read it with {chosen}.")
        return self.answers[key]

    def warn(self, key: str, question: str, taken: str, remedy: str) -> None:
        """Raise a doubt whose other reading cannot be made from the file."""
        self.prefers_other(key, question, taken, "", remedy)

    def withdraw(self, key: str) -> None:
        self._open.pop(key, None)
