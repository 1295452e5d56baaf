"""This module states the count of a construction's classes once, for SymPy and for the sweep."""

from dataclasses import dataclass

from onefactor.checkers.arithmetic.terms import (
    Formula,
    Value,
    all_of,
    any_of,
    evaluate,
    even,
    half,
    odd,
    pairs_of,
)


def halved(formula: Formula) -> Formula:
    """Return the formula of a result printed as OF(2n, g), where n is half the number of parts."""
    return lambda n, g: evaluate(formula, {"n": half(n), "g": g})


def one_factor_case(n: Value, g: Value) -> Value:
    """Say whether n > g and gn is even."""
    return all_of(g >= 2, n > g, any_of(even(n), even(g)))


def impossible(n: Value, g: Value) -> Value:
    """Say whether n > g and gn is odd."""
    return all_of(g >= 2, n > g, odd(n), odd(g))


@dataclass(frozen=True)
class Shape:
    """A shape gives the size of an optimal code and the number of classes, wherever `holds` is true."""

    holds: Formula | None
    size: Formula
    classes: Formula | None
    """The number of classes, or None for a single code."""


OF = Shape(one_factor_case, lambda n, g: half(g * n), lambda n, g: g * (n - 1))
ODAR = Shape(lambda n, g: n <= g, lambda n: pairs_of(n), lambda g: g * g)
LONG_CODE = Shape(lambda n, g: n > g, OF.size, None)
SHORT_CODE = Shape(ODAR.holds, ODAR.size, None)


@dataclass(frozen=True)
class FamilyCount:
    """This says how many classes have this name, and how many edges the printed union gives each."""

    name: str
    count: Formula
    size: Formula
    short: bool = False


@dataclass(frozen=True)
class Census:
    """A census lists a construction's families in the case `when`, whose arguments are its variables."""

    when: Formula
    shape: Shape
    families: tuple[FamilyCount, ...]
    case: str = ""
    parts: Formula = lambda n: n
    """The number of parts, where it is not one of those variables."""

    def expected(self, parameters: dict[str, int]) -> dict[tuple[str, int], int]:
        """Return the number of classes of each (family, size)."""
        counts = {
            (f.name, evaluate(f.size, parameters)): evaluate(f.count, parameters) for f in self.families
        }
        return {key: count for key, count in counts.items() if count}


def graph_census(hypothesis: Formula, case: str, when: Formula, shape: Shape, size: Formula) -> Census:
    """Return the census of one case of a strategy, which makes a single graph G."""
    return Census(
        lambda n, g: all_of(hypothesis(n, g), when(n, g)), shape, (FamilyCount("G", lambda: 1, size),), case
    )
