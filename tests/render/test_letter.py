"""A referee's letter says what the audit found, keeps the notes as text, and leaves the audit alone."""

import json
import random
import re
import shutil
import subprocess
import sys
import tarfile
from html import unescape

import pytest
from markdown_it import MarkdownIt

import onefactor
from onefactor.core.errors import BadInput
from onefactor.formats import tex
from onefactor.model.loading import load
from onefactor.render.forms import latex
from onefactor.render.notes.reader import read_notes
from onefactor.render.sections.findings import for_authors
from onefactor.workflows.report import write_letter
from render.audits import program
from support import ROOT, contents, invoke, refused, results, run

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """This is the first release's audit of every claim. Its findings never change."""
    folder = tmp_path_factory.mktemp("stored") / "audit"
    with tarfile.open(ROOT / "tests/data/release-b20d534/audit.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder


@pytest.fixture(scope="module")
def partial(audited):
    return audited("partial", 6, 2, ["simple-doubling", "detachment"]).folder


@pytest.fixture
def write(stored, tmp_path):
    def write(form="md", notes=None, omit=(), audit=stored):
        source = tmp_path / "notes.md"
        source.write_bytes(notes if isinstance(notes, bytes) else (notes or "").encode())
        write_letter(audit, tmp_path / f"letter.{form}", None if notes is None else source, omit)
        return tmp_path / f"letter.{form}"

    return write


def html(path):
    return MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(path.read_text("utf-8"))


def printed(path):
    """Return what the reader of a letter sees, in any of its forms."""
    if path.suffix == ".md":
        return " ".join(unescape(re.sub("<[^>]*>", "", html(path))).split())
    if path.suffix == ".tex":
        options = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "-jobname=compiled"]
        done = subprocess.run(
            [program("pdflatex"), *options, path.name], cwd=path.parent, capture_output=True
        )
        assert done.returncode == 0, done.stdout.decode(errors="replace")[-1500:]
        assert b"Missing character" not in path.with_name("compiled.log").read_bytes()
        path = path.with_name("compiled.pdf")
    assert not re.search(rb"/Author|/CreationDate|/ModDate|xmp:CreateDate|/PTEX", path.read_bytes())
    done = subprocess.run([program("pdftotext"), "-layout", path, "-"], capture_output=True, check=True)
    return " ".join(done.stdout.decode().replace("’", "'").split())


def remarks(said):
    return said[said.rindex("own remarks") + len("own remarks") : said.index("Findings These are")].strip()


@pytest.mark.parametrize("form", ["md", "tex", "pdf"])
def test_the_letter_keeps_the_numbers_and_the_counts(write, form, stored):
    said = printed(write(form, "I recommend *acceptance*.", ["2,15", "21 - 22"]))
    assert "24 of 24 numbered items" in said
    assert "2 gaps, 3 wrong formulas and 1 wrong count" in said
    assert "left 4 of the 26 findings out of this letter (numbers 2, 15, 21, 22)" in said
    assert remarks(said) == "I recommend acceptance."
    if form != "md":
        shown = re.findall(r"(?<!=) (\d+)\. \W{0,2}(?:Theorem|Lemma|Proposition|Section) [\d.]+[,.]", said)
        assert list(map(int, shown)) == [k for k in range(1, 27) if k not in (2, 15, 21, 22)]
    for heading in ("The open cases", "Simpler statements", "Questions of prior work", "Limits of the audit"):
        assert heading in said
    assert str(stored.parent) not in said
    assert "onefactor claims" not in said


def test_markdown_does_not_number_on_across_a_gap(write):
    page = html(write(notes="3. a\n7. b\n8. c\n\n---\n1. d\n1. e", omit=["15", "22"]))
    lists = re.findall(r'<ol(?: start="(\d+)")?>(.*?)</ol>', page, re.DOTALL)
    shown = [int(start or 1) + k for start, items in lists for k in range(items.count("<li>"))]
    assert shown == [3, 7, 8, 1, 2, *range(7, 15), *range(16, 22), 23]


def test_with_none_or_all_left_out(write):
    whole, bare = printed(write()), printed(write(omit=["1-26"]))
    assert "No finding is left out" in whole
    assert "own remarks" not in whole
    assert "left 26 of the 26 findings out" in bare
    assert "2 gaps" in bare
    assert "In the paper." not in bare[: bare.index("Beyond the paper")]


def test_only_what_was_proved_is_called_proved(write, partial):
    old, new = printed(write()), printed(write(audit=partial))
    assert not re.search("(is|are) proved|holds without", old)
    for said in (old, new):
        assert "does not settle the open cases for all n and g" in said
        assert "holds without" not in said
    assert "says nothing about the paper" in new
    assert "these classes form an OF(2n,g). This is proved" in new
    findings = " ".join((partial / "reports/findings.tex").read_text().split())
    assert "does not settle the open cases" in findings
    assert "Lemma 4.5 needs neither Theorem 4.3" in findings


