"""A run of Lean works in a temporary folder. If the run is killed, the next one removes that folder."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from onefactor.core.signals import before_being_killed

PREFIX = "onefactor-lean-"


@contextmanager
def workspace() -> Iterator[Path]:
    """Yield an empty folder. A lock beside it is held for as long as the folder is in use."""
    from filelock import FileLock

    for lock in Path(tempfile.gettempdir()).glob(f"{PREFIX}*.lock"):
        # A lock that is held raises a Timeout, which is an OSError. So does another user's lock.
        with suppress(OSError, NotImplementedError):
            if lock.with_suffix("").is_dir() and not lock.is_symlink():
                with FileLock(lock, blocking=False):
                    _remove(lock)
    handle, name = tempfile.mkstemp(".lock", PREFIX)
    os.close(handle)
    lock, held = Path(name), FileLock(name, mode=0o600)
    with before_being_killed(partial(_remove, lock)):
        try:
            with suppress(NotImplementedError):  # on a disk without locks, no other run removes the folder
                held.acquire()
            lock.with_suffix("").mkdir(0o700)
            yield lock.with_suffix("")
        finally:
            held.release()
            _remove(lock)


def _remove(lock: Path) -> None:
    shutil.rmtree(lock.with_suffix(""), ignore_errors=True)
    with suppress(OSError):
        lock.unlink()
