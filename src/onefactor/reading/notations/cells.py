"""This module reads edges out of cells: codewords, nested lists, rows of numbers, and colourings."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.markup import without_code
from onefactor.reading.notations.listing import Candidate, Listing, Sampled, Spelling, from_cells
from onefactor.reading.notations.patterns import explained, row_patterns
from onefactor.reading.notations.rows import Rows, nested_rows, read_tables, rectangle, split_row
from onefactor.reading.notations.tokenise import tokenise
from onefactor.reading.section import HEAD, LABEL, Section
from onefactor.reading.units import BLOCK, BRACKET, NAME, Units, at

_EMPTY, _LOOKED_AT = "ø", 2_000
_EMPTY_CELL = (
    r"(?<![^\s,;|&\[(])(?:[-*.·×xX∞]|(?<!\|)--|__?|None)(?![^\s,;|&\])])"
    r"|(?<=[,;&\t\n])(?!(?<=\n).*\n\w++ ?[,;&\t] ?0\b) *+(?=[,;&\t])"  # but not the corner over a row's 0
    r"|(?<=[^\])}\n][,;&\t]) *+(?=[\n\x1e])|(?<=\|) ++(?=\|)"
)
_GAPPED = re.compile(r"(?m)^ {2,}+\w.*\n *+\w++ {3,}+\w")
_DIAGONAL = re.compile(rf"\b([{_EMPTY}0])\b[^\n\]\x1e]++[\n\]\x1e]\W*+(?:\w++\W++){{1,2}}\1\b")
_END = r"(?:[\w∞]++(?:[.:^@]\w++)?+|\([^()\n]++\))"
_BRACKETED = rf"(?:[(\[{{] ?){{1,2}}{_END} ?[-, ] ?{_END}(?: ?[)\]}}]){{1,2}}+"
_ENTRIES = [
    rf"(?<![\w∞)}}\]])(?:(?:[^\W\d]|colou?r)(?=[(\[]))?+({_BRACKETED}|{_END}(?: ?[-, ] ?{_END})?)"
    r" *+(?:[-=|]++>|[:=→↦]) *+(\w++)(?= *+[,;.}\n\x1d-\x1f]| ++[^\n]{0,80}?[:=>→↦])",
    rf"(?<=\n)({_BRACKETED}|\w++-\w++|[0-9]++[ ,][0-9]++(?=\W++[^\W\d]{{3}}))[,;\t ]++(\w++)(?= *+\n)",
]
"""An edge and its colour have an arrow or the like between them, or stand alone on a line."""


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
    return convert(rectangle(text.whole(), cut, *tokenise(text.whole(), row), {}))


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
    (count, length), separator = rows.cells.shape, "" if rows.notation == "run-together" else " "
    nonzero = np.array([symbol != "0" for symbol in rows.symbols])[rows.cells]
    proper = nonzero.sum(axis=1) == 2
    places: Array = np.nonzero(nonzero[proper])[1].reshape(-1, 2)
    keys = places * len(rows.symbols) + rows.cells[np.flatnonzero(proper)[:, None], places]
    used, ends = np.unique(keys, return_inverse=True)
    size = len(rows.symbols)
    points = [(str(key // size + 1), rows.symbols[key % size]) for key in used.tolist()]
    cells = np.zeros((count, 2), np.int32)
    cells[proper] = ends.reshape(-1, 2)
    for row in np.flatnonzero(~proper).tolist():
        cells[row] = len(points)
        points.append((separator.join(rows.symbols[cell] for cell in rows.cells[row].tolist()), ""))
    spelling = Spelling("", "symbol {1} in position {0}", length=length, separator=separator)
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


def as_map(read: Callable[..., Iterator[Candidate]], name: str, section: Section) -> Iterator[Candidate]:
    """Each colour becomes the label of its edge, which `read` may then find in any notation."""
    head = re.sub("[\"']|frozenset", "", f"\n{section.text[:_LOOKED_AT]}\n")
    for entry in _ENTRIES:
        rest, count = re.subn(entry, "\0", head)
        left = sum(sum(map(str.isalnum, line)) for line in rest.split("\n") if "\0" in line)
        if count > 2 and 2 * left < sum(map(str.isalnum, head)) - sum(map(str.isalnum, rest)):
            labelled = without_code(section).sub(entry, lambda m: f"{section.mark(LABEL, m[2])} {m[1]}")
            yield from (replace(c, name=name, read=partial(_by_colour, name, c)) for c in read(labelled))


def _by_colour(name: str, candidate: Candidate) -> Listing:
    found = candidate.read()
    for line in found.units.lines[found.units.labels < 0][:1]:
        raise BadInput(at(line, "an edge has no colour, though others have"))
    units = replace(found.units, marks=np.full(len(found.units), NAME))
    return replace(found, section=replace(found.section, structured=True), units=units, notation=name)


def as_table(name: str, section: Section) -> Iterator[Candidate]:
    """Cell (i, j) holds the class of the edge ij. The mark on the diagonal stands for an empty cell."""
    head = f"\n{section.text[:HEAD]}\n"
    square = section.text.count("\n") < 50 + max(map(len, head.split("\n")))
    lists = section.nest and len(section.nest.lengths) == 2
    if lists or (square and (_GAPPED.search(head) or _DIAGONAL.search(re.sub(_EMPTY_CELL, _EMPTY, head)))):
        with suppress(BadInput):
            rows, *others = read_tables(data_only(section.sub(_EMPTY_CELL, _EMPTY)), None, "colours")
            if (n := len(rows.cells)) == rows.cells.shape[1] + 1 and _GAPPED.search(head):  # a blank diagonal
                cells = np.insert(rows.cells, np.arange(n) * n, len(rows.symbols)).reshape(n, n)
                rows = replace(rows, cells=cells, symbols=[*rows.symbols, _EMPTY])
            marks = {rows.symbols[cell] for cell in rows.cells.diagonal()}
            if not others and 2 < n == rows.cells.shape[1] and marks <= {_EMPTY, "0"}:
                yield Candidate(name, 1, partial(_from_table, name, rows))


def _from_table(name: str, rows: Rows) -> Listing:
    cells, lines, points = rows.cells, rows.units.lines, [str(k + 1) for k in range(len(rows.cells))]
    # The first row and column name the points if they agree, and do not hold just the colours.
    agree = (cells[0] == cells[:, 0]).all() and len(cells) == len(set(cells[0])) > 3
    if agree and set(cells[0]) != set(cells[1:, 1:].flat):
        points, cells, lines = [rows.symbols[cell] for cell in cells[0, 1:]], cells[1:, 1:], lines[1:]
    filled = cells != cells[0, 0]
    if np.tril(filled).any() == np.triu(filled).any():
        for i, j in np.argwhere(filled & ~filled.T)[:1] if filled.any() else [(0, 1)]:
            raise BadInput(at(lines[j], f"cell ({j + 1},{i + 1}) of the table of colours is empty"))
        filled &= np.triu(filled) | (cells != cells.T)  # if its two cells differ, an edge is in both classes
    ends = np.argwhere(filled)
    units = Units.plain(ends, lines[ends[:, 0]], np.full(len(ends), NAME), cells[filled], rows.symbols)
    return from_cells(replace(rows.section, structured=True), units, points, name, Spelling("{}-{}"))
