"""A step of a proof shows that it met each case that the text distinguishes."""

import dis
import inspect
import re
import sys
from collections import defaultdict
from dataclasses import replace
from functools import cache
from types import CodeType

import pytest

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.evidence import steps
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.scene import Instance, Observation
from onefactor.evidence.steps.sets import edge
from onefactor.model.outcome import guarded
from onefactor.registry import catalogue
from shortcuts import cheaply
from support import results, run

pytestmark = pytest.mark.slow

STEPS = {
    f"{claim.id}/{check.id}": (claim, check)
    for claim in catalogue().values()
    for check in claim.all_checks.values()
    if isinstance(check, ProofStep)
}
SOUND = [name for name, (_, step) in STEPS.items() if not step.known]


@cache
def scenes(claim, within):
    claim = catalogue()[claim]
    return [steps.scene(catalogue(), claim, cell) for cell in steps.instances(catalogue(), claim, within)]


def scenes_of(name):
    claim, step = STEPS[name]
    return scenes(claim.id, step.within)


@cache
def observed(name):
    """For each instance, the cases met and the (case, class, edge) of each edge that the step locates."""
    found, locate = [], Instance.locate
    with pytest.MonkeyPatch.context() as patch:
        asked = []
        patch.setattr(Instance, "locate", lambda s, *given: asked.append(given) or locate(s, *given))
        for s in scenes_of(name):
            met, located = set(), set()
            for seen in STEPS[name][1].run(s):
                met.add(seen.case)
                located |= {(seen.case, given[2], edge(*given[0])) for given in asked}
                asked.clear()
            found.append((s, met, located))
    return found


def function_of(step):
    return getattr(step.run, "func", step.run)


@pytest.mark.parametrize("name", SOUND)
def test_a_step_meets_exactly_its_cases_and_is_idle_only_where_it_says(name):
    _, step = STEPS[name]
    assert set().union(*(met for _, met, _ in observed(name))) == set(step.cases or [""])
    assert [not met for _, met, _ in observed(name)] == [
        evaluate(step.idle, s.parameters) for s in scenes_of(name)
    ]


def test_a_repair_is_checked_in_the_cases_of_the_step_that_fails():
    failing = [step for _, step in STEPS.values() if step.known]
    assert failing
    for step in failing:
        assert (step.known.repaired.cases, step.known.repaired.within) == (step.cases, step.within)


@pytest.mark.parametrize("name", SOUND)
def test_each_family_of_classes_that_a_step_names_is_a_case_of_its_own(name):
    families = defaultdict(set)
    for _, _, located in observed(name):
        for case, named, _ in located:
            # The superscript of a B or a C tells two families apart; that of an E is an index.
            families[case].add(re.sub(r"_\{.*?\}", "", named) if named[0] in "BC" else named[0])
    assert all(len(each) == 1 for each in families.values()), families


@pytest.mark.parametrize("name", SOUND)
def test_the_instances_of_a_step_include_each_variant_of_the_construction(name):
    for census in STEPS[name][0].recipe.censuses:
        assert any(evaluate(census.when, s.parameters) for s in scenes_of(name))


@pytest.mark.parametrize("number", ["3.1", "3.2", "4.4", "4.5", "4.6", "4.7", "4.8", "4.9", "4.10"])
def test_the_cases_of_a_proof_together_locate_every_edge(number):
    claim = catalogue().find(number)
    for runs in zip(*(observed(name) for name in SOUND if STEPS[name][0] is claim), strict=True):
        located = {each for _, _, found in runs for _, _, each in found}
        assert located == {edge(*ends) for ends in runs[0][0].ascending}


