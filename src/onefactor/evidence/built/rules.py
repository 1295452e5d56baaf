"""This module has a negative control for each rule of each checker of objects.

Each tiny object breaks its rule before any other. It counts as rejected only for that rule, so a checker
that overlooks the rule cannot be saved by another.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import numpy as np

from onefactor.checkers.objects.reference import check_by_definition
from onefactor.evidence.computation import Computation
from onefactor.model.claims import Addition, Catalogue, Check, Claim, Control
from onefactor.model.controls import for_the_rule
from onefactor.model.outcome import Outcome, judged
from onefactor.model.recipes import Generator, Recipe

Cell = tuple[int, int, int]
"""The number of parts, their size and the distance."""
_TWO, _THREE, _FOUR = (2, 2, 2), (3, 3, 3), (4, 2, 4)
_RIGHT = {_TWO: "11 21, 12 22", _THREE: "11 21, 12 31, 22 32", _FOUR: "11 21, 31 41"}
"""One optimal code for each case. `12 31` is the edge 1_2 3_1."""
_TOO_NEAR = (
    (_TWO, "lower-end", "parallel edges share their lower vertex", "11 21, 11 22"),
    (_TWO, "higher-end", "parallel edges share their higher vertex", "11 21, 12 21"),
    (_THREE, "lower-ends", "two edges share their lower vertex", "11 21, 11 31, 22 32"),
    (_THREE, "higher-ends", "two edges share their higher vertex", "11 21, 12 31, 22 31"),
    (_THREE, "mixed-ends", "the higher vertex of an edge is the lower of another", "11 21, 12 31, 21 32"),
    (_THREE, "parallel", "two disjoint edges are parallel", "11 21, 12 22, 23 31"),
    (_FOUR, "lower-ends", "two edges meet in their lower part", "11 21, 12 31"),
    (_FOUR, "higher-ends", "two edges meet in their higher part", "11 31, 21 32"),
    (_FOUR, "mixed-ends", "the higher part of an edge is the lower of another", "11 21, 22 31"),
)


Run = Callable[[Catalogue], Outcome]


def _claimed(check: Check, made: Any, parameters: dict[str, int], **recipe: Any) -> Run:
    """Return the run of this check on a toy claim, whose generator makes the given object."""
    claim = Claim(
        origin=Addition("control", "A negative control", since=1),
        statement="",
        needs="",
        parameters=tuple(parameters),
        hypothesis=lambda: True,
        main=check,
        recipe=Recipe(generators=(Generator(lambda *_: made),), **recipe),
    )
    return lambda _: check.perform(Catalogue([claim]), claim, parameters)


def _control(kind: str, name: str, says: str, rule: str, *runs: Run) -> Control:
    return Control(f"{kind}-{name}", kind, says, for_the_rule(rule, *runs), since=2)


def _ways(classes: str) -> Iterator[list[list[Any]]]:
    """Yield the classes (separated by `;`) with the last one's edges in both orders, and from either end."""
    *first, last = (
        [[(int(vertex[0]), int(vertex[1])) for vertex in edge.split()] for edge in each.split(",") if edge]
        for each in classes.split(";")
    )
    for edges in (last, last[::-1]):
        for turned in range(len(edges) + 1):
            yield [*first, [edge[::-1] if place == turned else edge for place, edge in enumerate(edges)]]


def _fast(built: Check, cell: Cell, short: bool, classes: list[list[Any]]) -> Run:
    n, g, distance = cell
    numbered = ([[(x - 1) * g + a - 1 for x, a in edge] for edge in edges] for edges in classes)
    batches = [np.array(edges, np.int32).reshape(1, -1, 2) for edges in numbered]
    return _claimed(built, batches, {"n": n, "g": g}, distance=distance, short=lambda: short)


def _plain(cell: Cell, short: bool, classes: list[list[Any]]) -> Run:
    def method() -> Outcome:
        return judged(
            {}, check_by_definition(*cell, [[*map(tuple, edges)] for edges in classes], short).fault
        )

    return _claimed(Computation("plain", "", "", method=method, instances=lambda _: [{}]), None, {})


def _classes(
    built: Check, cell: Cell, name: str, says: str, rule: str, classes: str, short: bool = False
) -> Iterator[Control]:
    name, says, ways = f"distance-{cell[2]}-{name}", f"At distance {cell[2]}, {says}", list(_ways(classes))
    yield _control("decomposition", name, f"{says}.", rule, *(_fast(built, cell, short, way) for way in ways))
    says += " (plain checker)."
    yield _control("reference", name, says, rule, *(_plain(cell, short, way) for way in ways))


