"""This module reads edges out of rows of cells: codewords, nested lists, and rows of numbers."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.notations.listing import Candidate, Listing, Sampled, from_cells
from onefactor.reading.notations.patterns import explained, row_patterns
from onefactor.reading.notations.rows import Rows, nested_rows, read_rows, split_row
from onefactor.reading.notations.spelling import Spelling
from onefactor.reading.section import Section
from onefactor.reading.units import BLOCK, BRACKET, NAME, Units


def words(name: str, text: Sampled) -> Iterator[Candidate]:
    for cut, pattern in row_patterns(text.sample):
        rows = [split_row(cut, match[2]) for match in islice(pattern.finditer(text.sample), 100)]
        # Two nonzero symbols in a word of length 2 are no evidence: any pair has them.
        mostly_edges = 2 * sum(len(row) - row.count("0") == 2 for row in rows) > len(rows)
        if mostly_edges and (len(rows[0]) > 2 or text.whole().header.get("n") == 2):
            read = partial(_from_rows, _from_words, text, cut, pattern)
            yield Candidate(name, explained(pattern, text.sample), read)


def in_rows(convert: Callable[[Rows], Listing], name: str, text: Sampled) -> Iterator[Candidate]:
    for cut, pattern in row_patterns(text.sample)[:3:2]:
        read = partial(_from_rows, convert, text, cut, pattern)
        yield Candidate(name, explained(pattern, text.sample) / 2, read)


def _from_rows(convert: Callable[[Rows], Listing], text: Sampled, cut: str, row: re.Pattern[str]) -> Listing:
    return convert(read_rows(text.whole(), cut, row))


def in_lists(section: Section) -> Iterator[Candidate]:
    assert section.nest
    widths = [int(np.bincount(lengths).argmax()) for lengths in section.nest.lengths]
    symbols, width = section.nest.symbols, widths[-1]
    zeros = np.array([symbol == "0" for symbol in symbols])[section.nest.leaves[: 100 * width]].mean()
    if abs(width * (1 - zeros) - 2) < 0.5 and (width > 2 or section.header.get("n") == 2):
        yield Candidate("words", 1, lambda: _from_words(nested_rows(section)))
    if widths[-2:] == [2, 2]:
        yield Candidate("tuples", 1, partial(_from_lists, section, "tuples"))
    if width in (2, 4):
        name = "pairs" if width == 2 else "quadruples"
        yield Candidate(name, 1, partial(_from_lists, section, name))


def _from_lists(section: Section, name: str) -> Listing:
    nest = section.nest
    assert nest
    units = nest.units(2 if name == "tuples" else 1)
    spelling = Spelling(nest.template(-1, ["{}"] * 2), "{}" + nest.brackets[-1][1:-1] + "{}")
    if name == "tuples":
        spelling = Spelling(nest.template(-2, ["{}"] * 2), spelling.edge_template)
    return from_cells(section, units, nest.symbols, name, spelling)


def _from_words(rows: Rows) -> Listing:
    count, length = rows.cells.shape
    nonzero = np.array([symbol != "0" for symbol in rows.symbols])[rows.cells]
    proper = nonzero.sum(axis=1) == 2
    places: Array = np.nonzero(nonzero[proper])[1].reshape(-1, 2)
    keys = places * len(rows.symbols) + rows.cells[np.flatnonzero(proper)[:, None], places]
    used, ends = np.unique(keys, return_inverse=True)
    points = [
        (str(key // len(rows.symbols) + 1), rows.symbols[key % len(rows.symbols)]) for key in used.tolist()
    ]
    cells = np.zeros((count, 2), np.int32)
    cells[proper] = ends.reshape(-1, 2)
    for row in np.flatnonzero(~proper).tolist():
        cells[row] = len(points)
        points.append((rows.separator.join(rows.symbols[cell] for cell in rows.cells[row].tolist()), ""))
    spelling = Spelling("", "symbol {1} in position {0}", length=length, separator=rows.separator)
    return Listing(rows.section, replace(rows.units, cells=cells), points, "words", spelling)


def from_colours(rows: Rows) -> Listing:
    """Each row is an edge and then its class, as an edge colouring is listed."""
    if rows.cells.shape[1] not in (3, 5) or rows.units.has(NAME).any():
        raise BadInput("the rows are not edges with a class after each")
    marks = np.full(len(rows.cells), NAME)
    units = Units.plain(rows.cells[:, :-1], rows.units.lines, marks, rows.cells[:, -1], rows.symbols)
    section = replace(rows.section, structured=True)
    return from_cells(section, units, rows.symbols, "coloured", Spelling("{} {}", "{} {}"))


def from_two_rows(rows: Rows) -> Listing:
    """Each class is two rows, and each column of them an edge."""
    count, width = rows.cells.shape
    starts = rows.units.starts(BLOCK | NAME | BRACKET)
    if starts != list(range(0, count, 2)) or count % 2:
        raise BadInput("the rows do not come in blocks of two")
    units = rows.units.take(np.repeat(starts, width))
    marks = np.where(np.arange(len(units)) % width, 0, units.marks | BRACKET)
    cells = rows.cells.reshape(-1, 2, width).transpose(0, 2, 1).reshape(-1, 2)
    units = replace(units, cells=cells, marks=marks, depths=marks * 0 + 1)
    return Listing(rows.section, units, [(x, "") for x in rows.symbols], "two-rows", Spelling("{}/{}"))
