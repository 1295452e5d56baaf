"""Runs take turns to install Lean. The system releases the lock of a run that is killed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def locked(path: Path, notice: Callable[[str], None]) -> Iterator[None]:
    from filelock import FileLock, Timeout

    lock = FileLock(path)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        notice("Waiting for another run that is installing Lean")
        lock.acquire()
    try:
        yield
    finally:
        lock.release()
