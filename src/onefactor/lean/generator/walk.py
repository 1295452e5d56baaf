"""The walk goes through the classes by the rules of `Lists.lean`, which count edges and give each a key."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import NamedTuple

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.polynomials import Polynomial, polynomial

from .context import LeanScope
from .expressions import Namer, Names, choice_cases
from .identities import FEW
from .ingredients import LeanIngredient
from .logic import (
    LeanFact,
    LeanFormula,
    LeanTerm,
    all_of,
    at_most,
    denominator,
    expanded,
    negate,
    relation,
    term,
    within,
)
from .pieces import Concatenation, Enclosed, ListPiece, members, merged, pieces_of, wrapped
from .results import LeanStep, NoLeanProof


class ScaleTooSmallError(Exception):
    """A sum has a fractional coefficient, unless the scale is multiplied by `args[0]`."""


@dataclass(frozen=True)
class Whereabouts:
    """This says where the walk is. The keys are lists of the constructors of Lean's `Key`."""

    names: Names
    line: int
    key: tuple[str, ...] = ()
    owner: tuple[str, ...] = ()
    """The key of the class, once the walk is inside one."""
    family: t.Family | None = None

    def then(self, step: str) -> Whereabouts:
        return replace(self, key=(*self.key, step))


class EdgeLine(NamedTuple):
    """This is a line of edges, as one way through the sets reaches it."""

    where: Whereabouts
    edge: tuple[LeanTerm, ...]
    scope: LeanScope


class Counted(NamedTuple):
    """A proof of `Lists` states a size: the number of members, times the scale."""

    proof: str
    size: LeanTerm


class _Span(NamedTuple):
    """This is a piece inside an index, which has a name in the file and a variable in Lean."""

    name: str
    variable: str
    low: LeanTerm
    high: LeanTerm
    inner: ListPiece


