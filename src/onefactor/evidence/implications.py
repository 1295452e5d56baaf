"""Implications for all integers, decided by z3 from the very SMT-LIB text that is saved."""

from collections.abc import Callable
from dataclasses import replace
from hashlib import sha256

import z3

from onefactor.checkers.arithmetic.terms import evaluate, points, smt, symbolic, variables
from onefactor.claims.checks import Implication
from onefactor.evidence.outcome import Outcome, Undecided, in_words

RESOURCE_LIMIT = 5_000_000
"""In z3's own steps, not seconds, so that the answer does not depend on the machine's load."""
_RESET = "(reset)\n"


def problem(names: list[str], assertions: list[str]) -> str:
    lines = ["(set-logic QF_UFNIA)", "(declare-fun prime_power (Int) Bool)"]
    lines += [f"(declare-const {name} Int)" for name in names]
    lines += [f"(assert {assertion})" for assertion in assertions]
    return "\n".join([*lines, "(check-sat)\n"])


def solve(text: str) -> str:
    """`sat`, `unsat` or `unknown`. Nonlinear search can go astray, so it has three starts."""
    for seed in range(3):
        solver = z3.Solver(ctx=z3.Context())
        solver.set(rlimit=RESOURCE_LIMIT, random_seed=seed)
        solver.from_string(text)
        if (answer := str(solver.check())) != "unknown":
            break
    return answer


def query(claim_id: str, check: Implication) -> str:
    """Two problems: the hypothesis, which must be sat, and then with the conclusion denied."""
    names = variables(check.hypothesis, check.conclusion)
    hypothesis, conclusion = smt(symbolic(check.hypothesis)), smt(symbolic(check.conclusion))
    return (
        f"; {claim_id} {check.id}\n; The hypothesis can be met: sat.\n{problem(names, [hypothesis])}{_RESET}"
        f"; Is there a counterexample? unsat proves that there is none.\n"
        f"{problem(names, [hypothesis, f'(not {conclusion})'])}"
    )


def smallest(names: list[str], wanted: Callable[[dict[str, int]], object]) -> dict[str, int]:
    """A witness in real integers. It owes nothing to a solver's choice, or to its idea of a prime power."""
    for point in points(names, 400 if len(names) < 3 else 50):
        if wanted(point):
            return point
    raise Undecided("it is not proved, but no small integers are a counterexample")


def recorded(text: str, kind: str, witness: dict[str, int] | None, message: str = "") -> Outcome:
    """The outcome of a symbolic check. A counterexample is certified too."""
    data = text.encode()
    proved = Outcome(
        "passed", digest=sha256(data).hexdigest(), checked={"object": kind, "result": "proved"}, text=data
    )
    if witness is None:
        return proved
    checked = {"object": kind, "result": "counterexample", "witness": witness}
    return replace(proved, status="failed", message=message, witness=witness, checked=checked)


def prove(claim_id: str, check: Implication) -> Outcome:
    text = query(claim_id, check)
    satisfiable, denied = map(solve, text.split(_RESET))
    if satisfiable != "sat":
        raise Undecided(f"z3 says {satisfiable} of the hypothesis, which must be satisfiable")
    if denied == "unknown":
        raise Undecided("z3 says unknown")
    if denied == "unsat":
        return recorded(text, "smt-query", None)
    names = variables(check.hypothesis, check.conclusion)
    point = smallest(names, lambda at: evaluate(check.hypothesis, at) and not evaluate(check.conclusion, at))
    why = f" {evaluate(check.by_hand, point)}" if check.by_hand else ""
    return recorded(text, "smt-query", point, f"The smallest such case is {in_words(point)}.{why}")
