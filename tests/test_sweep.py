"""The audit's own plan, one test for each claim, check and instance: `pytest -n auto --max-n N --max-g G`."""

from collections import defaultdict
from functools import cache, partial

import pytest

from onefactor.model.settings import CONTROLS
from onefactor.registry import choose_settings
from onefactor.sweep.plan import Plan


@cache
def plan_for(config):
    return Plan(choose_settings(config.getoption("max_n"), config.getoption("max_g"), None, 0))


def pytest_generate_tests(metafunc):
    plan = plan_for(metafunc.config)
    controls = [task for task in plan.costs if task.claim == CONTROLS]
    faulty, sound = defaultdict(list), []
    for entry in plan.entries:
        (faulty[f"{entry.claim.id}-{entry.check.id}"] if entry.check.known else sound).append(entry.task)
    for name, chosen in (("task", sound), ("control", controls)):
        if name in metafunc.fixturenames:
            metafunc.parametrize(name, chosen, ids=lambda task: task.label)
    if "on_record" in metafunc.fixturenames:
        metafunc.parametrize("on_record", faulty.values(), ids=faulty.keys())


@pytest.fixture(scope="module")
def perform(remembered, pytestconfig):
    return partial(remembered, plan_for(pytestconfig).settings)


def test_holds(task, perform):
    outcome = perform(task)
    assert outcome.status == "passed", outcome.message


def test_fails_as_on_record(on_record, perform):
    assert {perform(task).status for task in on_record} - {"passed"} == {"failed"}


def test_is_rejected(control, perform):
    outcome = perform(control)
    assert outcome.status == "failed", outcome.message
