"""This module makes the identities and the implication that a census of classes asserts."""

from collections.abc import Callable, Iterator
from functools import reduce
from operator import add, mul

from onefactor.checkers.arithmetic.terms import Formula, Over, Value, evaluate, pairs_of, variables
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.model.claims import Check
from onefactor.model.counting import Census


def counted(census: Census, name: str, place: str, says: str, left: Formula, right: Formula) -> Identity:
    """Return an identity in this census's case, whose sides may use n as well as its variables."""
    left, right = _sum(census, [left]), _sum(census, [right])
    return Identity(name, place, says, hypothesis=census.when, left=left, right=right)


def counting_checks(census: Census) -> Iterator[Check]:
    prefix = f"{census.case}-" if census.case else ""
    place = f"counting, {census.case.replace('-', ' ')}" if census.case else "counting"
    full, shape = [family for family in census.families if not family.short], census.shape
    if holds := shape.holds:
        says = "The hypothesis puts $(n,g)$ in the case of Lemmas 1.2 and 2.1 whose sizes are used."
        conclusion = _formula(census, lambda at: evaluate(holds, at))
        yield Implication(prefix + "sizes-apply", place, says, hypothesis=census.when, conclusion=conclusion)
    for number, family in enumerate(full, 1):
        name = family.name.replace("%d", "%s") % tuple("ijk"[: family.name.count("%d")])
        says = f"Each ${name}$ has the size of an optimal code."
        yield counted(census, f"{prefix}size-{number}", place, says, family.size, shape.size)
    if shape.classes:
        says = "The families add up to the required number of classes."
        count = _sum(census, *([family.count] for family in full))
        yield counted(census, prefix + "classes", place, says, count, shape.classes)
        says = "Classes times size is the number of edges of the graph."
        edges = _sum(census, *([family.count, family.size] for family in census.families))
        yield counted(census, prefix + "edges", place, says, edges, lambda n, g: g * g * pairs_of(n))


def _sum(census: Census, *products: list[Formula]) -> Formula:
    return _formula(
        census, lambda at: reduce(add, (reduce(mul, (evaluate(f, at) for f in p)) for p in products))
    )


def _formula(census: Census, body: Callable[[dict[str, Value]], Value]) -> Formula:
    """Turn a function of all the values, n included, into a formula in the census's variables."""
    return Over(variables(census.when), lambda at: body({**at, "n": evaluate(census.parts, at)}))
