"""Time rivals in turn, so that changes in the machine's speed affect all of them alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable

import numpy as np
from numpy.typing import NDArray

Row = tuple[str, str, str]
Samples = NDArray[np.float64]


def in_turn(repeats: int, *works: Callable[[], object]) -> list[Samples]:
    """Return the seconds that each work takes in each round. A work returns whether its result was right."""
    seconds = np.empty((len(works), repeats))
    for turn in range(repeats):
        for number, work in enumerate(works):
            start = time.perf_counter()
            if not work():
                raise RuntimeError("a benchmark got a wrong result")
            seconds[number, turn] = time.perf_counter() - start
    return list(seconds)


def spread(values: Iterable[float], unit: str) -> str:
    """Write the median, with the least and the greatest."""
    ordered = sorted(values)
    middle = statistics.median(ordered)
    places = 0 if middle >= 100 else 1 if middle >= 10 else 2
    return f"{middle:,.{places}f} {unit} ({ordered[0]:,.{places}f} to {ordered[-1]:,.{places}f})"


def process(*arguments: object, **environment: str) -> str:
    """Run Python anew, and return its output."""
    line = [sys.executable, *map(str, arguments)]
    done = subprocess.run(line, capture_output=True, text=True, env=os.environ | environment)
    if done.returncode:
        raise RuntimeError(f"{line} failed: {done.stderr}")
    return done.stdout


# A child starts from its parent's peak, so a small process stands between this one and the work.
_GO_BETWEEN = """
import resource, subprocess, sys
subprocess.run([sys.executable, *sys.argv[1:]], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def peak_bytes(*arguments: object) -> int:
    """Run Python anew, and return the peak resident memory of the largest of its processes."""
    return int(process("-c", _GO_BETWEEN, *arguments)) * (1 if sys.platform == "darwin" else 1024)
