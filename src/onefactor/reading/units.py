"""Units are edges or rows in the order of the source, with the marks that may group them."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count, pairwise
from typing import Any, Literal, NamedTuple, Self

import numpy as np

from onefactor.checkers.objects.text import Array

# What may stand before a unit, as bits.
LINE = 1 << 0
ROW = 1 << 1  # LaTeX's end of a row
CONTINUED = 1 << 2  # the line before ends with a comma
BLANK = 1 << 3
WIDE = 1 << 4  # two blank lines or more
TITLE = 1 << 5
COMMENT = 1 << 6  # a comment or a rule
NAME = 1 << 7
BRACKET = 1 << 8
NEST = 1 << 9  # two brackets or more close
OUTER = 1 << 10  # and none stays open
BAR = 1 << 11  # a semicolon, a bar or a slash
COMMA = 1 << 12
UNION = 1 << 13
BLOCK = BLANK | TITLE | COMMENT


class SideText(NamedTuple):
    """This is something on a line that is neither an edge nor a row."""

    line: int
    text: str
    role: Literal["text", "trailing", "bye", "point", "part", "empty"] = "text"
    """Text is `trailing` if it follows data on its line. An `empty` class has only its name."""


def texts(asides: Iterable[SideText]) -> list[SideText]:
    return [aside for aside in asides if aside.role in ("text", "trailing")]


def at(line: int, message: str) -> str:
    return f"line {line}: {message}" if line else message


@dataclass(frozen=True)
class Units:
    """Each array has an entry for each unit."""

    cells: Array
    """Its ends or its symbols, as places in a list that the holder keeps."""
    lines: Array
    marks: Array
    depths: Array
    """How many brackets are open."""
    indents: Array
    steps: Array
    """How many cells of a table end between it and the unit before, or the start of its row."""
    labels: Array
    """The place in `names` of the label before it, or -1."""
    names: list[str]
    definitions: dict[int, str] = field(default_factory=dict)
    """The whole of a label such as `A=F∪G`."""
    empty: tuple[SideText, ...] = ()
    """The classes that have no edges."""

    @classmethod
    def plain(cls, cells: Array, lines: Array, marks: Array, labels: Array, names: list[str]) -> Self:
        """Make units that have no place on a page."""
        zeros = np.zeros(len(cells), np.int32)
        return cls(cells, lines, marks, zeros, zeros, zeros, labels, names)

    def __len__(self) -> int:
        return len(self.cells)

    def take(self, rows: Array | slice) -> Self:
        arrays = ("cells", "lines", "marks", "depths", "indents", "steps", "labels")
        return replace(self, **{name: getattr(self, name)[rows] for name in arrays})

    def spread(self, origins: Array) -> Self:
        """Repeat the units as `origins` says. Only the first copy of each keeps its marks."""
        return replace(self.take(origins), marks=self.marks[origins] * (np.diff(origins, prepend=-1) > 0))

    def split(self, cuts: list[int], asides: Iterable[SideText]) -> Iterator[tuple[Self, list[SideText]]]:
        """Yield the pieces, each with the text above it and in it. The last also has the text below."""
        ends = [int(self.lines[cut - 1]) for cut in cuts]
        shares: list[list[SideText]] = [[] for _ in range(len(cuts) + 1)]
        for aside in [*asides, *self.empty]:
            shares[bisect_left(ends, aside.line)].append(aside)
        for share, (start, stop) in zip(shares, pairwise([0, *cuts, len(self)]), strict=True):
            empty = tuple(aside for aside in share if aside.role == "empty")
            yield replace(self.take(slice(start, stop)), empty=empty), share

    def has(self, marks: int) -> Array:
        return (self.marks & marks) > 0

    def starts(self, marks: int) -> list[int]:
        """List the first unit, and each that has one of these marks."""
        return [0, *(np.flatnonzero(self.marks[1:] & marks) + 1).tolist()]

    def name(self, row: int) -> str:
        return self.names[int(self.labels[row])] if self.labels[row] >= 0 else ""


def numbering() -> defaultdict[Any, int]:
    """Make a table that gives each new item the next number."""
    return defaultdict(count().__next__)


def numbered(items: Iterable[Hashable], numbers: defaultdict[Any, int]) -> Array:
    return np.fromiter(map(numbers.__getitem__, items), np.int32)


def distinct(keys: Array) -> int:
    return int(np.count_nonzero(np.diff(np.sort(keys)))) + bool(len(keys))


def pair_keys(pairs: Array) -> Array:
    """Give each pair one number, the same whichever end is written first."""
    keys: Array = np.minimum(*pairs.T).astype(np.int64) << 31 | np.maximum(*pairs.T)
    return keys
