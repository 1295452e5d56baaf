"""This module writes out the lines of many classes at once.

Each index is an axis, so that most of a formula is evaluated on far fewer points than there are edges.
Where a condition, or an interval of varying length, spoils the grid, its axes become one.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from math import prod

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.statement import multiplied_out
from onefactor.constructions.batches import Array
from onefactor.core.errors import LimitExceeded

from .origins import Faulty, LineUse, Origin
from .values import Evaluator, Undefined, Value, anywhere, first, held

ROW = "#"
"""The name, among a class's indices, of its place in the batch. It varies on the first axis alone."""

_COPY, _COPY_CALL = 8, 1000

Route = Sequence[tuple[t.Line, Mapping[str, int]]]
"""Lines from a class to an edge, each with values for any of its indices."""


@dataclass(frozen=True)
class Points:
    family: t.Family
    shape: tuple[int, ...]
    scopes: tuple[dict[str, Value], ...]
    """The names of the class, and those of each set that has been entered."""
    trail: tuple[t.Line, ...] = ()
    """The line that has been reached in each."""

    def _changed(self, shape: tuple[int, ...], change: Callable[[Array], Array]) -> "Points":
        scopes = ({k: v if isinstance(v, int) else change(v) for k, v in s.items()} for s in self.scopes)
        return Points(self.family, shape, tuple(scopes), self.trail)

    def flat(self, value: Value) -> Array:
        return np.broadcast_to(value, self.shape).ravel()

    def chosen(self, places: Array) -> "Points":
        """Return those with these numbers, on one axis."""
        index = np.unravel_index(places, self.shape)
        return self._changed(places.shape, lambda value: np.broadcast_to(value, self.shape)[index])

    def where(self, mask: Value) -> "Points | None":
        if not anywhere(mask):
            return None
        return self if np.all(mask) else self.chosen(np.flatnonzero(self.flat(mask)))

    def named(self, name: str, value: Value) -> "Points":
        return replace(self, scopes=(*self.scopes[:-1], {**self.scopes[-1], name: value}))

    def with_axis(self, name: str, low: Value, length: int) -> "Points":
        longer = self._changed((*self.shape, length), lambda value: value[..., None])
        steps = np.arange(length).reshape((1,) * len(self.shape) + (length,))
        return longer.named(name, held(np.asarray(low)[..., None] + steps))

    def with_runs(self, name: str, lows: Array, lengths: Array, places: Array) -> "Points":
        """Extend each point by a run of values, and return the new points that have these numbers."""
        stops = lengths.cumsum()
        parents = stops.searchsorted(places, "right")
        return self.chosen(parents).named(name, held(lows[parents] + (places - (stops - lengths)[parents])))

    def origin(self, mask: Value) -> Origin:
        """Return the origin of the first point at which the mask holds."""
        title, steps = self.family.title, []
        mask = np.broadcast_to(mask, self.shape)
        for depth, (scope, line) in enumerate(zip(self.scopes, self.trail, strict=False)):
            values = dict(zip(scope, first(mask, *scope.values()), strict=True))
            own = {binder.name: values.pop(binder.name) for binder in line.binders if binder.name in values}
            if depth and isinstance(use := self.trail[depth - 1].body, t.Use):
                within = use.name + (f"({', '.join(map(str, values.values()))})" if values else "")
            else:
                within = title.pattern % tuple(values[index] for index in title.indices)
            steps.append(LineUse(within, line.line, own))
        return Origin(tuple(steps))


@contextmanager
def reporting(points: Points | None = None) -> Iterator[None]:
    try:
        yield
    except Undefined as error:
        origin = points.origin(error.mask) if points and points.trail else None
        raise Faulty(error.rule, error.message, error.node.line, origin) from None


def lengths_of(low: Value, high: Value) -> Value:
    length = high - low + 1
    return length * (length > 0)


class TooManyPoints(LimitExceeded):
    """The indices of a line take far more values than a right file is likely to need."""


def _too_many(node: t.Node) -> TooManyPoints:
    return TooManyPoints(f"line {node.line}: the indices take far more values than the design has room for")


def _always_empty(file: t.File, interval: t.Interval) -> bool:
    """Recognize an interval such as [a+1, a], so that the indices before it need not be run through."""
    try:
        length = multiplied_out(t.Operation("-", interval.high, interval.low), file.lets) + 1
    except ValueError:
        return False
    return not length.variables and length.terms.get((), 0) <= 0


