"""This module gets the outcomes of a plan's tasks, for both `audit` and `verify`."""

from collections.abc import Callable, Collection, Iterator
from functools import partial

from onefactor.core.limits import require_integer
from onefactor.core.pool import LocalPool, Workers, available_cores
from onefactor.derivation.routes import fallback
from onefactor.model.outcome import Outcome
from onefactor.model.settings import CONTROLS
from onefactor.sweep.plan import Plan, Task, perform
from onefactor.sweep.running import bundles, run_all

MAX_JOBS = 1024


def local_pool(jobs: int | None) -> LocalPool:
    """Return a pool, in which no process starts until it is given work."""
    if jobs is not None:
        require_integer("--jobs", jobs, 1)
    return LocalPool(min(jobs or available_cores(), MAX_JOBS))


def apart(plan: Plan, options: Collection[str], notice: Callable[[str], None]) -> dict[Task, Outcome]:
    """Run the kinds that need a flag. Those not among `options` are not run, but presumed to pass."""
    found: dict[Task, Outcome] = {}
    for kind in plan.catalogue.kinds:
        if not kind.option:
            continue
        entries = [entry for entry in plan.entries if type(entry.check) is kind]
        checks, tried = [entry.check for entry in entries], kind.option in options
        outcomes = kind.perform_together(checks, notice) if tried else [check.presumed() for check in checks]
        found |= {entry.task: outcome for entry, outcome in zip(entries, outcomes, strict=True)}
        for task in (
            Task(CONTROLS, control.id) for control in kind.controls() if control.id in plan.controls
        ):
            found[task] = perform(plan.settings, task) if tried else Outcome("failed")
    return found


def prepare(plan: Plan, tasks: Collection[Task], workers: Workers) -> None:
    """Compile the kernels once, before there are workers to do it each."""
    claim = fallback(plan.catalogue)
    perform(plan.settings, Task.of(claim.id, claim.main.id, {"n": 2, "g": 3}))
    workers.prepare(len(list(bundles({task: plan.costs[task].seconds for task in tasks}))))


def swept(plan: Plan, tasks: Collection[Task], workers: Workers) -> Iterator[tuple[Task, Outcome]]:
    """Run the tasks, and yield their outcomes in the order in which they finish."""
    seconds = {task: plan.costs[task].seconds for task in tasks}
    return run_all(partial(perform, plan.settings), seconds, workers)
