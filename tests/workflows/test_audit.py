"""A whole small audit, and what it says when something is broken."""

import json
import re
from dataclasses import replace

import numpy as np
import pytest

import onefactor
from onefactor.checkers.arithmetic.terms import all_of
from onefactor.checkers.objects import sizes
from onefactor.constructions import lemma_4_1, proposition_4_7, theorem_4_3
from onefactor.model.outcome import Outcome
from onefactor.model.settings import CONTROLS
from onefactor.paper.lemma_1_1 import exact_optimum
from onefactor.registry import catalogue
from shortcuts import cheaply
from support import contents, invoke, payloads, results, run, statuses


def cells(found):
    return {(cell["n"], cell["g"]): cell for cell in found["cells"]}


def test_a_whole_audit(tmp_path, remembered):
    done = run("audit", "--max-n", 18, "--max-g", 4, "--out", tmp_path / "audit", patch=cheaply(pdf=True))
    assert done.returncode == 0, done.stdout
    assert "audit.pdf" in done.stdout and "edges to check" in done.stderr
    found, signed = results(tmp_path / "audit"), payloads(tmp_path / "audit")
    assert (
        statuses(found) == dict.fromkeys(catalogue(), "verified")
        and sum(claim["of_paper"] for claim in found["claims"]) == 24
    )
    assert len(signed) == found["totals"]["certificates"] + 1
    assert all(control["rejected"] for control in found["controls"])

    assert len(cells(found)) == 17 * 3
    for cell in found["cells"]:
        assert cell["verified"] and f"certificates/{cell['certificate']}.dsse.json" in signed
        assert f"certificates/{cell['detachment_certificate']}.dsse.json" in signed
    expected = {
        (4, 4): "exists paper",
        (5, 3): "impossible counting",
        (6, 4): "open detachment",
        (10, 4): "open paper-lemmas",
    }
    assert {cell: "{paper} {settled_by}".format(**cells(found)[cell]) for cell in expected} == expected
    reused = [
        signed[f"certificates/{claim}/n18-g4.dsse.json"]["subject"] for claim in ("theorem-4.11", "lemma-4.5")
    ]
    assert reused[0] == reused[1]

    computed = [finding for finding in found["findings"] if finding["evidence"] != "read"]
    located = {(f["claim"], *f["witness"].values()): f["kind"] for f in reversed(computed)}
    assert located.keys() >= {
        ("theorem-4.11", 6, 2),
        ("theorem-4.11", 18, 4),
        ("proposition-4.8", 6, 3, "1_1 2_2"),
        ("proposition-4.9", 8, 2, "1_2 2_1"),
        ("lemma-4.6", 9, 3, 3, 2),
        ("theorem-1.4", 2, 2),
        ("lemma-4.4", 4, 3),
        ("lemma-4.5", 6, 2, "4_2 1_1"),
        ("lemma-4.6", 9, 2, 3, 3),
        ("proposition-4.8", 6, 3, "4_1 5_2"),
        ("lemma-4.5", 10, 4),
        ("proposition-4.7", 3, 2),
        ("theorem-4.11", 6, 3),
        ("theorem-4.11", 10, 4),
        ("theorem-4.11", 6, 4),
    }
    assert ("proposition-4.10", "case-2i") in [
        (at["claim"], at["check"]) for f in computed for at in f["also"]
    ]
    assert located["theorem-4.11", 6, 2] == located["theorem-4.11", 18, 4] == "proof-gap"
    assert all(f["statement_survives"] and (f["repair_checked"] or f["kind"] == "remark") for f in computed)
    assert not [
        name
        for name, data in contents(tmp_path / "audit").items()
        if str(tmp_path).encode() in data or b"PRIVATE" in data
    ]
    [verified] = json.loads(run("verify", tmp_path / "audit", "--json", patch=cheaply(pdf=True)).stdout)[
        "paths"
    ]
    assert verified["valid"] and not verified["remarks"] and not verified["not_replayed"]
    witnesses = [
        tmp_path / "audit/certificates" / f"{name}.txt"
        for name in (
            "lemma-1.1/n5-g2-w3-distance2",
            "theorem-4.2/t2-n4-q3",
            "theorem-4.3/order10",
            "theorem-1.3/n4-g3",
        )
    ]
    assert run("check", *witnesses).returncode == 0


@pytest.fixture
def audit(tmp_path, in_process):
    return lambda *claims, n=10, g=4: onefactor.audit(n, g, tmp_path / "audit", claims=claims, jobs=1).results


def test_detachment_never_props_up_the_paper(audit, quick):
    without, with_it = audit("4.11", "4.5"), audit("4.11", "4.5", "detachment")
    assert without["claims"] == with_it["claims"][:2]
    for alone, helped in zip(without["cells"], with_it["cells"], strict=True):
        differing = {name for name in alone if alone[name] != helped[name]} - {"detachment_certificate"}
        assert not differing or (alone["paper"], alone["settled_by"], helped["settled_by"]) == (
            "open",
            None,
            "detachment",
        )
    assert cells(with_it)[6, 4]["verified"] and not cells(with_it)[3, 4]["verified"]


