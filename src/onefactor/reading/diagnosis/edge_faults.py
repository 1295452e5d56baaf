"""This module finds the faults of classes by sorting, so that nothing is as large as the claimed graph."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.text import Array
from onefactor.core.plurals import counted
from onefactor.reading.diagnosis.results import Fault, Tally
from onefactor.reading.kinds.developing import difference
from onefactor.reading.kinds.partition import Partition

_MISSING_SHOWN = 12


def repeats(keys: Array) -> tuple[Array, Array]:
    """Return the places whose key came before, in order, and for each the place where it last did."""
    order = np.argsort(keys, kind="stable")
    again = np.flatnonzero(keys[order[1:]] == keys[order[:-1]])
    later, earlier = order[again + 1], order[again]
    in_order = np.argsort(later)
    return later[in_order], earlier[in_order]


class Examination:
    def __init__(self, partition: Partition) -> None:
        self.partition = partition
        n, g = partition.n, partition.g
        self.optimal = optimal_size(n, g, partition.distance)
        self.class_of = np.repeat(np.arange(len(partition.sizes), dtype=np.int32), partition.sizes)
        self.starts = np.cumsum(partition.sizes) - partition.sizes
        u, v = np.minimum(*partition.edges.T), np.maximum(*partition.edges.T)
        self.strays = np.flatnonzero(u < 0)
        self.loops = np.flatnonzero((u >= 0) & (u // g == v // g))
        self.rows = np.flatnonzero((u >= 0) & (u // g != v // g))
        """The rows that are edges of the graph, with ends `u` < `v`."""
        self.u, self.v = u[self.rows].astype(np.int64), v[self.rows].astype(np.int64)
        x, y = self.u // g, self.v // g
        self.ranks = ((x * (2 * n - x - 1) // 2 + y - x - 1) * g + self.u % g) * g + self.v % g
        later, earlier = repeats(self.ranks)
        self.repeated, self.originals = self.rows[later], self.rows[earlier]
        self.missing_count = partition.total - len(self.rows) + len(later)

    @cached_property
    def missing(self) -> list[tuple[int, int]]:
        """List the first few edges that are in no class."""
        n, g = self.partition.n, self.partition.g
        present = np.zeros(min(self.partition.total, len(self.ranks) + _MISSING_SHOWN), bool)
        present[self.ranks[self.ranks < len(present)]] = True
        pairs, labels = np.divmod(np.flatnonzero(~present)[:_MISSING_SHOWN], g * g)
        before = np.concatenate([[0], np.cumsum(np.arange(n - 1, 0, -1))])
        x = np.searchsorted(before, pairs, side="right") - 1
        y = pairs - before[x] + x + 1
        return list(zip((x * g + labels // g).tolist(), (y * g + labels % g).tolist(), strict=True))

    def fault(self, rule: str, message: str, *rows: int) -> Fault:
        """Describe a fault of these edges of one class, at the line of the last."""
        texts = tuple(self.partition.written(row) for row in rows)
        line, name = int(self.partition.lines[rows[-1]]), self.partition.class_name(self.class_of[rows[-1]])
        return Fault(rule, f"{' and '.join(texts)} {message}", line or None, name or None, texts)

    def place(self, row: int) -> str:
        line = self.partition.lines[row]
        return f"class {self.partition.class_name(self.class_of[row])}" + (f" (line {line})" if line else "")

    def tally(self, *, whole: bool, short_class: bool) -> Tally:
        """Collect the faults. Only a `whole` decomposition can miss edges."""
        partition, tally = self.partition, Tally()
        flawed = (partition.edges[self.strays].max(axis=1) < 0) & bool(partition.spelling.length)
        within = f"whose parts are {partition.parts} and whose labels are {partition.labels}"
        within = f"whose vertices are {partition.parts}" if partition.labels.names == ("",) else within
        for rule, rows, message in (
            ("weight", self.strays[flawed], "does not have two nonzero symbols in range"),
            ("range", self.strays[~flawed], f"has a vertex not in the graph, {within}"),
            ("same-part", self.loops, "joins two vertices of one part" if partition.g > 1 else "is a loop"),
        ):
            tally.add(rule, len(rows), (self.fault(rule, message, row) for row in rows.tolist()))
        wrong = np.flatnonzero(partition.sizes != self.optimal)
        short = wrong[(partition.sizes[wrong] > 0) & (partition.sizes[wrong] < self.optimal)]
        if short_class and len(short):
            wrong = wrong[wrong != short[np.argmin(partition.sizes[short])]]
        tally.add("size", len(wrong), map(self._size_fault, wrong.tolist()))
        self._add_close_pairs(tally)
        pairs = zip(self.repeated, self.originals, strict=True)
        faults = (self.fault("repeated", f"is already in {self.place(old)}", row) for row, old in pairs)
        tally.add("repeated", len(self.repeated), faults)
        if whole and self.missing_count:
            texts = tuple(partition.spell(*edge) for edge in self.missing)
            listed = ", ".join([*texts, "..."] if self.missing_count > len(texts) else texts)
            verb = "is" if self.missing_count == 1 else "are"
            message = f"{counted(self.missing_count, 'edge')} {verb} in no class: {listed}"
            tally.add("missing", 1, [Fault("missing", message, edges=texts)])
        return tally

    def _size_fault(self, number: int) -> Fault:
        partition, size = self.partition, int(self.partition.sizes[number])
        empty = len(partition.edges) + number - np.count_nonzero(partition.sizes)
        line = int(partition.lines[self.starts[number] if size else empty])
        message = f"has {counted(size, 'edge')}, but an optimal code has {self.optimal:,}"
        name = partition.class_name(number)
        return Fault("size", message if name else f"a class {message}", line or None, name or None)

    def _add_close_pairs(self, tally: Tally) -> None:
        """Two edges of a class are too close when they take the same slot, as in the fast checker."""
        n, g, distance = self.partition.n, self.partition.g, self.partition.distance
        u, v, x, y = self.u, self.v, self.u // g, self.v // g
        slots = [u * n + y, v * n + x] if distance == 2 else [u, v] if distance == 3 else [x, y]
        offset = self.class_of[self.rows].astype(np.int64) * (n * n * g)
        keys = (np.stack(slots, axis=1) + offset[:, None]).ravel()
        later, earlier = (places // 2 for places in repeats(keys))
        if distance == 3:
            parallel = repeats(offset + x * n + y)
            later, earlier = np.concatenate([later, parallel[0]]), np.concatenate([earlier, parallel[1]])
        # An edge that a class has twice is reported once, as repeated.
        pairs = np.unique((later * len(u) + earlier)[self.ranks[later] != self.ranks[earlier]])
        tally.add("distance", len(pairs), self._close_faults(pairs))

    def _close_faults(self, pairs: Array) -> Iterator[Fault]:
        partition, g = self.partition, self.partition.g
        for pair in pairs:
            rows = [int(self.rows[place]) for place in divmod(pair, len(self.rows))][::-1]
            one, other = (set(partition.edges[row].tolist()) for row in rows)
            parts = sorted({vertex // g for vertex in one} & {vertex // g for vertex in other})
            names = " and ".join(partition.parts.names[part] for part in parts)
            shared = (partition.spelling.vertex(partition.symbols(vertex)) for vertex in one & other)
            reasons = [f"share the vertex {vertex}" for vertex in shared]
            if len(parts) == 2 or not reasons:
                reasons.append(f"both join parts {names}" if len(parts) == 2 else f"both meet part {names}")
            found = len({vertex // g for vertex in one ^ other})
            why = f", so their distance is {found}, not {partition.distance}" if g > 1 else ""
            yield self.fault("distance", " and ".join(reasons) + why, *rows)


def in_base_terms(partition: Partition, found: Examination, short_class: bool) -> Tally:
    """A translate has the faults of its base class. An edge comes twice, or never, as its difference does."""
    development = partition.development
    assert development and development.asked.moduli
    moduli, sizes = development.asked.moduli, partition.sizes[: development.classes]
    base = Examination(replace(partition, edges=partition.edges[: sizes.sum()], sizes=sizes))
    tally = base.tally(whole=False, short_class=short_class)
    tally.faults = [fault for fault in tally.faults if fault.rule != "repeated"]
    del tally.omitted["repeated"]

    def of(edge: tuple[int, int]) -> str:
        ends = (partition.symbols(vertex) for vertex in edge)
        u, v = ((partition.spelling.called[end], "") if partition.spelling.called else end for end in ends)
        return difference(u, v, moduli)

    def repeated(first: int, second: int) -> Fault:
        said = f"has the difference {of(partition.edges[second])}"
        other = f"as {partition.written(first)} in {found.place(first)} has"
        other = other if first != second else "whose edges each come twice"
        return base.fault("repeated", f"{said}, {other}", second)

    twice = np.stack([found.originals, found.repeated], axis=1)
    pairs = np.unique(np.sort(development.origins[twice]), axis=0)
    tally.add("repeated", len(pairs), (repeated(*pair) for pair in pairs.tolist()))
    lacking = {of(edge): partition.spell(*edge) for edge in reversed(found.missing)}
    for name, edge in reversed(lacking.items()):
        message = f"no base edge has the difference {name}, so {edge} is in no class"
        tally.add("missing", 1, [Fault("missing", message, edges=(edge,))])
    return tally
