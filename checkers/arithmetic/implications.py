"""This module proves implications for all integers with z3."""

from ..objects.verdict import Undecided
from .solver import problem, solve
from .terms import Formula, evaluate, smallest, smt, symbolic, variables

_RESET = "(reset)\n"


def query(title: str, hypothesis: Formula, conclusion: Formula) -> str:
    """Return two problems: the hypothesis, which must be sat, and the same with the conclusion denied."""
    names = variables(hypothesis, conclusion)
    given, denied = smt(symbolic(hypothesis)), f"(not {smt(symbolic(conclusion))})"
    return (
        f"; {title}\n; The hypothesis can be met: sat.\n{problem(names, [given])}{_RESET}"
        f"; Is there a counterexample? unsat proves that there is none.\n{problem(names, [given, denied])}"
    )


def counterexample(hypothesis: Formula, conclusion: Formula) -> dict[str, int] | None:
    """Return the smallest counterexample, or None if z3 proves that there is none.

    >>> counterexample(lambda n: n > 2, lambda n: n * n > 9)
    {'n': 3}
    """
    satisfiable, denied = map(solve, query("", hypothesis, conclusion).split(_RESET))
    if satisfiable != "sat":
        raise Undecided(f"z3 says {satisfiable} of the hypothesis, which must be satisfiable")
    if denied == "unknown":
        raise Undecided("z3 says unknown")
    if denied == "unsat":
        return None
    return smallest(
        variables(hypothesis, conclusion),
        lambda at: evaluate(hypothesis, at) and not evaluate(conclusion, at),
    )
