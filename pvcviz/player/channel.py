"""Python's side of the talk with one player in the browser: jumps, reports and events."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

Event = dict[str, Any]

_MOST_SENDERS = 20


@dataclass
class Channel:
    """`jump` changes whenever the browser is to go to `target` or, if that is None, to where it
    last stood in `topic`. A step reported before that is stale.
    """

    topic: str = ""
    jump: str = ""
    target: int | None = None
    step: int = 0
    report: Event = field(default_factory=dict)

    def go(self, step: int | None, steps: int) -> None:
        self.jump, self.report = secrets.token_hex(4), {}
        if step is not None:
            step = max(0, min(step + steps if step < 0 else step, steps - 1))
        self.target, self.step = step, step or 0

    def note(self, report: Event | None, steps: int) -> None:
        if report and report["jump"] == self.jump:
            self.step, self.report = int(report["step"]), report
        self.step = max(0, min(self.step, steps - 1))


@dataclass
class Receipts:
    """For each sender, how many of its events have been applied.

    The browser stores them with the work, so a restarted server goes on with just the events that
    the work lacks. Where the work did not come back, `session` is new, and none is applied.
    """

    session: str = field(default_factory=lambda: secrets.token_hex(4))
    applied: dict[str, int] = field(default_factory=dict)
    lock: threading.Lock = field(default_factory=threading.Lock)

    def data(self) -> Event:
        return {"session": self.session, "applied": dict(self.applied)}

    def resume(self, data: object) -> bool:
        """Go on from an earlier `data()`, if that is what it is."""
        match data:
            case {"session": str(session), "applied": dict(applied)}:
                self.session = session
                self.applied = {sender: n for sender, n in applied.items() if type(n) is int}
                return True
        return False

    def deliver(self, queue: Event | None, apply: Callable[[Event], None]) -> None:
        """One event at a time, so that a run which is cut short neither loses nor repeats any."""
        if not queue or queue.get("session") != self.session:
            return
        sender = queue["sender"]
        with self.lock:
            for number, event in queue["events"]:
                if number > self.applied.get(sender, 0):
                    apply(event)
                    others = [item for item in self.applied.items() if item[0] != sender]
                    self.applied = dict([*others[1 - _MOST_SENDERS :], (sender, number)])
