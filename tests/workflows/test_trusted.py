"""The list of what must be trusted is true, in the report and in the manual."""

import re

from onefactor.evidence.formulas import Formulas
from onefactor.registry import catalogue
from onefactor.workflows.trusted import OUTSIDE_CHECKERS, trusted_files
from support import ROOT

LISTED = {name for names in OUTSIDE_CHECKERS for name in names}


def test_all_code_that_makes_an_outcome_or_asks_for_a_verdict_is_listed():
    package = ROOT / "src" / "onefactor"
    deciding = {
        path.relative_to(package).parts[0]
        for path in package.rglob("*.py")
        if re.search(r"\bOutcome\(|checkers(\.| import )proofs", path.read_text(encoding="utf-8"))
    }
    assert {"evidence", "model"} <= deciding <= LISTED
    assert all((package / name).exists() for name in LISTED)


def test_the_manual_names_the_same_code():
    manual = (ROOT / "docs" / "audit.md").read_text(encoding="utf-8")
    section = manual.partition("## What must be trusted")[2].partition("\n## ")[0]
    checkers = {path.split("/")[1] for path in trusted_files([])}
    assert "proofs.py" in checkers
    assert [name for name in LISTED | checkers if not re.search(f"`{name}/?`", section)] == []


def test_the_report_lists_the_code_outside_the_checkers(two_lemmas):
    report = (two_lemmas.out / "reports/audit.md").read_text(encoding="utf-8")
    listed = " ".join(line for line in report.splitlines() if "The code in src/onefactor" in line)
    assert all(name in listed for name in LISTED) and "proofs.py" in report


def test_the_prover_is_not_trusted_for_a_construction_that_lean_checked():
    check = catalogue()["lemma-4.1"].all_checks["formulas"]
    assert check.trusts_given({"formulas", "lean"}) == Formulas.trusts
    assert "prover" in Formulas.trusts and "prover" not in check.trusts_given(
        {"formulas", "formulas-in-lean"}
    )
