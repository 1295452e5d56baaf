"""This module asks z3, which reads the very assertions that are saved. Its limits count steps."""

import re
from collections.abc import Callable, Sequence
from math import inf
from threading import Lock, Thread
from time import process_time, sleep

import z3

QUERY_STEPS = 5_000_000
"""The steps of one query, which take about a second. The hardest of the paper's files takes a sixth."""
FILE_STEPS = 50_000_000
FILE_SECONDS = 14
"""The processor time for a file's nonlinear queries, on which z3 can work for hours within its steps."""
OVERHEAD = 3_000
"""The steps charged for each query, beside one for each character, so that easy queries count too."""
SHRINKING_QUERIES = 300

_NONLINEAR = re.compile(r"\(\* (?!(\d+|\(- \d+\)) [^\s()]+\))")

Save = Callable[[str, str], None]


class Budget:
    """Several pieces of work can share one number of steps, and the seconds that go with it."""

    def __init__(self, steps: float) -> None:
        self.left, self.seconds = steps, max(2, FILE_SECONDS * steps / FILE_STEPS)


class Solver:
    """It has a context of its own, so nothing that ran before in the process can change an answer."""

    def __init__(self, save: Save | None = None, budget: Budget | None = None) -> None:
        self.save, self.budget, self.steps = save, budget or Budget(FILE_STEPS), 0
        self.recorded: list[tuple[str, Sequence[str], str]] = []
        self.declarations: dict[str, str] = {}
        self.new_declarations: list[str] = []
        self.lock, self.deadline, self.watching = Lock(), inf, False
        self.context = z3.Context()
        # The general solver falls back on tactics that have time-outs. This one does not.
        self.z3 = z3.SimpleSolver(ctx=self.context)
        self.z3.set(rlimit=int(max(1, min(QUERY_STEPS, self.budget.left))), ctrl_c=False)

    def declare(self, name: str, arguments: int = 0, sort: str = "Int") -> str:
        if name not in self.declarations:
            self.declarations[name] = f"(declare-fun {name} ({' '.join(['Int'] * arguments)}) {sort})"
            self.new_declarations.append(self.declarations[name])
        return name

    def ask(self, assertions: Sequence[str], terms: Sequence[str] = ()) -> tuple[str, list[int]]:
        """Return `unsat`, `unknown`, or `sat` with the values of the terms."""
        if self.budget.left < 0 or self.budget.seconds < 0:
            return "unknown", []
        names = [self.declare(f"value-{k}") for k in range(len(terms))]
        named = [f"(= {name} {term})" for name, term in zip(names, terms, strict=True)]
        text = f"(assert (and true {' '.join([*assertions, *named])}))"
        if self.new_declarations:
            self.z3.from_string("".join(self.new_declarations))
            self.new_declarations.clear()
        self.z3.push()
        self.z3.from_string(text)
        answer, values = self.watched() if _NONLINEAR.search(text) else str(self.z3.check()), []
        if self.budget.seconds < 0:  # z3 may have been interrupted, and is not used again
            return "unknown", []
        # The steps stand near the end of z3's statistics, which are slow to read.
        statistics = reversed(self.z3.statistics())
        before, self.steps = self.steps, next(value for key, value in statistics if key == "rlimit count")
        self.budget.left -= self.steps - before + OVERHEAD + len(text)
        if answer == "sat" and terms:
            model = self.z3.model()
            values = [model.eval(z3.Int(name, self.context), True).as_long() for name in names]
        self.z3.pop()
        return answer, values

    def watched(self) -> str:
        """Check the assertions, and interrupt z3 if it uses up the budget's seconds."""
        with self.lock:
            self.deadline = process_time() + self.budget.seconds
            if not self.watching:
                self.watching = True
                Thread(target=self.watch, daemon=True).start()
        try:
            return str(self.z3.check())
        finally:
            with self.lock:
                self.budget.seconds, self.deadline = self.deadline - process_time(), inf

    def watch(self) -> None:
        """One thread serves many short queries, and ends when it finds none under way."""
        while True:
            sleep(0.1)
            with self.lock:
                if process_time() > self.deadline:
                    self.context.interrupt()
                if self.deadline == inf:
                    self.watching = False
                    return

    def record(self, title: str, assertions: Sequence[str], answer: str) -> None:
        """Keep a query that the verdict rests on."""
        self.recorded.append((title, assertions, answer))
        if self.save:
            self.save(title, self.problem(title, assertions, answer))

    def problem(self, title: str, assertions: Sequence[str], answer: str) -> str:
        """Write a query as a whole SMT-LIB problem."""
        body = "".join(f"(assert {assertion})\n" for assertion in assertions)
        words = dict.fromkeys(re.findall(r"[^\s()]+", body))
        declared = "".join(self.declarations[word] + "\n" for word in words if word in self.declarations)
        head = f"; {title}\n(set-logic {_logic(body)})\n(set-info :status {answer})\n"
        return f"{head}{declared}{body}(check-sat)\n"

    def smallest(self, assertions: Sequence[str], terms: Sequence[str]) -> list[int] | None:
        """Return the terms' values in a model, each in turn brought near to 0. No proof rests on this."""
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