class Walker(Namer):
    n: LeanTerm
    g: LeanTerm
    class_size: LeanTerm
    grid: LeanIngredient

    def __init__(self, file: t.File, scale: int) -> None:
        super().__init__(file)
        self.scale = term(scale)
        self.lines: list[EdgeLine] = []
        self._guards: list[LeanFormula] = []

    @property
    def _constants(self) -> list[str]:
        return [*map(str, self.parameters), *self.top.variables, *self.top.counting]

    def walk(self) -> Counted:
        families = reduce(Concatenation, [wrapped(x.binders, x, False) for x in self.file.families])
        where = Whereabouts({}, self.file.claim.line)
        return self._block(LeanScope(), where, lambda scope: self._piece(families, where, scope))

    def _block(self, outer: LeanScope, where: Whereabouts, body: Callable[[LeanScope], Counted]) -> Counted:
        """Walk in a new block, and state the size without the variables that the block defines."""
        scope = outer.fork()
        counted = body(scope)
        keep = [*outer.variables, *outer.counting]
        if any(x[0] == "v" and x not in keep for x in counted.size.variables):
            counted = self._uniform(counted, LeanStep("size", (where.line,)), scope, keep)
        return Counted(scope.around(counted.proof), counted.size)

    def _uniform(self, counted: Counted, step: LeanStep, scope: LeanScope, keep: list[str]) -> Counted:
        """Find the size for one choice of the lines that apply, and show that it is always that."""
        keep = [*keep, *self._constants]
        switches = [x for x in scope.counting if x in counted.size.variables and x not in keep]
        known = [*self.formulas(scope), *(x.formula for x in scope.counting.values())]
        patterns = self.adviser.examples(known, [*map(term, switches)], FEW**2) if switches else [[]]
        for pattern in patterns or []:
            value = counted.size.value
            for switch, on in zip(switches, pattern, strict=True):
                value = value.at(switch, polynomial(on))
            value = self.resolved(value, scope, keep=keep)[0]
            if value.variables <= {*keep}:
                size = self._whole(value)
                if proof := self.identity(step, counted.size, size, scope):
                    return _cast(counted, size, proof)
        raise NoLeanProof("the number of edges or classes here is not a polynomial in the indices", step)

    def _whole(self, value: Polynomial) -> LeanTerm:
        if denominator(value) > 1:
            raise ScaleTooSmallError(denominator(value))
        return expanded(value)

    def _resized(self, counted: Counted, size: LeanTerm, line: int, scope: LeanScope) -> Counted:
        return _cast(counted, size, self.equality(LeanStep("size", (line,)), counted.size, size, scope))

    def _piece(self, piece: ListPiece, where: Whereabouts, scope: LeanScope) -> Counted:
        if isinstance(piece, Concatenation):
            return self._union(piece, where, scope)
        if isinstance(piece, Enclosed):
            where = replace(where, line=piece.head.line or where.line)
            if isinstance(piece.head, t.Binder):
                return self._each(piece.head, piece.inner, where, scope)
            return self._provided(piece.head, piece.inner, where, scope)
        where = replace(where, line=piece.line)
        return self._block(scope, where, lambda inside: self._body(piece, where, inside))

    def _union(self, piece: Concatenation, where: Whereabouts, scope: LeanScope) -> Counted:
        left, right = piece
        if isinstance(right, Concatenation):
            proof, size = self._union(
                Concatenation(Concatenation(left, right.left), right.right), where, scope
            )
            return Counted(f"(Lists.assoc {proof})", size)
        if joint := merged(left.right if isinstance(left, Concatenation) else left, right):
            lemma = "each_append" if isinstance(joint.head, t.Binder) else "provided_append"
            if isinstance(left, Concatenation):
                proof, size = self._piece(Concatenation(left.left, joint), where, scope)
                return Counted(f"(Lists.merge_last {lemma} {proof})", size)
            proof, size = self._piece(joint, where, scope)
            return Counted(f"(Lists.perm {lemma} {proof})", size)
        if isinstance(left, Concatenation) and any(merged(x, right) for x in members(left)):
            proof, size = self._joined(Concatenation(left.left, right), left.right, where, scope)
            return Counted(f"(Lists.swap {proof})", size)
        return self._joined(left, right, where, scope)

    def _joined(self, left: ListPiece, right: ListPiece, where: Whereabouts, scope: LeanScope) -> Counted:
        one = self._piece(left, where.then("left"), scope)
        return _appended(one, self._piece(right, where.then("right"), scope))

    def _each(self, binder: t.Binder, inner: ListPiece, where: Whereabouts, scope: LeanScope) -> Counted:
        low, end = self.terms([binder.interval.low, binder.interval.high], where.names, scope)
        step, high, start = LeanStep("size", (where.line,)), end, ""
        if not self.attempt(step, at_most(low, end + 1), scope):
            high = self.choice(at_most(low, end + 1), end, low - 1, scope)
            cases = choice_cases(at_most(low, end + 1), high, end, low - 1)
            start = f"Lists.clamped {low} {end} {high} {self.show(step, cases, scope)} "
        i, before = self.fresh("v"), (len(self.lines), len(self.doubts), len(self._guards))
        span = _Span(binder.name, i, low, high, inner)
        try:
            proof, size = self._span(span, where, scope)
        except NoLeanProof:
            cuts = [x for guard in self._guards[before[2] :] for x in _changes(guard, i)]
            cuts = [x for x in cuts if x.variables <= {*self._constants, *scope.variables}]
            if not cuts:
                raise
            del self.lines[before[0] :], self.doubts[before[1] :]
            proof, size = self._cut(span, cuts, where, scope)
        return Counted(f"({start}{proof})", size)

    def _cut(self, span: _Span, cuts: list[LeanTerm], where: Whereabouts, scope: LeanScope) -> Counted:
        """Count a range in pieces, each of which starts where a condition on the index changes."""
        step, low, high = LeanStep("size", (where.line,)), span.low, span.high
        for k, cut in enumerate(cuts):
            is_new = all((cut - end).value.terms for end in (low, high + 1))
            if is_new and (inside := self.attempt(step, within(low, cut, high + 1), scope)):
                halves = ("left", span._replace(high=cut - 1)), ("right", span._replace(low=cut))
                counted = (self._cut(x, cuts[k + 1 :], where.then(side), scope) for side, x in halves)
                proof, size = _appended(*counted)
                return Counted(f"(Lists.cut {low} {cut} {high} {inside} {proof})", size)
        return self._span(span._replace(variable=self.fresh("v")), where, scope)

    def _span(self, span: _Span, where: Whereabouts, scope: LeanScope) -> Counted:
        name, i, low, high, inner = span
        length = self.show(LeanStep("size", (where.line,)), at_most(low, high + 1), scope)
        above, below = map(self.fresh, "ff")
        inside = scope.fork()
        inside.variables += (i,)
        inside.assume(above, at_most(low, term(i)))
        inside.assume(below, at_most(term(i), high))
        there = replace(where.then(f"index {i}"), names={**where.names, name: term(i)})
        counted = self._block(inside, there, lambda block: self._piece(inner, there, block))
        if i in counted.size.variables:
            before = self._whole(counted.size.value.summed(i, polynomial(0), polynomial(i) - 1))
            counted = self._resized(counted, before.at(i, term(i) + 1) - before, where.line, inside)
            rule, total = (
                f"Lists.sum {low} {high} (fun {i} => {before})",
                before.at(i, high + 1) - before.at(i, low),
            )
        else:
            rule, total = f"Lists.each {low} {high} {counted.size}", (high + 1 - low) * counted.size
        return Counted(f"({rule} {length} fun {i} {above} {below} => {counted.proof})", total)

    def _provided(self, node: t.Condition, inner: ListPiece, where: Whereabouts, scope: LeanScope) -> Counted:
        guard = self.condition(node, where.names, scope)
        if never := self.attempt(LeanStep("value", (where.line,)), negate(guard), scope):
            return Counted(f"(Lists.never ({guard}) {never})", term(0))
        self._guards.append(guard)
        home = self.home(scope, guard)
        switch, is_switch = self.define(f"(if {guard} then 1 else 0 : Int)", home)
        cases = choice_cases(guard, switch, term(1), term(0))
        fact = home.counting[switch.lean] = LeanFact(
            self.state(cases, f"choice_cases {is_switch}", home), cases
        )
        self.branches[switch.lean] = guard
        inside, name = scope.fork(), self.fresh("f")
        inside.assume(name, guard)
        proof, size = self._block(inside, where, lambda block: self._piece(inner, where, block))
        return Counted(
            f"(Lists.provided (s := {size}) ({guard}) {fact.proof} fun {name} => {proof})", switch * size
        )

    def _body(self, node: t.Edge | t.Use | t.Family, where: Whereabouts, scope: LeanScope) -> Counted:
        if isinstance(node, t.Edge):
            return self._edge(node, where, scope)
        if isinstance(node, t.Use):
            used = self.file.sets[node.name]
            names = self.passed(node, used, where.names, scope)
            return self._piece(pieces_of(used.lines), replace(where, names=names), scope)
        edges = self._piece(
            pieces_of(node.lines), replace(where, key=(), owner=where.key, family=node), scope
        )
        return Counted(
            f"(Lists.one {self._resized(edges, self.class_size, node.line, scope).proof})", self.scale
        )

    def _edge(self, node: t.Edge, where: Whereabouts, scope: LeanScope) -> Counted:
        edge: list[LeanTerm] = []
        for vertex in node.first, node.second:
            *part, label = self.terms(vertex, where.names, scope)
            edge += [*(self.entry(self.grid, part, scope) if self.file.claim.sides else part), label]
        inside = [within(1, x, last) for x, last in zip(edge, [self.n, self.g] * 2, strict=True)]
        goal = all_of(*inside, relation(edge[0], "!=", edge[2]))
        valid = self.show(LeanStep("vertex", (node.line,)), goal, scope)
        has = f"Or.inl fun _ all => all {' '.join([*scope.variables, *(x for x, _ in scope.hypotheses)])}"
        has = "Or.inr (" * len(self.lines) + has + ")" * len(self.lines)
        self.lines.append(EdgeLine(where, tuple(edge), scope))
        return Counted(f"(Lists.link ⟨{valid}, {has}⟩)", self.scale)


def _cast(counted: Counted, size: LeanTerm, same: str) -> Counted:
    return Counted(f"(Lists.cast (t := {size}) {counted.size} {counted.proof} {same})", size)


def _appended(one: Counted, other: Counted) -> Counted:
    proof = f"(Lists.append (s := {one.size}) (t := {other.size}) {one.proof} {other.proof})"
    return Counted(proof, one.size + other.size)


def _changes(guard: LeanFormula, i: str) -> Iterator[LeanTerm]:
    """Give each value of the index at which a comparison in the guard differs from the value before."""
    for comparison in guard.relations:
        gap = (comparison.sides[0] - comparison.sides[1]).value
        if (sign := gap.terms.get((i,))) in (1, -1):
            root, head = expanded(polynomial(i) - gap * int(sign)), comparison.head
            at_root = head in (("<", ">=") if sign == 1 else (">", "<="))
            yield from [root, root + 1] if head in ("=", "!=") else [root] if at_root else [root + 1]
