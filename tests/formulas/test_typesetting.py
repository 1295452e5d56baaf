"""What is typeset means what was parsed, a comment stays text, and the LaTeX compiles and fits the page."""

import random
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from typer.testing import CliRunner

from onefactor import formulas
from onefactor.cli import app
from onefactor.formulas.typesetting import COMMENT, latex
from onefactor.formulas.typesetting.notation import FormulaWriter
from onefactor.formulas.typesetting.symbols import in_display, spelled
from onefactor.formulas.values import Evaluator, Undefined

ODD_COMMENT = r"100% of $5 & $6 \input{x} ^^5c ~ _ { <b> é ≥ 漢 -- \end{document}"
LONG_SUM = " + ".join(["parts*g1"] * 12)
AWKWARD = f"""# {ODD_COMMENT}\x07
# ------
given parts, g1, Ν, β' with parts >= 2, Ν = 1 or Ν = 2 and β' odd, {LONG_SUM} > 0
claim decomposition(parts, g1, 2)
take l1 from latin-square(g1)
take x0, a, y0, b from ODAR(2, g1)
# https://example.org/{"a" * 150}
let big = ({LONG_SUM})/2
let f(x, y) = if {LONG_SUM} > x then {LONG_SUM} else if x = 1 then 2 else (if y = 1 then 3 else 4) + 1
set VeryLongNameOfASet(first, second, third):
    (first, l1[l1[{LONG_SUM}, second], third]) (second, 1) if {LONG_SUM} > first, second even
    # Inside.
    (first, 1) (x, y) for x in [parts], y in [g1] if x + y even or x = 1, first = 2  # At the end.
class C'^1(i) for i in [g1]:
    VeryLongNameOfASet(i, j, k) for j in [{LONG_SUM}], k in [j] if j != k
    VeryLongNameOfASet(j, k, w) for j in [parts+1, 2parts], k in [j+parts+1, 3parts], w in [k+parts+1, 4parts]
class B2_{{(i,j)}}^k for i in [2], j in [2], k in [-1, 2]:
""" + "".join(f"    (1, {k}) (2, u) for u in [{LONG_SUM}] if k = {k % 9}\n" for k in range(40))


def with_value(expression, names="a, b"):
    return formulas.parse(
        f"given {names} with a > 0\nclaim OF(a, b)\nlet v = {expression}\nclass A: (1, 1) (2, 1)"
    )


def shown(file, spell=spelled):
    return spell(FormulaWriter(file).expression(file.lets["v"].value))


def shipped(name):
    return formulas.parse(formulas.shipped(name))


@pytest.mark.parametrize(
    ("expression", "printed", "in_latex"),
    [
        ("((a)+(b-1))", "a + b - 1", "a + b - 1"),
        ("a-(b-1)", "a - (b - 1)", "a - (b - 1)"),
        ("a+(-b)", "a + (-b)", "a + (-b)"),
        ("(2*a)*(b+1)", "2a(b + 1)", "2a(b + 1)"),
        ("a*2*3", "a·2·3", r"a \cdot 2 \cdot 3"),
        ("a*a + 2*a*b*b*b", "a^{2} + 2ab^{3}", "a^{2} + 2ab^{3}"),
        ("(a*b)/2 + 2*(b/2)", "ab/2 + 2(b/2)", r"\tfrac{ab}{2} + 2 \cdot \tfrac{b}{2}"),
        ("(a+1 mod b)+1", "(a + 1 mod b) + 1", r"((a + 1) \bmod b) + 1"),
        ("(a+1) mod b-1", "a + 1 mod (b - 1)", r"(a + 1) \bmod (b - 1)"),
        ("a mod [1, 2b]", "a mod 2b", r"a \bmod 2b"),
        (
            "1+(if a != b then 1 else 2)",
            "1 + (if a ≠ b then 1 else 2)",
            r"1 + (\text{if }a \ne b\text{ then }1\text{ else }2)",
        ),
    ],
)
def test_brackets_stand_where_the_meaning_needs_them(expression, printed, in_latex):
    assert (shown(with_value(expression)), shown(with_value(expression), in_display)) == (printed, in_latex)


def test_a_product_cannot_pass_for_a_name():
    file = with_value("a*b+ab", "a, b, ab")
    assert (shown(file), shown(file, in_display)) == ("a·b + ab", r"a \cdot b + \mathit{ab}")


def test_a_numbered_table_does_not_read_as_a_product():
    file = shipped("lemma_4_5_case_1")
    assert "m^{(1)}_{i,j}, m^{(2)}_{i,j})" in formulas.typeset(file)[-1][1]
    assert "m^{(1)}_{i,j}, m^{(2)}_{i,j})" in latex.latex_of(file, file.families)


def expression(draw, depth):
    if not depth:
        return draw.choice("aabb123")
    forms = ("{}+{}", "{}-{}", "{}*{}", "{}*{}", "-{}", "{}/2", "{} mod {}", "{} mod [{}, {}]")
    form = draw.choice([*forms, "if {} < {} then {} else 1"])
    return "(" + form.format(*(expression(draw, draw.randrange(depth)) for _ in range(3))) + ")"


