"""Progress of long work on standard error: a bar on a terminal, an occasional line otherwise.

The library is silent until the command line calls `show_progress`.
"""

import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TypeVar

T = TypeVar("T")

_SECONDS_BEFORE_BAR = 0.5
_SECONDS_BETWEEN_LINES = 5.0

_shown = threading.Event()
_reporting = threading.Lock()


def show_progress() -> None:
    _shown.set()


def hide_progress() -> None:
    _shown.clear()


class _Reporter:
    def __init__(self, description: str, total: float | None, stack: ExitStack) -> None:
        self.description, self.total, self.stack = description, total, stack
        self.done = 0.0
        self.on_terminal = sys.stderr.isatty()
        self.due = time.monotonic() + (_SECONDS_BEFORE_BAR if self.on_terminal else _SECONDS_BETWEEN_LINES)
        self.draw: Callable[[], None] | None = None

    def advance(self, amount: float) -> None:
        self.done += amount
        if time.monotonic() < self.due:
            return
        if self.on_terminal:
            self.draw = self.draw or self._start_bar()
            self.draw()
        else:
            of_total = f" of {self.total:,.0f}" if self.total else ""
            print(f"{self.description}: {self.done:,.0f}{of_total}", file=sys.stderr, flush=True)
            self.due = time.monotonic() + _SECONDS_BETWEEN_LINES

    def _start_bar(self) -> Callable[[], None]:
        from rich.console import Console
        from rich.markup import escape
        from rich.progress import MofNCompleteColumn, Progress

        columns = (*Progress.get_default_columns(), MofNCompleteColumn())
        bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        self.stack.enter_context(bar)
        task = bar.add_task(escape(self.description), total=self.total)
        return lambda: bar.update(task, completed=self.done)


@contextmanager
def progress(description: str, total: float | None = None) -> Iterator[Callable[[float], None]]:
    """Give a function to call with each amount of work done. Only the outermost task is shown."""
    if not (_shown.is_set() and _reporting.acquire(blocking=False)):
        yield lambda amount: None
        return
    with ExitStack() as stack:
        stack.callback(_reporting.release)
        yield _Reporter(description, total, stack).advance


def track(items: Iterable[T], description: str, total: float | None = None) -> Iterator[T]:
    """Yield the items, counting each as one unit of progress."""
    with progress(description, total) as advance:
        for item in items:
            yield item
            advance(1)
