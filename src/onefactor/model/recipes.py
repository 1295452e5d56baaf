"""A recipe says how the objects of a claim are made, and from which ingredients."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Literal

from onefactor.checkers.arithmetic.terms import Formula
from onefactor.core.limits import Bounds, edge_count
from onefactor.model.counting import Census
from onefactor.model.evidence import Parameters


@dataclass(frozen=True)
class Ingredient:
    """An ingredient is something that a proof may choose freely. `name` is the generator's keyword for it."""

    name: str
    kind: Literal["factorization", "square", "orthogonal-pair", "plane"]
    order: Formula
    when: Formula = lambda: True
    first_factor: Formula | None = None
    """The pairs of G_1, where the proof fixes them."""


PARTS = Ingredient("parts", "factorization", lambda n: n)


HALF_THE_PARTS = Ingredient("parts", "factorization", lambda n: n // 2)


SYMBOLS = Ingredient("symbols", "factorization", lambda g: g)


def cells(bounds: Bounds) -> list[Parameters]:
    return [{"n": n, "g": g} for g in range(1, bounds.max_g + 1) for n in range(2, bounds.max_n + 1)]


@dataclass(frozen=True)
class Generator:
    """A generator takes the claim's parameters, then its inputs, and the ingredients by keyword."""

    source: str | Callable[..., Any]
    """A function, or `module:function` in `constructions`, which is imported on first use."""
    since: int = 1
    """The first plan that uses it."""

    def __call__(self, *arguments: Any, **ingredients: Any) -> Any:
        if callable(self.source):
            return self.source(*arguments, **ingredients)
        module, _, name = self.source.partition(":")
        return getattr(import_module(f"onefactor.constructions.{module}"), name)(*arguments, **ingredients)


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """A recipe says how a claim's objects are made."""

    generators: tuple[Generator, ...]
    """One generator for each revision, the current one last. If there is none, other results build it."""
    makes: Literal["decomposition", "code", "words", "squares", "array"] = "decomposition"
    distance: int = 3
    short: Formula = lambda: False
    """The cases in which no decomposition exists, and it makes a partition with one short class."""
    candidates: Callable[[Bounds], list[Parameters]] = cells
    """The candidates. The instances are those that meet the hypothesis and whose inputs can be built."""
    affordable: Formula = lambda: True
    """False where an instance within the bounds is still too large to check."""
    ways: Callable[[int, int], Iterable[Parameters]] = lambda n, g: [{"n": n, "g": g}]
    """The parameters with which it might give a cell."""
    inputs: Formula = lambda: []
    """The number of parts of each OF that it takes, with the same g."""
    rank: Literal["direct", "table", "recursive", "fallback"] = "direct"
    """`build` prefers the paper's results in this order, and then takes the addition that is the fallback."""
    tells: str = "{title} gives an {made} directly; it needs {needs}."
    """Its step in an explanation. It may also use `{n}` and `{inputs}`."""
    ingredients: tuple[Ingredient, ...] = ()
    censuses: tuple[Census, ...] = ()
    seconds_an_edge: float = 2e-8
    memory: Callable[[int, int], int] = lambda n, g: edge_count(n, g) // 8
    most_edges: int | None = None
    """A limit on the number of edges, for a generator that needs much memory."""
    streams_by_formulas: bool = False
    """True if its formulas can give the classes one by one, for an input that is too large to hold."""
