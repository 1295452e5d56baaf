"""The audit's own plan, one test for each claim, check and instance: `pytest -n auto --max-n N --max-g G`."""

from collections import defaultdict

from onefactor.claims.registry import CLAIMS
from onefactor.core.limits import Bounds
from onefactor.sweep.plan import CONTROL, perform, plan


def pytest_generate_tests(metafunc):
    tasks = plan(Bounds(metafunc.config.getoption("max_n"), metafunc.config.getoption("max_g")), CLAIMS)
    controls = [task for task in tasks if task.claim == CONTROL]
    faulty, sound = defaultdict(list), []
    for task in tasks[: -len(controls)]:
        (faulty[f"{task.claim}-{task.check}"] if task.definition.known else sound).append(task)
    for name, chosen in (("task", sound), ("control", controls)):
        if name in metafunc.fixturenames:
            metafunc.parametrize(name, chosen, ids=lambda task: task.label)
    if "on_record" in metafunc.fixturenames:
        metafunc.parametrize("on_record", faulty.values(), ids=faulty.keys())


def test_holds(task):
    outcome = perform(task)
    assert outcome.status == "passed", outcome.message


def test_fails_as_on_record(on_record):
    assert {perform(task).status for task in on_record} - {"passed"} == {"failed"}


def test_is_rejected(control):
    outcome = perform(control)
    assert outcome.status == "failed", outcome.message
