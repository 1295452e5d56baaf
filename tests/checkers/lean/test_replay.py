"""The gate gives a verdict only if Lean gave one."""

from types import SimpleNamespace

import pytest

from lean_support import BAD_PROOF, VERSION, comparison, kernel_error
from onefactor.checkers.lean.process import NotJudged
from onefactor.checkers.lean.replay import Gate
from onefactor.core.errors import OnefactorError


def not_judged(scripted, cause):
    with pytest.raises(OnefactorError, match=f"^the Lean proofs could not be judged: .*{cause}") as raised:
        scripted.judge()
    assert "\n" not in str(raised.value)


def test_each_statement_has_its_own_verdict(scripted):
    scripted.steps["compare"] = comparison({"b": "the proof uses sorry", "a": None})
    result = scripted.judge()
    assert list(result.reasons.items()) == [("a", None), ("b", "the proof uses sorry")]
    assert not result.proved("riemann")


@pytest.mark.parametrize(
    ("step", "answer", "reason"),
    [
        ("compile", (BAD_PROOF, 1), "does not build: OneFactor.lean:3: unsolved goals"),
        ("check", kernel_error("OneFactor"), "the kernel rejects the library: while replaying"),
        ("compare", kernel_error("OneFactor"), "the kernel rejects a proof: while replaying"),
    ],
)
def test_a_fault_in_the_library_rejects_every_statement(scripted, step, answer, reason):
    scripted.steps[step] = answer
    result = scripted.judge()
    assert reason in result.why_not("a") and reason in result.why_not("b")


@pytest.mark.parametrize("step", ["compile", "check", "state", "compare"])
@pytest.mark.parametrize(
    ("text", "code", "cause"),
    [
        (BAD_PROOF + "No space left on device\n", 1, "disk is full"),
        (BAD_PROOF + "INTERNAL PANIC: out of memory\n", 1, "out of memory"),
        (BAD_PROOF + kernel_error("OneFactor")[0], 137, "killed"),
        (BAD_PROOF, -9, "killed"),
        ("A.lean:1:0: error: object file 'B.olean' of module B does not exist\n", 1, "use a file"),
        ("error: unknown option\n", 1, "said: error: unknown option"),
        ("", 1, "said nothing"),
    ],
)
def test_an_accident_is_no_verdict(scripted, step, text, code, cause):
    scripted.steps[step] = (text, code)
    not_judged(scripted, cause)


def test_a_challenge_with_an_error_is_no_verdict(scripted):
    scripted.steps["state"] = ("Challenge.lean:1:0: error: unknown identifier\n", 1)
    not_judged(scripted, "said: Challenge.lean")


@pytest.mark.parametrize(
    ("old", "new", "code", "cause"),
    [
        ("", "", 1, "code 1"),
        ("", "", -9, "killed"),
        ("Lean ", "Lean 1", 0, "Lean 1.* ran"),
        ("2 of 2 statements are proved\n", "", 0, "code 0"),
        ("2 of 2", "2 of 3", 0, "code 0"),
        ("proved OneFactor.b", "rejected OneFactor.b: no", 0, "code 0"),
        ("proved OneFactor.b", "proved OneFactor.a", 0, "code 0"),
        ("proved OneFactor.b", "proved OneFactor.c", 0, "expected statements in the challenge: b, c"),
        ("proved\n", "proved\nPANIC\n", 0, "PANIC"),
    ],
)
def test_a_comparison_that_does_not_add_up_is_no_verdict(scripted, old, new, code, cause):
    scripted.steps["compare"] = (scripted.steps["compare"][0].replace(old, new), code)
    not_judged(scripted, cause)


def test_only_what_leanchecker_passed_is_said_to_be_replayed(scripted):
    scripted.steps["check"] = ("replaying OneFactor.Other\n", 0)
    scripted.judge()
    assert scripted.calls("compare")[0][-3:] == ["OneFactor", "replayed:", "OneFactor.Other"]


def test_the_challenge_is_compiled_on_each_run_and_sees_no_module_of_the_library(scripted):
    scripted.judge()
    scripted.judge()
    assert [imports for step, _, imports in scripted.log if step == "state"] == [(), ()]


@pytest.mark.parametrize("module", ["Init", "Challenge", "OneFactor/../Init", "OneFactors", "OneFactor..x"])
def test_no_module_can_take_the_place_of_the_challenge_or_of_leans_own(tmp_path, module):
    with pytest.raises(NotJudged, match="not part of the library"):
        Gate(SimpleNamespace(folder=tmp_path), VERSION).place_of(module)
