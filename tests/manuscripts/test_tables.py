import pytest

from manuscript_samples import NOTE, between, body
from onefactor.manuscripts.tables import judge_example

TABLE = between(r"\begin{center}", r"\setcounter{section}{3}", NOTE)
ROW = r"$1_1\ 3_2$ & $1_2\ 2_1$ & $2_2\ 3_1$\\"
WHOLE = r"Here is an $\mathrm{OF}(3,2)$." + TABLE
SETS = (
    r"An ODAR$(2,2)$, with $D_1=\{(1,2)\}$: $A_1=\{1_1\,2_1\}$, $A_2=\{1_2\,2_2\}$, "
    r"$$B_{1}^{1}=D_1(1,2)=\{1_1\,2_2\},$$ $B_{1}^{2}=\{1_2\,2_1\}$, where $D_1(2,1)=\{1_2\,2_1\}$."
)
GRAPH = r"For $n=g=3$, we get the AR-graph $G=\{1_1\,2_1, 1_2\,3_1, 2_2\,3_2\}$."


@pytest.mark.parametrize(
    ("words", "as_audited", "truth", "reason"),
    [
        (WHOLE, False, "true", "right"),
        (WHOLE.replace(r"2_2\ 3_1", r"2_2\ 3_2"), False, "false", "on line 6"),
        (WHOLE.replace(ROW, ""), True, "false", "in no class"),
        (WHOLE.replace(ROW, ""), False, "not-judged", "whole design"),
        (WHOLE.replace("is an", "is not an").replace(r"2_2\ 3_1", r"2_2\ 3_2"), False, "not-judged", "whole"),
        (WHOLE.replace(r"2_2\ 3_1", r"2_2\ x_1"), True, "not-judged", "not in a row"),
        (WHOLE.replace(ROW, r"$\vdots$"), True, "not-judged", "not in a row"),
        (WHOLE.replace("(3,2)", "(3,3)"), True, "false", "more than 3 parts"),
        (WHOLE + "It is no ODAR$(3,2)$.", False, "not-judged", "exactly one design"),
        (SETS, False, "true", "right"),
        (SETS.replace("D_1(1,2)", "D_1(2,2)"), False, "false", "not those of $D_{1}(2,2)$"),
        (GRAPH, False, "true", "right"),
        (GRAPH.replace(r"2_2\,3_2", r"2_2\,1_3"), False, "false", "join the same two parts"),
        (GRAPH.replace(r"2_2\,3_2", r"2_1\,3_2"), False, "false", "share a vertex"),
    ],
)
def test_a_table_is_judged_only_when_all_of_it_is_read(words, as_audited, truth, reason):
    _, verdict = judge_example(body(rf"\begin{{Lemma}}{words}\end{{Lemma}}").items[0].symbols, as_audited)
    assert verdict.truth == truth and reason in verdict.reason
