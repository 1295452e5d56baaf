"""This module reads an edge colouring that is a symmetric table, or a map from edges to colours."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.markup import without_code
from onefactor.reading.notations.listing import Candidate, Listing, from_cells
from onefactor.reading.notations.rows import Rows, read_tables
from onefactor.reading.notations.spelling import Spelling
from onefactor.reading.section import HEAD, LABEL, Section
from onefactor.reading.units import NAME, Units, at

_EMPTY, _LOOKED_AT = "ø", 2_000
_EMPTY_CELL = (
    r"(?<![^\s,;|&\[(])(?:[-*.·×xX]|--|__?|None)(?![^\s,;|&\])])"
    r"|(?<=[,;&\t\n]) *+(?=[,;&\t])|(?<=[^\])}\n][,;&\t]) *+(?=[\n\x1e])"
)
_DIAGONAL = re.compile(rf"\b([{_EMPTY}0])\b[^\n\]\x1e]++[\n\]\x1e]\W*+(?:\w++\W++){{1,2}}\1\b")
_END = r"(?:[\w∞]++(?:[.:^@]\w++)?+|\([^()\n]++\))"
_ENTRY = re.compile(
    r"(?<![\w∞)}\]])(?:(?:[^\W\d]|colou?r)(?=[(\[]))?+"
    rf"((?:[(\[{{] ?){{1,2}}{_END} ?[-, ] ?{_END}(?: ?[)\]}}]){{1,2}}+|{_END}(?: ?[-, ] ?{_END})?)"
    r" *+(?:[-=|]++>|[:=→↦]) *+(\w++)(?= *+[,;.}\n\x1d-\x1f]| ++[^\n]*?[:=>→↦])"
)


def as_map(
    read: Callable[[Section], Iterator[Candidate]], name: str, section: Section
) -> Iterator[Candidate]:
    """Each colour becomes the label of its edge, which `read` may then find in any notation."""
    head = re.sub("[\"']", "", section.text[:_LOOKED_AT]) + "\n"
    lines = "".join(line for line in re.findall(r"(?m)^.*[:=>→↦].*\n", head) if _ENTRY.search(line))
    if len(_ENTRY.findall(lines)) > 2 and 3 * len(re.findall(r"\w", _ENTRY.sub("", lines))) < len(
        re.findall(r"\w", lines)
    ):
        labelled = without_code(section).sub(_ENTRY.pattern, lambda m: f"{section.mark(LABEL, m[2])} {m[1]}")
        for found in read(labelled):
            yield replace(found, name=name, read=partial(_by_colour, name, found))


def _by_colour(name: str, candidate: Candidate) -> Listing:
    found = candidate.read()
    for line in found.units.lines[found.units.labels < 0][:1]:
        raise BadInput(at(line, "an edge has no colour, though others have"))
    units = replace(found.units, marks=np.full(len(found.units), NAME))
    return replace(found, section=replace(found.section, structured=True), units=units, notation=name)


def as_table(name: str, section: Section) -> Iterator[Candidate]:
    """Cell (i, j) holds the class of the edge ij. The mark on the diagonal stands for an empty cell."""
    lists = section.nest and len(section.nest.lengths) == 2
    if lists or _DIAGONAL.search(re.sub(_EMPTY_CELL, _EMPTY, f"\n{section.text[:HEAD]}\n")):
        with suppress(BadInput):
            rows, *others = read_tables(data_only(section.sub(_EMPTY_CELL, _EMPTY)), None, "colours")
            marks = {rows.symbols[cell] for cell in rows.cells.diagonal()}
            if not others and 2 < len(rows.cells) == rows.cells.shape[1] and marks in ({_EMPTY}, {"0"}):
                yield Candidate(name, 1, partial(_from_table, name, rows))


def _from_table(name: str, rows: Rows) -> Listing:
    cells, lines, points = rows.cells, rows.units.lines, [str(k + 1) for k in range(len(rows.cells))]
    # The first row and column name the points if they agree, and do not hold just the colours.
    if (
        (cells[0] == cells[:, 0]).all()
        and len(cells) == len(set(cells[0])) > 3
        and set(cells[0]) != set(cells[1:, 1:].flat)
    ):
        points, cells, lines = [rows.symbols[cell] for cell in cells[0, 1:]], cells[1:, 1:], lines[1:]
    filled = cells != cells[0, 0]
    if np.tril(filled).any() == np.triu(filled).any():
        for i, j in np.argwhere(filled & ~filled.T)[:1] if filled.any() else [(0, 1)]:
            raise BadInput(at(lines[j], f"cell ({j + 1},{i + 1}) of the table of colours is empty"))
        filled &= np.triu(filled) | (cells != cells.T)  # if its two cells differ, an edge is in both classes
    ends = np.argwhere(filled)
    units = Units.plain(ends, lines[ends[:, 0]], np.full(len(ends), NAME), cells[filled], rows.symbols)
    return from_cells(replace(rows.section, structured=True), units, points, name, Spelling("{}-{}"))
