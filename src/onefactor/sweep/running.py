"""This module runs many tasks: large ones first, small ones in bundles, and again if a worker dies."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from typing import TypeVar

from onefactor.core.errors import OnefactorError
from onefactor.core.pool import Workers
from onefactor.core.version import code_version
from onefactor.model.outcome import Outcome

Item = TypeVar("Item")
BUNDLE_SECONDS = 0.1


def bundles(seconds: Mapping[Item, float]) -> Iterator[list[Item]]:
    bundle: list[Item] = []
    total = 0.0
    for item in sorted(seconds, key=lambda item: -seconds[item]):
        bundle.append(item)
        total += seconds[item]
        if total >= BUNDLE_SECONDS:
            yield bundle
            bundle, total = [], 0.0
    if bundle:
        yield bundle


def _run_bundle(work: Callable[[Item], Outcome], bundle: list[Item], version: str) -> list[Outcome]:
    if version != code_version():  # a worker may join after the start
        raise OnefactorError(f"a worker has onefactor {code_version()}, but this is version {version}")
    return [work(item) for item in bundle]


def run_all(
    work: Callable[[Item], Outcome], seconds: Mapping[Item, float], workers: Workers
) -> Iterator[tuple[Item, Outcome]]:
    """Yield each item once, with its outcome, in the order in which they finish."""
    waiting = deque(bundles(seconds))
    suspects: list[Item] = []
    running: dict[Future[list[Outcome]], list[Item]] = {}

    def submit(bundle: list[Item]) -> Future[list[Outcome]]:
        try:
            return workers.executor.submit(_run_bundle, work, bundle, code_version())
        except workers.lost as error:
            failed: Future[list[Outcome]] = Future()
            failed.set_exception(error)
            return failed

    def result(future: Future[list[Outcome]]) -> list[Outcome] | None:
        while not wait([future], timeout=2).done and not future.cancelled():
            workers.count()
        try:
            return future.result()
        except workers.lost:
            return None
        except CancelledError:
            raise OnefactorError("the scheduler dropped its work; --resume continues the audit") from None

    while waiting or running:
        room = 2 * workers.count()
        while waiting and len(running) < room and not suspects:
            bundle = waiting.popleft()
            running[submit(bundle)] = bundle
        wait(running, timeout=2, return_when=FIRST_COMPLETED)
        for future in [future for future in running if future.done()]:
            bundle, outcomes = running.pop(future), result(future)
            if outcomes is None:
                suspects += bundle
            else:
                yield from zip(bundle, outcomes, strict=True)
        if suspects and not running:
            # Any of these may have killed the worker. When each runs alone, only that one does it again.
            workers.recover()
            for item in suspects:
                for _ in range(workers.tries):
                    if outcomes := result(submit([item])):
                        break
                    workers.recover()
                yield item, outcomes[0] if outcomes else Outcome("error", "It kept killing its worker.")
            suspects.clear()
