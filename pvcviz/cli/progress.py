"""A progress line on standard error, for long work on a terminal only."""

import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 0.5
_CLOCK = "{desc}… {elapsed}"
_BAR = "{desc} {bar} {n:,}/{total:,} {elapsed}"


class Progress:
    """What is going on. The work sets it, and another thread draws it."""

    def __init__(self, label: str) -> None:
        self.state: tuple[str, int, int | None] = label, 0, None

    def show(self, label: str, done: int = 0, total: int | None = None) -> None:
        self.state = label, done, total


@contextmanager
def progress(label: str) -> Iterator[Progress]:
    status, finished = Progress(label), threading.Event()
    if not sys.stderr.isatty():
        yield status
        return
    # The exact solver calls nothing back, so the clock needs a thread of its own.
    drawer = threading.Thread(target=_draw, args=(status, finished), daemon=True)
    drawer.start()
    try:
        yield status
    finally:
        finished.set()
        drawer.join()


def _draw(status: Progress, finished: threading.Event) -> None:
    from tqdm import tqdm

    # tqdm draws nothing on a terminal that reports no size; shutil has a fallback for that.
    width, height = shutil.get_terminal_size()
    with tqdm(
        leave=False, delay=_QUIET_SECONDS, miniters=0, ncols=min(width, 80) - 1, nrows=height
    ) as bar:
        while not finished.wait(0.2):
            bar.desc, bar.n, bar.total = status.state
            bar.bar_format = _BAR if bar.total else _CLOCK
            bar.update(0)
