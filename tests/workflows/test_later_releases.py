"""A stored set outlives what a later release may change, and is told what that was."""

import json
from hashlib import sha256

from onefactor import formulas
from onefactor.model.claims import Control
from onefactor.model.comparing import stated_digests
from onefactor.model.outcome import Outcome
from onefactor.registry import catalogue, choose_settings
from onefactor.store import stated, statements
from onefactor.sweep.plan import Plan
from support import invoke, results


def remarks(signed):
    """By `verify` and then by `regenerate`, which must both succeed."""
    verified = invoke("verify", signed.out, "--trust", signed.trust, "--json")
    again = invoke("regenerate", signed.out, "--out", signed.out.with_name("again"), "--json")
    assert verified.returncode == again.returncode == 0, verified.stdout + again.stdout
    return json.loads(verified.stdout)["paths"][0]["remarks"], json.loads(again.stdout)["remarks"]


def test_a_control_is_added(small, revise, next_plan):
    added = Control(
        "added", "toy", "If it ran, it would fail the audit.", lambda _: Outcome("passed"), next_plan()
    )
    revise("lemma-4.1", controls=(added,))
    assert "added" in Plan(choose_settings(3, 2, ["4.1"], 0)).controls
    assert remarks(small) == ([], [])


def test_a_sentence_is_reworded(small, revise, monkeypatch):
    before, published = catalogue()["lemma-4.1"].statement, stated_digests(results(small.out))
    monkeypatch.setattr(stated, "released_digests", lambda: published)
    revise("lemma-4.1", statement="Said better.")
    revise("lemma-4.1", "equal-labels", says="Put otherwise.")
    for found in remarks(small):
        assert [each["cause"].split()[0] for each in found] == [
            "claims[lemma-4.1].statement",
            "claims[lemma-4.1].checks[equal-labels].says",
        ]
        assert (found[0]["stored"], found[0]["now"]) == (before, "Said better.")


def test_the_script_is_changed(small, monkeypatch):
    before = statements.script()
    monkeypatch.setattr(statements, "script", lambda: before + b"# improved\n")
    monkeypatch.setattr(statements, "EARLIER_SCRIPTS", (sha256(before).hexdigest(),))
    for [remark] in remarks(small):
        assert remark["file"].endswith("check_witness.py")


def test_a_file_of_formulas_is_edited(small, quick, monkeypatch):
    shipped, name = formulas.shipped, "lemma-4.1/proof-formulas"
    monkeypatch.setattr(
        formulas, "shipped", lambda stem: shipped(stem).replace(" F(", " Fan(") + "# Renamed.\n"
    )
    quick.add(("lemma-4.1", "formulas"))
    for found in remarks(small):
        assert [each for each in found if name in each["file"] and "same statement" in each["cause"]]
    assert small.verify(name).valid
    (small.folder / f"{name}.of").unlink()
    assert small.verify(name).exit_code == 2
