"""Proving that a file's classes are an optimal decomposition, for all parameters and all ingredients.

Each line makes an edge of the graph. Two edges of one class keep the distance, and no edge comes twice.
Each class has the optimal size, and together they have as many edges as the graph, so they partition it.
"""

from itertools import combinations, combinations_with_replacement, product
from typing import NamedTuple

from . import tree as t
from .duties import EdgePath, Left, Model, NotShownError, PathStep, Proof
from .polynomials import (
    Polynomial,
    TooLargeError,
    all_of,
    any_of,
    compare,
    equal,
    implies,
    negate,
    polynomial,
    whole,
    within,
)
from .solver import Save
from .sources import PLANES, SymbolicIngredient
from .symbolic import Scope, State, SymbolicEvaluator, second
from .wellformed import check

__all__ = ["EdgePath", "Left", "Model", "PathStep", "Proof", "assumptions", "prove"]


def prove(file: t.File, save: Save | None = None) -> Proof:
    """`save` is given a title and a whole SMT-LIB problem for each query that the verdict rests on."""
    check(file)
    prover, left = _Prover(file, save), None
    try:
        prover.prove()
    except NotShownError as error:
        left = error.left
    except TooLargeError as error:
        left = NotShownError("reach", (prover.line,), str(error)).left
    return Proof(assumptions(file), prover.solver.queries, left)


def assumptions(file: t.File) -> tuple[str, ...]:
    return tuple(source for source in t.ASSUMED if any(take.source == source for take in file.takes))


Vertex = list[str]
"""The one or two coordinates of its part, and then its label."""


class _Edge(NamedTuple):
    """A line of edges, as it is reached from a class by one way through the sets."""

    line: int
    ends: list[Vertex]
    state: State


