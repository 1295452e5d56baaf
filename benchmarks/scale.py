"""Time building, checking and hashing one instance, as an audit does, at growing sizes."""

import sys
from collections.abc import Iterator
from functools import partial

from benchmarks.timing import Row, in_turn, peak_bytes, spread
from onefactor.core.limits import edge_count
from onefactor.derivation.building import generate
from onefactor.derivation.examining import examine
from onefactor.derivation.routes import route
from onefactor.registry import catalogue

CELLS = ((80, 18), (140, 32), (252, 56))
"""Proposition 4.9 at about 10^6, 10^7 and 10^8 edges."""


def certified(n: int, g: int) -> bool:
    node = route(catalogue(), n, g, 3)
    return examine(catalogue(), node, generate(catalogue(), node)).status == "passed"


def rows() -> Iterator[Row]:
    certified(*CELLS[0])
    timed = in_turn(5, *(partial(certified, *cell) for cell in CELLS))
    each = [seconds * 1e9 / edge_count(*cell) for seconds, cell in zip(timed, CELLS, strict=True)]
    for (n, g), nanoseconds in zip(CELLS, each, strict=True):
        yield f"OF({n},{g}), {edge_count(n, g) / 1e6:.1f} M edges", "", spread(nanoseconds, "ns an edge")
    ratios = [max(turn) / min(turn) for turn in zip(*each, strict=True)]
    yield "The slowest of the three, against the fastest", "at most 2", spread(ratios, "times")

    peaks: list[int] = []

    def largest() -> bool:
        peaks.append(peak_bytes("-m", __name__, 400, 100))
        return True

    (seconds,) = in_turn(3, largest)
    yield "OF(400,100), 798 M edges, with start-up", "under 60 s", spread(seconds, "s")
    yield "Its peak memory", "under 512 MB", spread([peak / 1e6 for peak in peaks], "MB")


if __name__ == "__main__":
    sys.exit(not certified(*map(int, sys.argv[1:])))
