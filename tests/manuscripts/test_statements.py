import pytest

from manuscript_samples import body
from onefactor.manuscripts.statements.deciding import decide, repeats_hypothesis
from onefactor.manuscripts.statements.parsing import read_opening, read_statement

AN_OF, AN_ODAR = r"There exists an $\mathrm{OF}(n,g)$", r"There exists an $\mathrm{ODAR}(n,g)$"


def read(words):
    return read_statement(body(rf"\begin{{Lemma}}{words}\end{{Lemma}}").items[0].statement)


@pytest.mark.parametrize(
    ("words", "answer"),
    [
        (r"There exists an OF$(2n,g)$ for all odd $n\ge g$ and odd $g>1$.", "true"),
        (r"There exists an OF$(2n,g)$ for all odd $n\ge g-2$ and odd $g>1$.", (2, 3)),
        (AN_OF + r" for all even $g$ and odd $n\geq\max\{2g-3,g+3\}$.", "true"),
        (AN_OF + r" for all even $g$ and odd $n\geq\min\{2g-1,g-1\}$.", (3, 4)),
        (AN_OF + r" for any positive integers $n,g$ with $n>g$.", (5, 3)),
        (AN_OF + r" for $g=2,3$ and $n\geq 4$.", (5, 3)),
        (AN_OF + r" whenever $n\equiv 2\pmod 4$ and $g\le\frac{n}{2}$", "true"),
        (AN_OF + r" if $4\nmid n$ and $n>2g$.", (7, 3)),
        (AN_OF + r" for $n>g+1000$.", (1005, 3)),
        (AN_OF + r" if and only if $n>g$ and $gn$ is even.", "true"),
        (AN_OF + r" if and only if $n>g$.", (5, 3)),
        (AN_OF + r" if and only if $n>g+1$ and $gn$ is even.", (3, 2)),
        (AN_OF + r" if and only if $n>g$, possibly except odd $g$ with $g\ge1$.", "true"),
        (r"Let $g$ be odd. Then an $\mathrm{OF}(n,g)$ exists if and only if $n>g$ is even.", "true"),
        (r"If there exists an OF$(n,g)$, then there exists an OF$(n+1,g)$.", (5, 3)),
        (r"There exists an OF$(q+2,q)$ for any prime power $q$.", (5, 3)),
        (r"There exists an OF$(6,4)$.", "true"),
        (r"There exists an OF$(7,3)$.", (7, 3)),
        (AN_ODAR + r" for any $n\le g$ and $g\ge 2$.", "true"),
        (AN_ODAR + r" for even $n$ and any $g$ with $n\le 2g$.", (4, 2)),
        (rf"\begin{{enumerate}}\item {AN_ODAR} if $n\le g$;\item {AN_OF} if $n>g$.\end{{enumerate}}", (5, 3)),
        (AN_OF + r" for even $g$ and \textcolor{red}{odd $n>g$}.", "true"),
        (AN_OF + r" for even $n$ and odd $g$ with $n<g$ and $g<n$.", "not-judged"),
        (AN_OF + r" for odd $n$ and $g=1$.", "not-judged"),
        (r"There exists an OF$(n,2)$ for any odd $n$.", "not-judged"),
        (r"If an OF$(n,g)$ exists, then an OF$(n+3,g)$ exists.", (7, 3)),
        (r"If an OF$(n,g)$ exists, then so does an OF$(n+3,g)$.", (7, 3)),
        (r"If an OF$(n,g)$ exists, so does an OF$(6n,g)$.", "true"),
        (r"If an OF$(n,g)$ exists then there is an OF$(n,g+1)$.", (3, 3)),
        (r"If an OF$(n,g)$ exists, then so does an OF$(3n-2,g+3)$.", (7, 5)),
        (r"If an OF$(n,g)$ exists, then so does an OF$(4n-4,g+3)$.", "not-judged"),
        (r"There exists an OF$(n+1,g)$ for any odd integers $g$ and $n$ with $n\ge 2g$.", "true"),
        (r"Let $g$ be odd and let $n>g$. Then an OF$(n,g)$ exists.", (5, 3)),
        (AN_OF + r", where $g$ is even and $n>g$.", "true"),
        (AN_OF + r" for $(n,g)\in\{(6,4),(8,5)\}$.", "true"),
        (AN_OF + r" for $(n,g)\in\{(6,4),(9,5)\}$.", (9, 5)),
        (AN_OF + r" for $n>g$, with the possible exception of $(n,g)=(5,3)$.", (7, 3)),
        (r"There exists an OF$(n,2)$ for $n>0$, except possibly for $n\in\{1,2\}$.", "true"),
        (AN_OF + r" if $n>g$, possibly except odd $n$ with $n\ge 3$ and $n\ne 2g+1$.", (7, 3)),
        (AN_OF + r" for any even $g$ and $n\ge 2g$.", "true"),
        (r"There exists an OF$(n+1,g)$ for any odd $g$ and $n\ge 2g$.", "not-judged"),
    ],
)
def test_a_statement_is_true_or_false_with_its_smallest_case(words, answer):
    verdict = decide(read(words))
    if isinstance(answer, tuple):
        assert (verdict.truth, verdict.witness) == ("false", dict(zip("ng", answer, strict=True)))
    else:
        assert (verdict.truth, verdict.witness) == (answer, None)


