"""This module runs work in local processes. `sweep.cluster.Cluster` offers the same interface."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterable
from concurrent.futures import Executor, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from importlib import import_module
from typing import Any, Protocol

from onefactor.core.threads import forgo_blas_threads

_MOST_ON_WINDOWS = 61
"""The most workers that ProcessPoolExecutor accepts on Windows."""


class Workers(Protocol):
    executor: Executor
    lost: type[BaseException]
    """The exceptions that a future raises when its worker has died."""
    tries: int
    """The number of times that a task, run alone, may kill its worker before it is given up."""

    def count(self) -> int:
        """Return how many tasks can run at once, or raise OnefactorError if none ever will again."""

    def prepare(self, pieces: int, modules: Iterable[str] = ()) -> None:
        """Get ready for this many pieces of work, before any is submitted."""

    def recover(self) -> None:
        """Be ready for more work after a loss."""

    def close(self) -> None: ...


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _serve_until(stopped: Any) -> None:
    """Set up a worker so that it leaves Ctrl-C to the coordinator, and never outlives it."""
    parent, first_parent = multiprocessing.parent_process(), os.getppid()

    def watch() -> None:
        # On Windows getppid never changes. After a fork, any sibling can keep `is_alive` true.
        while not stopped.value and parent and parent.is_alive() and os.getppid() == first_parent:
            parent.join(0.1)
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    forgo_blas_threads()
    gc.freeze()  # a search of what was inherited would copy every page of it
    threading.Thread(target=watch, daemon=True).start()


class LocalPool:
    lost: type[BaseException] = BrokenProcessPool
    tries = 3

    def __init__(self, jobs: int) -> None:
        self._jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
        self._needed = self._jobs
        # A forked worker starts with the kernels compiled, and needs no guard in the user's script.
        self._context = (
            multiprocessing.get_context("fork")
            if sys.platform == "linux"
            else multiprocessing.get_context("spawn")
        )
        self._start()

    def _start(self) -> None:
        self._stopped = self._context.RawValue("b", 0)
        # No process starts until the first piece of work is submitted. With fork, all of them start then.
        self.executor: Executor = ProcessPoolExecutor(
            self._needed, self._context, _serve_until, (self._stopped,)
        )

    def count(self) -> int:
        return self._jobs

    def prepare(self, pieces: int, modules: Iterable[str] = ()) -> None:
        if self._context.get_start_method() == "fork":
            for name in modules:
                import_module(name)
        if (needed := max(1, min(self._jobs, pieces))) != self._needed:
            self._needed = needed
            self.recover()

    def recover(self) -> None:
        """Start a new pool, since one dead worker breaks the whole of the old one."""
        self.close()
        self._start()

    def close(self) -> None:
        self._stopped.value = 1
        self.executor.shutdown(cancel_futures=True)
