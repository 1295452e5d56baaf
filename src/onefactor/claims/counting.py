"""The count of a construction's classes, stated once for SymPy and for the sweep to hold it against."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from operator import add, mul

from onefactor.checkers.arithmetic.terms import (
    Formula,
    Value,
    all_of,
    any_of,
    evaluate,
    even,
    half,
    pairs_of,
    variables,
)
from onefactor.claims.checks import Check, Identity, Implication, Parameters


def halved(formula: Formula) -> Formula:
    """For a result printed as OF(2n, g): the formula, with the paper's n for half the number of parts."""
    return lambda n, g: evaluate(formula, {"n": half(n), "g": g})


def one_factor_case(n: Value, g: Value) -> Value:
    """n > g, and gn is even."""
    return all_of(g >= 2, n > g, any_of(even(n), even(g)))


@dataclass(frozen=True)
class Shape:
    """The size of an optimal code and the number of classes, where `holds` does."""

    holds: Formula | None
    size: Formula
    classes: Formula | None
    """None for a single code."""


OF = Shape(one_factor_case, lambda n, g: half(g * n), lambda n, g: g * (n - 1))
ODAR = Shape(lambda n, g: n <= g, lambda n: pairs_of(n), lambda g: g * g)
LONG_CODE = Shape(lambda n, g: n > g, OF.size, None)
SHORT_CODE = Shape(ODAR.holds, ODAR.size, None)


@dataclass(frozen=True)
class Family:
    """How many classes have this name, and how many edges the printed union gives each."""

    name: str
    count: Formula
    size: Formula
    short: bool = False


@dataclass(frozen=True)
class Census:
    """The families of a construction, in the case `when`. Its variables are (n, g), (g) or (u, v, g)."""

    when: Formula
    shape: Shape
    families: tuple[Family, ...]
    case: str = ""
    parts: Formula = lambda n: n
    """The number of parts, where it is not one of those variables."""

    def expected(self, parameters: Parameters) -> dict[tuple[str, int], int]:
        """The number of classes of each (family, size)."""
        counts = {
            (f.name, evaluate(f.size, parameters)): evaluate(f.count, parameters) for f in self.families
        }
        return {key: count for key, count in counts.items() if count}

    def identity(self, name: str, place: str, says: str, left: Formula, right: Formula) -> Identity:
        """An identity in this case, whose sides may use n as well as the variables."""
        return Identity(
            name, place, says, hypothesis=self.when, left=self._sum([left]), right=self._sum([right])
        )

    def checks(self) -> Iterator[Check]:
        prefix = f"{self.case}-" if self.case else ""
        place = f"counting, {self.case.replace('-', ' ')}" if self.case else "counting"
        full = [family for family in self.families if not family.short]
        if holds := self.shape.holds:
            says = "The hypothesis puts $(n,g)$ in the case of Lemmas 1.2 and 2.1 whose sizes are used."
            conclusion = self._formula(lambda at: evaluate(holds, at))
            yield Implication(
                prefix + "sizes-apply", place, says, hypothesis=self.when, conclusion=conclusion
            )
        for number, family in enumerate(full, 1):
            name = family.name.replace("%d", "%s") % tuple("ijk"[: family.name.count("%d")])
            says = f"Each ${name}$ has the size of an optimal code."
            yield self.identity(f"{prefix}size-{number}", place, says, family.size, self.shape.size)
        if self.shape.classes:
            says = "The families add up to the required number of classes."
            count = self._sum(*([family.count] for family in full))
            yield self.identity(prefix + "classes", place, says, count, self.shape.classes)
            says = "Classes times size is the number of edges of the graph."
            edges = self._sum(*([family.count, family.size] for family in self.families))
            yield self.identity(prefix + "edges", place, says, edges, lambda n, g: g * g * pairs_of(n))

    def _sum(self, *products: list[Formula]) -> Formula:
        return self._formula(
            lambda at: reduce(add, (reduce(mul, (evaluate(f, at) for f in p)) for p in products))
        )

    def _formula(self, body: Formula) -> Formula:
        """A function of all the values, n included, as a formula in this census's variables."""

        def at(**values: Value) -> Value:
            return body({**values, "n": evaluate(self.parts, values)})

        forms: dict[tuple[str, ...], Formula] = {
            ("n", "g"): lambda n, g: at(n=n, g=g),
            ("g",): lambda g: at(g=g),
            ("u", "v", "g"): lambda u, v, g: at(u=u, v=v, g=g),
        }
        return forms[tuple(variables(self.when))]


def graph_census(hypothesis: Formula, case: str, when: Formula, shape: Shape, size: Formula) -> Census:
    """One case of a strategy, which makes a single graph G."""
    return Census(
        lambda n, g: all_of(hypothesis(n, g), when(n, g)), shape, (Family("G", lambda: 1, size),), case
    )
