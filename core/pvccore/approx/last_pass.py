"""The pass that makes a cover minimal. The local-ratio algorithm's ratio depends on it."""

from collections.abc import Sequence

from pvccore.approx.run import Job, Remaining
from pvccore.search import PathSearch

LINE = 5


def needed(job: Job, uncovered: Remaining, taken: Sequence[int]) -> list[int]:
    """Go through `taken`, last first, and return to `uncovered` each that closes no k-path."""
    kept = []
    for v in reversed(taken):
        job.deadline.check()
        uncovered.restore(v)
        path = PathSearch(uncovered.neighbours, job.k, job.deadline).through(v)
        if path:
            uncovered.remove(v)
            kept.append(v)
        if job.record and job.record.wants(job.method):
            vertex, witness = job.graph.names[v], job.graph.in_order(path or ())
            event = "needed" if path else "not-needed"
            job.record(job.method, LINE, event, vertex=vertex, path=witness)
    return kept
