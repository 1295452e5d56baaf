"""The gate gives a verdict only if Lean gave one."""

from types import SimpleNamespace

import pytest

from lean_support import BAD_PROOF, VERSION, comparison, kernel_error
from onefactor.checkers.lean.process import LeanOutput, NotJudged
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
        ("module OneFactor", "module OneFactor.Hidden", 0, "did not replay OneFactor.Hidden"),
        ("2 of 2", "2 of 3", 0, "code 0"),
        ("proved OneFactor.b", "rejected OneFactor.b: no", 0, "code 0"),
        ("proved OneFactor.b", "proved OneFactor.a", 0, "code 0"),
        ("proved OneFactor.b", "proved OneFactor.c", 0, "expected statements in the challenge: b, c"),
        ("proved\n", "proved\nPANIC\n", 0, "PANIC"),
    ],
)
def test_a_comparison_that_does_not_add_up_is_no_verdict(scripted, old, new, code, cause):
    scripted.steps["compare"] = (comparison({"a": None, "b": None})[0].replace(old, new), code)
    not_judged(scripted, cause)


def gate_with(folder, **modules):
    """Return a gate over these compiled modules, whose leanchecker passes whatever it is given."""

    def run(program, arguments, *more):
        return LeanOutput(0, "".join(f"replaying {name}\n" for name in arguments[1:]))

    gate = Gate(SimpleNamespace(folder=folder, run=run), VERSION)
    for name, content in modules.items():
        place = gate.place_of(f"OneFactor.{name.replace('_', '.')}")
        place.parent.mkdir(parents=True, exist_ok=True)
        place.write_bytes(content)
    return gate


def test_a_record_holds_only_for_the_very_bytes_that_were_replayed_and_never_for_a_generated_module(tmp_path):
    first = gate_with(tmp_path / "1", A=b"a", B=b"b", Generated_C=b"c")
    first.replay(["OneFactor.A", "OneFactor.Generated.C"], 1)
    assert first.record() == {}
    first.replay(["OneFactor.B"], 1)
    same, other = (
        gate_with(tmp_path / "2", A=b"a", D=b"d", Generated_C=b"c"),
        gate_with(tmp_path / "3", A=b"a", B=b"x"),
    )
    for gate, replayed in ((same, ["A"]), (other, [])):
        gate.recall(first.record())
        assert [x for x in ("A", "B", "D", "Generated.C") if gate.has_replayed(f"OneFactor.{x}")] == replayed
    same.replay(["OneFactor.D"], 1)
    assert sorted(same.record()) == ["OneFactor.A", "OneFactor.B", "OneFactor.D"] and other.record() == {}


def test_the_challenge_is_compiled_on_each_run_and_sees_no_module_of_the_library(scripted):
    scripted.judge()
    scripted.judge()
    assert [imports for step, _, imports in scripted.log if step == "state"] == [(), ()]


@pytest.mark.parametrize("module", ["Init", "Challenge", "OneFactor/../Init", "OneFactors", "OneFactor..x"])
def test_no_module_can_take_the_place_of_the_challenge_or_of_leans_own(tmp_path, module):
    with pytest.raises(NotJudged, match="not part of the library"):
        Gate(SimpleNamespace(folder=tmp_path), VERSION).place_of(module)
