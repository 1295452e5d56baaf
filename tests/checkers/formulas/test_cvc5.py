"""A second solver answers the saved queries. ONEFACTOR_ALL_QUERIES=1 asks all of them, not a sample."""

import os
from collections import Counter
from importlib.resources import files

import pytest

from onefactor.checkers.formulas.prover import prove
from onefactor.checkers.formulas.syntax import parse
from onefactor.formulas.wrong_files import WRONG, WRONG_SINCE_3

cvc5 = pytest.importorskip("cvc5", reason="needs the cvc5 package")
pytestmark = pytest.mark.slow

ALL = os.environ.get("ONEFACTOR_ALL_QUERIES") == "1"
SAMPLE = (
    "lemma_4_4",
    "lemma_4_5_case_1",
    "lemma_4_6",
    "proposition_4_7",
    "theorem_1_3",
    "theorem_3_2_odd_size",
)
STEPS = 300_000 if ALL else 20_000


def answer(query):
    """Ask cvc5, without z3's answer, which the text carries."""
    solver = cvc5.Solver()
    solver.setOption("rlimit", str(STEPS))
    parser = cvc5.InputParser(solver)
    text = "\n".join(line for line in query.splitlines() if not line.startswith("(set-info :status"))
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "query")
    while not (command := parser.nextCommand()).isNull():
        printed = command.invoke(solver, parser.getSymbolManager())
    return printed.split()[0]


def compared(texts, every=1):
    tally = Counter()
    for name, text in texts.items():
        saved = {}
        prove(parse(text), lambda title, query, saved=saved: saved.setdefault(query, title))
        for query, title in list(saved.items())[::every]:
            theirs = answer(query)
            assert theirs == "unknown" or f"(set-info :status {theirs})" in query, f"{name}: {title}"
            tally[theirs] += 1
    print(dict(tally))
    return tally


def test_cvc5_never_contradicts_z3_on_the_constructions():
    paths = [path for path in files("onefactor.constructions").iterdir() if path.name.endswith(".of")]
    texts = {path.name: path.read_text("utf-8") for path in paths if ALL or path.name[:-3] in SAMPLE}
    tally = compared(texts, 1 if ALL else 3)
    assert tally["unsat"] > 50
    assert tally["unknown"] < tally.total() / 10


def test_cvc5_agrees_that_the_controls_fail():
    controls = (WRONG | WRONG_SINCE_3).items()
    tally = compared({name: text for name, (_, text) in controls if ALL or not name.startswith("real-")})
    assert tally["sat"] >= len(WRONG)
    assert tally["unknown"] < tally.total() / 10
