"""These are the lemmas on products in `Expressions.lean`, as formulas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from .logic import LeanFact, LeanTerm, all_of, at_most, equal, implies, relation, second, term


class NamedProduct(NamedTuple):
    """A variable stands for the product of two terms, so that the facts about it are linear."""

    proof: str
    name: LeanTerm
    left: LeanTerm
    right: LeanTerm

    @property
    def second(self) -> NamedProduct:
        return NamedProduct(second(self.proof), self.name.second, self.left.second, self.right.second)

    @property
    def both_ways(self) -> tuple[NamedProduct, NamedProduct]:
        return self, NamedProduct(f"{self.proof}.symm", self.name, self.right, self.left)

    @property
    def definition(self) -> LeanFact:
        return LeanFact(f"{self.proof}.eq", equal(self.name, self.left * self.right))

    @property
    def bounds(self) -> LeanFact:
        _, p, u, v = self
        signs = (
            implies(at_most(0, u), at_most(0, p)),
            implies(at_most(1, u), at_most(v, p)),
            implies(at_most(u, 0), at_most(p, 0)),
        )
        return LeanFact(f"{self.proof}.range", implies(at_most(0, v), all_of(*signs)))

    def where_left_is(self, k: int) -> LeanFact:
        formula = implies(equal(self.left, k), equal(self.name, term(k) * self.right))
        return LeanFact(f"{self.proof}.value {term(k)}", formula)


def product_facts(products: Sequence[NamedProduct]) -> Iterator[LeanFact]:
    """Bound each product, and compare any two that have a common factor."""
    yield from (way.bounds for one in products for way in one.both_ways)
    for pair in combinations(products, 2):
        for (one, p, u, v), (other, q, w, same) in product(*(x.both_ways for x in pair)):
            if v.value.terms == same.value.terms:
                less = implies(relation(u, "<", w), at_most(p + v, q))
                more = implies(relation(w, "<", u), at_most(q + v, p))
                facts = implies(equal(u, w), equal(p, q)), implies(at_most(0, v), all_of(less, more))
                yield LeanFact(f"{one}.compare {other}", implies(equal(v, same), all_of(*facts)))
