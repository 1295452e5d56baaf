"""This module interprets a section as Latin squares: stacked, side by side, superimposed or nested."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from math import gcd, isqrt

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import alphabet, limits
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.parameters import differing, listed
from onefactor.reading.kinds.developing import require_nothing_to_develop
from onefactor.reading.notations.rows import Rows, read_tables, split_row
from onefactor.reading.options import Options
from onefactor.reading.section import Section
from onefactor.reading.units import BLOCK, LINE, NEST, ROW, at, numbered, numbering

_LISTED = ("triples", "one-line")


@dataclass(frozen=True)
class Square:
    cells: Array
    """The cells, as places in the set's symbols. There are as many rows as the file has."""
    lines: Array


@dataclass(frozen=True)
class Squares:
    squares: list[Square]
    symbols: list[str]
    order: int
    count: int
    """How many squares there should be."""
    format: str
    section: Section
    doubt: str | None

    @property
    def lines(self) -> Array:
        return self.squares[-1].lines


def read_squares(section: Section, options: Options) -> Iterator[Squares]:
    required = options.settle("latin", section.header)
    order = required.get("n")
    section = data_only(section, develops=False)
    require_nothing_to_develop(section)
    asked = options.notation
    for rows in read_tables(section, None if asked in _LISTED else asked, "latin"):
        unfolded = _from_triples(rows, asked) or _from_lines(rows, asked)
        if asked in _LISTED and not unfolded:
            raise BadInput(at(rows.units.lines[0], f"the squares are not in the notation {asked}"))
        rows, layers = (unfolded, 1) if unfolded else _layers(_joined(rows), order)
        size = _order(rows, layers, order)
        if size == 1 < rows.cells.size and not order:
            raise BadInput(at(rows.units.lines[0], f"read as {rows.notation}, the rows make no square"))
        beside = rows.cells.shape[1] // size
        bands = []
        for start, stop in _bands(rows, size):
            cells = rows.cells[start:stop]
            split = [cells[:, k::layers] for k in range(layers)] if layers > 1 else np.hsplit(cells, beside)
            bands.append([Square(square, rows.units.lines[start:stop]) for square in split])
        squares = [square for band in bands for square in band]
        limits.within(len(squares), limits.OBJECTS, "the number of squares")
        notes: tuple[str, ...] = ()
        if count := required.get("squares"):
            step = count if options.squares and "squares" not in section.header else len(squares)
            sets = [squares[start : start + step] for start in range(0, len(squares), step)]
        elif unfolded and len(squares) >= size > 1 and "squares" not in rows.title:
            sets = bands
            notes += (f"no {len(squares)} squares of order {size} are orthogonal, so each is checked alone",)
        elif beside > 1:
            sets = bands
            if len(bands) > 1 and len(squares) < size:
                notes += (f"only squares side by side were compared; --squares {len(squares)} compares all",)
        else:
            sets = _nested_sets(rows, squares, size)
        noted = rows.section.noting(*notes)
        way = "superimposed" if layers > 1 else "side by side" if beside > 1 else "stacked"
        form = section.described(rows.notation, way if len(squares) > 1 else "")
        for found in sets:
            seen = {"order": size} if not order else {}
            said = differing(rows.title, seen | ({} if count else {"squares": len(found)}))
            flags = " ".join(f"-n {size}" if key == "order" else f"--squares {len(found)}" for key in said)
            doubt = f"the text says {listed(said)}: if the data are meant, give {flags}" if said else None
            yield Squares(found, rows.symbols, size, count or len(found), form, noted, doubt)


def _reshaped(rows: Rows, count: int) -> Rows:
    """Arrange the same cells in so many rows."""
    origins = np.arange(count) * len(rows.cells) // count
    cells, units = rows.cells.reshape(count, -1), rows.units.spread(origins)
    return replace(rows, cells=cells, units=units, written=lambda row: rows.written(origins[row]))