def test_the_open_cases_are_settled_by_the_existence_theorem(write, partial, tmp_path):
    """The claim that was proved is given the name of one that takes much longer."""
    found = results(partial)
    for each in found["catalogue"]:
        each["id"] = {"existence": "other"}.get(each["id"], each["id"])
    found["not_selected"] = [{"existence": "other"}.get(name, name) for name in found["not_selected"]]
    (tmp_path / "audit.json").write_text(json.dumps(found).replace('"simple-doubling', '"existence'))
    said = printed(write(audit=tmp_path))
    assert "Theorem 4.11 holds without its possible exceptions" in said
    assert "does not settle" not in said
    assert "Lean" not in said


def test_the_letter_and_the_findings_name_the_version(write, partial):
    version = f"onefactor {onefactor.__version__}"
    assert f"generated by {version}, from" in printed(write(audit=partial))
    assert f"{version} (the audit was run by an earlier version)" in printed(write())
    assert version in (partial / "reports/findings.tex").read_text()


@pytest.mark.parametrize("form", ["md", "tex", "pdf"])
def test_every_file_of_a_user_is_listed_as_a_file_with_its_statement(write, user_files, form):
    said = printed(write(form, audit=user_files.folder))
    files = said[said.index("The user's files") : said.index("Limits of the audit")]
    assert files.count("The file “") == 2
    assert re.search(r"“Lemma 4\.5[^”]*” is refuted", files)
    assert "” is proved. " in files
    assert files.count("OF") >= 2
    assert "Lemma 4.5”" not in said.replace(files, "")
    assert "What did not pass" not in said


def test_a_letter_on_files_alone_is_not_about_the_paper(write, files_alone):
    findings = " ".join(files_alone.read("findings.tex").decode().split())
    for said in (printed(write(notes="My remark.", audit=files_alone.folder)), findings):
        assert re.search("The file .{1,30} is proved", said)
        assert "arXiv" not in said


def test_a_failed_audit_says_so_and_gives_nobody_away(write, tmp_path, monkeypatch, quick):
    def crash(*_, **__):
        raise RuntimeError("no room in /home/alice/cache on alices-laptop")

    monkeypatch.setattr("onefactor.constructions.lemma_4_1.generate", crash)
    quick.add("lemma-4.1")
    onefactor.audit(3, 2, tmp_path / "audit", claims=["4.1"], jobs=1)
    assert "alice" in (tmp_path / "audit/reports/audit.json").read_text()
    said = printed(write(audit=tmp_path / "audit"))
    assert "the same two parts. The audit is incomplete: it could not judge Lemma 4.1." in said
    assert "What did not pass" in said
    assert "alice" not in said


def test_an_audit_that_cannot_be_relied_on_settles_nothing(write, stored, tmp_path):
    found = results(stored)
    control = found["controls"][0] | {"rejected": False}
    problem = {"claim": "controls", "check": control["id"], "result": "failed", "witness": {}}
    found |= {"controls": [control], "exit_code": 1, "problems": [problem | {"detail": "see /home/alice/x"}]}
    (tmp_path / "audit.json").write_text(json.dumps(found))
    said = printed(write(audit=tmp_path))
    assert "the same two parts. This audit cannot be relied on" in said
    assert "settles none of them" in said
    assert "alice" not in said
    assert said.count("does not confirm") >= len(
        [f for f in for_authors(load(found)) if f.kind != "notation"]
    )


