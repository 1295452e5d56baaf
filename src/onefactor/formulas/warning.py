"""This module finds what is legal in a file, but probably not meant. No verdict depends on it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.counting import EdgeCount, EdgeCounter
from onefactor.checkers.formulas.obligations import NotShownError
from onefactor.checkers.formulas.polynomials import Polynomial, TooLargeError, polynomial
from onefactor.checkers.formulas.solver import Budget, Solver
from onefactor.checkers.formulas.statement import multiplied_out
from onefactor.checkers.formulas.symbolic import Scope, State

from .results import FileWarning

_STEPS = 2_000_000
_ONE = t.Number(1)
_AS_LATIN = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo")


def warnings(file: t.File, proved: bool) -> tuple[FileWarning, ...]:
    found = [*_never_applies(file), *_compared_with_zero(file), *_adds_one(file, proved), *_look_alike(file)]
    return tuple(sorted(set(found)))


class _Reach(EdgeCounter):
    """It takes every obligation for granted, and notes the lines that some parameters may come to."""

    def __init__(self, file: t.File) -> None:
        super().__init__(file, Solver(budget=Budget(_STEPS)))
        self.reached: set[int] = set()

    def show(self, name: str, lines: Sequence[int], goal: str, *states: State) -> None:
        pass

    def require_polynomials(
        self, values: Iterable[Polynomial], indices: Iterable[str], line: int, what: str
    ) -> None:
        pass

    def product(self, node: t.Operation, a: Polynomial, b: Polynomial) -> Polynomial:
        return polynomial(self.variable("product"))

    def added_up(self, *_: object) -> Polynomial:
        return polynomial(0)

    def body(self, numbered: tuple[int, t.Line], scope: Scope, state: State) -> EdgeCount:
        line = numbered[1]
        if line.line not in self.reached and self.possible("line", line.line, state) != "unsat":
            self.reached.add(line.line)
        return (
            super().body(numbered, scope, state)
            if isinstance(line.body, t.Use)
            else EdgeCount([], polynomial(0))
        )

    def walk(self) -> None:
        for take in self.file.takes:
            self.ingredient(take, self.given)
        for number, family in enumerate(self.file.families):
            scope, _ = self.bind(number, family.binders, {}, state := self.given.fork())
            self.lines(family.lines, scope, state)


def _never_applies(file: t.File) -> Iterator[FileWarning]:
    used = {node.name for node in t.walk(file.statements) if isinstance(node, t.Use)}
    for name in file.sets.keys() - used:
        yield FileWarning(file.sets[name].line, f"The set {name} is never used.")
    with suppress(NotShownError, TooLargeError):
        reach = _Reach(file)
        if reach.possible("hypothesis", file.given.line, reach.given) != "sat":
            return
        reach.walk()
        for lines in [x.lines for x in file.families] + [file.sets[name].lines for name in used]:
            for line in lines:
                if line.line not in reach.reached:
                    yield FileWarning(line.line, "This line never applies, for any parameters.")


def _compared_with_zero(file: t.File) -> Iterator[FileWarning]:
    def meaning(node: t.Expression) -> t.Expression:
        while isinstance(node, t.Name | t.Call) and node.name in file.lets:
            node = file.lets[node.name].value
        return node

    for node in t.walk(file.statements):
        sides = [meaning(node.left), meaning(node.right)] if isinstance(node, t.Relation) else []
        if t.Number(0) in sides and any(isinstance(x, t.Reduction) and x.interval.low == _ONE for x in sides):
            yield FileWarning(
                node.line,
                '"x mod m" lies in [1, m], so it is never 0. For a multiple of m, '
                'write "x mod m = m" or "x mod [0, m-1] = 0".',
            )


def _adds_one(file: t.File, proved: bool) -> Iterator[FileWarning]:
    """A modulus m + 1 is suspect if m ends in "- 1", or if the file fails and something has size m."""
    everything, lines = list(t.walk(file.statements)), re.split(r"\r\n?|\n", file.text)
    sizes = [file.claim.parts, file.claim.size, *(file.claim.sides or ())]
    sizes += [node.interval.high for node in everything if isinstance(node, t.Binder)]
    known = [] if proved else [_terms(file, size) for size in sizes]
    for node in everything:
        match node:
            case t.Reduction(_, t.Interval(_, t.Operation("+", m, t.Number(1) as one), short=True)):
                written = lines[node.line - 1][node.column - 1 : one.column - 1]
                in_brackets = written.count("(") > written.count(")") or "[" in written
                cancels = isinstance(m, t.Operation) and (m.operator, m.right) == ("-", _ONE)
                if not in_brackets and (cancels or _terms(file, m) in known):
                    yield FileWarning(
                        node.line,
                        'The "+ 1" after "mod" is part of the modulus, and is not added to the remainder. '
                        'Here "x mod m" already lies in [1, m], so write "(x mod m) + 1" of a paper '
                        'as "x+1 mod m".',
                    )


def _terms(file: t.File, node: t.Expression) -> object:
    """Return something that is equal for expressions that plainly have one value."""
    try:
        return multiplied_out(node, file.lets).terms
    except ValueError:
        return node


def _look_alike(file: t.File) -> Iterator[FileWarning]:
    seen: dict[str, str] = {}
    for node in t.walk((file.given, file.statements)):
        if isinstance(node, t.Name | t.Let | t.EdgeSet | t.Binder) and node.name not in seen.values():
            if other := seen.get(shape := node.name.translate(_AS_LATIN)):
                words = f"The names {node.name} and {other} look alike, but one of them has a Greek letter."
                yield FileWarning(node.line, words)
            seen[node.name if other else shape] = node.name