def values(file):
    for a, b in (4, 8), (3, 7), (8, 2), (5, 4):
        try:
            yield Evaluator(file, {"a": a, "b": b}).number(file.lets["v"].value)
        except Undefined:
            yield None


def as_typed(text):
    """Turn either spelling back into the language of the files."""
    text = re.sub(r"([ab])\^\{(\d)\}", lambda power: power[1] * int(power[2]), text)
    text = re.sub(r"\\text\{([a-z ]*)\}", r"\1", text).replace(r"\bmod", "mod").replace(r"\cdot", "·")
    while "frac" in text:
        text = re.sub(r"\\tfrac\{([^{}]*)\}\{2\}", r"((\1)/2)", text)
    return re.sub(r"(?<=[ab\d)])(?=[ab(])|·", "*", text)


@pytest.mark.parametrize("spell", [spelled, in_display])
def test_what_is_typeset_means_what_was_parsed(spell):
    draw = random.Random(1)
    for _ in range(200):
        file = with_value(expression(draw, 4))
        typed = as_typed(shown(file, spell))
        assert [*values(with_value(typed))] == [*values(file)], typed


def test_a_whole_file_in_the_appendix():
    lines = formulas.typeset(shipped("proposition_4_9"))
    start = lines.index((0, "Let $H(r, c, d)$ be the union of"))
    assert lines[start + 1 : start + 3] == [
        (1, "if $r ≤ n - 1$:"),
        (2, "${{(p_{r,t}, c), (q_{r,t}, d)} : t ∈ [n/2]}$"),
    ]
    assert (1, "$∪_{c ∈ [g]} H(i + c mod (2n - 1), c, c)$") in lines


@pytest.mark.parametrize("name", formulas.shipped_names())
def test_all_markup_is_closed_and_within_dollars(name):
    for _, text in formulas.typeset(shipped(name)):
        if not text.startswith(COMMENT):
            parts = text.split("$")
            assert len(parts) % 2 and not re.search(r"[_^{}]", "".join(parts[::2]))
            assert all(part.count("{") == part.count("}") for part in parts)
            assert not re.search(r"[_^][^{]|[\\*']", text)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_comment_is_printed_before_its_definition(line_end):
    text = "given n with n > 1\nclaim OF(2n, 1)\n# One,\n# two.\n\n## Three\nlet h = n # Four\nclass A:\n"
    file = formulas.parse(
        f"{text}  # Five\n  (1, 1) (2, 1)\n# No definition follows.".replace("\n", line_end)
    )
    assert [text for _, text in formulas.typeset(file)[1:]] == [
        *(COMMENT + each for each in ("One, two.", "Three", "Four")),
        "Let $h = n$.",
        COMMENT + "Five",
        "Define the class $A$ as",
        "${{(1, 1), (2, 1)}}$",
    ]
    assert latex.latex_of(file, [file.lets["h"]]) == "\\emph{One, two. Three. Four.}\nLet $h = n$.\n"


@pytest.mark.parametrize("name", ["König", "Ko\u0308nig"])
def test_an_accent_in_a_comment_may_be_saved_either_way(name):
    file = with_value(f"1 # {name}")
    assert latex.latex_of(file, [file.lets["v"]]).startswith(r"\emph{K\"{o}nig.}")


def test_the_claim_is_stated_in_the_parameters_alone():
    file = formulas.parse(
        "given k with 1 <= k <= 9\nlet g = 2\nlet m = 2k+2\nclaim OF(2m, g)\n"
        "take x, a, y, b from OF(m, g)\nclass A: (1, 1) (2, 1)"
    )
    assert re.match(
        r"Claim: .*OF\(4k \+ 4, 2\).*, assuming an \$OF\(2k \+ 2, 2\)", formulas.typeset(file)[0][1]
    )
    assert (
        r"Let $k$ be an integer with $1 \le k \le 9$. Suppose that there is an $\mathrm{OF}(2k + 2, 2)$. "
        r"Then the classes defined below form an $\mathrm{OF}(4k + 4, 2)$."
    ) in " ".join(latex.proposition(file).split())


def displayed(lines):
    file = formulas.parse(f"given n with n > 1\nclaim OF(2n, 1)\nset S(i): (i, 1) (n, 1)\nclass A:\n{lines}")
    return " ".join(latex.latex_of(file, file.families).split()[4:-1])


@pytest.mark.parametrize(
    ("lines", "display"),
    [
        ("S(1)\nS(i) for i in [n]", r"A &= S(1) \cup \bigcup_{i \in [n]} S(i)."),
        ("S(i) for i in [n] if i odd", r"A &= \bigcup\bigl\{S(i) : i \in [n], i\text{ is odd}\bigr\}."),
        (
            "S(1)\nS(2) if n = 2",
            r"A &= S(1) \\ &\quad \cup \begin{cases} S(2) & \text{if }n = 2, \\ "
            r"\emptyset & \text{otherwise}. \end{cases}",
        ),
        (
            "S(1) if n = 2\nS(2) if n > 2\nS(3) if n = 2",
            r"A &= \begin{cases} S(1) \cup S(3) & \text{if }n = 2, \\ S(2) & \text{if }n > 2. \end{cases}",
        ),
    ],
)
def test_unions_and_guards(lines, display):
    assert displayed(lines) == display


