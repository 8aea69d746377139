"""Long work as a value, so that it can cross to a worker, be stopped, and go on later."""

from typing import Protocol, Self, TypeVar

from pvccore.errors import InputError
from pvccore.explore import Deadline


class Resumable(Protocol):
    @property
    def done(self) -> bool: ...

    @property
    def progress(self) -> float:
        """From 0 to 1."""

    def step(self) -> Self:
        """The job one small step further on. Its seed and its state decide the step."""


AnyResumable = TypeVar("AnyResumable", bound=Resumable)


def advance(job: AnyResumable, seconds: float | None = None) -> AnyResumable:
    """Take steps, at least one, until the job is done or `seconds` have passed."""
    deadline = Deadline(seconds)
    while not job.done:
        job = job.step()
        if deadline.passed:
            break
    return job


def check_whole(what: str, value: object, least: int | None = None) -> None:
    if type(value) is not int or (least is not None and value < least):
        start = "" if least is None else f" from {least}"
        raise InputError(f"{what} must be a whole number{start}, not {value!r}")
