import pytest

from manuscript_samples import body

ITEM = r"\begin{a}x\end{a}"


@pytest.mark.parametrize(
    ("preamble", "text", "titles"),
    [
        (r"\newtheorem{a}{Claim}", rf"\section{{s}}{ITEM}\section{{t}}{ITEM}", "Claim 1, Claim 2"),
        (
            r"\newtheorem{a}{A}[section]\newtheorem{b}[a]{B}\newtheorem*{c}{C}",
            rf"\section{{s}}{ITEM}\section*{{t}}\begin{{c}}x\end{{c}}\begin{{b}}x\end{{b}}\appendix\section{{u}}{ITEM}",
            "A 1.1, C, B 1.2, A A.1",
        ),
        (
            r"\newtheorem{a}{A}\numberwithin{a}{subsection}\renewcommand{\thesection}{\Roman{section}}",
            rf"\setcounter{{section}}{{3}}\section{{s}}\subsection{{t}}\addtocounter{{a}}{{2}}{ITEM}\section{{u}}{ITEM}",
            "A IV.1.3, A V.0.1",
        ),
        (
            r"\newtheorem{a}{A}\newcommand{\ba}{\begin{a}}\newenvironment{b}{\begin{a}}{\end{a}}",
            r"\ba x\end{a} \begin{b}x\end{b} \verb|\begin{a}|",
            "A 1, A 2",
        ),
        (
            r"\newtheorem{a}{A}\newif\iflong\longtrue",
            rf"\iflong{ITEM}\else{ITEM}{ITEM}\fi\longfalse\iflong\ifx ab\fi{ITEM}\fi",
            "A 1",
        ),
    ],
)
def test_items_are_numbered_as_latex_numbers_them(preamble, text, titles):
    assert ", ".join(item.title for item in body(text, preamble).items) == titles


def test_an_item_has_its_proof_or_its_table_and_nothing_after_them():
    document = body(
        r"\begin{Lemma}a\end{Lemma}\begin{proof}b\end{proof}c"
        r"\begin{Lemma}d\end{Lemma}\begin{center}e\end{center}\qed f\begin{center}g\end{center}"
    )
    letters = [[each.text for each in item.symbols if each.text.isalpha()] for item in document.items]
    assert letters == [["a", "b"], ["d", "e"]]
