"""The report answers a referee's questions, and claims no more than its own run showed."""

import re

import pytest

from onefactor.render import verdict_lines
from render.audits import HOSTILE_TITLE, Page, claim_of, compile_latex, markdown_page, pdf_text

QUESTIONS = [
    "Are the statements true?",
    "Do the constructions work?",
    "What must the authors mend?",
    "What can they gain?",
]
NOT_REPLAYED = "Lean proofs of the statements are shipped with onefactor, but were not replayed in this run."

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
    statements, constructions, mend, gain = parts[1::2]
    assert parts[::2] == QUESTIONS
    assert "13 of the 24, Theorem 4.11 among them, are proved for all parameters" in statements
    assert "this run does not prove them" in statements
    assert constructions.startswith(" Yes.")
    assert "2 gaps and 1 wrong count" in mend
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
    assert "In Lean, 2 of 24 statements are proved" in " ".join(verdict_lines(with_lean.copy()))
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
    lines = verdict_lines(user_files.copy())
    assert (
        f"{HOSTILE_TITLE} is proved for all its parameters, given the smaller design that it takes." in lines
    )
    assert "Lemma 4.5.of is refuted." in lines
    assert "which is not in the paper" in lines[0]
    assert "paper's construction" not in " ".join(lines)
    assert claim_of(user_files.copy(), "detachment")["status"] == "verified"


def test_a_users_text_stays_text_in_every_form(user_files, whole, tmp_path):
    for form, read in (("audit.html", Page), ("audit.md", markdown_page)):
        page = read(user_files.read(form))
        assert page.text.count(HOSTILE_TITLE) == page.text.count("onerror") >= 3
        assert {tag for tag, _ in page.tags} <= {tag for tag, _ in read(whole.read(form)).tags}
        assert not any(each.get("href") == "x" for _, each in page.tags)
    typeset = "".join(pdf_text(user_files.read("audit.pdf"), "-raw").split())
    assert typeset.count("".join(HOSTILE_TITLE.split())) == typeset.count("onerror") >= 3
    assert "Lemma 4.5.of" in pdf_text(compile_latex(user_files.read("findings.tex"), tmp_path))
