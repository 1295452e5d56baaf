import json
import shutil
import subprocess

import pytest
from typer.testing import CliRunner

from manuscript_samples import NOTE, between, revised
from onefactor import BadInput
from onefactor.cli import app
from onefactor.manuscripts.outputs import examine_and_write

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("note_as_audited")]
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is missing")

LEMMA = between(r"\begin{Lemma}", r"\begin{Proposition}")


@pytest.fixture
def source(tmp_path, monkeypatch):
    """This is the note in two files, as Windows saves them, and without a last line end."""
    main = revised(
        LEMMA, "\\input{the part}\n", "The tests", "Les épreuves", "{odd}\n", "{p:1}\n", "{odd}", "{p:1}"
    )
    main = "\\UseRawInputEncoding\n" + main
    for name, text in (("main.tex", main), ("the part.tex", LEMMA.rstrip())):
        (tmp_path / name).write_bytes(text.replace("\n", "\r\n").encode("cp1252"))
    monkeypatch.chdir(tmp_path)
    return tmp_path / "main.tex"


def write(source, patch=None, annotate=None, letter=None, notes=None):
    return examine_and_write(
        source, *(name and source.parent / name for name in (patch, annotate, letter, notes))
    )


def compiles(name):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", name]
    return subprocess.run(command, capture_output=True).returncode == 0


@pytest.mark.parametrize("command", [["patch", "-p1", "-i"], ["git", "apply"]], ids=["patch", "git"])
def test_the_patch_applies_and_corrects_every_finding(source, command):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is missing")
    before = source.read_bytes()
    write(source, patch="out.diff")
    assert source.read_bytes() == before
    subprocess.run([*command, "out.diff"], check=True, capture_output=True)
    result, said = write(source, patch="again.diff")
    assert {each.state for each in result.findings} == {"corrected"} and not result.labels
    assert "épreuves".encode("cp1252") in source.read_bytes()
    assert b"\n" not in source.read_bytes().replace(b"\r\n", b"")
    assert (source.parent / "again.diff").read_bytes() == b"" and "nothing is left" in said[0]


def test_a_fault_that_a_macro_produces_is_left_to_a_person(tmp_path):
    (source := tmp_path / "a.tex").write_text(
        revised("$uv(g-1)$", r"\total\ ", "Call a", r"\def\total{$uv(g-1)$}Call a")
    )
    _, said = write(source, patch="out.diff")
    assert "corrects 2 findings" in said[0] and said[1].startswith("Apply it in the folder that holds")
    assert said[2].startswith("Finding 3 must be corrected by hand")


def test_the_annotated_paper_has_each_note_after_its_text(source):
    write(source, annotate="out.tex")
    annotated = (source.parent / "out.tex").read_text("cp1252")
    in_order = [
        *(r"\end{Lemma}", "Verdict on Lemma 4.6", "$uv(g-1)$ matchings.", "Finding 3", "They miss"),
        *("in its half.", "Our transcription", r"\bigcup", "Each of these"),
    ]
    for words in in_order:
        annotated = annotated[annotated.index(words) + len(words) :]
    assert r"\input" not in (source.parent / "out.tex").read_text("cp1252")
    assert examine_and_write(source.parent, None, None, None, None)[0].files == ("main.tex", "the part.tex")


@needs_latex
def test_the_annotated_paper_and_the_letter_compile_whatever_the_source_says(source):
    odd = (
        source.read_bytes()
        .replace(b"small-too", b"a_b^c&")
        .replace(b"That settles", b"That $\\{$ 50\\% settles")
    )
    source.write_bytes(odd.replace(b"2g-1$", b"2g-3$").replace(b"Two last", b"\\textbf{Two. last}"))
    write(source, annotate="out.tex", letter="letter.tex")
    assert compiles("out.tex") and compiles("letter.tex")


def test_the_letter_has_the_new_numbers_and_the_notes_and_quotes_as_text(source):
    new = r"\begin{Lemma}Something new.\end{Lemma}"
    (source.parent / "the part.tex").write_text(new + LEMMA.replace("uv(g-1)", "g(uv-1)"))
    source.write_bytes(source.read_bytes().replace(b"That settles", b"<b>That</b> settles"))
    (source.parent / "notes.md").write_text("I have *one* more wish.")
    write(source, letter="letter.md", notes="notes.md")
    sections = dict(
        each.split("\n", 1) for each in (source.parent / "letter.md").read_text().split("\n## ")[1:]
    )
    assert "Lemma 4.6" in sections["What is new"] and "3. Lemma 4.7, line 5" in sections["What was corrected"]
    assert "23. Proposition 4.8" in sections["What still stands"]
    assert "`<b>That</b> settles it.`" in sections["What the referee must read"]
    assert "**Lemma 4.6** is new" in sections["What the referee must read"]
    assert "more wish" in sections["The referee's own remarks"]


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        ({"annotate": "main.tex"}, "part of the manuscript"),
        ({"letter": "the part.tex"}, "part of the manuscript"),
        ({"patch": "link.diff"}, "part of the manuscript"),
        ({"annotate": "a.tex", "letter": "a.tex"}, "name of their own"),
        ({"notes": "notes.md"}, "needs --letter"),
        ({"patch": "a.diff", "letter": "a.doc"}, "must end in"),
        ({"patch": "a.diff", "annotate": "nowhere/a.tex"}, "no folder"),
    ],
)
def test_a_bad_name_is_refused_before_anything_is_written(source, names, cause):
    (source.parent / "link.diff").symlink_to(source)
    before = {each: each.read_bytes() for each in source.parent.iterdir()}
    with pytest.raises(BadInput, match=cause):
        write(source, **names)
    assert {each: each.read_bytes() for each in source.parent.iterdir()} == before


def test_the_command_prints_json_or_text_and_gives_the_exit_code(tmp_path):
    (source := tmp_path / "a.tex").write_text(NOTE)
    answer = CliRunner().invoke(
        app, ["manuscript", str(source), "--json", "--patch", str(tmp_path / "a.diff")]
    )
    assert (answer.exit_code, len(json.loads(answer.stdout)["items"])) == (0, 4)
    source.write_text(revised("That settles", "That \x1b[2J settles", r"2_2\ 3_1", r"2_1\ 3_1"))
    answer = CliRunner().invoke(app, ["manuscript", str(source)])
    assert answer.exit_code == 1 and answer.stdout.endswith("The table of Example 2.2 is wrong.\n")
    assert r"That \x1b[2J settles" in answer.stdout
