"""Solves run in a few low-priority processes, so that no page waits for another's solve.

Equal calls share one job and one cached answer. A job that nobody waits for is stopped.
"""

import ctypes
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Hashable
from multiprocessing.connection import Connection
from queue import LifoQueue
from typing import Any, Generic, TypeVar

from cachetools import LRUCache

from pvccore.errors import InputError, LimitError
from pvccore.explore import exact_numbers

T = TypeVar("T")

WORKERS = 3
CACHE_BYTES = 64 * 2**20  # as pickled; the objects take several times that
# However large they are: a page needs several answers at once, or it would solve for ever.
ALWAYS_KEPT = 16
# Long enough for a visitor's next rerun to pick a job up again after a change of view.
PATIENCE_SECONDS = 3.0


class Job(Generic[T]):
    def __init__(self, request: bytes) -> None:
        self.request = request
        self.started: float | None = None
        self.size = len(request)
        self._wanted = time.monotonic()
        self._done = threading.Event()
        self._outcome: Any = None
        self._failed = False

    def wait(self, seconds: float) -> bool:
        """Whether the job ended within `seconds`. Calling this is what keeps a job alive."""
        self._wanted = time.monotonic() + seconds
        return self._done.wait(seconds)

    def result(self) -> T:
        while not self.wait(0.5):
            pass
        if self._failed:
            raise self._outcome.with_traceback(None)
        return self._outcome

    @property
    def idle_seconds(self) -> float:
        return time.monotonic() - self._wanted

    def finish(self, outcome: object, *, failed: bool) -> None:
        self.request, self._outcome, self._failed = b"", outcome, failed
        self._done.set()


class _Worker:
    """One process, started on demand and again after it was stopped."""

    def __init__(self) -> None:
        self._process: multiprocessing.process.BaseProcess | None = None

    def _start(self) -> None:
        if self._process is None or not self._process.is_alive():
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
            self._process.start()
            theirs.close()

    def run(self, request: bytes, abandoned: Callable[[], bool]) -> bytes | None:
        self._start()
        self._pipe.send_bytes(request)
        while not self._pipe.poll(0.25):
            if abandoned():
                self.stop()
                return None
        return self._pipe.recv_bytes()

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._process = None


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which stops us
    _give_way()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    while True:
        try:
            request = pipe.recv_bytes()
        except EOFError:
            return
        pipe.send_bytes(_answer(request))


def _give_way() -> None:
    """Lower the priority, so that CP-SAT's eight threads together count for less than one page."""
    if sys.platform == "win32":
        this_process, below_normal = ctypes.c_void_p(-1), 0x4000
        ctypes.windll.kernel32.SetPriorityClass(this_process, below_normal)
    elif hasattr(os, "nice"):
        os.nice(10)


def _answer(request: bytes) -> bytes:
    try:
        function, args = pickle.loads(request)
        with exact_numbers():
            return pickle.dumps((False, function(*args)))
    except InputError as error:
        return pickle.dumps((True, error))
    except MemoryError:
        return pickle.dumps((True, LimitError("the solver ran out of memory")))
    except Exception:
        return pickle.dumps((True, RuntimeError(traceback.format_exc())))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


class Jobs:
    """A first-come, first-served queue in front of the workers."""

    def __init__(
        self,
        workers: int = WORKERS,
        cache_bytes: int = CACHE_BYTES,
        patience: float = PATIENCE_SECONDS,
    ) -> None:
        self._patience = patience
        self._lock = threading.Lock()
        self._open: dict[Hashable, Job[Any]] = {}
        self._answers: LRUCache[Hashable, Job[Any]] = LRUCache(
            cache_bytes,
            getsizeof=lambda job: min(job.size, cache_bytes // ALWAYS_KEPT),
        )
        self._idle: LifoQueue[_Worker] = LifoQueue()  # the last one used is the warm one
        for _ in range(workers):
            self._idle.put(_Worker())

    def submit(self, function: Callable[..., T], *args: object, cache: bool = True) -> Job[T]:
        """The job for this call: a new one only if no equal call is open or remembered."""
        key = _key(function, args) if cache else object()
        with self._lock:
            job = self._answers.get(key) or self._open.get(key)
            if job is None:
                job = self._open[key] = Job(pickle.dumps((function, args)))
                threading.Thread(target=self._run, args=(key, job, cache), daemon=True).start()
            job.wait(0)
        return job

    def was_asked(self, function: Callable[..., object], *args: object) -> bool:
        """Whether an equal call is open or remembered."""
        key = _key(function, args)
        with self._lock:
            return key in self._answers or key in self._open

    def ahead_of(self, job: Job[Any]) -> int:
        with self._lock:
            jobs = list(self._open.values())
        return jobs.index(job) if job in jobs else 0

    def _run(self, key: Hashable, job: Job[Any], cache: bool) -> None:
        def abandoned() -> bool:
            with self._lock:
                if job.idle_seconds > self._patience:
                    del self._open[key]
                return key not in self._open

        worker = self._idle.get()
        job.started = time.monotonic()
        try:
            answer = None if abandoned() else worker.run(job.request, abandoned)
            if answer is None:
                job.finish(LimitError("the solve was stopped; try again"), failed=True)
                return
            job.size += len(answer)
            failed, outcome = pickle.loads(answer)
        except (EOFError, OSError):
            worker.stop()
            failed, outcome = True, LimitError("the solver stopped, most likely for lack of memory")
        except Exception as error:  # a waiting page must hear of it, or it waits for ever
            failed, outcome = True, error
        finally:
            self._idle.put(worker)
        with self._lock:
            del self._open[key]
            if cache and job.size > len(job.request):  # only what the worker answered
                self._answers[key] = job
        job.finish(outcome, failed=failed)


def _key(function: Callable[..., object], args: tuple[object, ...]) -> Hashable:
    try:
        hash(args)
    except TypeError:
        return function, pickle.dumps(args)
    return function, args
