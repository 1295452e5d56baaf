"""The report answers a referee's questions, and claims no more than its own run showed."""

import re

import pytest

from onefactor.model.settings import file_title
from onefactor.render import verdict_lines
from render.audits import (
    HOSTILE_NAME,
    Page,
    claim_of,
    compile_latex,
    markdown_of,
    markdown_page,
    pdf_text,
    run_audit,
)

HOSTILE_TITLE = file_title(HOSTILE_NAME)
QUESTIONS = [
    "Are the statements true?",
    "Do the constructions work?",
    "What must the authors correct?",
    "What can they gain?",
]
NOT_REPLAYED = "Lean proofs of the statements are shipped with onefactor, but were not checked in this run."

in_each_report = pytest.mark.parametrize("form", ["audit.md", "audit.html", "audit.pdf"])


def said(written, form):
    source = written.read(form)
    if form == "audit.pdf":
        return pdf_text(source).replace("’", "'")
    return (Page(source) if form == "audit.html" else markdown_page(source)).text


@in_each_report
def test_the_first_page_answers_four_questions_in_order(whole, form):
    first = pdf_text(whole.read(form), "-l", "1") if form == "audit.pdf" else said(whole, form)
    _, *parts = re.split(f"({'|'.join(map(re.escape, QUESTIONS))})", first.partition("Notation: ")[0])
    statements, constructions, corrections, gain = parts[1::2]
    assert parts[::2] == QUESTIONS
    assert "13 of the 24, Theorem 4.11 among them, are proved for all parameters" in statements
    assert "this run does not prove them" in statements
    assert constructions.startswith(" Yes.")
    assert "They must correct the 3 faults below" in corrections
    assert "Theorem 4.11 holds without its exceptions" in gain
    assert "We claim no novelty" in gain


def test_a_partial_or_failed_audit_answers_no_question_with_yes(single, broken, with_lean):
    for written in (single, broken, with_lean):
        text = said(written, "audit.md")
        assert all(question in text for question in QUESTIONS[:3])
        assert "? Yes" not in text
        assert "holds without its exceptions" not in text


@in_each_report
def test_without_lean_the_proofs_are_only_said_to_be_shipped(whole, form):
    text = said(whole, form)
    assert NOT_REPLAYED in text
    assert not re.search(r"(proved in|In) Lean|Lean proves|kernel|--lean|statements in Lean", text)
    assert "Lean" not in " ".join(verdict_lines(whole.copy())) + whole.read("findings.tex").decode()


def test_with_lean_only_what_it_confirmed_is_called_proved(with_lean):
    text = said(with_lean, "audit.md")
    assert NOT_REPLAYED not in text
    assert "Lean proves 2 of the 24 for all parameters" in text
    assert "a proof assistant, 2 of 24 statements of the paper are proved" in " ".join(
        verdict_lines(with_lean.copy())
    )
    assert "it uses sorry" in text.partition(QUESTIONS[0])[0]
    rows = with_lean.read("audit.md").decode().splitlines()
    in_lean = [row.split("**")[1] for row in rows if row.startswith("| **") and "Lean" in row]
    assert in_lean == ["Example 2.2.", "Lemma 4.1."]
    assert "The statements in Lean" in text
    assert "onefactor verify DIR --trust signer.pub --lean" in text


def test_an_audit_speaks_of_no_range_beyond_its_bounds(whole, single, with_lean):
    for written in (whole, single, with_lean):
        text, bounds = said(written, "audit.md"), written.copy()["bounds"]
        for letter in "ng":
            limits = re.findall(rf"\b{letter} ≤ (\d+)\b", text)
            assert max(map(int, limits)) == bounds[f"max_{letter}"]


@in_each_report
def test_the_scale_of_grades_comes_before_the_findings(whole, form):
    scale = (
        said(whole, form).partition("tested the correction.")[2].partition("Gaps and errors in the proofs")[0]
    )
    for grade in (
        "A gap is",
        "A wrong formula or a wrong count is",
        "An error of notation is",
        "A remark is",
    ):
        assert grade in scale
    assert "When in doubt we choose the milder kind" in scale


def test_a_repeated_slip_is_listed_once_with_both_places(whole):
    findings = markdown_page(whole.read("audit.md")).between("Gaps and errors", "Coverage of")
    assert findings.count("Proposition 4.10") == findings.count("(also Proposition 4.10, ") == 2


