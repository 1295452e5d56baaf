"""An audit's checks on two workers and on one, without the start-up, the signing and the report."""

from collections.abc import Iterator
from contextlib import closing

from benchmarks.timing import Row, in_turn, spread
from onefactor.claims.registry import CLAIMS
from onefactor.core.limits import Bounds
from onefactor.sweep.plan import cost, perform, plan
from onefactor.sweep.pool import LocalPool
from onefactor.sweep.running import run_all, warm_up


def rows() -> Iterator[Row]:
    seconds = {task.source: cost(task.derivation).seconds for task in plan(Bounds(68, 16), CLAIMS)}
    warm_up(detachment=True)

    def sweep(jobs: int) -> bool:
        with closing(LocalPool(jobs)) as workers:
            return all(outcome.status != "error" for _, outcome in run_all(perform, seconds, workers))

    one, two = in_turn(5, lambda: sweep(1), lambda: sweep(2))
    yield "The sweep for n ≤ 68, g ≤ 16, on two cores", "", spread(two, "s")
    yield "Its speed, against one core", "at least 1.7", spread(one / two, "times")
