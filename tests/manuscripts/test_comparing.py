import random
import re
import textwrap

import pytest

from manuscript_samples import NOTE, between, body, compared, differing, revised
from onefactor import BadInput
from onefactor.manuscripts.pieces import digest_of

LEMMA = between(r"\begin{Lemma}", r"\begin{Proposition}")
PROPOSITION = between(r"\begin{Proposition}", "Two last")
END = r"\end{document}"
BODY = NOTE[NOTE.index(r"\documentclass") :]

UNCHANGED = {
    "reflowed": textwrap.fill(BODY, 30, break_long_words=False, break_on_hyphens=False),
    "comments": NOTE.replace("\n", " % a } $ \\end{document}\n"),
    "synonyms": revised(
        r"g\le n", r"g \leq n", r"{g\over 2}", r"\dfrac g2", r"(\ref{shift})", r"\eqref{shift}"
    ),
    "Unicode signs": revised(r"g\le n", "g ≤ n"),
    "braces and sizes": revised(r"D_{i}=\{(x", r"{D}_i=\bigl\{\left(x", "x+i):x", r"x+i\right)\,:\,x"),
    "displays": revised("$$B", r"\[B", "),$$", r"),\]", "odd $n$. ", r"odd \(n.\) "),
    "proof environment": re.sub(r"(?s)\\proof(.*?)\\qed", r"\\begin{proof}\1\\end{proof}", NOTE),
    "labels": NOTE.replace("{odd}", "{x}").replace("{small}", "{odd}").replace("{shift}", "{eq:1}"),
    "title": revised("A note for testing", r"Another title\thanks{A grant.}"),
    "acknowledgements": revised(END, "\\section*{Acknowledgments}We thank you.\n\nA grant paid." + END),
    "thanks for a formula": revised(END, r"\section*{Acknowledgments}We thank you for the case $g=2$." + END),
    "a small bibliography": revised(END, r"{\small\begin{thebibliography}{9}\end{thebibliography}}" + END),
    "bibliography": revised(END, r"\begin{thebibliography}{9}\bibitem{a} $x$\end{thebibliography}" + END),
    "after the end": NOTE + r"\begin{Lemma} {",
    "hidden additions": revised(
        "Blow", "\\iffalse a\\fi\\ignore{b}\\begin{comment}\n{\n\\end{comment}\nBlow"
    ),
}


@pytest.mark.parametrize("text", UNCHANGED.values(), ids=UNCHANGED)
def test_what_prints_the_same_is_no_change(text):
    comparison = compared(text)
    assert (len(comparison.items), differing(comparison), comparison.moved) == (4, set(), set())


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("B_{i}^{1}", "B^1_i", True),
        (r"D'\not\subseteq\max", r"D^{\prime}\nsubseteq\operatorname{max}", True),
        (r"{n\choose 2}{\cal F}", r"\binom n2\mathcal{F}", True),
        ("B_{i}^{1}", "B^i_1", False),
        ("x_{12}", "x_12", False),
        (r"12", r"1\ 2", False),
        (r"\frac{1}{23}", r"\frac{12}{3}", False),
        (r"a\\[2mm]b", r"a\\ [n] b", False),
    ],
)
def test_two_formulas_are_the_same_only_if_they_print_the_same(one, other, same):
    first, second = (digest_of(body(f"${each}$").prose, {}) for each in (one, other))
    assert (first == second) == same


def with_preamble(definition, text=NOTE):
    return revised(r"\begin{document}", definition + r"\begin{document}", text=text)


ODD, PROSE = "proposition-4.7", "prose"
CHANGED = {
    "a subscript": (revised("D_{j+w}", "D_j+w"), {ODD}),
    "a letter out of its formula": (revised("odd $n$. ", "odd n. "), {"theorem-4.11"}),
    "a space in a word": (revised("Blow up", "Blowup"), {"lemma-4.6"}),
    "a reference": (revised(r"\ref{odd}", r"\ref{product}"), {"theorem-4.11"}),
    "a definition": (revised("x,x+i", "x,x-i"), {PROSE}),
    "an unused macro": (revised(r"{\ignore}[1]{}", r"{\ignore}[1]{#1}"), {PROSE}),
    "an abbreviation": (
        with_preamble(r"\def\OF{\mathrm{OF}}", NOTE.replace(r"\mathrm{OF}", r"\OF")),
        {PROSE},
    ),
    "a redefined sign": (with_preamble(r"\renewcommand{\le}{<}"), {PROSE, ODD}),
    "a copied sign": (with_preamble(r"\let\bigcup\bigcap"), {PROSE, ODD}),
    "a definition that is not understood": (with_preamble(r"\RenewDocumentCommand{\le}{}{<}"), {PROSE, ODD}),
    "a definition in a hook": (with_preamble(r"\AtBeginDocument{\def\le{\leq}}"), {PROSE, ODD}),
    "a test that needs TeX": (revised(LEMMA, rf"\ifnum0=1 {LEMMA}\fi"), {PROSE, "lemma-4.6"}),
    "an unknown command": (revised(LEMMA, rf"\deleted{{{LEMMA}}}"), {PROSE, "lemma-4.6"}),
    "text after thanks": (
        revised(END, "\n\n{\\bf Acknowledgements.} Thanks.\n\nIt is false." + END),
        {PROSE},
    ),
    "a note after the thanks": (
        revised(END, "\\section*{Acknowledgements}We thank you.\n\nThe last theorem is false." + END),
        {PROSE},
    ),
    "a formula among thanks": (revised(END, r"\section*{Acknowledgements}Now $g>5$." + END), {PROSE}),
}


