"""Time detachment on one core, for each kind of frame list."""

import sys
from collections.abc import Iterator
from functools import partial

from benchmarks.timing import Row, in_turn, peak_bytes, spread
from onefactor.constructions.detachment import generate
from onefactor.core.limits import edge_count

CELLS = {
    (100, 60): "n even",
    (99, 60): "n odd",
    (99, 59): "gn odd",
    (60, 100): "n ≤ g",
    (2, 1000): "n ≤ g",
}


def built(n: int, g: int) -> bool:
    return sum(batch.edges.size for batch in generate(n, g)) == 2 * edge_count(n, g)


def rows() -> Iterator[Row]:
    built(6, 4)
    timed = in_turn(3, *(partial(built, *cell) for cell in CELLS))
    for ((n, g), case), seconds in zip(CELLS.items(), timed, strict=True):
        millions = edge_count(n, g) / 1e6
        target = "at least 3" if (n, g) == (100, 60) else ""
        yield f"({n},{g}), {case}, {millions:.1f} M edges", target, spread(millions / seconds, "M edges/s")
    extra = [peak_bytes("-m", __name__, 100, 60) - peak_bytes("-m", __name__, 6, 4) for _ in range(3)]
    work = "Peak memory at (100,60), less that at (6,4)"
    yield work, "at most 4", spread([peak / edge_count(100, 60) for peak in extra], "bytes an edge")


if __name__ == "__main__":
    sys.exit(not built(*map(int, sys.argv[1:])))
