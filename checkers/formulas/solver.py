"""Asking z3. It reads the very assertions that are saved, and its limits count steps, never seconds."""

import re
from collections.abc import Callable, Sequence

import z3

QUERY_STEPS = 5_000_000
"""About a second. The hardest query of the paper's files takes a sixth of it."""
FILE_STEPS = 50_000_000
OVERHEAD = 3_000
"""Charged to the file for each query, with a step for each character, so that easy queries count too."""
SHRINKING_QUERIES = 300

Save = Callable[[str, str], None]


class Solver:
    """It has a context of its own, so nothing that ran before in the process can change an answer."""

    def __init__(self, save: Save | None = None) -> None:
        self.save, self.queries, self.steps, self.overhead = save, 0, 0, 0
        self.declarations: dict[str, str] = {}
        self.context = z3.Context()
        # The general solver falls back on tactics that have time-outs. This one does not.
        self.z3 = z3.SimpleSolver(ctx=self.context)
        self.z3.set(rlimit=QUERY_STEPS, ctrl_c=False)

    def declare(self, name: str, arguments: int = 0, sort: str = "Int") -> str:
        if name not in self.declarations:
            self.declarations[name] = f"(declare-fun {name} ({' '.join(['Int'] * arguments)}) {sort})"
            self.z3.from_string(self.declarations[name])
        return name

    def ask(self, assertions: Sequence[str], terms: Sequence[str] = ()) -> tuple[str, list[int]]:
        """`unsat`, `unknown`, or `sat` with the values of the terms."""
        if self.steps + self.overhead > FILE_STEPS:
            return "unknown", []
        names = [self.declare(f"value-{k}") for k in range(len(terms))]
        named = [f"(= {name} {term})" for name, term in zip(names, terms, strict=True)]
        text = f"(assert (and true {' '.join([*assertions, *named])}))"
        self.overhead += OVERHEAD + len(text)
        self.z3.push()
        self.z3.from_string(text)
        answer, values = str(self.z3.check()), []
        self.steps = self.z3.statistics().get_key_value("rlimit count")
        if answer == "sat" and terms:
            model = self.z3.model()
            values = [model.eval(z3.Int(name, self.context), True).as_long() for name in names]
        self.z3.pop()
        return answer, values

    def record(self, title: str, assertions: Sequence[str], answer: str) -> None:
        """Counts and saves a query that the verdict rests on."""
        self.queries += 1
        if self.save:
            body = "".join(f"(assert {assertion})\n" for assertion in assertions)
            words = dict.fromkeys(re.findall(r"[^\s()]+", body))
            declared = "".join(self.declarations[word] + "\n" for word in words if word in self.declarations)
            head = f"; {title}\n(set-logic {_logic(body)})\n(set-info :status {answer})\n"
            self.save(title, f"{head}{declared}{body}(check-sat)\n")

    def smallest(self, assertions: Sequence[str], terms: Sequence[str]) -> list[int] | None:
        """Values of the terms in a model, each in turn brought near to 0. No proof rests on this."""
        answer, values = self.ask(assertions, terms)
        if answer != "sat":
            return None
        fixed, queries = list(assertions), 0
        for k, term in enumerate(terms):
            low = 0
            while low < abs(values[k]) and queries < SHRINKING_QUERIES:
                bound, queries = min(2 * low + 1, (low + abs(values[k])) // 2), queries + 1
                answer, smaller = self.ask([*fixed, f"(<= (- {bound}) {term} {bound})"], terms)
                low, values = (low, smaller) if answer == "sat" else (bound + 1, values)
            fixed.append(f"(<= (- {abs(values[k])}) {term} {abs(values[k])})")
        return values


def _logic(body: str) -> str:
    """Other solvers are much stronger when they are told that a problem is linear."""
    open_terms: list[list[str]] = [[]]
    for word in re.findall(r"\(- \d+\)|[()]|[^\s()]+", body):
        if word == "(":
            open_terms.append([])
        elif word == ")":
            operator, *arguments = open_terms.pop()
            if operator == "*" and sum(not x.strip("(- )").isdigit() for x in arguments) > 1:
                return "QF_UFNIA"
            open_terms[-1].append("term")
        else:
            open_terms[-1].append(word)
    return "QF_UFLIA"
