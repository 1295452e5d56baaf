"""Whole commands, each in a new process."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import Row, in_turn, peak_bytes, process, spread

QUICK = ("--help", "explain 18 4", "claims")

command = partial(process, "-m", "onefactor", PYTHONDONTWRITEBYTECODE="")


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
        making, verifying, alone = in_turn(
            3, audit, partial(command, "verify", Path(folder, "audit")), partial(audit, "--jobs", 1)
        )
        yield "The default audit", "about 30 s", spread(making, "s")
        yield "Its largest process", "under 1,000 MB", f"{peak / 1e6:.0f} MB"
        yield "Verifying it, against making it", "at most 1", spread(verifying / making, "times")
        yield "Its speed on all cores, against one", "", spread(alone / making, "times")
