"""Where work runs. `LocalPool` and `cluster.Cluster` offer the same interface."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from concurrent.futures import Executor, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, Protocol


class Workers(Protocol):
    executor: Executor
    lost: type[BaseException]
    """What a future raises when its worker died."""
    tries: int
    """How often a task alone may do so before it is given up."""

    def count(self) -> int:
        """How many tasks can run at once. Raises OnefactorError if none ever will again."""

    def recover(self) -> None:
        """Be ready for more work after a loss."""

    def close(self) -> None: ...


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _serve_until(stopped: Any, parent: int) -> None:
    """In a worker: leave Ctrl-C to the coordinator, and never outlive it, even if it is killed."""

    def watch() -> None:
        while not stopped.value and os.getppid() == parent:
            time.sleep(0.1)
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


class LocalPool:
    lost: type[BaseException] = BrokenProcessPool
    tries = 3

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        # A forked worker starts with the kernels compiled, and needs no guard in the user's script.
        self._context = (
            multiprocessing.get_context("fork")
            if sys.platform == "linux"
            else multiprocessing.get_context("spawn")
        )
        self._start()

    def _start(self) -> None:
        self._stopped = self._context.RawValue("b", 0)
        self.executor: Executor = ProcessPoolExecutor(
            self._jobs, self._context, _serve_until, (self._stopped, os.getpid())
        )

    def count(self) -> int:
        return self._jobs

    def recover(self) -> None:
        """One dead worker breaks the whole pool."""
        self.close()
        self._start()

    def close(self) -> None:
        self._stopped.value = 1
        self.executor.shutdown(cancel_futures=True)
