"""This module reads rows of symbols: the words of a code, and the rows of squares and arrays."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import limits
from onefactor.reading.alphabet import canonical, occurring, regular
from onefactor.reading.cleaning.borders import counts_up, with_row_labels
from onefactor.reading.cleaning.parameters import Mentions, mentioned
from onefactor.reading.cleaning.prose import WORD, is_numeric
from onefactor.reading.notations.patterns import explained, row_patterns, sample_of
from onefactor.reading.notations.tokenise import tokenise
from onefactor.reading.section import MARK, ROW_END, Section
from onefactor.reading.units import BLOCK, LINE, NEST, ROW, Units, at, numbered, numbering, texts

_ROWS_AT_A_TIME = 1 << 14
_SEARCHED_FOR_HOLES = 1 << 12
_HOLES = ("", ".", "-", "*", "_", "·")
_ROW_END = 10**13
"""This is larger than any symbol."""
_SEPARATORS = str.maketrans(",;|&\t", "     ")


@dataclass(frozen=True)
class Rows:
    """The rows have one length, and their cells are places in `symbols`."""

    section: Section
    units: Units
    symbols: list[str]
    cells: Array
    written: Callable[[int], str]
    """The text of a row."""
    notation: str
    title: Mentions


def split_row(notation: str, row: str) -> list[str]:
    if notation == "run-together":
        return list(row)
    if notation == "fixed-width":
        return [row[place : place + 2].strip() for place in range(0, len(row), 2)]
    return row.translate(_SEPARATORS).split()


def nested_rows(section: Section) -> Rows:
    assert section.nest
    units, symbols = section.nest.units(1), section.nest.symbols
    cells, words, comma = units.cells, np.array(symbols, object), section.nest.brackets[-1][1:-1]
    rows = Rows(section, units, symbols, cells, lambda row: comma.join(words[cells[row]]), "lists", {})
    return _merged(replace(rows, title=mentioned(section.asides)))


def read_tables(section: Section, notation: str | None, kind: str) -> list[Rows]:
    """Read the rows in the first notation that fits. A new table starts where a block has another width.

    Symbols run together are one row only if they stand alone on a line, or if they are the words of a code.
    """
    if section.nest and (len(section.nest.lengths) > 1 or not section.text):
        tables = [nested_rows(section)]
        if kind == "oa" and _has_row_labels(tables[0], kind):
            noted = section.noting("the first entry of each list was read as the number of its row")
            tables = [replace(tables[0], section=noted, cells=tables[0].cells[:, 1:])]
    else:
        _require_no_holes(section)
        tables = _with_or_without_labels(section, notation, kind)
    for rows in tables:
        limits.within(rows.cells.size, limits.CELLS, "the number of symbols")
        for aside in rows.units.empty:
            raise BadInput(at(aside.line, "a row is empty"))
    used = {symbol for rows in tables for symbol in rows.symbols}
    for aside in section.asides:
        if aside.role in ("bye", "part") or (aside.role == "point" and aside.text not in used):
            raise section.unreadable(aside.line, aside.text)
    return tables


def _require_no_holes(section: Section) -> None:
    """An empty cell or a dot is a hole, unless the rows all have it in the same place."""
    if len(section.text) > _SEARCHED_FOR_HOLES:  # in a large table, holes leave the rows unequal
        return
    rows = []
    for number, line in enumerate(section.text.split("\n"), section.line):
        for row in line.split(ROW_END):
            if re.search(r"\w", row) and not MARK.search(row):
                cells = re.split("[&,;]" if re.search("[&,;]", row) else r"\s++", row.strip().rstrip("&,;. "))
                rows.append((number, [k for k, cell in enumerate(cells) if cell.strip() in _HOLES]))
    for number, holes in rows if len({tuple(holes) for _, holes in rows}) > 1 else []:
        if holes and 2 * sum(holes == other for _, other in rows) <= len(rows):
            raise BadInput(at(section.line and number, "a cell is empty: only full tables can be checked"))


def _with_or_without_labels(section: Section, notation: str | None, kind: str) -> list[Rows]:
    """The first cells are labels if they cannot be read as data, or if they are unlike the other cells."""
    failure, plain = None, []
    try:
        plain = _tables(section, notation, kind)
        if section.header or kind == "colours" or not any(_has_row_labels(rows, kind) for rows in plain):
            return plain
    except BadInput as error:
        failure = error
    for labelled in with_row_labels(section):
        with suppress(BadInput):
            tables = _tables(labelled, notation, kind)
            if all(len(t.cells) > 1 and np.diff(t.units.labels, prepend=-1).all() for t in tables):
                return tables
    if failure:
        raise failure
    return plain


def _has_row_labels(rows: Rows, kind: str) -> bool:
    """Are the first cells names, or do they count further than the other symbols go?"""
    block = rows.cells[: [*rows.units.starts(BLOCK), len(rows.cells)][1]]
    count, width = block.shape
    firsts = [rows.symbols[cell] for cell in block[:, 0].tolist()]
    if rows.notation == "run-together" or min(width, count) < 2 or len(set(firsts)) < count:
        return False
    others = regular(occurring(rows.symbols, block[:, 1:]))
    if not any(map(str.isdigit, firsts)):
        # The cells of superimposed squares all differ too, and so do not count as repeated symbols.
        foreign = others.keys().isdisjoint(firsts) and 2 * len(others) <= count * (width - 1)
        return all(map(str.isdigit, others)) or (kind != "code" and foreign)
    if width == 2:  # a number, and a word run together
        return counts_up(firsts) and max(map(len, others)) > 2
    if kind == "latin":
        # Only a bar marks a column of numbers as headings: without one, the square may be a column too wide.
        barred = re.fullmatch(r"\w++ *+(?:\|[^|]++|(?:\t|   ++)\w++(?: \w++)++)", rows.written(0))
        return bool(barred) and counts_up(firsts) and len(others) == count == width - 1
    return counts_up(firsts) and len(others) < count > 2 and (kind == "oa" or ("0" in others and count > 4))


def _tables(section: Section, asked: str | None, kind: str) -> list[Rows]:
    sample, failures = sample_of(section.text), []
    for notation, pattern in row_patterns(sample):
        if asked in (None, notation) and (share := explained(pattern, sample)) > 0.5:
            try:
                units, written = tokenise(section, pattern)
                crowded = notation == "run-together" and not units.has(LINE | ROW)[1:].all()
                if not crowded or asked or (kind == "code" and len(written[0]) > 2):
                    return list(_cut(section, notation, units, written))
            except BadInput as error:
                failures.append((share, error))
    if failures:
        raise max(failures, key=lambda failure: failure[0] > 0.8)[1]
    raise BadInput("no rows of symbols were found" + (f" in the notation {asked}" if asked else ""))


def _cut(section: Section, notation: str, units: Units, written: list[str]) -> Iterator[Rows]:
    """A block of one row is never a table of its own: it is more likely a typo."""
    starts = units.starts(BLOCK | NEST)
    widths = [len(split_row(notation, written[cell])) for cell in units.cells[starts, 0].tolist()]
    sizes = np.diff([*starts, len(units)])
    changes = (k for k in range(1, len(starts)) if widths[k] != widths[k - 1])
    cuts = [starts[k] for k in changes if sizes[k - 1 : k + 1].min() > 1]
    limits.within(len(cuts), limits.OBJECTS, "the number of objects")
    for part, asides in units.split(cuts, texts(section.asides)):
        yield rectangle(section, notation, part, written, mentioned(asides))


def rectangle(section: Section, notation: str, units: Units, written: list[str], title: Mentions) -> Rows:
    """Cut the rows into symbols. They must be equally long."""
    rows = [written[cell] for cell in units.cells[:, 0].tolist()]
    numbers = numbering()
    starts = range(0, len(rows), _ROWS_AT_A_TIME)
    blocks = [_cells(notation, rows[start : start + _ROWS_AT_A_TIME], numbers) for start in starts]
    cells, widths = map(np.concatenate, zip(*blocks, strict=True))
    width = int(np.bincount(widths).argmax())
    for row in np.flatnonzero(widths != width)[:1].tolist():
        raise BadInput(f"line {units.lines[row]} has {widths[row]} symbols, but most rows have {width}")
    if len(set(map(len, numbers))) > 1 and any(re.match(WORD, symbol) for symbol in numbers):
        row = next(row for row, text in enumerate(rows) if re.search(WORD, text))
        raise section.unreadable(units.lines[row], rows[row], "it has words among the symbols")
    symbols = [symbol.translate(section.names) for symbol in numbers]
    return _merged(Rows(section, units, symbols, cells.reshape(-1, width), rows.__getitem__, notation, title))


def _merged(rows: Rows) -> Rows:
    if all(symbol.isdigit() and symbol == (symbol.lstrip("0") or "0") for symbol in rows.symbols):
        return rows
    symbols, places = canonical(rows.symbols, np.bincount(rows.cells.ravel()))
    return replace(rows, symbols=symbols, cells=places[rows.cells])


def _cells(notation: str, rows: list[str], numbers: defaultdict[str, int]) -> tuple[Array, Array]:
    """Return the symbols of these rows in one run, and how many each row has. NumPy reads plain numbers."""
    numeric = is_numeric("".join(rows))
    if notation == "run-together" and numeric:
        values: Array = np.frombuffer("".join(rows).encode(), np.uint8) - np.uint8(ord("0"))
        widths = np.full(len(rows), len(rows[0]))
    elif notation == "spaced" and numeric:
        joined = f" {_ROW_END} ".join([*rows, ""]).translate(_SEPARATORS)
        listed = np.fromstring(joined, np.int64, sep=" ")
        widths = np.diff(np.flatnonzero(listed == _ROW_END), prepend=-1) - 1
        values = listed[listed < _ROW_END]
        if len(values) + len(rows) != len(listed):
            raise BadInput("a symbol has more than 13 digits")
    else:
        split = [split_row(notation, row) for row in rows]
        return numbered(chain.from_iterable(split), numbers), np.array([len(row) for row in split])
    if values.max() > limits.PARAMETER:
        return numbered(map(str, values.tolist()), numbers), widths
    found = np.flatnonzero(np.bincount(values))
    places = np.zeros(found[-1] + 1, np.int32)
    places[found] = numbered(map(str, found.tolist()), numbers)
    return places[values], widths