@pytest.mark.parametrize(
    ("typed", "markdown", "source"),
    [
        (r"$n \ge 2g+2$", "*n* ≥ 2*g* + 2", r"$n\ge 2g+2$"),
        (r"$K_{n \times g}$", "*K*<sub>*n*×*g*</sub>", r"$K_{n\times g}$"),
        ("$B_i$ and $B_j$", "*B*<sub>*i*</sub> and *B*<sub>*j*</sub>", "$B_{i}$ and $B_{j}$"),
        (r"$\frac{gn}{2}$", "(*gn*)/2", r"$\frac{gn}{2}$"),
        (r"$\frac12 g$", "(1/2)*g*", r"$\frac{1}{2}g$"),
        (r"$\frac{n}{2}^2$", "(*n*/2)<sup>2</sup>", r"${\frac{n}{2}}^{2}$"),
        (r"$\binom{n}{2}$", "C(*n*,2)", r"$\binom{n}{2}$"),
        (r"${n \choose 2}$", "C(*n*,2)", r"${\binom{n}{2}}$"),
        (r"$\mathrm{OF}(n,g)$", "OF(*n*, *g*)", r"$\mathrm{OF}(n, g)$"),
        (r"$ D'_r $", "*D*′<sub>*r*</sub>", "$D'_{r}$"),
        (r"\(4 \nmid n\)", "4 ∤ *n*", r"$4\nmid n$"),
        (r"$x \not\in \mathbb Z$", "*x* ∉ ℤ", r"$x\notin \mathbb{Z}$"),
        ("$$\na\n=\nb\n- c\n$$.", "&emsp;*a* = *b* − *c*.", r"$\displaystyle a=b-c.$"),
        ("$5 or $6, and $n$", r"\$5 or \$6, and *n*", r"\$5 or \$6, and $n$"),
        ("a $ sign, a $ more", r"a \$ sign, a \$ more", r"a \$ sign, a \$ more"),
        ("US$5 ($n$ pages)", r"US\$5 (*n* pages)", r"US\$5 ($n$ pages)"),
        ("-\xa0pasted\xa0text", "- pasted text", "\npasted text"),
        (r"\$n\$", r"\$n\$", r"\$n\$"),
        ("2*g*n, A[i](x)", r"2\*g\*n, A\[i\](x)", "2*g*n, A[i](x)"),
        ("[1]: Smith", r"\[1\]: Smith", "[1]: Smith"),
        ("[it](https://a.org)", "it (`https://a.org`)", r"it (\texttt{https://a.org})"),
        (r"$x + \foo$", r"`$x + \foo$`", r"\texttt{\symbol{36}x + \symbol{92}foo\symbol{36}}"),
        ("Erdo\u030bs, Łuczak", "Erdős, Łuczak", r"Erd\H{o}s, \L{}uczak"),
    ],
)
def test_notes_as_mathematicians_type_them(write, typed, markdown, source):
    assert markdown in write("md", typed).read_text("utf-8")
    assert source in write("tex", typed).read_text("ascii")


ACTIVE = [
    r"\input{secret}",
    r"\write18{ls}",
    r"\end{document}",
    r"^^5cinput{secret}",
    r"\text{\input{secret}}",
    r"\mathrm{^^5cinput}",
    r"\left\input",
    "#read(secret)",
    "#panic()",
    "<script>alert(1)</script>",
    "<img src=x>",
    "<!--hidden-->",
    "&#60;b&#62;",
    "[a](javascript:b)",
    "{{7*7}}",
]


@pytest.mark.parametrize("form", ["md", "tex", "pdf"])
def test_notes_stay_text(write, form, tmp_path):
    (tmp_path / "secret.tex").write_text("LEAKED")
    around = ["{}", "${}$", "$${}$$", "`{}`", "# {}", "- {}", "```\n{}\n```"]
    letter = write(form, "\n\n".join(each.format(active) for active in ACTIVE for each in around))
    said = remarks(printed(letter))
    assert "LEAKED" not in said
    for word in ("secret", "write18", "document", "5cinput", "panic", "60;"):
        assert said.count(word) == len(around) * sum(word in active for active in ACTIVE), word
    assert "49" not in said
    if form == "md":
        assert not re.search("<(script|img|b>|!--h|a href=.java)", html(letter))


@pytest.mark.parametrize("form", ["tex", "pdf"])
def test_a_command_breaks_only_at_its_spaces(write, form):
    commands = [f"onefactor show{' 8' * k}{' --ignore-hypothesis' * 5}" for k in range(10)]
    said = remarks(printed(write(form, "\n\n".join(f"`{each}`\n\n```\n{each}\n```" for each in commands))))
    assert said.count("--ignore-hypothesis") == 100


def test_every_sign_and_any_formula_can_be_set(write):
    letters = "".join(
        each for each in map(chr, range(0xA1, 0x2300)) if each.isalnum() and latex.can_show(each)
    )
    signs = [*(f"\\{name}" for name in tex.COMMANDS.values()), r"\mathcal{B}", r"\mathbf{v}", r"\mathfrak{C}"]
    pieces = (
        r"x 1 { } { } ^ _ ' \hat \frac \sqrt \left( \right. \not = \, \sum \max \choose \text{é} | % \! -"
    )
    choose = random.Random(1).choices
    formulas = [*signs, *(" ".join(choose(pieces.split(), k=2 + k % 6)) for k in range(1500))]
    understood = [f"${each}$" for each in formulas if not read_notes(f"${each}$".encode()).as_typed]
    assert understood[: len(signs)] == [f"${each}$" for each in signs]
    assert len(understood) > 300
    notes = "\n\n".join(understood)
    assert "$" not in printed(write("pdf", notes))
    assert "Limits" in printed(write("tex", f"{notes}\n\n{' '.join(letters)} `{''.join(tex.COMMANDS)}`"))