def _from_triples(rows: Rows, asked: str | None) -> Rows | None:
    """Read triples (row, column, symbol). Unlike cells of three squares, most share a row with the next."""
    count, width = rows.cells.shape
    if width != 3 or count < 4 or asked not in (None, "triples"):
        return None
    names = [alphabet.as_found(alphabet.regular(alphabet.occurring(rows.symbols, c))) for c in rows.cells.T]
    order = len(names[0])
    alike = (np.diff(rows.cells[:, :2], axis=0) == 0).sum(axis=0).max()
    if not asked and (count < order * order or 2 * alike < count):
        return None
    i, j = (names[k].numbers(rows.symbols)[rows.cells[:, k]] for k in (0, 1))
    places = np.arange(count) // order**2 * order**2 + i * order + j
    places[(i < 0) | (j < 0) | (j >= order)] = -1
    by_place = np.argsort(places, kind="stable")
    if count % order**2 or (places[by_place] != np.arange(count)).any():
        line = rows.units.lines[by_place[np.argmax(places[by_place] != np.arange(count))]]
        raise BadInput(at(line, f"the triples do not name each cell of a square of order {order} once"))
    units = replace(rows.units.take(by_place), marks=rows.units.marks)
    rows = replace(rows, cells=rows.cells[by_place, 2:], units=units, notation="triples")
    return _reshaped(rows, count // order)


def _from_lines(rows: Rows, asked: str | None) -> Rows | None:
    """Read a square on each line, as n groups of n symbols or as all n^2 in a run."""
    count, width = rows.cells.shape
    groups = [split_row("spaced", rows.written(row)) for row in range(count)]
    if asked not in (None, "one-line"):
        return None
    if width > 1 and all(len(group) == width == len(row) for row in groups for group in row):
        numbers = numbering()
        cells = numbered("".join(map("".join, groups)), numbers).reshape(count, -1)
        rows, width = replace(rows, symbols=list(numbers), cells=cells), width * width
    order = isqrt(width)
    # As many lines as the order could be squares side by side.
    alone = asked or count % order or rows.cells.shape != (count, len(groups[0]))
    symbols = len(alphabet.regular(alphabet.occurring(rows.symbols, rows.cells)))
    if order * order == width > 1 and alone and symbols <= min(order + 1, width - 2):
        return _reshaped(replace(rows, notation="one-line"), count * order)
    return None


def _joined(rows: Rows) -> Rows:
    """Join the bracketed rows or tuples that share a line, as in `[0 1 2] [0 2 1]`."""
    count, width = rows.cells.shape
    starts = rows.units.starts(LINE | ROW)
    each = count // len(starts)
    if 1 < each < width and len(starts) % width == 0 and starts == list(range(0, count, each)):
        return _reshaped(rows, len(starts))
    return rows


def _layers(rows: Rows, order: int | None) -> tuple[Rows, int]:
    """Cut each cell of superimposed squares into its symbols, and say how many it has."""
    count, width = rows.cells.shape
    used = alphabet.occurring(rows.symbols, rows.cells)
    side = order or round(count**0.5)
    if 1 < width < side and count == side * side and len(alphabet.regular(used)) > width:  # tuples for cells
        return _reshaped(rows, side), width
    written = [rows.written(row) for row in range(count)]
    groups = [group.count(",") + 1 for group in written[0].split()]
    if 1 < groups[0] < len(groups) and groups == [groups[0]] * (width // groups[0]):  # cells such as 1,2
        return rows, groups[0]
    length = max(map(len, used))

    cells = [split_row("spaced", row) for row in written] if length > 1 else []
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
    """The order is the width, divided by the number of squares in it."""
    count, width = rows.cells.shape
    if layers > 1:
        found = width // layers
    elif required and width % required == 0:
        found = required
    else:
        typical = float(np.median((np.diff(np.sort(rows.cells, axis=1), axis=1) > 0).sum(axis=1))) + 1
        orders = [k for k in range(2, width) if gcd(width, count) % k == 0 and abs(k - typical) <= k / 4]
        found = orders[0] if orders else width
        # Squares side by side may each have symbols of their own.
        own = width % count == 0 and len(np.unique(rows.cells[:, :count])) <= count
        if found == width > count > 1 and own:
            found = count
    if required not in (None, found):
        cause = f"the rows have {width // layers} cells, but the order is {required}"
        raise BadInput(at(rows.units.lines[0], cause))
    return int(found)


def _bands(rows: Rows, order: int) -> Iterator[tuple[int, int]]:
    """Yield runs of `order` rows. Blank lines in one do no harm, and those after a wrong one confine it."""
    count = len(rows.cells)
    start = 0
    stops = [*rows.units.starts(BLOCK | NEST)[1:], count]
    for stop, following in pairwise([*stops, count + order + 1]):
        if following - start > order:
            whole = max(1, round((stop - start) / order))
            yield from pairwise([*range(start, start + whole * order, order), stop])
            start = stop


def _nested_sets(rows: Rows, squares: list[Square], order: int) -> list[list[Square]]:
    """The squares are one set, unless brackets gather the squares into several."""
    if len(rows.units) != len(squares) * order:
        return [squares]
    cuts = [k for k in range(1, len(squares)) if rows.units.marks[k * order] & NEST]
    cuts = cuts if len(cuts) < len(squares) - 1 else []
    return [squares[start:stop] for start, stop in pairwise([0, *cuts, len(squares)])]
