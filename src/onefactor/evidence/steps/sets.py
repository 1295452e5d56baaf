"""This module makes the paper's sets, one element at a time."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from onefactor.checkers.objects.verdict import Edge

if TYPE_CHECKING:
    from onefactor.constructions.batches import Batch

Pair = tuple[int, int]


def span(low: int, high: int) -> range:
    return range(low, high + 1)


def wrap(value: int, low: int, high: int) -> int:
    """Return the member of [low, high] that is congruent to the value, modulo the interval's length."""
    return (value - low) % (high - low + 1) + low


def edge(x: int, a: int, y: int, b: int) -> Edge:
    return min((x, a), (y, b)), max((x, a), (y, b))


def named(batches: Iterable["Batch"], g: int) -> dict[str, frozenset[Edge]]:
    """Return a generator's classes, by their printed names."""
    return {
        name: frozenset(edge(u // g + 1, u % g + 1, v // g + 1, v % g + 1) for u, v in pairs)
        for batch in batches
        for name, pairs in zip(batch.names(), batch.edges.tolist(), strict=True)
    }


@dataclass(frozen=True)
class Edges:
    name: str
    members: frozenset[Edge]


@dataclass(frozen=True)
class Pairs:
    """This is a set S of ordered pairs. Calling it gives S(a, b)."""

    name: str
    members: frozenset[Pair]

    def __call__(self, a: int, b: int) -> Edges:
        return Edges(f"{self.name}({a},{b})", frozenset(edge(x, a, y, b) for x, y in self.members))

    def joins(self, x: int, y: int) -> bool:
        return (x, y) in self.members or (y, x) in self.members


Factors = dict[int, Pairs]


def unordered(name: str, pairs: Iterable[Iterable[int]]) -> Pairs:
    """Return these as unordered pairs, which the paper reads in ascending order."""
    return Pairs(name, frozenset((x, y) for x, y in map(sorted, pairs)))


def factors(letter: str, lists: Iterable[Iterable[Iterable[int]]]) -> Factors:
    return {r: unordered(f"{letter}_{{{r}}}", pairs) for r, pairs in enumerate(lists, 1)}


def index_of(family: Factors, x: int, y: int) -> int | None:
    """Return the r with {x, y} in the r-th set."""
    return next((r for r, pairs in family.items() if pairs.joins(x, y)), None)


def places(G: list[list[list[int]]]) -> dict[Pair, Pair]:
    """Return, for symbols a < b, the (i, w) with a = a_{i,w} and b = b_{i,w}."""
    return {(min(pair), max(pair)): (i, w) for i, G_i in enumerate(G, 1) for w, pair in enumerate(G_i, 1)}


def twice(pairs: Iterable[Iterable[int]], n: int) -> list[Pair]:
    return [(x + shift, y + shift) for x, y in pairs for shift in (0, n)]


@lru_cache(maxsize=256)
def D(n: int, i: int) -> Pairs:
    if 2 * i == n:
        pairs = [(x, x + n // 2) for x in span(1, n // 2)]
    elif i == n:
        pairs = [(x, wrap(x + n // 2, 1, n)) for x in span(n // 2 + 1, n)]
    else:
        pairs = [(x, wrap(x + i, 1, n)) for x in span(1, n)]
    return Pairs(f"D_{{{i}}}", frozenset(pairs))


@lru_cache(maxsize=256)
def D_prime(n: int, r: int) -> Pairs:
    return Pairs(f"D′_{{{r}}}", frozenset(twice(D(n, r).members, n)))


def difference_indices(n: int) -> range:
    """Return the i for which D_i is defined."""
    return span(1, n - n % 2)


def centred(n: int) -> Factors:
    """Return the sets F_r = {{r+i, r-i}}, for odd n."""
    half = span(1, (n - 1) // 2)
    return factors("F", ([(wrap(r + i, 1, n), wrap(r - i, 1, n)) for i in half] for r in span(1, n)))


def crossing(letter: str, n: int) -> Factors:
    """Return the sets of which the r-th is {{x, x+r+n} : x in [n]}."""
    return factors(letter, ([(x, wrap(x + r + n, n + 1, 2 * n)) for x in span(1, n)] for r in span(1, n)))
