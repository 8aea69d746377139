"""Python's side of the talk with one player in the browser: jumps, reports and events."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

Event = dict[str, Any]


@dataclass
class Channel:
    """`session` keeps a restarted server from replaying events that the last one applied. `jump`
    changes whenever the browser is to go to `target`; a step reported before that is stale.
    """

    session: str = field(default_factory=lambda: secrets.token_hex(4))
    plot: str = ""
    jump: str = ""
    target: int = 0
    step: int = 0
    report: Event = field(default_factory=dict)
    sender: str = ""
    applied: int = 0
    lock: threading.Lock = field(default_factory=threading.Lock)

    def go(self, step: int, steps: int) -> None:
        self.jump, self.report = secrets.token_hex(4), {}
        self.step = self.target = max(0, min(step + steps if step < 0 else step, steps - 1))

    def note(self, report: Event | None, steps: int) -> None:
        if report and report["jump"] == self.jump:
            self.step, self.report = max(0, min(int(report["step"]), steps - 1)), report

    def deliver(self, queue: Event | None, apply: Callable[[Event], None]) -> None:
        """One event at a time, so that a run which is cut short neither loses nor repeats any."""
        if not queue or queue["session"] != self.session:
            return
        with self.lock:
            if queue["sender"] != self.sender:
                self.sender, self.applied = queue["sender"], 0
            for number, event in queue["events"]:
                if number > self.applied:
                    apply(event)
                    self.applied = number