@pytest.mark.parametrize(
    "words",
    [
        r"There exists no $\mathrm{OF}(n,g)$ for odd $n$ and odd $g$.",
        r"There exists a cyclic $\mathrm{OF}(n,g)$ for even $g$ and odd $n>g$.",
        AN_OF + r" for some odd $n$ and odd $g$.",
        AN_OF + r" for even $g$.",
        AN_OF + r" for even $g$ and odd $n>g$, except $n=5$.",
        AN_OF + r" for even $g$ and odd $n>g$. It is unique.",
        AN_OF + r" for even $g$ and $n>g$ or $n=2$.",
        AN_OF + r" for any even $n>g$ and any $n>4g$.",
        AN_OF + r" for $n>g$ even.",
        AN_OF + r" if $n>g$, possibly except odd $n$ with $n\ge 3$ and $n=2g$.",
        AN_OF + r" for $(n,g)>(6,4)$.",
        AN_OF + r" for even $g\le n\le 2g$.",
        AN_OF + r" for even $g$ and $n=2k$.",
        AN_OF + r" for even $g$ and $n>g^{g}$.",
        AN_OF + r" for even $g$ and $n>1/2g$.",
        AN_OF + r" for even $g$ and $n\gg g$.",
        AN_OF + r" for even $g$ and \ifx ab odd\fi\ $n>g$.",
        r"[for even $g$]" + AN_OF + r" for $n>g$.",
    ],
)
def test_what_is_not_parsed_completely_or_has_two_meanings_is_not_read(words):
    assert read(words) is None


@pytest.mark.parametrize(
    ("words", "printed"),
    [
        (
            r"For odd $g\ge5$, there exists an OF$(2n,g)$ if and only if $n\ge\frac{g+1}{2}$.",
            "If $g$ is odd and $g ≥ 5$, then an $OF(2n,g)$ exists if and only if $2n ≥ g+1$.",
        ),
        (
            r"There is an OF$(n^2,g)$ for any integer $g$ and even $n$ with $g<n\le 3g$ and $g\ne6$.",
            "If $n$ is even, $g < n ≤ 3g$ and $g ≠ 6$, then an $OF(n^{2},g)$ exists.",
        ),
    ],
)
def test_a_statement_is_printed_as_it_was_read(words, printed):
    assert str(read(words).wide[0]) == printed


@pytest.mark.parametrize(
    ("opening", "repeats"),
    [
        (r"Let $g\ge4$ be even and $n=g+1$.", True),
        (r"For an even $g>2$,", True),
        (r"Let $g\ge4$ be even and $n=g+3$.", False),
        (r"Let $g\ge4$ be even and $m=g+1$.", False),
        (r"For an even $g$,", False),
        (r"Take any graph.", False),
    ],
)
def test_the_words_that_open_a_proof_may_repeat_the_hypothesis(opening, repeats):
    stated = read(r"An OF$(g+1,g)$ exists for all even $g\ge4$.").wide[0]
    symbols = body(rf"\begin{{Lemma}}{opening}\end{{Lemma}}").items[0].statement
    assert repeats_hypothesis(read_opening(symbols), stated) == repeats
