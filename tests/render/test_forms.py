"""Each form is well made, sets mathematics as mathematics, and gives nobody away."""

import json
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from onefactor.formulas.typesetting import COMMENT
from onefactor.model.loading import load
from onefactor.render import render_map, render_reports
from onefactor.render.blocks import Paragraph, Report, SectionBlock
from onefactor.render.forms.latex import as_latex
from onefactor.render.forms.pdf import as_pdf
from onefactor.render.text import text
from render.audits import FORMS, Page, compile_latex, markdown_of, markdown_page, pdf_text, program

pytestmark = pytest.mark.slow


def comments(written):
    """Return the comments of the files of formulas, which the appendices print as they were typed."""
    lines = (line["text"] for exhibit in written.copy()["exhibits"] for line in exhibit["lines"])
    return [line for line in lines if line.startswith(COMMENT)]


def test_rendering_again_elsewhere_gives_the_same_bytes(whole, tmp_path):
    (tmp_path / "reports").mkdir()
    (tmp_path / "certificates").mkdir()
    for name in ("reports/audit.json", "certificates/signer.pub"):
        (tmp_path / name).write_bytes((whole.folder / name).read_bytes())
    other = {"PYTHONHASHSEED": "77", "LC_ALL": "C", "TZ": "Asia/Tokyo", "SOURCE_DATE_EPOCH": "86400"}
    command = [sys.executable, "-m", "onefactor", "report", str(tmp_path)]
    subprocess.run(command, env=os.environ | other, check=True, capture_output=True)
    for name in FORMS:
        assert (tmp_path / "reports" / name).read_bytes() == whole.read(name), name


def test_no_form_names_a_path_an_author_or_a_date(whole):
    for name in FORMS:
        assert str(whole.folder.parent).encode() not in whole.read(name)
    assert not re.search(
        rb"/Author|/CreationDate|/ModDate|dc:creator|xmp:CreateDate", whole.read("audit.pdf")
    )


def test_the_main_report_is_short_and_the_pdf_numbered_and_drawn_in_vectors(whole):
    said = pdf_text(whole.read("audit.pdf"))
    numbers = re.findall(
        r"\(machine-generated\) (\d+) of (\d+)", pdf_text(whole.read("audit.pdf"), "-layout")
    )
    assert len(numbers) > 9
    assert pdf_text(whole.read("audit.pdf"), "-f", "2", "-l", "2").startswith("Findings")
    assert "Appendix A. Formulas" in pdf_text(whole.read("audit.pdf"), "-l", "10")  # it starts a page
    assert numbers == [(str(page + 1), str(len(numbers))) for page in range(len(numbers))]
    assert "$" not in said
    assert said.count("_{") == " ".join(comments(whole)).count("_{")
    assert "𝑔" in said
    images = subprocess.run(
        [program("pdfimages"), "-list", whole.path("audit.pdf")], capture_output=True, check=True
    )
    assert len(images.stdout.splitlines()) == 2  # only the heading of the list


@pytest.mark.parametrize(("lines", "pages"), [(42, 1), (90, 3)])
def test_a_first_page_that_is_a_little_too_long_is_set_smaller(lines, pages):
    opening = [Paragraph(text(f"Line {k}.")) for k in range(lines)]
    pdf = as_pdf(Report("Title", "Subtitle", "Notice", [*opening, SectionBlock("Next", "next", True)]))
    assert re.findall(r"Line (\d+)", pdf_text(pdf, "-l", str(pages))) == list(map(str, range(lines)))
    assert pdf_text(pdf, "-f", str(pages + 1)).startswith("Next")


def test_markdown_and_html_say_the_same(whole):
    def findings(page):
        """Leave out the full stop that Markdown puts after a label, or the numbers that a browser adds."""
        return re.sub(r"[ .]", "", page.between("Gaps and errors in the proofs", "Errors of notation A"))

    markdown, html = markdown_page(whole.read("audit.md")), Page(whole.read("audit.html"))
    assert findings(markdown) == findings(html)
    said = markdown.text + html.text
    for comment in sorted(comments(whole), key=len, reverse=True):
        said = said.replace(comment, "")
    assert not re.search(r"\$|[_^]\{|\*[a-zA-Z]", said)


@pytest.mark.parametrize(
    ("source", "markdown", "latex"),
    [
        ("1_{2} 2_{1}", "1<sub>2</sub> 2<sub>1</sub>", r"1_{2}\;2_{1}"),
        ("OF(2n,g)", "OF(2*n*,*g*)", r"\mathrm{OF}(2n,g)"),
        ("C(n,w) g^{w-1}", "C(*n*,*w*) *g*<sup>*w*−1</sup>", r"\binom{n}{w}\;g^{w-1}"),
        ("{x,y} ⊆ D′_{r}", "{*x*,*y*} ⊆ *D*′<sub>*r*</sub>", r"\{x,y\}\subseteq D'_{r}"),
        ("G_{(i,j)}^{k}", "*G*<sub>(*i*,*j*)</sub><sup>*k*</sup>", "G^{k}_{(i,j)}"),
        ("δ_{g_{1}} < uv", "*δ*<sub>*g*<sub>1</sub></sub> < *uv*", r"\delta _{g_{1}}<uv"),
    ],
)
def test_a_formula_is_set_in_type(single, source, markdown, latex):
    results = single.copy()
    results["findings"][0]["printed"] = f"Here ${source}$ stands."
    assert f"Here {markdown} stands." in markdown_of(results).decode()
    assert f"Here ${latex}$ stands." in " ".join(as_latex(load(results)).split())


def test_the_letter_compiles_alone_and_inside_another(whole, broken, tmp_path):
    alone = pdf_text(compile_latex(whole.read("findings.tex"), tmp_path))
    assert "onefactor claims theorem-4.11 --run" in alone
    assert "model-labelled" in alone
    assert whole.read("findings.tex").isascii()
    (tmp_path / "findings.tex").write_bytes(broken.read("findings.tex"))
    pasted = whole.read("findings.tex").split(b"% -----")[1].partition(b"\n")[2]
    start = rb"\documentclass{article}\usepackage{amsmath}\begin{document}"
    letter = pdf_text(
        compile_latex(start + rb"\input{findings}" + pasted + rb"Yours.\end{document}", tmp_path)
    )
    assert letter.index("The audit failed") < letter.index("24 of 24") < letter.index("Yours.")


def test_the_map_stands_alone(whole):
    results = whole.copy()
    root = ElementTree.fromstring(render_map(results))
    tags = {element.tag.partition("}")[2] for element in root.iter()}
    assert tags == {"svg", "rect", "g", "path", "text"}
    assert root[0].get("fill") == "#ffffff"
    texts = [element.text for element in root.iter() if element.text]
    detached = sum(cell["settled_by"] == "detachment" for cell in results["cells"])
    assert f"Left open; built by detachment: {detached} cases" in texts
    assert texts.count("+") == detached + 1


def test_fields_of_the_future_are_ignored(single):
    results = single.copy()
    for record in (results, results["claims"][0], results["findings"][0], results["cells"][0]):
        record["added_later"] = {"deep": [1]}
    fingerprint = json.loads(single.read("run.json"))["fingerprint"]
    assert render_reports(results, fingerprint) == {name: single.read(name) for name in FORMS}