def _of_classes(built: Check) -> Iterator[Control]:
    for cell, name, says, wrong in _TOO_NEAR:
        yield from _classes(built, cell, name, says, "distance", wrong)
    for cell, right in _RIGHT.items():
        most, _, last = right.rpartition(", ")
        for name, says, rule, wrong in (
            ("too-high", "a part is past the last", "range", f"{most}, {last[:2]} {cell[0] + 1}1"),
            ("too-low", "a part is before the first", "range", f"{most}, 01 {last[3:]}"),
            ("same-part", "an edge lies within a part", "same-part", f"{most}, 21 22"),
            ("repeated", "a class comes twice", "repeated", f"{right};{right}"),
            ("small", "a class is too small", "size", most),
            ("large", "a class is too large", "size", f"{right}, 11 22"),
            ("missing", "classes are missing", "missing", right),
        ):
            yield from _classes(built, cell, name, says, rule, wrong)
    whole = "11 21, 12 22;11 22, 12 21"
    yield from _classes(
        built, _TWO, "none-short", "the short class is not there", "no-short-class", whole, True
    )
    yield from _classes(built, _THREE, "two-short", "two classes are short", "size", "11 21;12 22", True)
    yield from _classes(built, _THREE, "empty-short", "the short class is empty", "size", "", True)
    yield from _classes(
        built, _TWO, "large-short", "the short class is too large", "size", "11 21, 12 22, 11 22", True
    )
    edge = np.array([[[0, 1]]])
    for name, says, rule, makes, batches in (
        (
            "triples",
            "An edge has three vertices.",
            "shape",
            "decomposition",
            [np.array([[[0, 1, 1]]])],
        ),
        ("nested", "A vertex is a list.", "shape", "decomposition", [edge[..., None]]),
        ("fractions", "A vertex is not an integer.", "shape", "decomposition", [edge + 0.5]),
        ("wrapped", "A vertex is too large by $2^{32}$.", "range", "decomposition", [edge + 2**32]),
        ("negative", "A vertex is too small by $2^{32}$.", "range", "decomposition", [edge - 2**32]),
        ("no-code", "No code is passed off as one.", "empty", "code", []),
        ("two-codes", "Two codes are passed off as one.", "shape", "code", [edge, edge]),
    ):
        run = _claimed(built, batches, {"n": 2, "g": 1}, makes=makes, distance=4)
        yield _control("decomposition", name, says, rule, run)


def _digits(rows: str) -> Any:
    """`12 21;11 22` is two squares. `-` is -1, and a full stop makes the numbers fractions."""
    blocks = [
        [[-1 if sign == "-" else int(sign) for sign in row] for row in each.split()]
        for each in rows.removesuffix(".").split(";")
    ]
    return np.array(blocks if blocks[1:] else blocks[0], float if rows.endswith(".") else int)


_SQUARE = "123 231 312"
_ROWS = {
    ("code", "words", (2, 3, 2, 2)): (
        ("long", "A code's words are too long.", "shape", "110 220 330"),
        ("nested", "A code's symbols are lists.", "shape", "11 22;11 22"),
        ("short", "A code's words are too short.", "shape", "1 2 3"),
        ("fractions", "A code's symbols are not integers.", "shape", "11 22 33."),
        ("too-high", "A word has a symbol past $g$.", "range", "11 22 34"),
        ("too-low", "A word has a negative symbol.", "range", "11 22 3-"),
        ("light", "A word is too light.", "weight", "11 22 30"),
        ("near", "Two words are at distance 1.", "distance", "11 12"),
        ("near-at-last", "The last two of many words are at distance 1.", "distance", "11 22 23"),
        ("small", "A code is too small.", "size", "11 22"),
    ),
    ("code", "words", (6, 1, 3, 6)): (
        ("heavy", "A word is too heavy.", "weight", "111000 001111"),
        ("overlap", "Two words of weight 3 overlap once.", "distance", "111000 001110"),
    ),
    ("squares", "squares", (3,)): (
        ("three", "Three squares are passed off as two.", "shape", f"{_SQUARE};{_SQUARE};{_SQUARE}"),
        ("fractions", "A square's symbols are not integers.", "shape", f"{_SQUARE};123 312 231."),
        ("too-high", "A square has a symbol past its order.", "range", f"{_SQUARE};124 412 241"),
        ("too-low", "A square has the symbol 0.", "range", f"{_SQUARE};120 012 201"),
        ("row", "A square repeats a symbol in a row.", "row", f"{_SQUARE};111 222 333"),
        ("column", "A square repeats a symbol in a column.", "column", f"{_SQUARE};123 123 123"),
        (
            "renamed",
            "A square is paired with a copy in other symbols.",
            "orthogonal",
            f"{_SQUARE};231 312 123",
        ),
    ),
    ("array", "array", (2, 3, 2)): (
        ("short", "An array lacks a row.", "shape", "111 122 212"),
        ("fractions", "An array's symbols are not integers.", "shape", "111 122 212 221."),
        ("too-high", "An array has a symbol past $q$.", "range", "111 122 212 223"),
        ("too-low", "An array has the symbol 0.", "range", "111 122 212 220"),
        ("first-columns", "An array's first two columns are equal.", "tuple", "111 112 221 222"),
        ("outer-columns", "An array's outer columns are equal.", "tuple", "111 121 212 222"),
        ("last-columns", "An array's last two columns are equal.", "tuple", "111 122 211 222"),
    ),
}
_PARAMETERS = {"words": ("n", "g", "w", "distance"), "squares": ("order",), "array": ("t", "n", "q")}


def _of_rows(built: Check) -> Iterator[Control]:
    def claimed(makes: str, values: tuple[int, ...], rows: Any) -> Run:
        return _claimed(built, rows, dict(zip(_PARAMETERS[makes], values, strict=True)), makes=makes)

    for (kind, makes, values), wrong in _ROWS.items():
        for name, says, rule, rows in wrong:
            yield _control(kind, name, says, rule, claimed(makes, values, _digits(rows)))
    nothing = claimed("words", (2, 3, 2, 2), np.zeros((0, 2), int))
    yield _control("code", "empty", "A code has no words.", "empty", nothing)


@cache
def controls(built: Check) -> tuple[Control, ...]:
    """Return the controls, each as a toy claim that has `built` for its check."""
    return (*_of_classes(built), *_of_rows(built))
