"""This module finds a class by its name as people type it, and says which names there are."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from math import prod
from typing import TYPE_CHECKING

from onefactor.core.errors import BadInput

if TYPE_CHECKING:
    from onefactor.constructions.batches import Batch, Formula

_Box = tuple[tuple[int, int], ...]
"""The least and the greatest value of each index."""

_MOST_RANGES = 16
_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉′’(", "0123456789''_", "{}$) \t")


class NoSuchClass(BadInput, KeyError, IndexError):
    def __str__(self) -> str:
        return str(self.args[0])  # a KeyError would quote it


@dataclass(frozen=True)
class Grid:
    """A grid is a family's classes for all indices in these ranges, which can be too many to list."""

    family: str
    ranges: tuple[range, ...]
    source: Formula

    def at(self, indices: tuple[int, ...]) -> Batch:
        import numpy as np

        from onefactor.constructions.batches import Batch

        return Batch(self.family, np.array([indices], np.int64), self.source)


def count(batch: Batch | Grid) -> int:
    return prod(map(len, batch.ranges)) if isinstance(batch, Grid) else len(batch.indices)


def named(batches: Callable[[], Iterable[Batch | Grid]], names: list[str]) -> list[Batch]:
    """Find the class of each name, in a batch of its own, without making any edge."""
    return [_one(batches, name) for name in names]


def _one(batches: Callable[[], Iterable[Batch | Grid]], name: str) -> Batch:
    alike = []
    for batch in batches():
        if (indices := _indices(batch.family, name)) is not None:
            for found in _with_indices(batch, indices):
                if found.names() == [name]:
                    return found
                alike.append(found)
    if len(alike) == 1:
        return alike[0]
    if alike:
        raise NoSuchClass(f"{name} could be {' or '.join(each.names()[0] for each in alike[:4])}")
    raise NoSuchClass(f"there is no class {name}; the classes are {ranges(batches())}")


def _with_indices(batch: Batch | Grid, indices: tuple[int, ...]) -> list[Batch]:
    if isinstance(batch, Grid):
        return [batch.at(indices)] if all(map(range.__contains__, batch.ranges, indices)) else []
    return [batch.only(row) for row in (batch.indices == indices).all(axis=1).nonzero()[0]]


@lru_cache(maxsize=256)
def _indices(family: str, name: str) -> tuple[int, ...] | None:
    """
    >>> [_indices("C_{%d,%d}^{2}", name) for name in ("C_1,3^2", "$C^2_{1, 3}$", "C(1,3)^2", "C_1,3^1")]
    [(1, 3), (1, 3), (1, 3), None]
    """
    signs = {"%d": r"(-?[0-9]{1,18})", "%%": "%", "_": "_?"}
    pieces = re.findall(r"(?s)%[d%]|.", family.translate(_PLAIN))
    pattern, typed = "".join(signs.get(each, re.escape(each)) for each in pieces), name.translate(_PLAIN)
    subscript_first = re.sub(r"(\^[^_^]*)(_[^_^]*)$", r"\2\1", typed)
    match = re.fullmatch(pattern, typed) or re.fullmatch(pattern, subscript_first)
    return tuple(map(int, match.groups())) if match else None


def ranges(batches: Iterable[Batch | Grid]) -> str:
    """List all the names, with a run of indices as `1..7`."""
    runs: dict[str, list[_Box]] = defaultdict(list)
    for batch in batches:
        runs[batch.family] += _runs(batch)
    found = []
    for family, boxes in runs.items():
        for axis in reversed(range(len(boxes[0]))):
            boxes = _merged(boxes, axis)
        slots = re.sub("%[d%]", lambda sign: sign[0].replace("d", "s"), family)
        for box in sorted(boxes):
            found.append(slots % tuple(f"{low}..{high}" if low < high else low for low, high in box))
    left = len(found) - _MOST_RANGES
    return ", ".join(found[:_MOST_RANGES]) + (" and more" if left > 0 else "")


def _runs(batch: Batch | Grid) -> list[_Box]:
    """A grid is one box; so are rows in which only the last index changes, by one."""
    if isinstance(batch, Grid):
        return [tuple((values[0], values[-1]) for values in batch.ranges)]
    rows = batch.indices
    if not rows.shape[1]:
        return [()]
    steps = rows[1:] - rows[:-1]
    breaks = (steps[:, :-1].any(axis=1) | (steps[:, -1] != 1)).nonzero()[0]
    firsts, lasts = rows[[0, *(breaks + 1)]].tolist(), rows[[*breaks, -1]].tolist()
    return [tuple(zip(first, last, strict=True)) for first, last in zip(firsts, lasts, strict=True)]


def _merged(boxes: list[_Box], axis: int) -> list[_Box]:
    """Join the boxes that differ only along the axis, and touch there."""

    def rest(box: _Box) -> _Box:
        return box[:axis] + box[axis + 1 :]

    merged = []
    for others, group in groupby(sorted(boxes, key=lambda box: (rest(box), box[axis])), rest):
        spans: list[tuple[int, int]] = []
        for low, high in (box[axis] for box in group):
            touches = spans and low <= spans[-1][1] + 1
            spans.append((spans.pop()[0], high) if touches else (low, high))
        merged += [(*others[:axis], span, *others[axis:]) for span in spans]
    return merged
