"""This module asks z3 in SMT-LIB text, so that what it decides is exactly the text that is saved."""

import z3

RESOURCE_LIMIT = 5_000_000
"""The limit in z3's own steps, not seconds, so that the answer does not depend on the machine's load."""


def solver(logic: str | None = None, seed: int = 0) -> z3.Solver:
    """Return a fresh solver. By default z3 would catch Ctrl-C itself, and answer `unknown`."""
    context = z3.Context()
    made = z3.SolverFor(logic, ctx=context) if logic else z3.Solver(ctx=context)
    made.set(rlimit=RESOURCE_LIMIT, random_seed=seed, ctrl_c=False)
    return made


def problem(names: list[str], assertions: list[str]) -> str:
    lines = ["(set-logic QF_UFNIA)", "(declare-fun prime_power (Int) Bool)"]
    lines += [f"(declare-const {name} Int)" for name in names]
    lines += [f"(assert {assertion})" for assertion in assertions]
    return "\n".join([*lines, "(check-sat)\n"])


def solve(text: str) -> str:
    """Return `sat`, `unsat` or `unknown`. Nonlinear search can go astray, so it gets three attempts."""
    for seed in range(3):
        asked = solver(seed=seed)
        asked.from_string(text)
        if (answer := str(asked.check())) != "unknown":
            break
    return answer
