"""The prover knows of an ingredient only its possible orders, and facts about each entry that is used.

Its tables are uninterpreted functions. That something occurs only once is said by an inverse function,
so no fact needs a quantifier. Every fact must hold for every real ingredient, which the negative controls
test.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import permutations

from ..arithmetic.terms import prime_power
from .polynomials import Polynomial, Value, all_of, any_of, compare, equal, implies, whole, within

PLANES = [order for order in range(1000) if prime_power(order)]
"""The orders at which a plane is known to exist: the prime powers below 1000."""

Indices = tuple[Polynomial, ...]


@dataclass
class SymbolicIngredient:
    source: str
    orders: Indices
    apply: Callable[..., Polynomial]
    """What applies the ingredient's function of a given name. Its tables are `table0`, `table1` and so on."""
    starting: Callable[[Polynomial], Indices] | None = None

    def allowed(self) -> str:
        m = self.orders[0]
        match self.source:
            case "one-factorization":
                return all_of(compare(m, ">=", 2), whole(m / 2))
            case "near-one-factorization":
                return all_of(compare(m, ">=", 1), whole((m - 1) / 2))
            case "latin-square":
                return compare(m, ">=", 1)
            case "orthogonal-squares":
                return all_of(compare(m, ">=", 1), compare(m, "!=", 2), compare(m, "!=", 6))
            case "plane":
                return compare(m, ">=", 2)
            case "ODAR":
                return within(2, m, self.orders[1])
        g = self.orders[1]
        return all_of(compare(g, ">=", 1), compare(m, ">", g), whole(g * m / 2))

    def extents(self) -> Indices:
        """Return the last value of each index."""
        m = self.orders[0]
        match self.source:
            case "one-factorization":
                return m - 1, m / 2
            case "near-one-factorization":
                return m, (m - 1) / 2
            case "latin-square" | "orthogonal-squares":
                return m, m
            case "plane":
                return m, m, m
        g = self.orders[1]
        return (g * g, m * (m - 1) / 2) if self.source == "ODAR" else (g * (m - 1), g * m / 2)

    def entry(self, table: int, indices: Sequence[Value]) -> Polynomial:
        return self.apply(f"table{table}", *indices)

    def facts(self, at: Indices, earlier: Sequence[Indices]) -> list[str]:
        """List facts about the entries at these indices. These and the earlier ones must be in the tables."""
        match self.source:
            case "one-factorization" | "near-one-factorization":
                return self._pair(*at)
            case "latin-square":
                return self._square(0, *at)
            case "orthogonal-squares":
                symbols = self.entry(0, at), self.entry(1, at)
                cell = equal(self.apply("row", *symbols), at[0]), equal(self.apply("column", *symbols), at[1])
                return [*self._square(0, *at), *self._square(1, *at), *cell]
            case "plane":
                return self._plane(at, earlier)
        return self._edge(*at)

    def _pair(self, i: Polynomial, w: Polynomial) -> list[str]:
        m, a, b = self.orders[0], self.entry(0, (i, w)), self.entry(1, (i, w))
        facts = [within(1, a, b - 1), compare(b, "<=", m), equal(self.apply("factor", a, b), i)]
        facts += [equal(self.apply("place", i, vertex), w) for vertex in (a, b)]
        if self.source == "near-one-factorization":
            facts += [compare(a, "!=", i), compare(b, "!=", i)]
        if self.starting:
            # Some pair of the first factor has the vertex a. It is this pair if and only if i = 1.
            place = self.apply("place", 1, a)
            first, second = self.starting(place)
            facts += [within(1, place, m / 2), any_of(equal(a, first), equal(a, second))]
            facts += [f"(= {equal(i, 1)} {all_of(equal(a, first), equal(b, second))})"]
        return facts

    def _square(self, table: int, row: Polynomial, column: Polynomial) -> list[str]:
        symbol = self.entry(table, (row, column))
        return [
            within(1, symbol, self.orders[0]),
            equal(self.apply(f"row{table}", column, symbol), row),
            equal(self.apply(f"column{table}", row, symbol), column),
        ]

    def _plane(self, at: Indices, earlier: Sequence[Indices]) -> list[str]:
        (i, s, x), symbol = at, self.entry(0, at)
        facts = [within(1, symbol, self.orders[0]), equal(self.apply("line", i, x, symbol), s)]
        for j, t, y in earlier:
            # The symbols in two columns give the row.
            one_row = all_of(equal(i, j), equal(s, t), compare(x, "!=", y))
            for one, other in permutations([(x, symbol), (y, self.entry(0, (j, t, y)))]):
                block, row = self.apply("block", *one, *other), self.apply("row", *one, *other)
                facts.append(implies(one_row, all_of(equal(block, i), equal(row, s))))
        return facts

    def _edge(self, i: Polynomial, e: Polynomial) -> list[str]:
        (m, g), (x, a, y, b) = self.orders, (self.entry(table, (i, e)) for table in range(4))
        return [
            *(within(1, x, y - 1), compare(y, "<=", m), within(1, a, g), within(1, b, g)),
            equal(self.apply("class", x, a, y, b), i),
            equal(self.apply("edge-at", i, x, a), e),
            equal(self.apply("edge-at", i, y, b), e),
            equal(self.apply("edge-between", i, x, y), e),
        ]
