import fcntl
import gc
import os
import shutil
import signal
from dataclasses import replace
from importlib import import_module

import pytest
from hypothesis import HealthCheck, settings

import onefactor
import shortcuts
from onefactor import registry
from onefactor.checkers.formulas import prover
from onefactor.model.settings import CONTROLS
from onefactor.store import keys
from onefactor.sweep.plan import Plan
from signing import Signed

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure():
    """Undo two settings of the shell that the tested processes would inherit."""
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores Ctrl-C
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # each process would compile the whole package again
    gc.set_threshold(100_000)  # as the command does


def pytest_collection_finish():
    gc.freeze()  # the libraries and the tests stay for the whole session


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Whatever runs an audit, or stands in end_to_end/, is slow."""
    for item in items:
        if item.path.parent.name == "end_to_end" or {"remembered", "in_process"} & set(item.fixturenames):
            item.add_marker("slow")


def pytest_addoption(parser):
    parser.addoption("--max-n", type=int, default=16, help="The sweep's largest number of parts.")
    parser.addoption("--max-g", type=int, default=4, help="The sweep's largest part size.")


@pytest.fixture(scope="session", autouse=True)
def private_state_folder(tmp_path_factory):
    """Audits keep their journal's secret in the user's state folder; those of the tests must not."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
        yield


@pytest.fixture(scope="session")
def once(tmp_path_factory):
    """`once(name, make)` is a folder that `make` has filled, once for all the workers of pytest-xdist."""
    base = tmp_path_factory.getbasetemp()
    root = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def folder(name, make):
        with (root / f"{name}.lock").open("a") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (root / f"{name}.done").exists():
                shutil.rmtree(root / name, ignore_errors=True)
                (root / name).mkdir()
                make(root / name)
                (root / f"{name}.done").touch()
        return root / name

    return folder


@pytest.fixture(scope="session")
def remembered(once):
    """`perform`, with a memory. The controls are run now, before a test can change the code."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(shortcuts.FOLDER, str(once("outcomes", lambda _: None)))
        shortcuts.compile_templates_once(patch.setattr)
        plan = Plan(registry.choose_settings(2, 2, ["2.2"], 0))
        for task in plan.costs:
            if task.claim == CONTROLS:
                shortcuts.remembered(plan.settings, task)
        yield shortcuts.remembered


@pytest.fixture
def in_process(monkeypatch):
    """Audits start no worker, and typeset no PDF."""
    monkeypatch.setattr("onefactor.core.pool.ProcessPoolExecutor", shortcuts.Inline)
    monkeypatch.setattr(import_module("onefactor.render"), "as_pdf", lambda *_: b"%PDF")


@pytest.fixture
def quick(in_process, remembered, monkeypatch):
    """Nor do they run a task twice, unless its claim is added to this set."""
    for module in ("outcomes", "plan"):
        monkeypatch.setattr(f"onefactor.sweep.{module}.perform", remembered)
    monkeypatch.setattr(prover, "prove", shortcuts.with_memory(prover.prove))
    monkeypatch.setattr(shortcuts, "AFRESH", set())
    return shortcuts.AFRESH


@pytest.fixture
def revise(monkeypatch):
    """`revise(name, **fields)` changes a claim, and `revise(name, check, **fields)` one of its checks."""

    def change(name, check=None, /, **fields):
        module = next(each for each in map(import_module, registry.MODULES) if each.CLAIM.id == name)
        if check:
            assert check in module.CLAIM.all_checks
            fields = {
                part: tuple(replace(each, **fields) if each.id == check else each for each in checks)
                for part, checks in (("checks", module.CLAIM.checks), ("proofs", module.CLAIM.proofs))
            }
        monkeypatch.setattr(module, "CLAIM", replace(module.CLAIM, **fields))
        registry.catalogue.cache_clear()

    yield change
    registry.catalogue.cache_clear()


@pytest.fixture
def next_plan(monkeypatch):
    """Calling it makes this a later release, and gives that release's plan."""

    def advance():
        monkeypatch.setattr(registry, "PLAN", registry.PLAN + 1)
        monkeypatch.setattr("onefactor.store.statements.PLAN", registry.PLAN)
        registry.catalogue.cache_clear()
        return registry.PLAN

    yield advance
    registry.catalogue.cache_clear()


@pytest.fixture(scope="session")
def key(once):
    return once("key", lambda folder: keys.create(folder / "key.pem")) / "key.pem"


@pytest.fixture(scope="session")
def shared(once, key, remembered):
    """A signed audit, made once. Not to be changed."""

    def audit(name, max_n, max_g, claims):
        def make(out):
            with pytest.MonkeyPatch.context() as patch:
                patch.setattr("onefactor.sweep.outcomes.perform", remembered)
                assert onefactor.audit(max_n, max_g, out, claims=claims, key=key, keep_witnesses=100).passed

        return Signed(once(name, make), key)

    return audit


@pytest.fixture(scope="session")
def original(shared):
    return shared("original", 6, 3, ["1.2", "4.1", "4.2", "4.3", "4.5", "4.11", "detachment"])


@pytest.fixture(scope="session")
def two_lemmas(shared):
    return shared("two-lemmas", 4, 3, ["4.1", "4.4"])


@pytest.fixture
def signed(original, quick, tmp_path):
    """A set with every sort of witness, to be damaged."""
    return original.copy(tmp_path / "audit")


@pytest.fixture
def small(two_lemmas, quick, tmp_path):
    """One that is quicker to verify, with a proof from formulas and a finding."""
    return two_lemmas.copy(tmp_path / "audit")