def test_no_word_of_the_notes_is_lost(write):
    marks = [
        *"$*_`[]()<>|\\#!&\n",
        "$$",
        "\n\n",
        "\n- ",
        "\n> ",
        "\n---\n",
        "](https://a.org ",
        '"',
        "\n```",
        " ",
    ]
    choose = random.Random(2).choice
    notes = "".join(f"{choose(marks)}{choose(marks)}Q{k}Q" + "\n\n" * (k % 7 == 0) for k in range(1500))
    assert re.findall(r"Q(\d+)Q", printed(write(notes=notes))) == list(map(str, range(1500)))


def test_letters_survive_where_the_form_has_them(write):
    assert "Шапиро, Đặng" in printed(write("pdf", "Шапиро, Đặng"))
    assert "葛" in printed(write("md", "葛"))


@pytest.mark.parametrize(
    ("form", "notes", "omit", "cause"),
    [
        ("docx", None, (), "must end in .tex, .pdf or .md"),
        ("md", None, ["27"], "no finding 27; its findings are numbered 1 to 26"),
        ("md", None, ["0"], "no finding 0"),
        ("md", None, ["3-999999999"], "no finding 999999999"),
        *(("md", None, [each], "takes numbers of findings") for each in ("", "9-7", "4.8", "-3", "a")),
        ("tex", "ok\nШапиро", (), r"line 2: Ш \(U\+0428\) cannot be set by pdflatex"),
        ("pdf", "ok\n葛", (), "line 2: 葛 .* write the letter as .md"),
        ("md", b"{\\rtf1 Good.}", (), "rich text"),
        ("md", "a\x07b", (), "control character"),
        ("md", b"PK\x03\x04\x14\0\0\0\x08\0\xff", (), "plain text"),
        ("md", " \n", (), "empty"),
        pytest.param("md", "a " * 100_001, (), "at most 200,000 bytes", id="long"),
        ("md", "> " * 30 + "deep", (), "nested only 5 deep"),
    ],
)
def test_bad_input_leaves_an_earlier_letter_whole(write, tmp_path, form, notes, omit, cause):
    (tmp_path / f"letter.{form}").write_text("earlier")
    with pytest.raises(BadInput, match=cause):
        write(form, notes, omit)
    assert (tmp_path / f"letter.{form}").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")
def test_the_letter_is_written_outside_every_audit(stored, partial, tmp_path):
    before = contents(stored), contents(partial)
    (tmp_path / "link.md").symlink_to(stored / "reports/audit.md")
    (tmp_path / "folder").symlink_to(stored)
    inside = ["letter.md", "reports/letter.md", "reports/findings.tex", "certificates/lemma-4.1/letter.pdf"]
    linked = [tmp_path / "link.md", tmp_path / "folder/letter.md"]
    for out in [*(audit / name for audit in (stored, partial) for name in inside), *linked]:
        with pytest.raises(BadInput, match=r"inside an audit|a report of the audit"):
            write_letter(stored, out, None, ())
    (tmp_path / "notes.md").write_text("mine")
    with pytest.raises(BadInput, match="replace your notes"):
        write_letter(stored, tmp_path / "notes.md", tmp_path / ".." / tmp_path.name / "notes.md", ())
    assert (tmp_path / "notes.md").read_text() == "mine"
    assert (contents(stored), contents(partial)) == before
    # Like the repository, this folder holds a set among other things, and so takes no audit.
    shutil.copytree(partial, tmp_path, dirs_exist_ok=True)
    write_letter(tmp_path, tmp_path / "letter.md", None, ())
    with pytest.raises(BadInput, match="inside an audit"):
        write_letter(tmp_path, tmp_path / "reports/letter.md", None, ())


def test_the_command(stored, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = contents(stored)
    (tmp_path / "notes.md").write_text("Good.\n\nBut $\\foo$.")
    options = ["--notes", "notes.md", "--omit", "7-9", "--omit", "15", "--letter", "letter.md"]
    done = invoke("report", stored, *options)
    said = "Letter: letter.md\nNot understood, and so shown as typed: \\foo (line 3)\n"
    assert (done.returncode, done.stdout) == (0, said)
    assert "(numbers 7–9, 15)" in printed(tmp_path / "letter.md")
    for option in (["--omit", "3"], ["--notes", "notes.md"]):
        with pytest.raises(BadInput, match="add --letter"):
            invoke("report", stored, *option)
    refused(run("report", stored, "--notes", "absent.md", "--letter", "new.md", cwd=tmp_path), "absent.md")
    assert contents(stored) == before
