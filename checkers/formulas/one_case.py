"""This module has the obligations that make a file's classes an optimal decomposition, in one case.

Each line makes an edge of the graph. Two edges of one class keep the distance, and no edge comes twice.
Each class has the optimal size, and together they have as many edges as the graph, so they partition it.
"""

from dataclasses import replace
from itertools import combinations, combinations_with_replacement, product
from typing import NamedTuple

from . import tree as t
from .counting import EdgeCounter, summed
from .obligations import NotShownError, unsupported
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
from .sources import PLANES, SymbolicIngredient
from .statement import multiplied_out
from .symbolic import Scope, State, second

_HUGE = 10**18

Vertex = list[str]
"""The one or two coordinates of a vertex's part, and then its label."""


class _Edge(NamedTuple):
    """A line of edges is listed once for each way from a class through the sets to it."""

    line: int
    ends: list[Vertex]
    state: State


class CaseProver(EdgeCounter):
    def prove(self) -> None:
        """Raise `NotShownError` unless every obligation holds throughout the case."""
        try:
            self.obligations()
        except TooLargeError as error:
            raise unsupported(self.line, str(error)) from None
        except NotShownError as error:
            if self.scaled_line and error.left.obligation in ("ends", "distance", "repeat"):
                what = f'an index times a parameter before "mod", on line {self.scaled_line}'
                advice = (
                    "Choose the indices so that they are only added, or list the cases in the hypothesis."
                )
                sentence = (
                    f"{error.left.sentence} {unsupported(self.scaled_line, what, advice).left.sentence}"
                )
                error.left = replace(error.left, sentence=sentence)
            raise
        finally:
            self.ingredients.clear()  # they refer back to this prover, and would keep z3's memory in use

    def obligations(self) -> None:
        file, state = self.file, self.given.fork()
        self.claim(state)
        for take in file.takes:
            self.take(take, state)
        self.edges: list[_Edge] = []
        classes, families = polynomial(0), []
        for number, family in enumerate(file.families):
            inside = state.fork()
            inside.family = number
            scope, ranges = self.bind(number, family.binders, {}, inside)
            classes += summed(polynomial(1), ranges)
            families.append((family, [scope[index].smt() for index in family.title.indices], inside))
            size, counted = self.total(self.lines(family.lines, scope, inside), inside)
            self.show("size", [family.line], self.optimal(size), counted)
        for (one, name, here), (other, other_name, there) in combinations(families, 2):
            if one.title.pattern == other.title.pattern:
                same = _same(name, [*map(second, other_name)])
                self.show("names", [one.line, other.line], negate(same), here, there)
        self.show("total", [file.claim.line], self.enough(classes), state)
        for edge, other_edge in combinations_with_replacement(self.edges, 2):
            self.pair(edge, other_edge)

    def hypothesis(self) -> None:
        line = self.file.given.line
        if (answer := self.possible("hypothesis", line, self.given)) != "sat":
            raise NotShownError("hypothesis", (line,), "none do" if answer == "unsat" else "z3 finds none")

    def planes(self) -> None:
        """A proof whose every case needs a plane that does not exist, as of order 6, says nothing."""
        file, line = self.file, self.file.given.line
        orders = [take.arguments[0] for take in file.takes if take.source == "plane"]
        values = [multiplied_out(order, file.lets, self.parameters) for order in orders]
        known = [any_of(*(equal(q, order) for order in PLANES)) for q in values]
        if known and self.possible("planes", line, self.given.fork(*known)) != "sat":
            why = "z3 finds none that give each plane a prime-power order below 1000"
            raise NotShownError("hypothesis", (line,), why)

    def all_parameters(self, most: int) -> list[dict[str, int]] | None:
        """List the parameters of the case, if z3 finds at most so many and shows that there are no more."""
        line, values = self.file.given.line, self.parameters.values()
        if not self.follows(
            "bounded", [line], all_of(*(within(-_HUGE, x, _HUGE) for x in values)), self.given
        ):
            return None  # This only saves time.
        found: list[list[int]] = []

        def listed() -> str:
            return any_of(*(all_of(*map(equal, values, row)) for row in found))

        terms = [value.smt() for value in values]
        while len(found) < most and (row := self.solver.ask([*self.given.facts, negate(listed())], terms)[1]):
            found.append(row)
        if not self.follows("all-cases", [line], listed(), self.given):
            return None
        return [dict(zip(self.parameters, row, strict=True)) for row in sorted(found)]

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
        """Say that a size is that of `objects/sizes.py`."""
        n, g, claim = self.n, self.g, self.file.claim
        if claim.distance == 4:
            return within(n - 1, size * 2, n)
        twice = n * (n - 1) * g if claim.distance == 2 else n * g if claim.kind == "OF" else n * (n - 1)
        return equal(size * 2, twice)

    def enough(self, classes: Polynomial) -> str:
        """Say that the number of classes is that of the edges, g^2 n(n-1)/2, over the optimal size."""
        n, g, claim = self.n, self.g, self.file.claim
        if claim.distance == 4:
            return f"(ite {whole(n / 2)} {equal(classes, g * g * (n - 1))} {equal(classes, g * g * n)})"
        return equal(classes, g if claim.distance == 2 else g * (n - 1) if claim.kind == "OF" else g * g)

    def take(self, take: t.Take, state: State) -> None:
        ingredient = self.ingredient(take, state)
        self.require_polynomials(ingredient.orders, [], take.line, "an ingredient's order")
        self.show("order", [take.line], ingredient.allowed(), state)
        if take.source in t.DESIGNS:
            m, g = ingredient.orders
            fewer_parts = compare(m, "<", self.n) if take.source == "OF" else "false"
            if not self.follows("smaller", [take.line], fewer_parts, state):
                self.show("smaller", [take.line], compare(m * g, "<", self.n * self.g), state)
        if take.starting:
            self.starting(take.starting, ingredient, state)

    def starting(self, node: t.Starting, ingredient: SymbolicIngredient, state: State) -> None:
        """Any one-factor starts some one-factorization: rename the vertices of one."""
        m, w = ingredient.orders[0], self.variable(node.index.name)
        inside = state.fork(within(1, w, m / 2))
        a, b = self.values([node.first, node.second], {node.index.name: polynomial(w)}, inside)
        self.require_polynomials([a, b], [w], node.line, 'a pair after "starting"')
        self.show("starting", [node.line], all_of(within(1, a, b - 1), compare(b, "<=", m)), inside)
        meet = any_of(*(_same([x.smt()], [second(y.smt())]) for x, y in product([a, b], repeat=2)))
        self.show("starting", [node.line], implies(meet, _same([w], [second(w)])), inside, inside)
        ingredient.starting = lambda place: (a.at(w, place), b.at(w, place))

    def edge(self, edge: t.Edge, scope: Scope, state: State) -> None:
        ends = [self.values(vertex, scope, state) for vertex in (edge.first, edge.second)]
        inside = [within(1, x, last) for end in ends for x, last in zip(end, self.extents, strict=True)]
        self.show("vertex", [edge.line], all_of(*inside), state)
        u, v = ([x.smt() for x in end] for end in ends)
        self.show("ends", [edge.line], negate(_same(u[:-1], v[:-1])), state)
        self.edges.append(_Edge(edge.line, [u, v], state))

    def pair(self, one: _Edge, other: _Edge) -> None:
        """Compare any two edges from these lines. If the lines are one, the edges differ in an index."""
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
    """Say that the words of the edges uv and xy differ in fewer places than the distance."""
    if distance == 4:
        return any_of(*(_same(p[:-1], q[:-1]) for p, q in product([u, v], [x, y])))
    parallel = any_of(_same(u[:-1] + v[:-1], x[:-1] + y[:-1]), _same(u[:-1] + v[:-1], y[:-1] + x[:-1]))
    adjacent = any_of(*(_same(p, q) for p, q in product([u, v], [x, y])))
    return any_of(parallel, adjacent) if distance == 3 else all_of(parallel, adjacent)


def _same(these: list[str], those: list[str]) -> str:
    return all_of(*(f"(= {x} {y})" for x, y in zip(these, those, strict=True)))
