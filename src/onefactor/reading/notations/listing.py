"""The edges of a section, in each notation that could be its own."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.alphabet import canonical
from onefactor.reading.cleaning.borders import with_row_labels
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.markup import UNICODE
from onefactor.reading.notations.patterns import EDGES, Notation, explained, row_patterns, sample_of
from onefactor.reading.notations.rows import Rows, nested_rows, read_rows, split_row
from onefactor.reading.notations.spelling import Point, Spelling, template
from onefactor.reading.notations.spreadsheet import Sheet, read_sheet
from onefactor.reading.notations.tokenise import tokenise
from onefactor.reading.section import Section, quoted
from onefactor.reading.units import BLOCK, BRACKET, NAME, Units, at, numbered, numbering, texts


@dataclass(frozen=True)
class Listing:
    """Edges not yet grouped or numbered. A codeword of the wrong weight is a loop at its own text."""

    section: Section
    units: Units
    """The cells are the two ends, as places in `points`."""
    points: list[Point]
    notation: str
    spelling: Spelling
    certain: bool = False
    """Whether nothing else could have been meant."""

    def counts(self) -> dict[Point, int]:
        """How often each point occurs, if it does."""
        counts = np.bincount(self.units.cells.ravel()).tolist()
        return {point: count for point, count in zip(self.points, counts, strict=False) if count}

    def renamed(self, points: list[Point]) -> "Listing":
        """With these in place of the points. Some of them may be the same."""
        numbers = numbering()
        cells = numbered(points, numbers)[self.units.cells]
        return replace(self, units=replace(self.units, cells=cells), points=list(numbers))

    def canonical(self) -> "Listing":
        """With the spellings of each symbol merged."""
        numbers = numbering()
        places = numbered((symbol for point in self.points for symbol in point), numbers)
        counts = np.bincount(self.units.cells.ravel(), minlength=len(self.points))
        symbols, merged = canonical(list(numbers), np.bincount(places, counts.repeat(2)))
        return self.renamed([(symbols[x], symbols[a]) for x, a in merged[places].reshape(-1, 2).tolist()])

    def flattened(self) -> "Listing":
        """With each vertex x_a as a part of its own, as the points of a cyclic one-factorization are."""
        listing = self.renamed([(self.spelling.end(point), "") for point in self.points])
        return replace(listing, notation=self.notation + ", each vertex a part")


@dataclass(frozen=True)
class Candidate:
    name: str
    explained: float
    """The share of a sample that it reads."""
    read: Callable[[], Listing]
    repetitive: bool = False
    """Whether it finds the same few edges over and over, as a wrong notation does."""


def candidates(section: Section) -> Iterator[Candidate]:
    """The likelier first."""
    if not section.nest and not section.strict and (sheet := read_sheet(section)):
        yield Candidate("columns", 1, partial(_from_sheet, sheet))
        return
    if section.nest:
        yield from _in_lists(section)
    if not section.text:
        return
    section = data_only(section)
    for aside in texts(section.asides) if section.strict else []:
        if aside.text in section.marked and ":" not in aside.text:
            raise BadInput(at(aside.line, f"{quoted(aside.text)} is not a class or an edge"))
    sample = replace(section, text=sample_of(section.text)[1:], marked={})
    plain = [_in_text(sample.text, lambda: section)]
    labelled = [
        _in_text(found.text, partial(_labelled, section, k))
        for k, found in enumerate(with_row_labels(sample))
    ]
    # `F1 12 34` has a label, though F1 could be an edge; `1 2 3` need not have one.
    yield from chain(*(plain + labelled if re.match(r"\W*[0-9]", sample.text) else labelled + plain))


def _labelled(section: Section, number: int) -> Section:
    for labelled in list(with_row_labels(section))[number : number + 1]:
        return labelled
    return section


def _in_text(sample: str, whole: Callable[[], Section]) -> Iterator[Candidate]:
    sample = "\n" + sample
    patterns = row_patterns(sample)
    for name, pattern in patterns:
        rows = [split_row(name, match[2]) for match in islice(pattern.finditer(sample), 100)]
        # Two nonzero symbols in a word of length 2 are no evidence: any pair has them.
        mostly_edges = 2 * sum(len(row) - row.count("0") == 2 for row in rows) > len(rows)
        if mostly_edges and (len(rows[0]) > 2 or whole().header.get("n") == 2):
            yield Candidate(
                "words", explained(pattern, sample), partial(_from_rows, _from_words, whole, name, pattern)
            )
    for notation in EDGES:
        for pattern in notation.patterns:
            if edges := pattern.findall(sample):
                read = partial(_from_text, whole, notation, pattern)
                yield Candidate(
                    notation.name, explained(pattern, sample), read, 3 * len(set(edges)) < 2 * len(edges)
                )
    for called, convert in (("two-rows", _from_two_rows), ("coloured", _from_colours)):
        for name, pattern in (patterns[0], patterns[2]):
            read = partial(_from_rows, convert, whole, name, pattern)
            yield Candidate(called, explained(pattern, sample) / 2, read)


def _from_rows(
    convert: Callable[[Section, Rows], Listing],
    whole: Callable[[], Section],
    name: str,
    pattern: re.Pattern[str],
) -> Listing:
    section = whole()
    return convert(section, read_rows(section, name, pattern))


def _in_lists(section: Section) -> Iterator[Candidate]:
    assert section.nest
    widths = [int(np.bincount(lengths).argmax()) for lengths in section.nest.lengths]
    symbols, width = section.nest.symbols, widths[-1]
    zeros = np.array([symbol == "0" for symbol in symbols])[section.nest.leaves[: 100 * width]].mean()
    if abs(width * (1 - zeros) - 2) < 0.5 and (width > 2 or section.header.get("n") == 2):
        yield Candidate("words", 1, lambda: _from_words(section, nested_rows(section)))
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
    return _from_cells(section, units, nest.symbols, name, spelling, certain=name == "tuples")


def _from_sheet(sheet: Sheet) -> Listing:
    joined = "{}" + sheet.delimiter.replace("\t", " ") + "{}"
    return _from_cells(
        sheet.section, sheet.units, sheet.symbols, "columns", Spelling(joined, joined), certain=True
    )


def _from_cells(
    section: Section, units: Units, symbols: list[str], name: str, spelling: Spelling, certain: bool
) -> Listing:
    """The cells are x, a, y and b, or two ends such as `3`, `Ely` or `3_1`."""
    keys = units.cells.astype(np.int64)
    keys = keys if keys.shape[1] == 2 else keys[:, 0::2] * len(symbols) + keys[:, 1::2]
    used, cells = np.unique(keys, return_inverse=True)
    if units.cells.shape[1] == 4:
        points = [(symbols[key // len(symbols)], symbols[key % len(symbols)]) for key in used.tolist()]
    else:
        ends = [symbols[key] for key in used.tolist()]
        points = [(end, "") for end in ends]
        for notation in (
            notation for notation in EDGES if notation.name in ("subscripts", "tuples", "dotted")
        ):
            if 2 * sum(bool(notation.parts.fullmatch(end)) for end in ends) > len(ends):
                points, end_template = _points(notation, ends)
                spelling = replace(spelling, end_template=end_template)
    return Listing(
        section, replace(units, cells=cells.reshape(-1, 2)), points, name, spelling, certain
    ).canonical()


def _points(notation: Notation, ends: list[str]) -> tuple[list[Point], str]:
    """Also how an end is written."""
    matches = [notation.parts.fullmatch(end) if notation.parts.groups > 1 else None for end in ends]
    points = [(match[1], match[2]) if match else (end, "") for match, end in zip(matches, ends, strict=True)]
    return points, next((template(match, (1, 2)) for match in matches if match), "{}")


def _from_text(whole: Callable[[], Section], notation: Notation, pattern: re.Pattern[str]) -> Listing:
    section = whole()
    units, ends = tokenise(section, pattern)
    first = pattern.search(f"\n{section.text}\n")
    if not first:
        raise BadInput("no edges were found")
    points, end_template = _points(notation, ends)
    points = [(x.translate(section.names), a.translate(section.names)) for x, a in points]
    spelling = Spelling(template(first, (2, 3)), end_template, section.style == UNICODE)
    return Listing(section, units, points, notation.name, spelling, notation.certain).canonical()


def _from_words(section: Section, rows: Rows) -> Listing:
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
    return Listing(section, replace(rows.units, cells=cells), points, "words", spelling)


def _from_colours(section: Section, rows: Rows) -> Listing:
    """Each row is an edge and then its class, as an edge colouring is listed."""
    if rows.cells.shape[1] not in (3, 5) or rows.units.has(NAME).any():
        raise BadInput("the rows are not edges with a class after each")
    marks = np.full(len(rows.cells), NAME)
    units = Units.plain(rows.cells[:, :-1], rows.units.lines, marks, rows.cells[:, -1], rows.symbols)
    spelling = Spelling("{} {}", "{} {}")
    return _from_cells(
        replace(section, strict=True), units, rows.symbols, "coloured", spelling, certain=False
    )


def _from_two_rows(section: Section, rows: Rows) -> Listing:
    """Each class is two rows, and each column of them an edge."""
    count, width = rows.cells.shape
    starts = rows.units.starts(BLOCK | NAME | BRACKET)
    if starts != list(range(0, count, 2)) or count % 2:
        raise BadInput("the rows do not come in blocks of two")
    units = rows.units.take(np.repeat(starts, width))
    marks = np.where(np.arange(len(units)) % width, 0, units.marks | BRACKET)
    cells = rows.cells.reshape(-1, 2, width).transpose(0, 2, 1).reshape(-1, 2)
    units = replace(units, cells=cells, marks=marks, depths=marks * 0 + 1)
    return Listing(section, units, [(symbol, "") for symbol in rows.symbols], "two-rows", Spelling("{}/{}"))
