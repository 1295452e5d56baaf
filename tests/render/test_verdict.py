"""The first page says what happened, whatever that was."""

import re

import pytest

from onefactor.render import verdict_lines
from render.audits import (
    Page,
    accept_control,
    claim_of,
    fail_check,
    html_of,
    markdown_page,
    pdf_text,
    run_audit,
)

ALL_HOLD = "statements hold in every case checked"


def first_page(written, form):
    if form == "audit.pdf":
        return pdf_text(written.read(form), "-l", "1")
    if form == "findings.tex":
        return " ".join(written.read(form).decode().partition("\\subsubsection")[0].split())
    if form == "terminal":
        return " ".join(verdict_lines(written.copy()))
    page = Page(written.read(form)) if form == "audit.html" else markdown_page(written.read(form))
    return page.text.partition("Notation: ")[0]


everywhere = pytest.mark.parametrize(
    "form", ["audit.md", "audit.html", "audit.pdf", "findings.tex", "terminal"]
)


@everywhere
def test_a_whole_audit_gives_its_bounds_and_counts_its_findings(whole, form):
    said = first_page(whole, form)
    gaps = sum(finding["kind"] == "proof-gap" for finding in whole.copy()["findings"])
    assert f"{ALL_HOLD}: 24 of 24" in said
    assert re.search(r"(≤|<=|\\le) ?12\$? and \S+ ?(≤|<=|\\le) ?5", said)
    assert f"found {gaps} gaps" in said
    assert "each repair was checked" in said
    assert not re.search("should be (accepted|rejected)|we recommend", said, re.IGNORECASE)


@everywhere
def test_one_claim_is_not_passed_off_as_the_paper(single, form):
    said = first_page(single, form)
    assert "partial audit (1 of 24 numbered items): Proposition 4.8 holds" in said
    assert "23 items were not selected" in said
    assert ALL_HOLD not in said


@everywhere
def test_a_broken_generator_is_named_and_a_crash_is_not_blamed_on_the_paper(broken, form):
    said = first_page(broken, form)
    assert "The audit failed: a checker rejected what was built for Proposition 4.8." in said
    assert "our transcription" in said
    assert "could not judge Lemma 4.1. That is no evidence for or against it." in said
    assert "1 of 24 numbered items holds" in said
    assert "failed with 6 parts" in said
    assert "is in no class" in said
    assert ALL_HOLD not in said
    assert "no gap" not in said


def test_a_broken_generator_shows_in_the_table_and_on_the_map(broken):
    text = Page(broken.read("audit.html")).text
    assert re.search(r"Proposition 4\.8\. An OF[^.]*\. construction failed", text)
    assert re.search(r"Lemma 4\.1\. An OF[^.]*\. error", text)
    assert "Tried, and did not pass: 2 cases" in text  # (3,2) and (6,3)


def test_items_with_no_case_in_the_bounds_are_not_counted_as_verified(quick, tmp_path):
    said = " ".join(verdict_lines(run_audit(tmp_path, 3, 2, ["2.2", "4.1"]).copy()))
    assert "partial audit: 1 of 24 numbered items holds in every case checked, with n <= 3 and g <= 2" in said
    assert "for want of a case within these bounds: Example 2.2." in said


def test_detachment_alone_says_nothing_about_the_paper(quick, tmp_path):
    written = run_audit(tmp_path, 10, 4, ["detachment"])
    lines = verdict_lines(written.copy())
    assert lines[0].startswith("This audit says nothing about the paper: 0 of 24")
    assert "Beyond the paper: 3 of 3 open cases built." in lines  # n = 6, 8 and 10 for g = 4
    assert "Left open; built by detachment: 3 cases" in Page(written.read("audit.html")).text


def test_the_terminal_gets_a_few_plain_lines(whole):
    results = whole.copy()
    lines, totals = verdict_lines(results), results["totals"]
    assert len(lines) <= 8
    assert all(line.isascii() and "$" not in line for line in lines)
    assert f"{totals['certificates']:,} certificates, {totals['edges']:,} edges" in lines[-1]


def test_a_refuted_statement_leads(whole):
    results = whole.copy()
    fail_check(results, "lemma-1.2", "refuted")
    lines = verdict_lines(results)
    assert lines[0].startswith("The audit failed: it found a counterexample to Lemma 1.2")
    assert "23 of 24" in " ".join(lines)


def test_a_failure_of_detachment_does_not_count_against_the_paper(whole):
    results = whole.copy()
    fail_check(results, "detachment", "construction-failed")
    said = " ".join(verdict_lines(results))
    assert said.startswith("The audit did not pass on an addition (Detachment), which is not in the paper")
    assert "24 of 24" in said
    assert "paper's construction" not in said


def test_a_failure_that_is_not_on_record_is_not_put_to_the_authors(single):
    results = single.copy()
    checks = results["claims"][0]["checks"]
    index = next(
        i for i, check in enumerate(checks) if (check["type"], check["result"]) == ("step", "passed")
    )
    check = fail_check(results, "proposition-4.8", "verified", index)
    new = {
        "check": check["id"],
        "on_record": False,
        "kind": "proof-gap",
        "repair": "",
        "repair_checked": None,
    }
    results["findings"].insert(0, {**results["findings"][0], **new})
    said = " ".join(verdict_lines(results))
    assert said.startswith("The audit did not pass: checking the proof of Proposition 4.8 gave an unexpected")
    assert "The fault may be ours" in said
    assert "1 gap" not in said
    assert "verified, but see the verdict" in Page(html_of(results)).text


def test_a_control_that_is_accepted_withdraws_every_verified(whole):
    results = accept_control(whole.copy())
    assert verdict_lines(results)[0].startswith("This audit cannot be relied on")
    assert "proved" not in " ".join(verdict_lines(results)).replace("0 of 12 constructions are proved", "")
    page = Page(html_of(results))
    assert " verified" not in page.between("Item Status", "Beyond the paper").partition("Verified.")[0]
    assert page.text.count("not reliable") == len(results["claims"])
    assert f"{len(results['controls']) - 1} of {len(results['controls'])} were rejected" in page.text


def test_a_repair_that_was_not_confirmed_is_not_called_checked(whole):
    results = whole.copy()
    results["findings"][0]["repair_checked"] = False
    said = " ".join(verdict_lines(results))
    assert "Not every repair was confirmed: 2 of 3" in said
    assert "can be repaired" not in said


def test_no_gap_is_not_said_of_an_item_without_a_proof(whole):
    results = whole.copy()
    others = [claim["id"] for claim in results["claims"] if claim["id"] != "theorem-4.3"]
    unsettled = {"verified": False, "settled_by": None, "certificate": None, "detachment_certificate": None}
    results |= {"claims": [claim_of(results, "theorem-4.3")], "not_selected": others, "findings": []}
    results |= {"exhibits": []}
    results["cells"] = [cell | unsettled for cell in results["cells"]]
    said = " ".join(verdict_lines(results))
    assert "Theorem 4.3 holds" in said
    assert "gap" not in said
