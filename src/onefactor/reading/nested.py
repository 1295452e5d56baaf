"""This module reads nested lists, from Python or from JSON, level by level."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import chain
from math import inf
from numbers import Integral
from typing import Any

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import limits
from onefactor.reading.units import BRACKET, LINE, NEST, SideText, Units, at, numbered, numbering


@dataclass(frozen=True)
class Nest:
    lengths: list[Array]
    """For each level, the outermost first, the length of each list."""
    leaves: Array
    """The leaves, as places in `symbols`."""
    symbols: list[str]
    lines: Array
    """The line of each leaf."""
    brackets: list[str]
    """For each level, how a list is written, such as `(, )`."""
    names: tuple[str, ...]

    def template(self, level: int, slots: list[str]) -> str:
        brackets = self.brackets[level]
        return brackets[0] + brackets[1:-1].join(slots) + brackets[-1]

    def units(self, levels: int) -> Units:
        """Make a unit for each list that lies so many levels above the leaves. All must have one shape."""
        upper = self.lengths[: len(self.lengths) - levels]
        count, width = int(upper[-1].sum()) if upper else 1, 1
        for lengths in self.lengths[: -levels - 1 : -1]:
            usual = int(np.bincount(lengths).argmax())
            for row in np.flatnonzero(lengths != usual)[:1].tolist():
                line = self.lines[min(row * usual * width, len(self.lines) - 1)]
                raise BadInput(at(line, f"a list has {lengths[row]} entries, but most have {usual}"))
            width *= usual
        lines = self.lines[::width]
        closed, starts, empty = np.zeros(count + 1, np.int32), np.arange(count + 1), []
        for lengths in reversed(upper):
            starts = starts[np.concatenate([[0], np.cumsum(lengths)])]
            closed[starts] += 1
            empty += [SideText(int(lines[min(k, count - 1)]), "", "empty") for k in starts[:-1][lengths == 0]]
        closed = closed[:-1]
        marks = BRACKET * (closed > 0) | NEST * (closed > 1) | LINE * (np.diff(lines, prepend=0) > 0)
        labels = np.full(count, -1, np.int32)
        if upper and len(self.names) == len(upper[-1]):
            labels = np.repeat(np.arange(len(self.names)), upper[-1])
        cells = self.leaves.reshape(count, width)
        units = Units.plain(cells, lines, marks, labels, [*self.names])
        return replace(units, depths=units.depths + len(upper), empty=tuple(empty))


def nest_of(values: Any, names: tuple[str, ...] = (), lines: Array | None = None, comma: str = ", ") -> Nest:
    """Flatten nested lists. `lines` holds the line of each leaf.

    >>> nest_of([[(0, "inf")], []]).lengths
    [array([2]), array([1, 0]), array([2])]
    """
    items, brackets = [values], []
    lengths: list[Array] = []
    while items and is_list(items[0]):
        limits.within(len(lengths) + 1, limits.NESTING, "the nesting of lists")
        brackets.append(f"({comma})" if isinstance(items[0], tuple) else f"[{comma}]")
        if not set(map(type, items)) <= {list, tuple}:
            items = [_as_list(item, lines is not None) for item in items]
        lengths.append(np.fromiter(map(len, items), np.int64))
        limits.within(int(lengths[-1].sum()), 2 * limits.CELLS, "the number of entries in the lists")
        items = list(chain.from_iterable(items))
    if not items:
        raise BadInput("the lists are empty")
    if not set(map(type, items)) <= {int, str}:
        items = [_symbol(item, lines is not None) for item in items]
    numbers = numbering()
    leaves = numbered(items, numbers)
    if lines is None or len(lines) != len(leaves):
        lines = np.zeros(len(leaves), np.int32)
    return Nest(lengths, leaves, [_symbol(item, False) for item in numbers], lines, brackets, names)


def as_text(nest: Nest) -> str:
    """Strings may hold whole edges or words, such as "1-2". Then they are text, for the notations to read."""
    bracketed = re.search(r"[][(){}]", "".join(nest.symbols))
    if len(nest.lengths) > 2 or max(map(len, nest.symbols)) < 2 or bracketed:
        return ""
    items: list[str] = [nest.symbols[leaf] for leaf in nest.leaves.tolist()]
    for lengths in reversed(nest.lengths):
        stops = np.cumsum(lengths).tolist()
        items = [f"[{', '.join(items[start:stop])}]" for start, stop in zip([0, *stops], stops, strict=False)]
    return items[0]


def is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _as_list(value: Any, in_json: bool) -> list[Any]:
    if isinstance(value, Mapping) and all(map(is_list, value.values())):
        return list(value.values())
    if not is_list(value) or isinstance(value, Mapping):
        raise BadInput(f"{_shown(value, in_json)} stands among lists, and is not a class or an edge")
    return value.tolist() if isinstance(value, np.ndarray) and value.ndim else list(value)


def _symbol(value: Any, in_json: bool) -> str:
    if isinstance(value, str) and value.strip() and value.isprintable():
        return value.strip()
    if isinstance(value, float) and value == inf:
        return "inf"
    whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    if whole and not isinstance(value, bool) and abs(int(value)) < 10**12:
        return str(int(value))
    raise BadInput(f"{_shown(value, in_json)} is not a symbol: use whole numbers or names")


def _shown(value: Any, in_json: bool) -> str:
    huge = type(value) is int and abs(value) >= 10**12
    return "a huge number" if huge else (json.dumps if in_json else repr)(value)[:40]