def test_what_was_not_checked_and_the_prior_work_are_named(whole):
    page = markdown_page(whole.read("audit.md"))
    unchecked = page.between("What was not checked", "What must be trusted")
    assert all(word in unchecked for word in ("citations", "novelty", "language"))
    prior = page.between("Questions of prior work", "Conditions that")
    assert "arXiv:2512.22754" in prior
    assert "a question for the referee, and not a finding" in prior


@in_each_report
def test_the_first_release_keeps_its_own_findings_and_gains_no_proof(first_release, form):
    results, text = first_release.copy(), said(first_release, form)
    formulas = sum(finding["kind"] == "wrong-formula" for finding in results["findings"])
    assert "plan" not in results
    assert formulas > 1
    assert f"{formulas} wrong formulas" in text
    assert "The scale is this" not in text
    assert "This proves no construction for larger" in text
    assert not re.search("Lean|(is|are) proved for all|holds without its exceptions", text)


def test_every_finding_of_the_first_release_is_shown(first_release):
    def letters(words):
        return re.sub(r"\W|_", "", words)

    text = letters(said(first_release, "audit.md"))
    assert all(letters(finding["printed"]) in text for finding in first_release.copy()["findings"])


def test_a_users_file_is_judged_apart_from_the_paper(user_files):
    results = user_files.copy()
    lines = verdict_lines(results)
    [proved, refuted] = [line for line in lines if line.startswith('  The file "')]
    assert " is proved. It states that the classes form an OF(2n, g), for all n and g with" in proved
    assert proved.endswith("It assumes that there is an OF(n, g).")
    assert refuted.startswith('  The file "Lemma 4.5.of" is refuted. It states that') and " line" in refuted
    assert not re.search("did not pass|failed|paper's construction", " ".join(lines))
    assert claim_of(results, "detachment")["status"] == "verified"


def test_a_refuted_file_changes_nothing_that_is_said_of_the_paper(quick, tmp_path):
    wrong = tmp_path / "wrong.of"
    wrong.write_text("given n with n >= 1\nclaim OF(2, 1)\nclass A: (1, 1) (1, 1)\n")
    for claim, answer in (("4.3", "found nothing to correct"), ("4.8", "minor point")):
        alone, beside = (
            re.sub(
                r"That gave .*?\. ", "", said(run_audit(tmp_path / name, 6, 3, [claim], **files), "audit.md")
            )
            for name, files in (("alone", {}), ("beside", {"with_files": [wrong]}))
        )
        assert beside.partition("User-supplied files")[0] == alone.partition("Findings Notation: ")[0]
        assert answer in beside.partition(QUESTIONS[2])[2].partition("User-supplied files")[0]


def test_what_lean_checked_of_the_constructions_is_said_in_one_sentence_and_last(whole):
    def with_lean_on(results, names):
        for claim in (claim_of(results, name) for name in names):
            check = next(each for each in claim["checks"] if each["type"] == "formulas")
            claim["checks"].append({**check, "id": "in-lean", "part_of": "formulas-in-lean"})
            claim["proofs"].append("formulas-in-lean")
        return results

    written = dict.fromkeys(each["claim"] for each in whole.copy()["exhibits"])
    sentence = "Lean checked all 12 constructions of the paper and the formulas for the open cases."
    results = with_lean_on(whole.copy(), written)
    assert verdict_lines(results, ["Report: here"])[-2:] == ["Report: here", sentence]
    assert sentence in markdown_page(markdown_of(results)).text.partition("Notation: ")[0]
    fewer = with_lean_on(whole.copy(), [name for name in written if name not in ("lemma-4.1", "odd-parts")])
    assert verdict_lines(fewer)[-1] == "Lean checked 11 of 12 constructions of the paper."


def test_a_users_text_stays_text_in_every_form(user_files, whole, tmp_path):
    for form, read in (("audit.html", Page), ("audit.md", markdown_page)):
        page = read(user_files.read(form))
        assert page.text.count(HOSTILE_TITLE) == page.text.count("onerror") >= 3
        assert {tag for tag, _ in page.tags} <= {tag for tag, _ in read(whole.read(form)).tags}
        assert not any(each.get("href") == "x" for _, each in page.tags)
    typeset = "".join(pdf_text(user_files.read("audit.pdf"), "-raw").split())
    assert typeset.count("".join(HOSTILE_TITLE.split())) == typeset.count("onerror") >= 3
    assert "Lemma 4.5.of" in pdf_text(compile_latex(user_files.read("findings.tex"), tmp_path))
