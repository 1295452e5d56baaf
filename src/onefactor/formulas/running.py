"""This module runs a file at given parameters. It shares nothing with the prover but the parsed file."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from math import prod
from typing import Any

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.verdict import Edge
from onefactor.constructions import example_2_2, theorem_3_1, theorem_3_2
from onefactor.constructions.batches import BATCH_EDGES, Array, Batch, classes_per_batch
from onefactor.constructions.ingredients.factorizations import one_factorization
from onefactor.core.errors import BadInput, LimitExceeded, OutsideHypothesis
from onefactor.core.limits import MAX_CLASS, edge_count
from onefactor.core.plurals import counted

from .effort import EDGE, Effort
from .files import parse, shipped
from .ingredients import Designs, Ingredient, prepare
from .large_tables import Computed
from .origins import Faulty, Origin, assigned, written
from .points import ROW, Points, Route, TooManyPoints, Walk, reporting
from .values import Evaluator, Value, anywhere, first, held

_AT_ONCE = 4 * BATCH_EDGES
_BATCH_STEPS = 30_000
_SPARE = 1 << 20
"""The points that are written out beyond the number of edges, for guards to drop or to show what is wrong."""
_SPARE_FOR_ONE = 1 << 23
"""The same for a single class."""


@dataclass(frozen=True)
class FamilyRun:
    """These are the classes of one `class` statement."""

    pattern: str
    """Their printed name, with a slot for each index."""
    line: int
    count: int
    ranges: dict[str, tuple[int, int]]
    """The least and the greatest value of each index, in the order of the slots. Empty if `count` is 0."""


class Run:
    """A run is a file at some parameters, with real ingredients. It raises `Faulty` where the file is."""

    def __init__(
        self,
        file: t.File,
        parameters: Mapping[str, int],
        ingredients: Sequence[Ingredient] = (),
        *,
        seed: object = None,
        designs: Designs | None = None,
        hypothesis: bool = True,
        sparing: bool = False,
        effort: Effort | None = None,
        reading: type[Evaluator] = Evaluator,
    ) -> None:
        """If `sparing`, a very large ingredient is not made: it is listed as empty, and only standard."""
        if set(parameters) != set(file.parameters):
            raise BadInput(f"the file's parameters are {', '.join(file.parameters)}")
        if len(ingredients) not in (0, len(file.takes)):
            raise BadInput(f"the file takes {len(file.takes)} ingredients, not {len(ingredients)}")
        self.file, self.distance = file, file.claim.distance
        self.parameters = {name: int(parameters[name]) for name in file.parameters}
        self._evaluator = evaluator = reading(file, self.parameters, effort)
        self.effort = evaluator.effort
        if hypothesis and not anywhere(evaluator.holds(file.given.hypothesis, {})):
            raise OutsideHypothesis(
                f"the hypothesis on line {file.given.line} fails at {assigned(parameters)}"
            )
        self.ingredients: list[Array] = []
        """The ingredient of each `take` statement, renumbered as its source requires."""
        self.orders: list[tuple[int, ...]] = []
        """The arguments of their sources."""
        with reporting():
            self.n, self.g = evaluator.number(file.claim.parts), evaluator.number(file.claim.size)
            self._sides = [evaluator.number(side) for side in file.claim.sides or [file.claim.parts]]
            self._require_claim(hypothesis)
            for take, given in zip(file.takes, ingredients or [None] * len(file.takes), strict=True):
                used, tables = self._prepare(take, given, seed, designs or standard_design, sparing)
                self.ingredients.append(used)
                self.orders.append(tuple(map(evaluator.number, take.arguments)))
                evaluator.tables.update(zip((name.name for name in take.tables), tables, strict=True))
        self.size = optimal_size(self.n, self.g, self.distance)
        """The number of edges in an optimal class."""
        self._step = max(1, _AT_ONCE // self.size)

    def _prepare(self, take: t.Take, *arguments: Any) -> tuple[Array, Sequence[Array | Computed]]:
        return prepare(self._evaluator, take, *arguments)

    def _require_claim(self, hypothesis: bool) -> None:
        n, g, claim = self.n, self.g, self.file.claim
        if n < 2 or g < 1:
            raise Faulty("graph", f"the claim has {counted(n, 'part')} of size {g}", claim.line)
        for fails, need in (
            (min(self._sides) < 1 or prod(self._sides) != n, '"on" needs positive sides, whose product is n'),
            (hypothesis and claim.kind == "OF" and (n <= g or n * g % 2), "an OF needs n > g, and gn even"),
            (hypothesis and claim.kind == "ODAR" and n > g, "an ODAR needs n <= g"),
        ):
            if fails:
                raise Faulty("claim", f"{need}, but the claim has n = {n} and g = {g}", claim.line)

    def _classes(self, family: t.Family, step: int) -> Iterator[Points]:
        room = (len(family.binders) + 1) * (edge_count(self.n, self.g) // self.size + _SPARE)
        return Walk(self._evaluator, room).classes(family, step)

    def _find(self, name: str) -> Points | None:
        indices = [
            int(index)
            for index in re.findall(r"-?\d{1,30}", name.partition("_")[2] or name.partition("^")[2])
        ]
        for family in self.file.families:
            wanted = indices[: len(family.title.indices)]
            if len(wanted) == len(family.title.indices) and family.title.pattern % tuple(wanted) == name:
                points = Walk(self._evaluator, 0).among(family, [held(index) for index in wanted], 1)
                if points:
                    return points
        return None

    def _named(self, name: str) -> Points:
        if not (points := self._find(name)):
            raise BadInput(f"there is no class {name} at {assigned(self.parameters)}")
        return points

    def _lines(self, classes: Points, route: Route = ()) -> Iterator[tuple[Points, list[Value]]]:
        """Yield, for each line that is an edge, its points, and x, a, y and b at them."""
        count = classes.shape[0]
        room = 2 * count * min(self.size, MAX_CLASS) + (_SPARE if count > 1 else _SPARE_FOR_ONE)
        for points in Walk(self._evaluator, room).edges(classes.family.lines, classes, route):
            edge = points.trail[-1].body
            assert isinstance(edge, t.Edge)
            with reporting(points):
                ends = [
                    [self._evaluator.value(e, points.scopes[-1]) for e in v]
                    for v in (edge.first, edge.second)
                ]
            yield points, self._in_graph(points, ends)

    def _written_out(self, classes: Points) -> Iterator[tuple[Points, list[tuple[Points, list[Value]]]]]:
        """Yield the classes with their `_lines`, in halves where they need too much room together."""
        lines = None
        try:
            with self.effort.batch():
                lines = list(self._lines(classes))
        except TooManyPoints:
            if classes.shape[0] == 1:
                raise
        if lines is not None:
            yield classes, lines
            return
        for half in np.array_split(np.arange(classes.shape[0]), 2):
            yield from self._written_out(classes.chosen(half).named(ROW, np.arange(len(half))))

    def _in_graph(self, points: Points, ends: list[list[Value]]) -> list[Value]:
        numbers: list[Value] = []
        for *part, label in ends:
            numbers += [held((part[0] - 1) * held(self._sides[1]) + part[1]) if part[1:] else part[0], label]
        for vertex in ends:
            for value, side in zip(vertex, (*self._sides, self.g), strict=True):
                if np.min(value) < 1 or np.max(value) > side:
                    mask = np.broadcast_to((value < 1) | (value > side), points.shape)
                    x, a, y, b = first(mask, *numbers)
                    sides = " x ".join(f"[{side}]" for side in (*self._sides, self.g))
                    message = f"the vertex {tuple(first(mask, *vertex))} is not in {sides}"
                    edge = None if self._sides[1:] else ((x, a), (y, b))
                    raise Faulty("range", message, points.trail[-1].line, points.origin(mask), edge)
        return numbers

    def _batches(self, classes: Points) -> Iterator[Batch]:
        """Classes that follow one another and are equally large make a batch."""
        if self.size > MAX_CLASS or self.n * self.g >= 1 << 31:
            raise LimitExceeded(f"building is limited to {MAX_CLASS:,} edges in one class")
        for some, lines in self._written_out(classes):
            yield from self._packed(some, lines)

    def _packed(self, classes: Points, lines: list[tuple[Points, list[Value]]]) -> Iterator[Batch]:
        (count,), pieces = classes.shape, []
        self.effort.spend(EDGE * (count + sum(prod(points.shape) for points, _ in lines)))
        while lines:  # each line's values are dropped as soon as its edges are made
            points, (x, a, y, b) = lines.pop(0)
            edges = np.empty((*points.shape, 2), np.int32)
            edges[..., 0], edges[..., 1] = (x - 1) * self.g + (a - 1), (y - 1) * self.g + (b - 1)
            pieces.append((points.scopes[0][ROW].ravel(), edges.reshape(len(edges), -1).view(np.int64)))
        sizes, packed = _gathered(pieces, count)
        indices, starts = _indices(classes), np.concatenate([[0], sizes.cumsum()])
        cuts = {
            *range(0, count, classes_per_batch(self.size)),
            *(np.flatnonzero(np.diff(sizes)) + 1).tolist(),
        }
        for low, high in pairwise([*sorted(cuts), count]):
            self.effort.spend(_BATCH_STEPS)
            edges = packed[starts[low] : starts[high]].view(np.int32).reshape(high - low, sizes[low], 2)
            yield Batch(classes.family.title.pattern, indices[low:high], edges)

    def _require_new(self, classes: Points, earlier: Sequence[t.Family]) -> None:
        title = classes.family.title
        indices = [classes.scopes[0][index] for index in title.indices]
        for other in earlier:
            if other.title.pattern == title.pattern and (
                both := Walk(self._evaluator, 0).among(other, indices, classes.shape[0])
            ):
                name = title.pattern % tuple(_indices(both)[0].tolist())
                raise Faulty(
                    "name", f"the class {name} is also declared on line {other.line}", classes.family.line
                )

    def batches(self) -> Iterator[Batch]:
        """Yield every class, in the order of the file."""
        for place, family in enumerate(self.file.families):
            for classes in self._classes(family, self._step):
                self._require_new(classes, self.file.families[:place])
                yield from self._batches(classes)

    def families(self) -> list[FamilyRun]:
        """Count the classes of each family, without making an edge."""
        found = []
        for family in self.file.families:
            count, extremes = 0, []
            for classes in self._classes(family, BATCH_EDGES):
                indices = _indices(classes)
                count += len(indices)
                extremes += [indices.min(axis=0).tolist(), indices.max(axis=0).tolist()]
            ranges = [(min(column), max(column)) for column in zip(*extremes, strict=True)]
            named = dict(zip(family.title.indices, ranges, strict=False))
            found.append(FamilyRun(family.title.pattern, family.line, count, named))
        return found

    def one_class(self, name: str) -> Batch:
        """Make the class with this printed name, such as `B_{2,1}`, and no other."""
        points = self._named(name)
        self._require_new(points, [other for other in self.file.families if other is not points.family])
        return next(self._batches(points))

    def has(self, name: str) -> bool:
        return self._find(name) is not None

    def line_of(self, name: str) -> int:
        """Return the line on which the class is declared."""
        return self._named(name).family.line

    def edge_at(self, name: str, route: Route) -> tuple[Edge, Origin] | None:
        """Make the one edge that a route with all its indices leads to, however large its class."""
        for points, numbers in self._lines(self._named(name), route):
            x, a, y, b = first(True, *numbers)
            return ((x, a), (y, b)), points.origin(True)
        return None

    def origins(self, edge: Edge, name: str | None = None) -> Iterator[Origin]:
        """Yield each place where the edge occurs in the class of this name, or in any class."""
        (p, c), (q, d) = edge
        everywhere = (each for family in self.file.families for each in self._classes(family, self._step))
        for classes in [self._named(name)] if name else everywhere:
            for points, (x, a, y, b) in (x for _, lines in self._written_out(classes) for x in lines):
                forward, backward = (a == c) & (b == d), (a == d) & (b == c)
                if anywhere(forward) or anywhere(backward):
                    mask = (forward & (x == p) & (y == q)) | (backward & (x == q) & (y == p))
                    for place in np.flatnonzero(points.flat(mask)):
                        yield points.chosen(np.array([place])).origin(True)

    def locate(self, edge: Edge) -> Origin:
        """Search the design for the class, the sets and the indices that first give the edge."""
        for origin in self.origins(edge):
            return origin
        raise BadInput(f"the edge {written([edge])} is in no class")


def _indices(classes: Points) -> Array:
    columns = [classes.flat(classes.scopes[0][index]) for index in classes.family.title.indices]
    return np.stack(columns, axis=1) if columns else np.zeros((1, 0), np.int64)


def _gathered(pieces: list[tuple[Array, Array]], count: int) -> tuple[Array, Array]:
    """Return each class's size, and all the edges class by class. A piece names the class of each row."""
    if pieces and all(np.array_equal(rows, np.arange(count)) for rows, _ in pieces):
        packed = pieces[0][1] if len(pieces) == 1 else np.hstack([edges for _, edges in pieces])
        return np.full(count, packed.shape[1]), packed.ravel()
    shares = [np.bincount(rows, minlength=count) * edges.shape[1] for rows, edges in pieces]
    sizes = sum(shares, np.zeros(count, np.int64))
    packed, free = np.empty(sizes.sum(), np.int64), sizes.cumsum() - sizes
    for (_, edges), share in zip(pieces, shares, strict=True):
        packed[np.repeat(free - (share.cumsum() - share), share) + np.arange(edges.size)] = edges.ravel()
        free += share
    return sizes, packed