def test_a_wrong_generator_fails_its_claim_and_its_cells(audit, monkeypatch):
    right = lemma_4_1.generate
    monkeypatch.setattr(lemma_4_1, "generate", lambda *given, **chosen: list(right(*given, **chosen))[:-1])
    found = audit("1.3", "4.1", "4.5", "4.11", "detachment")
    assert found["exit_code"] == 1
    assert list(statuses(found).values()) == [
        "verified",
        "construction-failed",
        "error",
        "construction-failed",
        "verified",
    ]
    cell = cells(found)[5, 4]
    assert (cell["verified"], cell["settled_by"], cell["detachment_certificate"]) == (
        False,
        None,
        "detachment/n5-g4",
    )
    assert all(finding["on_record"] for finding in found["findings"]), (
        "a broken generator must not accuse a proof"
    )
    assert found["problems"][0]["witness"]["rule"] == "missing"


def test_a_crash_is_an_error_and_the_rest_still_runs(audit, quick, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        patch.setattr(proposition_4_7, "generate", None)
        quick.add("proposition-4.7")
        found = audit("4.1", "4.7", n=7, g=2)
    assert found["exit_code"] == 2
    assert statuses(found) == {"lemma-4.1": "verified", "proposition-4.7": "error"}
    assert invoke("verify", tmp_path / "audit").returncode == 1


def test_a_faulty_ingredient_says_nothing_about_the_paper(audit, monkeypatch):
    monkeypatch.setattr(theorem_4_3, "generate", lambda order: np.ones((2, order, order), int))
    assert statuses(audit("4.3", "4.5")) == {"theorem-4.3": "construction-failed", "lemma-4.5": "error"}


def test_a_wrong_statement_is_refuted(audit, revise, quick):
    def too_large(n, g, w, distance):
        return exact_optimum(n, g, w, distance, sizes.optimal_size(n, g, distance, w) + 1)

    quick.add("lemma-1.2")
    revise("lemma-1.2", "exact-optimum", method=too_large)
    assert statuses(audit("1.2", n=3, g=2)) == {"lemma-1.2": "refuted"}


def test_no_instance_in_the_bounds_is_not_verified(audit, quick):
    found = audit("4.10", n=5, g=2)
    assert (statuses(found), found["exit_code"]) == ({"proposition-4.10": "unchecked"}, 0)
    assert found["findings"][0]["statement_survives"] is None


def test_a_new_failure_and_a_vanished_one_both_fail_the_audit(audit, revise, quick):
    known = catalogue()["proposition-4.8"].all_checks["case-2-sign"].known
    revise("proposition-4.8", "case-2-sign", known=None)
    revise("proposition-4.8", "case-1", known=replace(known, repaired=None))
    found = audit("4.8")
    assert found["exit_code"] == 1
    assert [(each["check"], each["result"]) for each in found["problems"]] == [
        ("case-1", "not-reproduced"),
        ("case-2-sign", "failed"),
    ]
    assert [finding["on_record"] for finding in found["findings"]] == [False, True]


def test_a_step_that_looks_at_nothing_is_an_error(audit, revise, quick):
    quick.add(("lemma-4.1", "equal-labels"))
    revise("lemma-4.1", "equal-labels", run=lambda scene: iter(()))
    assert statuses(audit("4.1")) == {"lemma-4.1": "error"}


def test_a_control_that_passes_fails_the_audit(audit, revise, quick):
    [control, *_] = catalogue()["example-2.4"].controls
    quick.add((CONTROLS, control.id))
    revise("example-2.4", controls=(replace(control, run=lambda _: Outcome("passed")),))
    found = audit("2.2")
    assert found["exit_code"] == 1 and [problem["check"] for problem in found["problems"]] == [control.id]


def names_cell(tmp_path, n, g):
    return len(re.findall(rf"\({n}, ?{g}\)", (tmp_path / "audit/reports/audit.md").read_text()))


@pytest.mark.parametrize(
    ("name", "others", "n", "lost"), [("proposition-4.7", ["4.11"], 7, [2, 4]), ("detachment", [], 6, [4])]
)
def test_a_hypothesis_narrowed_by_mistake_gives_a_report_of_the_cells_lost(
    name, others, n, lost, audit, quick, revise, tmp_path
):
    before = cells(audit(name, *others, n=7))
    named = [names_cell(tmp_path, n, g) for g in lost]
    hypothesis, left_out = catalogue()[name].hypothesis, n
    revise(name, hypothesis=lambda n, g: all_of(hypothesis(n, g), n != left_out))
    quick.add(("theorem-4.11", "construction"))
    found = audit(name, *others, n=7)
    changed = [cell for cell, now in cells(found).items() if now["verified"] != before[cell]["verified"]]
    assert changed == [(n, g) for g in lost]
    assert all(names_cell(tmp_path, n, g) > count for g, count in zip(lost, named, strict=True))
    assert found["exit_code"] == 1 or not others