@pytest.mark.parametrize(("text", "passages"), CHANGED.values(), ids=CHANGED)
def test_everything_else_is_a_change(text, passages):
    assert differing(compared(text)) == passages


def test_a_package_of_the_source_is_read():
    assert differing(compared(NOTE, amsthm_sty=r"\def\le{<}")) == {PROSE, ODD}


@pytest.mark.parametrize(
    "hidden",
    [
        r"\iffalse @\fi",
        r"\ignore{@}",
        "\\begin{comment}\n@\\end{comment}\n",
        r"\iftrue\else @\fi",
        r"\let\hide\iffalse\hide @\fi",
    ],
)
def test_a_hidden_item_is_missing(hidden):
    comparison = compared(revised(LEMMA, hidden.replace("@", LEMMA)))
    assert "lemma-4.6" not in comparison.items and comparison.items[ODD].number == "4.6"


def test_items_are_matched_when_they_are_moved_renumbered_and_relabelled():
    text = revised(LEMMA + PROPOSITION, PROPOSITION + r"\begin{Lemma}New.\end{Lemma}" + LEMMA)
    comparison = compared(text.replace("{odd}", "{x}").replace("{product}", "{odd}"))
    assert [comparison.items[name].number for name in (ODD, "lemma-4.6")] == ["4.6", "4.8"]
    assert not differing(comparison) and len(comparison.moved) == 1


def test_an_item_that_passes_a_definition_has_moved():
    example = between(r"\setcounter{Theorem}{1}", r"\setcounter{section}{3}").partition("\n")[2]
    assert compared(revised(example, "", "Call a", example + "Call a")).moved == {"example-2.2"}


@pytest.mark.slow
def test_a_change_to_any_printed_token_is_reported():
    """The tokens are found by a pattern of this test's own, and not by the reader that it tests."""
    start, chance = NOTE.index("Call a"), random.Random(23)
    unprinted = r"\\(?:label|begin|end|setcounter)(?:\{[^}]*\})+|\\ |\\\\"
    tokens = [
        match
        for match in re.compile(rf"{unprinted}|(\\[A-Za-z]+|\\[{{}}]|[^\s{{}}$&~])").finditer(NOTE, start)
        if match[1]
    ]
    compared_count = 0
    for token in chance.sample(tokens, 120):
        other = chance.choice(
            [each for each in ("", "z", "7", "+", r"\cap ", token[1] + " q") if each != token[1]]
        )
        try:
            comparison = compared(NOTE[: token.start()] + other + NOTE[token.end() :])
        except BadInput:
            continue
        compared_count += 1
        assert differing(comparison), (token, other)
    assert compared_count > 100


def states(text):
    comparison = compared(text)
    return [comparison.state(site) for site in comparison.audited.sites]


@pytest.mark.parametrize(
    ("replacements", "expected"),
    [
        (("uv(g-1)", "g (u v - 1)"), "corrected standing standing standing"),
        (("uv(g-1)", "g(uv+1)"), "changed standing standing standing"),
        (
            ("In all, this makes $uv(g-1)$", "Not in all, this makes $g(uv-1)$"),
            "changed standing standing standing",
        ),
        (
            ("They miss", "In all, this makes $g(uv-1)$ matchings. They miss"),
            "changed standing standing standing",
        ),
        (("as one checks", "clearly"), "standing standing standing standing"),
        ((r"\in[n+1", r"\subseteq[n+1"), "standing standing corrected standing"),
        (
            ("That settles", r"Lemma \ref{product} does the rest. That settles"),
            "standing standing standing corrected",
        ),
        (
            ("That settles", r"Lemma \ref{odd} does the rest. That settles"),
            "standing standing standing changed",
        ),
        (("Nothing more", "Doubling does the rest. Nothing more"), "standing standing standing changed"),
        ((LEMMA, ""), "changed standing standing standing"),
    ],
)
def test_a_finding_is_corrected_only_by_our_correction(replacements, expected):
    assert states(revised(*replacements)) == expected.split()
