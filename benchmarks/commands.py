"""Time whole commands, each in a new process."""

import io
import os
import subprocess
import tarfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import Row, in_turn, peak_bytes, process, spread

QUICK = ("--help", "explain 18 4", "claims")
RELEASE = "9970f1a"
FOLDERS = ("checkers", "constructions", "proofs")

command = partial(process, "-m", "onefactor", PYTHONDONTWRITEBYTECODE="")


def _release(folder: Path) -> str:
    """Take the release's sources from git, and return the folder to import them from."""
    archive = subprocess.check_output(["git", "archive", RELEASE, "src", *FOLDERS])
    with tarfile.open(fileobj=io.BytesIO(archive)) as sources:
        sources.extractall(folder, filter="data")
    for name in FOLDERS:
        (folder / name).rename(folder / "src" / "onefactor" / name)
    return str(folder / "src")


def _on_cores(count: int, work: Callable[[], object]) -> object:
    """A child inherits the limit, so that not even the coordinator has a core to itself."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(cores)[:count])
    try:
        return work()
    finally:
        os.sched_setaffinity(0, cores)


def rows() -> Iterator[Row]:
    command("claims")  # leaves Python's bytecode, as an installation does
    for line, seconds in zip(
        QUICK, in_turn(9, *(partial(command, *line.split()) for line in QUICK)), strict=True
    ):
        yield f"`onefactor {line}`", "under 0.3 s", spread(seconds, "s")
    with TemporaryDirectory() as folder:
        audit = partial(command, "audit", "--out", Path(folder, "audit"))
        least = ("--max-n", 2, "--max-g", 2, "--claim", "2.2")
        cold, warm = in_turn(1, *[partial(audit, *least, NUMBA_CACHE_DIR=f"{folder}/cache")] * 2)
        yield "Start-up: the least audit, the first time", "", f"{cold[0]:.1f} s"
        yield "The same, with the kernels compiled", "", f"{warm[0]:.1f} s"

        peak = peak_bytes(*audit.args)
        earlier = partial(command, "audit", "--out", Path(folder, "old"), PYTHONPATH=_release(Path(folder)))
        earlier(*least)
        works = (audit, partial(command, "verify", Path(folder, "audit")), earlier)
        making, verifying, released, alone = in_turn(
            5, *(partial(_on_cores, 2, work) for work in works), partial(_on_cores, 1, audit)
        )
        yield "The default audit", "about 30 s", spread(making, "s")
        yield "Its largest process", "under 1,000 MB", f"{peak / 1e6:.0f} MB"
        yield (
            f"Its time, against that of release {RELEASE}",
            "at most 1.15",
            spread(making / released, "times"),
        )
        yield "Verifying it, against making it", "at most 1", spread(verifying / making, "times")
        yield "Its speed on two cores, against one", "at least 1.7", spread(alone / making, "times")
