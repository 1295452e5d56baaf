"""`show`, and the forms that it writes."""

import io
import re
import shutil
import subprocess
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

from onefactor import build, check, read
from onefactor.formats.exports import write_design
from onefactor.formats.labels import as_latex
from support import refused, run

NAMES = ["[a]\\end{document}", "<b>$x$\x1b[2J", '"); Exec("ls"); %d 100%']
POINTS = ("</text><script>", "\\input{x}", "é%#&_~", "中∞")


def hostile():
    classes = [[(1, 2), (3, 4)], [(1, 3), (2, 4)], [(1, 4), (2, 3)]]
    return replace(read(dict(zip(NAMES, classes, strict=True))), _points=POINTS)


def written(design, form):
    stream = io.BytesIO()
    write_design(design, form, stream)
    return stream.getvalue().decode()


def test_named_classes(cli):
    """B_{1,3} is D'_3(1, 2): x_1 joined to (x+3)_2 in each half."""
    line = "B_{1,3}: 1_1 4_2, 1_2 2_1, 2_2 3_1, 3_2 4_1, 5_1 8_2, 5_2 6_1, 6_2 7_1, 7_2 8_1\n"
    assert cli("show 8 2 --by 4.9 B_1,3 'B_{1, 3}' 'B(1,3)' B1,3").stdout == line * 4
    assert line in cli("show 8 2 --by 4.9").stdout
    cli("build 8 2 --by 4.9 --format json -o mine")
    assert cli("show mine B_1,3").stdout == line


def test_an_edge_is_traced_to_its_set(cli):
    lines = cli('show 8 2 --by 4.9 --edge "2_1 1_2"').stdout.splitlines()
    assert lines[:2] == ["1_2 2_1 lies in B_{1,3}", "  by proposition_4_9.of at n = 4, g = 2:"]
    assert re.match(r"  B_\{1,3\}, line \d+ with w = 1:  D'\(", lines[2])
    assert re.match(r"  D'\(3, 1, 2\), line \d+ with x = 2:  \(x, c\) \(x\+r mod n, d\)", lines[3])


def test_a_wrong_file_is_shown_with_a_warning(cli):
    Path("wrong").write_text("A: 1 2, 3 4\nB: 1 3, 2 4\nC: 1 4, 2 4\n")
    done = cli('show wrong --edge "4 2"')
    assert (done.returncode, done.stdout) == (0, "2 4 lies in B\n2 4 lies in C\n")
    assert "not a valid decomposition" in done.stderr
    assert cli('show wrong --edge "2 3"').returncode == 1


def test_the_ingredients_are_those_used(cli):
    lines = cli("show 10 4 --by 4.5 --ingredients").stdout.splitlines()
    first, second = (lines[lines.index(f"  {name}") + 1].split() for name in ("m1", "m2"))
    edges = build(10, 4, by="4.5")["C_1,1"]
    assert {(a, b) for (_, a), (_, b) in edges} == {
        (int(a), int(b)) for a, b in zip(first, second, strict=True)
    }
    assert "x, a, y, b from OF(5, 4)" in lines
    assert len(cli("show 6 5 --by 4.4 --ingredients").stdout.splitlines()) > 25
    assert cli("show 6 4 --ingredients").stdout == "Detachment takes no ingredients.\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("5 4 X", "the classes are C_{1,1}^{1}, C_{2..3,1..2}^{1}, C_{1..3,1..2}^{2}, E_{1..5}"),
        ("8 2 --edge '1_1 1_2'", "one part"),
        ("8 2 --edge ''", "is no edge"),
        ("8 2 --edge '1_1 2_3'", "from 1_1 to 8_2"),
        ("8 2 --edge '1_1 2_2' --format svg", "no --format"),
        ("8", "give G"),
        ("1 2", "at least 2"),
        ("8 2 -n 8", "is for a file"),
        ("none", "none: cannot read"),
        ("none --ingredients", "is for a construction"),
        ("2000 500 --by 4.9", "limited to 4,000,000,000 edges"),
        ("4000 500 --by 4.9 A_1", "at most 2,000"),
        ("64 2 --format svg", "120 vertices"),
        ("2 12 --format tikz", "120 classes"),
        ("200 4 --format tabular", "100,000 edges"),
    ],
)
def test_bad_requests(line, cause, cli):
    refused(cli(f"show {line}"), cause)


def test_the_real_command_refuses_in_one_line():
    refused(run("show", 8, 2, "B_\x1b[2J"), "there is no class B_\\x1b[2J")


@pytest.mark.parametrize("form", ["listing", "tabular", "text", "json", "csv", "latex", "words"])
def test_a_conversion_is_the_same_design(form, cli):
    cli("build 12 4 -o mine")
    assert cli(f"show mine --format {form} -o out").returncode == 0
    assert check("out").valid and list(map(sorted, read("out"))) == list(map(sorted, build(12, 4)))


def test_an_export_says_that_it_renumbers(cli):
    Path("mine").write_text("0 1, 2 inf\n0 2, 1 inf\n0 inf, 1 2\n")
    assert "0 is 1_1, ..., inf is 4_1" in cli("show mine --format json").stderr
    assert "$\\{2,\\infty\\}$" in cli("show mine --format tabular").stdout


def test_a_table_is_sorted_with_a_class_in_each_row():
    rows = [line for line in written(build(6, 4), "tabular").splitlines() if "&" in line]
    assert len(rows) == 20
    for row, edges in zip(rows, build(6, 4), strict=True):
        assert re.findall(r"(\d)_\{(\d)\}", row) == [
            (str(x), str(a)) for edge in sorted(edges) for x, a in edge
        ]


