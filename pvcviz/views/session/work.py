"""A scenario with its identity: which of the visitor's graphs it is a state of."""

import secrets
from dataclasses import dataclass, field, fields, replace

from pvcviz.scenario import Scenario

# Ways to look at a graph. A sample stays a sample whatever these are set to.
_SWITCHES = ("approx", "as_printed", "epsilon", "max_members", "time_limit")
_CONTENT = [f.name for f in fields(Scenario) if f.name not in _SWITCHES]


def token() -> str:
    return f"t{secrets.token_hex(6)}"


@dataclass(frozen=True)
class Work:
    """`line` lasts from the opening of a graph through all its edits, and `edition` while the
    steps of its stories mean the same. An `own` one belongs in My graphs. `packed` is the text
    that it came from the browser as, so that merely opening it changes nothing there.
    """

    scenario: Scenario
    own: bool = False
    line: str = field(default_factory=token)
    edition: str = field(default_factory=token)
    packed: str | None = None

    @property
    def size(self) -> int:
        return self.scenario.size

    def edited(self, new: Scenario) -> "Work":
        old = self.scenario
        if new == old:
            return self
        own = self.own or any(getattr(new, name) != getattr(old, name) for name in _CONTENT)
        same = replace(new.problem, as_printed=old.as_printed) == old.problem
        edition = self.edition if same and new.family == old.family else token()
        return Work(new, own, self.line, edition)