@cache
def _shipped(name: str) -> t.File:
    return parse(shipped(name))


def standard_design(n: int, g: int) -> Iterator[Batch]:
    """Generate an OF(n, g) for n > g >= 1 with gn even, or an ODAR(n, g) for 2 <= n <= g."""
    return iter(_small_design(n, g)) if edge_count(n, g) <= BATCH_EDGES else _design(n, g)


@lru_cache(maxsize=64)
def _small_design(n: int, g: int) -> list[Batch]:
    return list(_design(n, g))


def _design(n: int, g: int) -> Iterator[Batch]:
    if n <= g:
        return theorem_3_2.generate(n, g) if n % 2 else theorem_3_1.generate(n, g)
    if g == 1:
        return iter([Batch("F_{%d}", np.arange(1, n)[:, None], one_factorization(n).astype(np.int32) - 1)])
    if (n, g) == (4, 2):
        return example_2_2.generate(n, g)
    if n % 2:
        name, values = "odd_parts", (n, g)
    elif g == 2:
        name, values = "simple_doubling", (n // 2, g)
    elif g % 2:
        name, values = "even_parts_odd_size", (n, g // 2)
    else:
        name, values = f"even_parts_size_{g % 4}_mod_4", (n, g // 4)
    file = _shipped(name)
    return Run(file, dict(zip(file.parameters, values, strict=True))).batches()
