"""Interpreting a section as sets of Latin squares: stacked, side by side, superimposed or nested."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput

from . import alphabet, gaps, limits
from .markup import plain
from .options import Options
from .rows import Rows, read_tables, split_cells
from .sections import Section
from .tokenise import numbered, numbering


@dataclass(frozen=True)
class Square:
    cells: Array
    """Places in the set's symbols. It has too few or too many rows if the file has."""
    lines: Array


@dataclass(frozen=True)
class Squares:
    squares: list[Square]
    symbols: list[str]
    order: int
    count: int
    """How many squares there should be."""
    format: str
    notes: tuple[str, ...]
    doubt: str | None


def read_squares(section: Section, options: Options) -> Iterator[Squares]:
    required = options.settle("latin", section.header)
    order = required.get("order", required.get("n"))
    if required.get("n", order) != order:
        raise BadInput(f"the header has order={order}, against n={required['n']}: drop one")
    for rows in read_tables(section, plain(section.text)):
        limits.within(rows.cells.size, limits.CELLS, "the number of symbols")
        rows, layers = _layers(_joined(rows), order)
        size = _order(rows, layers, order)
        beside = rows.cells.shape[1] // size
        lines = rows.tokens.lines * (section.line > 0)
        bands = []
        for start, stop in _bands(rows, size):
            cells = rows.cells[start:stop]
            if layers > 1:
                split = [cells[:, layer::layers] for layer in range(layers)]
            else:
                split = np.hsplit(cells, beside)
            bands.append([Square(square, lines[start:stop]) for square in split])
        squares = [square for band in bands for square in band]
        limits.within(len(squares), limits.OBJECTS, "the number of squares")
        notes = rows.tokens.notes
        if count := required.get("squares"):
            step = count if options.squares and "squares" not in section.header else len(squares)
            sets = [squares[start : start + step] for start in range(0, len(squares), step)]
        elif beside > 1:
            sets = bands
            if len(bands) > 1 and len(squares) < size:
                notes += (f"only squares side by side were compared; --squares {len(squares)} compares all",)
        else:
            sets = _nested_sets(rows, squares, size)
        way = (
            "superimposed" if layers > 1 else "side by side" if beside > 1 else "stacked" * (len(squares) > 1)
        )
        said = rows.title.get("order", size)
        doubt = (
            f"the text says order {said}: if {size} is meant, give -n {size}"
            if said != size and not order
            else None
        )
        for found in sets:
            form = ", ".join(filter(None, [rows.format, way]))
            yield Squares(found, rows.symbols, size, count or len(found), form, notes, doubt)


def _joined(rows: Rows) -> Rows:
    """Bracketed rows or tuples that share a line, as in `[0 1 2] [0 2 1]`, as one row."""
    count, width = rows.cells.shape
    starts = rows.tokens.starts(gaps.LINE | gaps.ROW)
    each = count // len(starts)
    if 1 < each < width and len(starts) % width == 0 and starts == list(range(0, count, each)):
        return replace(
            rows, cells=rows.cells.reshape(len(starts), -1), tokens=rows.tokens.take(np.array(starts))
        )
    return rows


def _layers(rows: Rows, order: int | None) -> tuple[Rows, int]:
    """With each cell of superimposed squares cut into its symbols, and how many it has."""
    count, width = rows.cells.shape
    used = alphabet.occurring(rows.symbols, rows.cells)
    side = order or round(count**0.5)
    if 1 < width < side and count == side * side and len(alphabet.regular(used)) > width:  # tuples for cells
        first = np.arange(0, count, side)
        return replace(rows, cells=rows.cells.reshape(side, -1), tokens=rows.tokens.take(first)), width
    written = [rows.tokens.symbols[cell] for cell in rows.tokens.cells[:, 0].tolist()]
    groups = [group.count(",") + 1 for group in written[0].split()]
    if 1 < groups[0] < len(groups) and groups == [groups[0]] * (width // groups[0]):  # cells such as 1,2
        return rows, groups[0]
    length = max(map(len, used))

    cells = [split_cells(row) for row in written] if length > 1 else []
    if not cells or any(len(cell) != length for row in cells for cell in row) or len(cells[0]) != width:
        return rows, 1
    characters = [len({cell[place] for row in cells for cell in row}) for place in range(length)]
    superimposed = all(width / 2 < found <= width + 1 for found in characters) and count % width == 0
    if not superimposed and (count % length or (count % width == 0 and width >= length)):
        return rows, 1
    numbers = numbering()
    split = numbered("".join(cell for row in cells for cell in row), numbers).reshape(count, -1)
    return replace(rows, symbols=list(numbers), cells=split), length if superimposed else 1


def _order(rows: Rows, layers: int, required: int | None) -> int:
    """The width, divided by the number of squares in it."""
    count, width = rows.cells.shape
    if layers > 1:
        found = width // layers
    elif required and width % required == 0:
        found = required
    else:
        typical = float(np.median((np.diff(np.sort(rows.cells, axis=1), axis=1) > 0).sum(axis=1))) + 1
        orders = [
            k for k in range(2, width) if width % k == 0 and count % k == 0 and abs(k - typical) <= k / 4
        ]
        found = orders[0] if orders else width
        # Squares side by side may each have symbols of their own.
        if (
            found == width > count > 1
            and width % count == 0
            and len(np.unique(rows.cells[:, :count])) <= count
        ):
            found = count
    if required not in (None, found):
        raise BadInput(
            f"line {rows.tokens.lines[0]}: the rows have {width // layers} cells, but the order is {required}"
        )
    return int(found)


def _bands(rows: Rows, order: int) -> Iterator[tuple[int, int]]:
    """Runs of `order` rows. Blank lines inside one do no harm, and those after a wrong one confine it."""
    count = len(rows.cells)
    start = 0
    stops = [*rows.tokens.starts(gaps.BLOCK | gaps.NEST)[1:], count]
    for stop, following in pairwise([*stops, count + order + 1]):
        if following - start > order:
            whole = max(1, round((stop - start) / order))
            yield from pairwise([*range(start, start + whole * order, order), stop])
            start = stop


def _nested_sets(rows: Rows, squares: list[Square], order: int) -> list[list[Square]]:
    """One set, unless brackets gather the squares into several."""
    tokens = rows.tokens
    if len(tokens) != len(squares) * order:
        return [squares]
    cuts = [k for k in range(1, len(squares)) if tokens.gap(k * order).lowest < -1]
    cuts = cuts if len(cuts) < len(squares) - 1 else []
    return [squares[start:stop] for start, stop in pairwise([0, *cuts, len(squares)])]
