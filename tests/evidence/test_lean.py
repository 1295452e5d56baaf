"""What audits and stored sets make of Lean's verdicts. Lean itself is played by a stand-in."""

import json

import pytest

from lean_support import StandIn
from onefactor import lean
from onefactor.checkers.lean import sources
from onefactor.evidence.lean import LeanProof
from onefactor.lean.toolchain import needed_version
from onefactor.registry import catalogue
from signing import Signed, rejected
from support import contents, invoke, payloads, refused, results, run, statement, statuses

AUDIT = ("audit", "--max-n", 4, "--max-g", 2, "--claim", "1.2", "--claim", "2.2")
NAMES = ["lemma-1.2/proof-lean", "example-2.2/proof-lean"]
NAME = NAMES[0]


@pytest.fixture
def stand_in(quick, monkeypatch):
    return StandIn().play(monkeypatch)


@pytest.fixture
def audit(stand_in, key, tmp_path):
    def made(*flags, code=0):
        assert invoke(*AUDIT, *flags, "--key", key, "--out", tmp_path / "audit").returncode == code
        return Signed(tmp_path / "audit", key)

    return made


def proofs(signed):
    return [claim["proofs"] for claim in results(signed.out)["claims"]]


def test_the_claims_name_every_statement_of_the_challenge():
    checks = {
        claim.id: check
        for claim in catalogue().values()
        for check in claim.all_checks.values()
        if isinstance(check, LeanProof)
    }
    assert {name for check in checks.values() for name in check.theorems} == set(lean.statement_names())
    for claim in catalogue().values():
        if claim.of_paper:
            own = claim.id.replace("-", "_").replace(".", "_")
            assert {name for name in lean.statement_names() if f"{name}_".startswith(f"{own}_")} <= set(
                checks[claim.id].theorems
            )
    assert {control.id for control in LeanProof.controls()} == set(lean.CONTROLS)


def test_without_the_flag_there_is_no_lean(audit, stand_in):
    stand_in.installed = False
    signed = audit()
    assert proofs(signed) == [[], []] and not list(signed.folder.rglob("*lean*"))
    assert not [each for each in results(signed.out)["controls"] if each["kind"] == "lean"]
    assert invoke("verify", signed.out, "--lean").returncode == 0


def test_with_the_flag(audit, stand_in, tmp_path):
    signed = audit("--lean")
    assert proofs(signed) == [["lean"], ["lean"]]
    assert statement(signed.path("index"))["predicate"]["options"] == ["lean"]
    checked = statement(signed.path(NAME))["predicate"]["checked"]
    assert (checked["sources"], checked["toolchain"]) == (lean.sources_digest(), needed_version())
    verified = invoke("verify", signed.out, signed.path(NAME), "--lean", "--json")
    assert (verified.returncode, json.loads(verified.stdout)["not_replayed"]) == (0, [])
    again = invoke(
        "regenerate", signed.out, "--out", tmp_path / "again", "--lean", "--key", signed.key, "--json"
    )
    assert (again.returncode, json.loads(again.stdout)["not_replayed"]) == (0, [])
    assert contents(tmp_path / "again") == contents(signed.out) and stand_in.built.count(sources.read()) == 4


def test_a_rejected_proof_refutes_nothing(audit, stand_in):
    stand_in.rejects["lemma_1_2"] = "the proof uses sorry"
    signed = audit("--lean", code=2)
    found = results(signed.out)
    assert statuses(found) == {"lemma-1.2": "error", "example-2.2": "verified"}
    assert "uses sorry" in found["problems"][0]["detail"]
    assert all(each["on_record"] for each in found["findings"])
    assert "lean" not in proofs(signed)[0] and not signed.path(NAME).exists()


def test_an_accepted_control_takes_every_proof(audit, stand_in):
    stand_in.accepts.add("lean-sorry")
    assert proofs(audit("--lean", code=1)) == [[], []]


def test_a_proof_of_ours_that_fails_is_no_evidence_against_a_set(audit, stand_in):
    signed = audit("--lean")
    stand_in.rejects["lemma_1_2"] = "the proof uses sorry"
    for path in (signed.out, signed.path(NAME)):
        done = invoke("verify", path, "--lean")
        assert done.returncode == 2 and "NOT VERIFIED" in done.stdout and "uses sorry" in done.stdout