def test_breaking_a_line_loses_nothing():
    file = with_value(" + ".join(f"{k}*a*(b - {k} mod a)" for k in range(2, 20)))
    rows = latex.latex_of(file, [file.lets["v"]]).splitlines()[2:-1]
    joined = re.sub(r"\\\\|&|\\q?quad| ", "", "".join(rows))
    assert len(rows) > 4 and joined == f"v={shown(file, in_display)}.".replace(" ", "")


def typeset(*arguments, **options):
    return CliRunner().invoke(app, ["typeset", *map(str, arguments)], **options)


def test_the_command_takes_a_file_a_result_or_standard_input(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = formulas.shipped("proposition_4_7")
    Path("mine.of").write_text(text, encoding="utf-16")
    expected = typeset("4.7").stdout
    assert expected == typeset("mine.of").stdout == typeset("-", input=text).stdout
    assert r"\begin{proposition}[{Proposition 4.7}]" in expected and "documentclass" not in expected
    assert typeset("4.7", "-o", "out.tex").stdout == "" and Path("out.tex").read_text() == expected
    assert typeset("lemma-4.5").stdout.count(r"\begin{proposition}") == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["2.2"], "Example 2.2 has no formulas"),
        (["4.77"], "there is no claim"),
        (["nowhere.of"], "nowhere.of: No such file"),
        (["bad.of", "-o", "mine.of"], "bad.of, line 1"),
        (["mine.of", "-o", "mine.of"], "is the file of formulas itself"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_lost(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    Path("mine.of").write_text(formulas.shipped("theorem_1_3"))
    Path("bad.of").write_text("given")
    assert cause in str(typeset(*arguments).exception)
    assert Path("mine.of").read_text() == formulas.shipped("theorem_1_3")


def compiled(source, folder):
    """Return the text of the PDF, once LaTeX has found no error and nothing that runs off the page."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        pytest.skip("pdflatex or pdftotext is not installed")
    (folder / "out.tex").write_text(source, encoding="ascii")
    done = subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "out.tex"], cwd=folder, capture_output=True
    )
    assert done.returncode == 0 and b"Overfull" not in done.stdout, done.stdout.decode(errors="replace")
    return subprocess.run(["pdftotext", "out.pdf", "-"], cwd=folder, capture_output=True).stdout.decode()


@pytest.mark.slow
def test_every_file_compiles_and_fits_the_page(tmp_path):
    files = [formulas.parse(AWKWARD), *map(shipped, formulas.shipped_names())]
    files += map(formulas.load, sorted((Path(__file__).parents[1] / "data/formulas").rglob("*.of")))
    text = compiled(latex.document("\n".join(map(latex.proposition, files)), standalone=True), tmp_path)
    assert f"Proposition {len(files)}" in text
    assert re.search(r"100% of \$5 & \$6 \\input.x.*5c.*U\+6F22.*\\end.document", " ".join(text.split()))


@pytest.mark.slow
def test_pieces_can_be_pasted_into_a_paper_with_or_without_its_own_theorems(tmp_path):
    preamble = r"\documentclass{amsart}\newtheorem{theorem}{Main result}\sloppy\begin{document}"
    text = compiled(
        f"{preamble}\n{typeset('existence').stdout}{typeset('4.9').stdout}\\end{{document}}", tmp_path
    )
    assert "Main result 1" in text and "Proposition 3" in text and "<<" not in typeset("existence").stdout


@pytest.mark.parametrize("q", [1, 2, 3, 6])
def test_the_tables_of_the_existence_proof_give_the_differences_of_its_chains(q):
    def value(text, j=0):
        return eval(re.sub(r"(?<=\d)(?=[qj])", "*", text), {"q": q, "j": j})

    section = latex.existence_section()
    for modulus, start in (4 * q, "The case $g = 4q$."), (4 * q + 1, "The case $g = 4q + 2$."):
        text = section.partition(start)[2].partition(r"\end{array}")[0]
        chain = {} if modulus % 2 == 0 else {1: 0, 2: None}
        for index, label in re.findall(r"l_\{(4j[-+]?\d?)\} &?= ([-+qj\d ]+)", text):
            chain |= {value(index, j): value(label, j) for j in range(1, q + 1)}
        last = 4 * q - 1 if modulus % 2 == 0 else 4 * q + 2
        chain |= {0: chain[1], last + 1: chain[last]}
        differences = []
        for s, over, difference, _ in (
            each.split("&") for each in text.partition(r"\hline")[2].split("\\\\")
        ):
            for j in range(1, value(over.partition("[")[2].partition("]")[0] or "1") + 1):
                differences.append(value(difference.strip(), j))
                at = value(s.strip(), j)
                assert (chain[at + 1] - chain[at - 1]) % modulus == differences[-1]
        assert sorted(differences) == [*range(1, modulus)]
