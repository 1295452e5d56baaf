"""Show progress on standard error, as a bar on a terminal and as a line for each quarter elsewhere."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, TaskProgressColumn, TextColumn, TimeElapsedColumn
from rich.progress import Progress as Bar

from onefactor.workflows.progress import Progress


class _Shown(Progress):
    def __init__(self) -> None:
        count = TextColumn("{task.completed:,} of {task.total:,} edges")
        # No refreshing thread: workers are forked while the bar is up.
        self.bar = Bar(
            BarColumn(),
            TaskProgressColumn(),
            count,
            TimeElapsedColumn(),
            console=Console(stderr=True),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
            disable=not sys.stderr.isatty(),
        )
        self._done = self._total = 0
        self._drawn = 0.0

    def notice(self, text: str) -> None:
        print(text, file=sys.stderr)

    def start(self, edges: int) -> None:
        for task in self.bar.task_ids:
            self.bar.remove_task(task)
        self._done, self._total, self._task = 0, edges, self.bar.add_task("", total=edges)
        self.bar.start()

    def advance(self, edges: int) -> None:
        before, self._done = self._done, self._done + edges
        if self.bar.disable:
            if self._total > 10**7 and 4 * before // self._total != 4 * self._done // self._total:
                self.notice(f"{self._done:,} of {self._total:,} edges")
        elif time.monotonic() - self._drawn > 0.1:
            self._drawn = time.monotonic()
            self.bar.update(self._task, completed=self._done, refresh=True)


@contextmanager
def shown_progress(interrupted: str) -> Iterator[Progress]:
    progress = _Shown()
    try:
        try:
            yield progress
        finally:
            if not progress.bar.disable:
                progress.bar.stop()
    except KeyboardInterrupt:
        print(f"onefactor: {interrupted}", file=sys.stderr)
        sys.exit(130)
