"""These are the lemmas of `Ingredients.lean` as formulas. A mistake here only makes Lean reject a proof."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import NamedTuple

from onefactor.checkers.formulas import tree as t

from .logic import LeanFact, LeanFormula, LeanTerm, all_of, any_of, equal, implies, relation, second, within

MATCHINGS = ("one-factorization", "near-one-factorization")


@dataclass(eq=False)
class LeanIngredient:
    source: str
    """A key of `tree.SOURCES`, or `grid` for the parts of a claim with `on`."""
    name: str
    """The name of the hypothesis about its tables. Those of the statement add `_given` and `_start`."""
    orders: tuple[LeanTerm, ...]
    extents: tuple[LeanTerm, ...]
    tables: tuple[str, ...]
    starting: t.Starting | None = None


class LeanEntry(NamedTuple):
    """An entry has the values of an ingredient's tables at some indices."""

    ingredient: LeanIngredient
    proof: str
    indices: tuple[LeanTerm, ...]
    values: tuple[LeanTerm, ...]
    proviso: LeanFormula | None
    """The condition that the indices are in range, unless it is known to hold. Inside an `if` it need not."""

    @property
    def second(self) -> LeanEntry:
        indices, values = (tuple(x.second for x in xs) for xs in (self.indices, self.values))
        return LeanEntry(
            self.ingredient, second(self.proof), indices, values, self.proviso and self.proviso.second
        )


def drawn(lemma: str, formula: LeanFormula, *entries: LeanEntry) -> LeanFact:
    """Apply a lemma, which has a `{}` for each entry. The entries' provisos become premises."""
    provisos = {f"inside_{k}": x.proviso for k, x in enumerate(entries) if x.proviso}
    proofs = [f"({x.proof} inside_{k})" if x.proviso else x.proof for k, x in enumerate(entries)]
    premises = "".join(f"fun ({name} : {proviso}) => " for name, proviso in provisos.items())
    return LeanFact(premises + lemma.format(*proofs), implies(*provisos.values(), formula))


def own_facts(entry: LeanEntry) -> Iterator[LeanFact]:
    ingredient, values, m = entry.ingredient, entry.values, entry.ingredient.orders[0]
    if ingredient.source in MATCHINGS:
        u, v = values
        yield drawn(
            "{}.range", all_of(relation(1, "<=", u), relation(u, "<", v), relation(v, "<=", m)), entry
        )
        if ingredient.source == "near-one-factorization":
            leaves = all_of(*(relation(x, "!=", entry.indices[0]) for x in values))
            yield drawn(f"AreMatchings.At.leaves {ingredient.name}_given {{}}", leaves, entry)
    elif ingredient.source in t.DESIGNS:
        (x, a, y, b), g = values, ingredient.orders[1]
        parts = relation(1, "<=", x), relation(x, "<", y), relation(y, "<=", m)
        yield drawn("{}.range", all_of(*parts, within(1, a, g), within(1, b, g)), entry)
    else:
        lemma = "{}.range grid" if ingredient.source == "grid" else "{}.range"
        yield drawn(lemma, all_of(*(within(1, u, m) for u in values)), entry)


def joint_facts(*lines: Sequence[LeanEntry]) -> Iterator[LeanFact]:
    """Say what holds between the entries of one or two lines."""
    for one, other in combinations([x for line in lines for x in line], 2):
        if one.ingredient is other.ingredient:
            yield from (drawn(f"{{}}.{lemma} {{}}", x, one, other) for lemma, x in _between(one, other))
    rows = [
        (e, f)
        for line in lines
        for e, f in permutations(line, 2)
        if e.ingredient is f.ingredient and e.ingredient.source == "plane"
    ]
    for (e, f), (e2, f2) in combinations(rows, 2):
        if e.ingredient is e2.ingredient and e.proof != e2.proof:
            (i, s, x), (j, r, y), (i2, s2, x2), (j2, r2, y2) = (z.indices for z in (e, f, e2, f2))
            agree = equal(x, x2, y, y2, *e.values, *e2.values, *f.values, *f2.values)
            premise = all_of(equal(i, j, s, r, i2, j2, s2, r2), relation(x, "!=", y), agree)
            yield drawn("{}.once {} {} {}", implies(premise, equal(i, i2, s, s2)), e, f, e2, f2)


def _between(one: LeanEntry, other: LeanEntry) -> Iterator[tuple[str, LeanFormula]]:
    at = [equal(x, y) for x, y in zip(one.indices, other.indices, strict=True)]
    values = [equal(x, y) for x, y in zip(one.values, other.values, strict=True)]
    yield "same", implies(all_of(*at), all_of(*values))
    match one.ingredient.source:
        case "one-factorization" | "near-one-factorization":
            meet = any_of(*(equal(x, y) for x in one.values for y in other.values))
            yield "disjoint", implies(all_of(at[0], meet), at[1])
            yield "once", implies(all_of(*values), at[0])
        case "latin-square":
            yield "once", implies(all_of(*values, any_of(*at)), all_of(*at))
        case "orthogonal-squares":
            yield "latin", implies(all_of(any_of(*values), any_of(*at)), all_of(*at))
            yield "once", implies(all_of(*values), all_of(*at))
        case "plane":
            yield "block", implies(all_of(at[0], at[2], *values), at[1])
        case "grid":
            yield "once", implies(*values, all_of(*at))
        case "OF" | "ODAR":
            yield "once", implies(all_of(*values), at[0])
            yield "far", implies(all_of(at[0], any_of(*near_cases(3, one.values, other.values))), at[1])


def same_cases(one: Sequence[LeanTerm], other: Sequence[LeanTerm]) -> list[LeanFormula]:
    """List the cases of `Edge.Same`."""
    (x, a, y, b), (p, c, q, d) = one, other
    return [equal(x, p, a, c, y, q, b, d), equal(x, q, a, d, y, p, b, c)]


def near_cases(distance: int, one: Sequence[LeanTerm], other: Sequence[LeanTerm]) -> list[LeanFormula]:
    """List the cases of `Edge.Near`."""
    (x, a, y, b), (p, c, q, d) = one, other
    cases: dict[int, list[tuple[LeanTerm, ...]]] = {
        2: [(x, p, y, q, a, c), (x, p, y, q, b, d), (x, q, y, p, a, d), (x, q, y, p, b, c)],
        3: [(x, p, y, q), (x, q, y, p), (x, p, a, c), (x, q, a, d), (y, p, b, c), (y, q, b, d)],
        4: [(x, p), (x, q), (y, p), (y, q)],
    }
    return [equal(*sides) for sides in cases[distance]]
