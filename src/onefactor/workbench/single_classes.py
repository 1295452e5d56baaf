"""This module makes single classes of a design that is too large to list, even by name."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.constructions.batches import BATCH_EDGES, Array, Batch
from onefactor.constructions.ingredients.fields import field
from onefactor.constructions.notation import ascending
from onefactor.core.class_names import Grid
from onefactor.core.limits import MAX_SIDE
from onefactor.formulas.ingredients import Designs
from onefactor.formulas.large_tables import Computed
from onefactor.formulas.points import reporting
from onefactor.formulas.running import Run


class LazyRun(Run):
    def compute_large_tables(self, given: Sequence[Iterable[Batch] | None], built: Designs) -> None:
        """A plane or a design that was too large to make gives its entries as they are asked for."""
        for take, orders, used, design in zip(
            self.file.takes, self.orders, self.ingredients, given, strict=True
        ):
            if used.ndim > 1:
                continue
            names = [table.name for table in take.tables]
            if take.source == "plane" and orders[0] <= MAX_SIDE:
                self._evaluator.tables[names[0]] = _plane(orders[0])
            elif take.source == "OF":
                tables = _design(built(*orders) if design is None else design, *orders)
                self._evaluator.tables.update(zip(names, tables, strict=True))

    def outline(self, edges: Callable[[str], Array]) -> Iterator[Batch | Grid]:
        """`edges` makes the class of a name, and is called only when that class is asked for."""

        def source(pattern: str, *indices: Array) -> Array:
            return edges(pattern % tuple(index.item() for index in indices))

        for family in self.file.families:
            title, ranges = family.title, self._independent_ranges(family)
            formula = partial(source, title.pattern)
            if ranges is None:
                for classes in self._classes(family, BATCH_EDGES):
                    columns = [classes.flat(classes.scopes[0][index]) for index in title.indices]
                    yield Batch(title.pattern, np.stack(columns, axis=1), formula)
            elif all(ranges.values()):
                yield Grid(title.pattern, tuple(ranges[index] for index in title.indices), formula)

    def _independent_ranges(self, family: t.Family) -> dict[str, range] | None:
        """Return the range of each index, or None if one of them depends on another index."""
        ranges: dict[str, range] = {}
        for binder in family.binders:
            earlier = {name: np.array([values.start]) for name, values in ranges.items()}
            with reporting():
                low, high = self._evaluator.ends(binder.interval, earlier)
            if not (isinstance(low, int) and isinstance(high, int)):
                return None
            ranges[binder.name] = range(low, high + 1)
            if high < low:
                break
        return ranges


def _plane(q: int) -> Computed:
    """In Theorem 4.2, row s of those that start with i has i + sx in column x, and s in the last."""

    def entry(i: Array, s: Array, x: Array) -> Array:
        return np.where(x == q, s, field(q).add[i - 1, field(q).multiply[s - 1, x % q]] + 1)

    return Computed((q, q, q), entry)


def _design(batches: Iterable[Batch], n: int, g: int) -> list[Computed]:
    """Give the tables x, a, y and b of an OF(n, g). Skipping a batch makes none of its edges."""

    @cache
    def one_class(place: int) -> Array:
        for batch in batches:
            if place <= len(batch.indices):
                return ascending(batch.only(place - 1).edges[0])
            place -= len(batch.indices)
        raise IndexError(place)

    def entry(end: int, digit: int, i: Array, e: Array) -> Array:
        places, rows = np.unique(i, return_inverse=True)
        ends = np.stack([one_class(place)[:, end] for place in places.tolist()])
        found: Array = np.divmod(ends[rows.reshape(np.shape(i)), e - 1], g)[digit] + 1
        return found

    shape = g * (n - 1), g * n // 2
    return [Computed(shape, partial(entry, end, digit)) for end in (0, 1) for digit in (0, 1)]