@pytest.mark.parametrize("cell", [(5, 4), (9, 2), (3, 4), (4, 4), (4, 2, 4), (5, 2, 4), (3, 2, 2), (6, 5)])
def test_the_paper_s_names_are_mathematics(cell):
    assert all(as_latex(name) == f"${name}$" for name in build(*cell).names())


def test_a_drawing_joins_the_right_vertices():
    design, tag = build(5, 2), "{http://www.w3.org/2000/svg}"
    panels = ElementTree.fromstring(written(design, "svg")).findall(f"{tag}g")
    pictures = written(design, "tikz").split("\\begin{tikzpicture}")[1:]
    for panel, picture, edges in zip(panels, pictures, design, strict=True):
        wanted = {(f"{x}{a}", f"{y}{b}") for (x, a), (y, b) in edges}
        labels = ["".join(text.itertext()) for text in panel.findall(f"{tag}text")[1:]]
        dots = [(float(dot.get("cx")), float(dot.get("cy"))) for dot in panel.findall(f"{tag}circle")]
        at = dict(zip(dots, labels, strict=True))
        lines = re.findall(r"M(\S+) (\S+?)L(\S+) ([\d.]+)", panel.findall(f"{tag}path")[1].get("d"))
        assert {(at[float(a), float(b)], at[float(c), float(d)]) for a, b, c, d in lines} == wanted
        at = {place: x + a for place, x, a in re.findall(r"\\fill (\S+) .*\$(\d)_\{(\d)\}", picture)}
        assert {(at[u], at[v]) for u, v in re.findall(r"(\S+)--(\S+\))", picture)} == wanted


def test_names_stay_text_in_svg_html_and_gap():
    texts = ["".join(each.itertext()) for each in ElementTree.fromstring(written(hostile(), "svg")).iter()]
    assert {NAMES[0], "<b>$x$\\x1b[2J", NAMES[2], *POINTS} <= set(texts)
    tags, parser = set(), HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.add(tag)
    parser.feed(hostile()._repr_html_())
    assert "table" in tags and not tags & {"b", "script"}
    assert "\x1b" not in written(hostile(), "listing")
    lines = written(hostile(), "gap").splitlines()[3:]
    assert [line.count('"') for line in lines] == [2, 2, 2] and lines[0].endswith("[[1, 2], [3, 4]]);")


def has_tikz():
    return shutil.which("kpsewhich") and subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).stdout


@pytest.mark.skipif(not shutil.which("pdflatex") or not shutil.which("pdftotext"), reason="needs pdflatex")
@pytest.mark.parametrize("form", ["tabular", "tikz"])
@pytest.mark.slow
def test_latex_compiles_fits_the_page_and_prints_names(form, tmp_path):
    if form == "tikz" and not has_tikz():
        pytest.skip("needs TikZ, from texlive-pictures")
    large = [build(12, 4), build(18, 1, 4), build(9, 9, 2)] if form == "tabular" else [build(2, 2, 2)]
    body = "".join(
        written(design, form) for design in (build(6, 4 if form == "tabular" else 2), *large, hostile())
    )
    preamble = "\\documentclass{article}" + "\\usepackage{tikz}" * (form == "tikz")
    (tmp_path / "a.tex").write_text(f"{preamble}\\begin{{document}}\n{body}last words\\end{{document}}")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    assert (
        "Overfull"
        not in subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    )
    text = subprocess.run(["pdftotext", "a.pdf", "-"], cwd=tmp_path, capture_output=True, text=True).stdout
    assert "[a]\\end{document}" in text and "100%" in text and "last words" in text


@pytest.mark.skipif(not shutil.which("gap"), reason="needs GAP, from gap-core")
def test_gap_finds_the_same_group(tmp_path):
    (tmp_path / "a.g").write_text(written(hostile(), "gap") + written(build(6, 1, 4), "gap"))
    script = (
        'Read("a.g"); Print(Size(Stabilizer(SymmetricGroup(6), Set(design.classes), '
        "{classes, p} -> Set(classes, c -> OnSetsSets(c, p)))));"
    )
    done = subprocess.run(["gap", "-q", "-A"], input=script, cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout.strip(), done.stderr) == ("120", "")


def test_a_base_factor_is_developed_on_request(cli):
    Path("base").write_text("0 inf, 1 4, 2 3\n")
    assert cli("show base 1+1 --develop 5").stdout == "1+1: 0 2, 1 inf, 3 4\n"
    assert "has order 120" in cli("compare base base --develop 5").stdout
    refused(cli("show 6 2 --develop 5"), "--develop is for a file")


def test_a_file_is_read_as_check_reads_it(cli):
    text = "A perfect one\n1-2 3-4\n1-3 2-4\n1-4 2-3\n"
    done = cli("show -", text)
    assert (done.returncode, done.stderr) == (0, 'standard input: ignored: line 1: "A perfect one"\n')
    assert cli("show - --lines 2-4 --strict", text).stdout == done.stdout
    assert "    2 | 1-2 3-4\n      | d d d d\n" in cli("show - --show-reading", text).stderr
    refused(cli("show - --strict", text), "--strict")
    refused(cli("show 5 2 --lines 1-2"), "--lines is for a file")


@pytest.mark.parametrize("form", ["svg", "tikz", "tabular"])
def test_the_limit_of_a_form_comes_before_the_development(cli, monkeypatch, form):
    monkeypatch.delattr("onefactor.reading.kinds.developing.translates")
    refused(cli(f"show - --develop 6323 --format {form}", "inf-0 1-2\n"), "is limited to")
