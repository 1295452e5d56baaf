"""This module makes real ingredients for a file's `take` statements, in the generators' form.

| Source | Array |
| --- | --- |
| `one-factorization(m)`, `near-one-factorization(m)` | (factors, pairs, 2), over [m] |
| `latin-square(m)`, `orthogonal-squares(m)` | (m, m) and (2, m, m), over [m] |
| `plane(q)` | an OA(2, q+1, q) over [q], of shape (q^2, q+1) |
| `OF(m, g)`, `ODAR(m, g)` | (classes, edges, 2), with the vertices numbered as in a batch |
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from math import prod

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.constructions import theorem_4_2, theorem_4_3
from onefactor.constructions.batches import Array, Batch
from onefactor.constructions.ingredients import draws, factorizations, squares
from onefactor.constructions.ingredients.fields import prime_factors
from onefactor.constructions.notation import ascending
from onefactor.core.errors import BadInput, LimitExceeded, NoConstructionKnown

from . import large_tables
from .effort import EDGE
from .large_tables import Computed
from .origins import Faulty
from .values import Evaluator

Ingredient = Array | Iterable[Batch] | None
"""An OF may be given as batches. None asks for the standard ingredient, or a drawn one."""
Designs = Callable[[int, int], Iterable[Batch]]
"""A function that gives an OF(m, g) if m > g, and an ODAR(m, g) otherwise."""

MAX_ORDER = 10**7
MAX_ENTRIES = 2 * 10**8
_SPARING_ENTRIES = 10**7
_STEPS = {"OF": 10**6, "ODAR": 10**5, "orthogonal-squares": 10**5, "plane": 10**5}
"""The effort of making an ingredient, beyond that of its entries."""
_CLIMB_STEPS = 1000
_LARGEST_CLIMB = 14
"""Hill-climbing is slow above this order. A larger ingredient is drawn by relabelling the standard one."""


def _shape(source: str, m: int, g: int = 1) -> tuple[int, ...] | None:
    """Return None if there is no such ingredient."""
    return {
        "one-factorization": (m - 1, m // 2, 2) if m >= 2 and m % 2 == 0 else None,
        "near-one-factorization": (m, m // 2, 2) if m >= 1 and m % 2 else None,
        "latin-square": (m, m) if m >= 1 else None,
        "orthogonal-squares": (2, m, m) if m >= 1 and m not in (2, 6) else None,
        "plane": (m * m, m + 1) if m >= 2 else None,
        "OF": (g * (m - 1), g * m // 2, 2) if m > g >= 1 and g * m % 2 == 0 else None,
        "ODAR": (g * g, m * (m - 1) // 2, 2) if 2 <= m <= g else None,
    }[source]


def _standard(source: str, m: int) -> Array:
    if source == "plane":
        return theorem_4_2.generate(2, m + 1, m)
    if source == "orthogonal-squares":
        return theorem_4_3.generate(m)
    return squares.latin_square(m) if source == "latin-square" else factorizations.one_factorization(m)


@lru_cache(maxsize=4096)
def _drawn_small(source: str, m: int, seed: str) -> Array:
    draw = {
        "plane": draws.plane,
        "orthogonal-squares": draws.orthogonal_pair,
        "latin-square": draws.latin_square,
    }
    return draw.get(source, draws.one_factorization)(m, draws.Stream(seed))


def _drawn(source: str, m: int, seed: str) -> Array:
    if 1 < m <= _LARGEST_CLIMB:
        return _drawn_small(source, m, seed)
    stream, made = draws.Stream(seed), _standard(source, m)
    renamed: Array = np.array([0, *(1 + symbol for symbol in stream.order(m))], np.int32)[made]
    return _reordered(renamed, stream) if source != "orthogonal-squares" else renamed[:, stream.order(m)]


def _reordered(array: Array, stream: draws.Stream) -> Array:
    return array[stream.order(len(array))].take(stream.order(array.shape[1]) or np.arange(0), axis=1)


def _edges(batches: Iterable[Batch]) -> Array:
    return np.concatenate([batch.edges for batch in batches])


def prepare(
    evaluator: Evaluator, take: t.Take, given: Ingredient, seed: object, designs: Designs, sparing: bool
) -> tuple[Array, Sequence[Array | Computed]]:
    """Return the ingredient, renumbered as its source requires, and its tables."""
    orders = [evaluator.number(argument) for argument in take.arguments]
    source, m, name = take.source, orders[0], f"{take.source}({', '.join(map(str, orders))})"
    if (shape := _shape(source, *orders)) is None:
        raise Faulty("ingredient", f"there is no {name}", take.line)
    if source == "plane" and given is None and (m > MAX_ORDER or len(prime_factors(m)) != 1):
        raise NoConstructionKnown(f"line {take.line}: {name} needs a prime power, of at most {MAX_ORDER:,}")
    if prod(shape) > (most := _SPARING_ENTRIES if sparing else MAX_ENTRIES):
        error = LimitExceeded(f"line {take.line}: {name} passes the limit of {most:,} entries")
        if not sparing or m > MAX_ORDER:
            raise error
        evaluator.effort.spend(m if take.starting is None else EDGE * m)
        return np.zeros(0), _large_tables(evaluator, take, m, shape, error)
    draw = None if seed is None else f"{seed} {take.tables[0].name} {name}"
    evaluator.effort.spend(EDGE * prod(shape) + _STEPS.get(source, 0))
    if draw and m <= _LARGEST_CLIMB and source not in t.DESIGNS:
        evaluator.effort.spend_once(draw, _CLIMB_STEPS * m**3)
    if given is not None:
        made = given if isinstance(given, np.ndarray) else _edges(given)
    elif source in t.DESIGNS:
        made = _edges(designs(*orders))
        if draw:
            stream, g = draws.Stream(draw), orders[1]
            vertex = np.array([x * g + a for x in stream.order(m) for a in stream.order(g)], np.int32)
            made = _reordered(vertex[made], stream)
    else:
        made = _drawn(source, m, draw) if draw else _standard(source, m)
    if source == "near-one-factorization" and made.shape == (m, (m + 1) // 2, 2):
        made = made[made.max(axis=2) <= m].reshape(shape)  # one of K_{m+1}, without its last vertex
    if made.shape != shape:
        raise BadInput(f"line {take.line}: {name} must have the shape {shape}, not {made.shape}")
    return _tables(evaluator, take, made, orders)


def _tables(evaluator: Evaluator, take: t.Take, made: Array, orders: list[int]) -> tuple[Array, list[Array]]:
    m = orders[0]
    match take.source:
        case "latin-square":
            return made, [made]
        case "orthogonal-squares":
            return made, list(made)
        case "plane":
            return made, [made[np.argsort(made[:, 0], kind="stable"), 1:].reshape(m, m, m)]
        case "OF" | "ODAR":
            ends = np.moveaxis(ascending(made), 2, 0)
            return made, [table + 1 for end in ends for table in np.divmod(end, orders[1])]
    made = ascending(made)
    if take.source == "near-one-factorization":
        made = factorizations.by_isolated_vertex(made)
    if (first := _first_factor(evaluator, take, m)) is not None:
        made = factorizations.with_first_factor(made, first)
    return made, [made[..., 0], made[..., 1]]


def _first_factor(evaluator: Evaluator, take: t.Take, m: int) -> Array | None:
    if not (starting := take.starting):
        return None
    w = np.arange(1, m // 2 + 1)
    a, b = (
        evaluator.value(end, {starting.index.name: w}) + 0 * w for end in (starting.first, starting.second)
    )
    if not np.array_equal(np.sort(np.hstack([a, b])), np.arange(1, m + 1)):
        raise Faulty("ingredient", f'"starting" must name a one-factor of K_{m}', starting.line)
    if np.any(a > b):
        raise Faulty("starting", '"starting" must name the smaller vertex of each pair first', starting.line)
    return np.stack([a, b], axis=1)


def _large_tables(
    evaluator: Evaluator, take: t.Take, m: int, shape: tuple[int, ...], error: LimitExceeded
) -> list[Computed]:
    if take.source == "latin-square":
        return large_tables.cyclic_square(m)
    if take.source.endswith("factorization"):
        return large_tables.factorization(m, _first_factor(evaluator, take, m))
    sides = shape[:2] if take.source in t.DESIGNS else (m,) * t.SOURCES[take.source].indices
    return large_tables.unavailable(sides, len(take.tables), error)
