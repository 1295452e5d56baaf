"""These tests concern the digests that ship. Most need ONEFACTOR_PAPER to name the paper's source."""

import random
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import onefactor
from manuscript_samples import PAPER, compared, differing, needs_paper, revised, tool
from onefactor import formulas
from onefactor.checkers.formulas import tree as t
from onefactor.evidence.formulas import files_of
from onefactor.manuscripts.annotating import selected
from onefactor.manuscripts.audited import audited_text
from onefactor.manuscripts.outputs import examine_and_write
from onefactor.model.numbering import on_record
from onefactor.registry import catalogue


def test_every_item_and_every_numbered_finding_has_its_place():
    audited, findings = audited_text(), [each for each in on_record(catalogue()) if each.number]
    assert [each.id for each in audited.items] == [
        name for name, claim in catalogue().items() if claim.of_paper
    ]
    assert {site.key for site in audited.sites} == {each.key for each in findings}
    assert {site.key for site in audited.sites if site.corrected} >= {
        each.key for each in findings if each.kind != "remark"
    }


def test_no_two_corrections_share_a_piece():
    pieces = [(site.passage, index) for site in audited_text().sites for index in range(*site.pieces)]
    assert len(pieces) == len(set(pieces))


def test_the_annotations_show_every_line_of_every_file_of_formulas():
    def lines(statement):
        return {each.line for each in getattr(statement, "lines", [statement])}

    for ours in audited_text().items:
        for check in files_of(catalogue()[ours.id]):
            file = formulas.parse(check.text)
            names = [
                name
                for each in audited_text().transcriptions
                if each.file == check.file
                for name in each.definitions
            ]
            shown = {line for name in names for line in lines(selected(file, name)[0])}
            assert shown == {
                line
                for each in file.statements
                if not isinstance(each, t.ClaimStatement)
                for line in lines(each)
            }
            assert not ours.design or set(file.parameters) == set(re.findall("[a-z]", ours.design))


@needs_paper
@pytest.mark.long
def test_the_digests_are_what_the_tool_makes():
    made = tool("manuscript_digests").record(Path(PAPER), tool("manuscript_places").PLACES)
    assert made == audited_text()


@needs_paper
@pytest.mark.slow
def test_the_paper_is_the_audited_text_and_z3_confirms_its_hypotheses():
    result = onefactor.manuscript(PAPER)
    assert result.exit_code == 0 and {each.text for each in result.items} == {"same"}
    confirmed = [each.number for each in result.items if each.hypothesis == "same"]
    assert confirmed == ["3.1", "3.2", "4.1", "4.4", "4.5", "4.6", "4.7", "4.8", "4.9", "4.10", "4.11"]
    assert {each.statement for each in result.items if each.word == "Example"} == {"true"}
    assert sum(each.construction == "proved" for each in result.items) == 12
    assert {each.state for each in result.findings} == {"standing"}
    assert [each.label for each in result.labels] == ["SA", "SB"]


@needs_paper
@pytest.mark.slow
def test_the_patched_paper_compiles_and_has_every_fault_corrected(tmp_path):
    source = Path(shutil.copyfile(PAPER, tmp_path / "paper.tex"))
    examine_and_write(source, tmp_path / "out.diff", tmp_path / "notes.tex", None, None)
    subprocess.run(["patch", "-p1", "-i", "out.diff"], cwd=tmp_path, check=True, capture_output=True)
    result = onefactor.manuscript(source)
    assert result.exit_code == 0 and not result.labels
    assert {each.state for each in result.findings if each.kind != "remark"} == {"corrected"}
    for name in ("paper.tex", "notes.tex") if shutil.which("pdflatex") else ():
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", name]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)


@needs_paper
@pytest.mark.slow
def test_a_weaker_hypothesis_and_a_wrong_table_in_the_paper(tmp_path):
    text = Path(PAPER).read_text().replace(r"\{2g-1,g+3\}", r"\{2g-3,g+3\}")
    text = revised(r"$2_ 1\text{ }3_ 2$", r"$2_ 2\text{ }3_ 2$", text=text)
    (tmp_path / "new.tex").write_text(text)
    wrong = [each for each in onefactor.manuscript(tmp_path / "new.tex").items if each.wrong]
    assert [(each.id, each.statement, each.construction, each.witness) for each in wrong] == [
        ("example-2.2", "false", None, {"n": 4, "g": 2}),
        ("proposition-4.7", "true", "refuted", {"n": 9, "g": 6}),
    ]


@needs_paper
@pytest.mark.long
def test_a_change_to_a_letter_or_a_digit_of_the_paper_is_reported():
    text, chance = Path(PAPER).read_text(), random.Random(23)
    pattern = re.compile(r"\\(?:label|begin|end|vspace|setlength)(?:\{[^}]*\})+|\\\\\[\w+\]|\\[A-Za-z]+|(\w)")
    found = [match for match in pattern.finditer(text, text.index(r"\begin{abstract}")) if match[1]]
    for match in chance.sample(found, 60):
        changed = text[: match.start()] + ("7" if match[1] != "7" else "8") + text[match.end() :]
        assert differing(compared(changed, audited_text())), match