def unreached(function, runs):
    """The lines with an instruction that never ran. So each arm of a conditional expression counts too."""

    def codes(code):
        yield code
        for constant in code.co_consts:
            yield from codes(constant) if isinstance(constant, CodeType) else ()

    own, left = set(codes(function.__code__)), {}
    for code in own:
        for each in dis.get_instructions(code):
            if each.opname.startswith(("LOAD_", "YIELD_")) and each.argval is not None:
                left[code, each.offset] = each.positions.lineno

    def trace(frame, event, _):
        if frame.f_code not in own:
            return None
        frame.f_trace_opcodes = True
        left.pop((frame.f_code, frame.f_lasti), None)
        return trace

    before = sys.gettrace()
    for each in runs:
        sys.settrace(trace)
        try:
            list(each())
        finally:
            sys.settrace(before)
        if not left:
            break
    return sorted(set(left.values()))


@pytest.mark.skipif(sys.version_info >= (3, 12), reason="later interpreters trace instructions otherwise")
def test_every_branch_of_every_step_is_taken_within_its_bounds():
    def forgetful(g):
        yield "Case 1" if g > 6 else "Case 2"

    assert unreached(forgetful, [lambda: forgetful(2)]) == [inspect.getsourcelines(forgetful)[1] + 1]
    runs = defaultdict(list)
    for name, (_, step) in STEPS.items():
        for rank, s in enumerate(scenes_of(name)):
            runs[function_of(step)].append((rank, lambda step=step, s=s: step.run(s)))
    missed = {
        f"{function.__module__}.{function.__name__}": lines
        for function, each in runs.items()
        if (lines := unreached(function, [go for _, go in sorted(each, key=lambda pair: pair[0])]))
    }
    assert not missed


@pytest.mark.parametrize(("declared", "case"), [((), "Case 1"), (("Case 1",), ""), (("Case 1",), "Case 3")])
def test_an_observation_outside_the_declared_cases_is_an_error(declared, case):
    claim, step = STEPS["lemma-4.5/crossing-factors"]
    changed = replace(step, cases=declared, run=lambda _: iter([Observation(True, case=case)]))
    outcome = guarded(lambda: changed.perform(catalogue(), claim, {"n": 6, "g": 2}))
    assert outcome.status == "error" and "does not declare" in outcome.message


def test_each_control_is_rejected_for_what_it_skips():
    controls = {each.id: each for each in ProofStep.controls() if each.since == 2}
    claim, step = STEPS["lemma-4.5/crossing-edges-repaired"]

    def reason(control):
        [skips] = control.run.args
        changed = replace(step, run=lambda s: (seen for seen in step.run(s) if not skips(s, seen.case)))
        cells = [{"n": n, "g": g} for n, g in ((6, 2), (8, 2), (8, 3))]
        return changed.unmet([changed.perform(catalogue(), claim, cell) for cell in cells])

    assert {each.run(catalogue()).status for each in controls.values()} == {"failed"}
    assert {name: reason(each) for name, each in controls.items()} == {
        "step-case": "The step never met this case: Case 1.",
        "step-branch": "The step never met this case: Case 2, $a > b$.",
        "step-instance": "The step looked at nothing for $n = 6$, $g = 2$.",
    }
    assert steps._skipping(lambda s, case: False, catalogue()).status == "passed"


def test_a_step_that_skips_case_1_of_doubling_stops_the_audit_from_passing(tmp_path, remembered):
    patch = """
from onefactor.paper.lemma_4_5.claim import CLAIM
step = CLAIM.all_checks["crossing-edges-repaired"]
object.__setattr__(step, "run", lambda s, whole=step.run: whole(s) if s.g in (2, 6) else iter(()))
"""
    arguments = ("--max-n", 6, "--max-g", 2, "--claim", "4.5", "--jobs", 1, "--out", tmp_path)
    patch += cheaply(("lemma-4.5", "crossing-edges"), ("lemma-4.5", "crossing-edges-repaired"))
    assert run("audit", *arguments, patch=patch).returncode == 2
    found = results(tmp_path)
    assert [(each["check"], each["result"], each["detail"]) for each in found["problems"]] == [
        ("crossing-edges-repaired", "error", "The step never met this case: Case 1.")
    ]
    assert found["claims"][0]["status"] == "error"
    assert [each["repair_checked"] for each in found["findings"] if each["check"] == "crossing-edges"] == [
        False
    ]