class Walk:
    """It gives up after `room` points, so that a mistake in an interval cannot use up the machine."""

    def __init__(self, evaluator: Evaluator, room: int) -> None:
        self.evaluator, self.room = evaluator, room

    def _spend(self, node: t.Node, points: int) -> None:
        self.room -= points
        if self.room < 0:
            raise _too_many(node)

    def _pay_for_copy(self, points: Points, count: int) -> None:
        """Each name in scope is about to be copied to so many points."""
        names = sum(map(len, points.scopes))
        self.evaluator.effort.spend((names + _COPY) * (count + _COPY_CALL))

    def _runs(self, binder: t.Binder, points: Points) -> tuple[Value, Value, int]:
        """Return the first value and the number of values at each point, and their number in all."""
        with reporting(points):
            low, high = self.evaluator.ends(binder.interval, points.scopes[-1])
        lengths = np.asarray(lengths_of(low, high))
        if lengths.dtype == object:
            raise _too_many(binder)
        self.evaluator.effort.spend_on(lengths)
        total = int(lengths.sum()) * (prod(points.shape) // lengths.size)
        return low, lengths, total

    def classes(self, family: t.Family, step: int) -> Iterator[Points]:
        """Yield the indices of the family's classes, at most `step` classes at a time."""
        if any(_always_empty(self.evaluator.file, binder.interval) for binder in family.binders):
            return iter(())
        return self._classes(Points(family, (1,), ({},)), family.binders, step)

    def _classes(self, points: Points, binders: tuple[t.Binder, ...], step: int) -> Iterator[Points]:
        if not binders:
            yield points.named(ROW, np.arange(points.shape[0]))
            return
        low, lengths, total = self._runs(binders[0], points)
        for start in range(0, total, step):
            places = np.arange(start, min(start + step, total))
            self._spend(binders[0], len(places))
            self._pay_for_copy(points, len(places) + points.shape[0])
            more = points.with_runs(binders[0].name, points.flat(low), points.flat(lengths), places)
            yield from self._classes(more, binders[1:], step)

    def among(self, family: t.Family, indices: Sequence[Value], count: int) -> Points | None:
        """Return the family's classes among `count` that have these indices, in the order of the title."""
        scope = dict(zip(family.title.indices, indices, strict=True))
        points: Points | None = Points(family, (count,), ({**scope, ROW: np.arange(count)},))
        for binder in family.binders:
            points = points and self._inside(binder, points)
        return points

    def _inside(self, binder: t.Binder, points: Points) -> Points | None:
        scope = points.scopes[-1]
        with reporting(points):
            low, high = self.evaluator.ends(binder.interval, scope)
        return points.where((low <= scope[binder.name]) & (scope[binder.name] <= high))

    def edges(self, lines: tuple[t.Line, ...], points: Points, route: Route = ()) -> Iterator[Points]:
        """Yield, for each line that is an edge, the points at which it is reached. A route picks one line."""
        for line in lines:
            if route and line is not route[0][0]:
                continue
            inner = self._where(line.condition, replace(points, trail=(*points.trail, line)))
            for binder in line.binders:
                inner = inner and self._bound(binder, inner, route[0][1].get(binder.name) if route else None)
            inner = inner and self._where(line.selection, inner)
            if inner and isinstance(line.body, t.Edge):
                yield inner
            elif inner and isinstance(line.body, t.Use):
                used = self.evaluator.file.sets[line.body.name]
                with reporting(inner):
                    scope = self.evaluator.passed(used, line.body.arguments, inner.scopes[-1])
                yield from self.edges(used.lines, replace(inner, scopes=(*inner.scopes, scope)), route[1:])

    def _where(self, guard: t.Condition | None, points: Points) -> Points | None:
        if guard is None:
            return points
        self._pay_for_copy(points, prod(points.shape))
        with reporting(points):
            return points.where(self.evaluator.holds(guard, points.scopes[-1]))

    def _bound(self, binder: t.Binder, points: Points, only: int | None) -> Points | None:
        if only is not None:
            return self._inside(binder, points.named(binder.name, held(only)))
        low, lengths, total = self._runs(binder, points)
        self._spend(binder, total - prod(points.shape))
        if not total:
            return None
        if lengths.min() == lengths.max():
            self._pay_for_copy(points, 0)
            self.evaluator.effort.spend(total)
            return points.with_axis(binder.name, low, int(lengths.max()))
        self._pay_for_copy(points, total)
        return points.with_runs(binder.name, points.flat(low), points.flat(lengths), np.arange(total))