class _Prover(SymbolicEvaluator):
    def prove(self) -> None:
        file, given, state = self.file, self.file.given, State()
        state.facts += (self.condition(given.hypothesis, {}, state),)
        self.hypothesis(state)
        self.claim(state)
        for take in file.takes:
            self.take(take, state)
        self.edges: list[_Edge] = []
        classes, families = polynomial(0), []
        for number, family in enumerate(file.families):
            inside = state.fork()
            inside.family = number
            scope, ranges = self.bind(number, family.binders, {}, inside)
            classes += _summed(polynomial(1), ranges)
            families.append((family, [scope[index].smt() for index in family.title.indices], inside))
            for size, branch in self.lines(family.lines, scope, inside):
                self.show("size", [family.line], self.optimal(size), branch)
        for (one, name, here), (other, other_name, there) in combinations(families, 2):
            if one.title.pattern == other.title.pattern:
                same = _same(name, [*map(second, other_name)])
                self.show("names", [one.line, other.line], negate(same), here, there)
        self.show("total", [file.claim.line], self.enough(classes), state)
        for edge, other_edge in combinations_with_replacement(self.edges, 2):
            self.pair(edge, other_edge)
        self.planes(state)

    def hypothesis(self, state: State) -> None:
        line = self.file.given.line
        if (answer := self.possible("hypothesis", line, state)) != "sat":
            raise NotShownError("hypothesis", (line,), "none do" if answer == "unsat" else "z3 finds none")

    def planes(self, state: State) -> None:
        """A proof whose every case needs a plane that does not exist, as of order 6, says nothing."""
        line, orders = self.file.given.line, [x.orders[0] for x in self.ingredients if x.source == "plane"]
        known = [any_of(*(equal(q, order) for order in PLANES)) for q in orders]
        if known and self.possible("planes", line, state.fork(*known)) != "sat":
            why = "z3 finds none that give each plane a prime-power order below 1000"
            raise NotShownError("hypothesis", (line,), why)

    def claim(self, state: State) -> None:
        claim = self.file.claim
        n, g = self.n, self.g = self.values([claim.parts, claim.size], {}, state)
        self.show("graph", [claim.line], all_of(compare(n, ">=", 2), compare(g, ">=", 1)), state)
        if claim.distance == 3:
            self.show("kind", [claim.line], compare(n, ">" if claim.kind == "OF" else "<=", g), state)
        self.extents = [n, g]
        if claim.sides:
            u, v = self.values(claim.sides, {}, state)
            fit = all_of(compare(u, ">=", 1), compare(v, ">=", 1), equal(u * v, n))
            self.show("sides", [claim.line], fit, state)
            self.extents = [u, v, g]

    def optimal(self, size: Polynomial) -> str:
        """The bounds of `objects/sizes.py`."""
        n, g, claim = self.n, self.g, self.file.claim
        if claim.distance == 4:
            return within(n - 1, size * 2, n)
        twice = n * (n - 1) * g if claim.distance == 2 else n * g if claim.kind == "OF" else n * (n - 1)
        return equal(size * 2, twice)

    def enough(self, classes: Polynomial) -> str:
        """Their number is that of the edges, g^2 n(n-1)/2, divided by the optimal size."""
        n, g, claim = self.n, self.g, self.file.claim
        if claim.distance == 4:
            return f"(ite {whole(n / 2)} {equal(classes, g * g * (n - 1))} {equal(classes, g * g * n)})"
        return equal(classes, g if claim.distance == 2 else g * (n - 1) if claim.kind == "OF" else g * g)

    def take(self, take: t.Take, state: State) -> None:
        ingredient = self.ingredient(take, state)
        if any(order.variables - self.constants for order in ingredient.orders):
            raise NotShownError("reach", (take.line,), "an order is no polynomial")
        self.show("order", [take.line], ingredient.allowed(), state)
        if take.source in t.DESIGNS:
            self.show("smaller", [take.line], compare(ingredient.orders[0], "<", self.n), state)
        if take.starting:
            self.starting(take.starting, ingredient, state)

    def starting(self, node: t.Starting, ingredient: SymbolicIngredient, state: State) -> None:
        """Any one-factor starts some one-factorization: rename the vertices of one."""
        m, w = ingredient.orders[0], self.variable(node.index.name)
        inside = state.fork(within(1, w, m / 2))
        a, b = self.values([node.first, node.second], {node.index.name: polynomial(w)}, inside)
        if (a.variables | b.variables) - self.constants - {w}:
            raise NotShownError("reach", (node.line,), '"starting" is no polynomial')
        self.show("starting", [node.line], all_of(within(1, a, b - 1), compare(b, "<=", m)), inside)
        meet = any_of(*(_same([x.smt()], [second(y.smt())]) for x, y in product([a, b], repeat=2)))
        self.show("starting", [node.line], implies(meet, _same([w], [second(w)])), inside, inside)
        ingredient.starting = lambda place: (a.at(w, place), b.at(w, place))

    def bind(
        self, position: int, binders: tuple[t.Binder, ...], scope: Scope, state: State
    ) -> tuple[Scope, list[tuple[str, Polynomial, Polynomial]]]:
        before, indices, ranges = state.path, {}, []
        state.path = (*before, (position, {}))
        for binder in binders:
            low, high = self.values([binder.interval.low, binder.interval.high], scope, state)
            if (low.variables | high.variables) - self.constants - {*state.indices}:
                raise NotShownError("reach", (binder.line,), "the end of an interval is no polynomial")
            self.show("length", [binder.line], compare(high, ">=", low - 1), state)
            index = indices[binder.name] = self.variable(binder.name)
            state.facts += (within(low, index, high),)
            state.path = (*before, (position, dict(indices)))
            scope = {**scope, binder.name: polynomial(index)}
            ranges.append((index, low, high))
        return scope, ranges

    def lines(self, lines: tuple[t.Line, ...], scope: Scope, state: State) -> list[tuple[Polynomial, State]]:
        """Collects their edges. Returns the number of these in each branch that may apply, and where."""

        def size(condition: t.Condition | None, where: State) -> Polynomial:
            chosen = [(k, line) for k, line in enumerate(lines) if line.condition == condition]
            return sum((self.line_size(k, line, scope, where.fork()) for k, line in chosen), polynomial(0))

        always, state = size(None, state), state.fork()
        guards = {c: self.condition(c, scope, state) for c in t.branches(lines) if c is not None}
        if not guards:
            return [(always, state)]
        at = [condition.line for condition in guards]
        self.show("some-branch", at, any_of(*guards.values()), state)
        self.show(
            "one-branch",
            at,
            negate(any_of(*(all_of(*two) for two in combinations(guards.values(), 2)))),
            state,
        )
        branches = [(condition, state.fork(guard)) for condition, guard in guards.items()]
        return [
            (always + size(condition, branch), branch)
            for condition, branch in branches
            if self.possible("branch", condition.line, branch) != "unsat"
        ]

    def line_size(self, position: int, line: t.Line, scope: Scope, state: State) -> Polynomial:
        if line.selection:
            raise NotShownError("reach", (line.line,), "a condition uses its line's own indices")
        scope, ranges = self.bind(position, line.binders, scope, state)
        if isinstance(line.body, t.Edge):
            self.edge(line.body, scope, state)
            return _summed(polynomial(1), ranges)
        used = self.file.sets[line.body.name]
        branches = self.lines(used.lines, self.passed(line.body, used, scope, state), state)
        size = branches[0][0] if branches else polynomial(0)
        for other, branch in branches[1:]:
            self.show("branch-size", [used.line], equal(other, size), branch)
        return _summed(size, ranges)

    def edge(self, edge: t.Edge, scope: Scope, state: State) -> None:
        ends = [self.values(vertex, scope, state) for vertex in (edge.first, edge.second)]
        inside = [within(1, x, last) for end in ends for x, last in zip(end, self.extents, strict=True)]
        self.show("vertex", [edge.line], all_of(*inside), state)
        u, v = ([x.smt() for x in end] for end in ends)
        self.show("ends", [edge.line], negate(_same(u[:-1], v[:-1])), state)
        self.edges.append(_Edge(edge.line, [u, v], state))

    def pair(self, one: _Edge, other: _Edge) -> None:
        """Two edges from these lines. If the lines are one, the edges have different indices."""
        (u, v), (x, y) = one.ends, ([*map(second, end)] for end in other.ends)
        indices, lines = one.state.indices, [one.line, other.line]
        excused = _same(indices, [*map(second, indices)]) if one is other else "false"
        if one.state.family == other.state.family:
            name = list(one.state.path[0][1].values())
            clash = all_of(_same(name, [*map(second, name)]), _too_near(self.file.claim.distance, u, v, x, y))
            self.show("distance", lines, implies(clash, excused), one.state, other.state)
        same = any_of(_same(u + v, x + y), _same(u + v, y + x))
        self.show("repeat", lines, implies(same, excused), one.state, other.state)


def _too_near(distance: int, u: Vertex, v: Vertex, x: Vertex, y: Vertex) -> str:
    """The words of the edges uv and xy differ in fewer places than the distance."""
    if distance == 4:
        return any_of(*(_same(p[:-1], q[:-1]) for p, q in product([u, v], [x, y])))
    parallel = any_of(_same(u[:-1] + v[:-1], x[:-1] + y[:-1]), _same(u[:-1] + v[:-1], y[:-1] + x[:-1]))
    adjacent = any_of(*(_same(p, q) for p, q in product([u, v], [x, y])))
    return any_of(parallel, adjacent) if distance == 3 else all_of(parallel, adjacent)


def _same(these: list[str], those: list[str]) -> str:
    return all_of(*(f"(= {x} {y})" for x, y in zip(these, those, strict=True)))


def _summed(size: Polynomial, ranges: list[tuple[str, Polynomial, Polynomial]]) -> Polynomial:
    for index, low, high in reversed(ranges):
        size = size.summed(index, low, high)
    return size
