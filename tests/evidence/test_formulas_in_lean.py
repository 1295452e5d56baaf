"""These tests show what audits and stored sets make of Lean's verdicts on formulas. A stand-in plays Lean."""

import json
from functools import partial

import pytest

from lean_support import StandIn
from onefactor import formulas
from onefactor.evidence.formulas import files_of
from onefactor.evidence.formulas_in_lean import PROOF, FormulasInLean
from onefactor.evidence.lean import DERIVED
from onefactor.lean import cheating, generator
from onefactor.model.outcome import guarded
from onefactor.registry import catalogue
from signing import Signed
from support import invoke, results, statement, statuses

NAME = f"theorem-1.3/proof-{PROOF}"
TEXT = formulas.shipped("theorem_1_3")


@pytest.fixture
def stand_in(quick, monkeypatch):
    return StandIn().play(monkeypatch)


@pytest.fixture
def audit(stand_in, key, tmp_path):
    def made(*flags, code=0):
        line = ("audit", "--max-n", 3, "--max-g", 2, "--claim", "1.3", "--lean", "--key", key)
        done = invoke(*line, *flags, "--out", tmp_path / "audit")
        assert done.returncode == code, done.stdout + done.stderr
        return Signed(tmp_path / "audit", key)

    return made


def proofs(signed):
    return [claim["proofs"] for claim in results(signed.out)["claims"]]


def test_every_file_goes_to_lean_and_every_theorem_that_can_be_derived_is():
    checks = {
        claim.id: [check for check in claim.all_checks.values() if isinstance(check, FormulasInLean)]
        for claim in catalogue().values()
    }
    for name, found in checks.items():
        assert [check.text for check in found if check.beside] == [
            x.text for x in files_of(catalogue()[name])
        ]
    derived = {check.derives for found in checks.values() for check in found if check.derives}
    assert derived == set(DERIVED) == set(generator.DERIVABLE)


def test_the_certificate_holds_the_statement_and_the_formulas(audit, stand_in):
    signed = audit()
    assert PROOF in proofs(signed)[0]
    stated = statement(signed.path(NAME))["predicate"]["checked"]["statement"]
    assert "IsDecomposition" in stated and stated.strip() in stand_in.challenges()
    assert (signed.folder / f"{NAME}.of").read_text() == TEXT
    assert invoke("verify", signed.out, signed.path(NAME), "--lean").returncode == 0


@pytest.mark.parametrize("theorem", ["holds", "has_case"])
def test_a_file_that_lean_does_not_confirm_is_an_error_and_refutes_nothing(audit, stand_in, theorem):
    stand_in.rejects[f"Formulas.Of_theorem_1_3.{theorem}"] = "the proof uses sorry"
    signed = audit(code=2)
    assert statuses(results(signed.out)) == {"theorem-1.3": "error"} and not signed.path(NAME).exists()
    assert "refutes nothing: the proof uses sorry" in results(signed.out)["problems"][0]["detail"]


def control_outcomes():
    FormulasInLean.perform_together([], print)
    return {control.id: guarded(partial(control.run, None)) for control in FormulasInLean.controls()}


@pytest.mark.parametrize("control", [control.id for control in FormulasInLean.controls()])
def test_a_control_tells_when_a_false_proof_is_accepted(monkeypatch, control):
    StandIn(accepts={control}).play(monkeypatch)
    assert [name for name, outcome in control_outcomes().items() if outcome.status != "failed"] == [control]


@pytest.mark.parametrize(("name", "cause"), [("unaltered", "true proof"), ("wrong_file", "another reason")])
def test_a_control_does_not_pass_by_accident(monkeypatch, name, cause):
    StandIn(rejects={name: "by accident"}).play(monkeypatch)
    outcome = control_outcomes()[f"{PROOF}-wrong-file"]
    assert outcome.status == "error" and cause in outcome.message


def test_a_users_file_goes_to_lean_only_if_it_is_proved(audit, stand_in, tmp_path):
    right, wrong = cheating.FILES["unaltered"], cheating.FILES["wrong_file"]
    (tmp_path / "right.of").write_text(right)
    (tmp_path / "wrong.of").write_text(wrong)
    signed = audit("--with", tmp_path / "right.of", "--with", tmp_path / "wrong.of", code=1)
    assert proofs(signed)[1:] == [["formulas", PROOF], []] and stand_in.generated == [TEXT, right]
    assert invoke("verify", signed.path(f"with-right/proof-{PROOF}"), "--lean").returncode == 0


def verdicts(signed, *flags):
    again = signed.out.with_name("again")
    return [
        invoke("verify", signed.out, *flags).returncode,
        invoke("regenerate", signed.out, "--out", again, *flags).returncode,
    ]


def test_another_statement_beside_the_same_formulas_is_rejected(audit):
    signed = audit()
    signed.resign(NAME, lambda fields: fields["predicate"]["checked"].update(statement="theorem t : False"))
    assert verdicts(signed) == [1, 1]


def test_the_lean_is_generated_again_from_the_stored_formulas(audit, stand_in, monkeypatch):
    earlier = TEXT.replace("m+k", "k+m")
    with monkeypatch.context() as patch:
        patch.setattr(formulas, "shipped", lambda name: earlier)
        made = catalogue()["theorem-1.3"].all_checks[PROOF].presumed()
    signed = audit()
    signed.witness(NAME, made.text, ".of")
    assert "not that of its formulas" in invoke("verify", signed.path(NAME)).stdout
    signed.resign(NAME, lambda fields: fields["predicate"]["checked"].update(made.checked))
    assert verdicts(signed) == [0, 0] and earlier not in stand_in.generated
    assert verdicts(signed, "--lean") == [0, 0] and stand_in.generated.count(earlier) == 2


def test_stored_formulas_that_cover_less_are_not_verified(audit, stand_in, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(formulas, "shipped", lambda name: TEXT.replace("n >= 2", "n >= 3"))
        made = catalogue()["theorem-1.3"].all_checks[PROOF].presumed()
    signed = audit()
    signed.witness(NAME, made.text, ".of")
    signed.resign(NAME, lambda fields: fields["predicate"]["checked"].update(made.checked))
    done = invoke("verify", signed.path(NAME), "--lean", "--json")
    assert done.returncode and "does not cover" in str(json.loads(done.stdout)["paths"][0]["problems"])