def test_a_missing_toolchain_is_one_line_and_loses_nothing(audit, tmp_path):
    signed = audit("--lean")
    before, nowhere = contents(signed.out), str(tmp_path / "nowhere")
    env = {"PATH": nowhere, "ELAN_HOME": nowhere, "XDG_DATA_HOME": nowhere, "HOME": nowhere}
    refused(run(*AUDIT, "--lean", "--out", signed.out, env=env), "make proofs")
    refused(run("regenerate", signed.out, "--lean", "--out", tmp_path / "again", env=env), "make proofs")
    done = run("verify", signed.out, "--lean", env=env)
    assert done.returncode == 2 and "NOT VERIFIED" in done.stdout and "make proofs" in done.stdout
    assert contents(signed.out) == before and not contents(tmp_path / "again")


def test_without_the_flag_a_stored_proof_is_not_replayed(audit, stand_in, tmp_path):
    signed = audit("--lean")
    stand_in.installed = False
    for line in (["verify", signed.out], ["regenerate", signed.out, "--out", tmp_path / "again"]):
        text, fields = invoke(*line), invoke(*line, "--json")
        assert text.returncode == fields.returncode == 0
        assert json.loads(fields.stdout)["not_replayed"] == NAMES and all(
            name in text.stdout for name in NAMES
        )
    assert not [name for name in contents(tmp_path / "again") if "lean" in name]
    assert proofs(Signed(tmp_path / "again", signed.key)) == [[], []]
    assert signed.verify().methods.total() == len(payloads(signed.out)) - 1 - len(NAMES)
    alone = signed.verify(NAME)
    assert (alone.exit_code, alone.not_replayed) == (2, [NAME])


def both(signed, *flags):
    """The exit code and the JSON of `verify`, and of `regenerate`."""
    verified = invoke("verify", signed.out, *flags, "--json")
    again = invoke("regenerate", signed.out, "--out", signed.out.with_name("again"), *flags, "--json")
    return [
        (verified.returncode, json.loads(verified.stdout)["paths"][0]),
        (again.returncode, json.loads(again.stdout)),
    ]


with_and_without = pytest.mark.parametrize("flags", [[], ["--lean"]], ids=["not replayed", "replayed"])


@with_and_without
def test_tidier_proofs_are_remarked(audit, monkeypatch, flags):
    signed, files = audit("--lean"), sources.read()
    monkeypatch.setattr(sources, "read", lambda: {**files, "OneFactor.lean": files["OneFactor.lean"] + b"\n"})
    for code, found in both(signed, *flags):
        assert code == 0 and [each["cause"].count("same statement") for each in found["remarks"]] == [1, 1]


@with_and_without
def test_another_statement_is_rejected_and_never_built(audit, stand_in, flags):
    signed = audit("--lean")
    signed.witness(NAME, b"theorem lemma_1_2 : False := sorry\n", ".lean")
    (signed.folder / "lakefile.lean").write_text("#eval 1\n")
    for code, found in both(signed, *flags):
        assert code == 1 and f"{NAME}.dsse.json" in str(found.get("problems") or found["differences"])
    assert invoke("verify", signed.path(NAME), *flags).returncode == 1
    assert stand_in.built.count(sources.read()) == (4 if flags else 1)
    assert "False" not in stand_in.challenges().replace(lean.challenge_text(), "")


def test_a_missing_certificate_is_missed_without_the_flag_too(audit):
    signed = audit("--lean")
    signed.path(NAME).unlink()
    (signed.folder / f"{NAME}.lean").unlink()
    assert [code for code, _ in both(signed)] == [1, 1]


def test_a_set_cannot_drop_the_flag_and_keep_the_proofs(audit):
    def drop(index):
        index["predicate"]["options"] = []
        for name in NAMES:
            del index["predicate"]["certificates"][name]

    signed = audit("--lean")
    signed.resign("index", drop)
    for path in list(signed.folder.rglob("proof-lean.*")):
        path.unlink()
    rejected(signed.verify(), "audit.json", "claims[lemma-1.2].proofs")
