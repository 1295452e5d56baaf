"""This is the one table of notations. Every list of their names is derived from it.

A new way to write a vertex is one entry, such as `Notation("at", text=EdgeReader(f"({SYMBOL})@({SYMBOL})"))`.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial

from onefactor.core.errors import BadInput
from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.borders import with_row_labels
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.prose import LETTER
from onefactor.reading.notations import cells
from onefactor.reading.notations.edges import (
    APART,
    IN_BRACKETS,
    LOOSELY,
    POINT,
    SIGNED,
    SPACED,
    EdgeReader,
    bare,
)
from onefactor.reading.notations.listing import Candidate, Listing, Sampled
from onefactor.reading.notations.patterns import CELL_GAP, CLOSE, COMMA, DASH, END, OPEN, SYMBOL, sample_of
from onefactor.reading.notations.spreadsheet import read_sheet
from onefactor.reading.options import KINDS
from onefactor.reading.section import HEAD, Section
from onefactor.reading.tracing import Edit
from onefactor.reading.units import texts


@dataclass(frozen=True)
class Notation:
    name: str
    kinds: tuple[str, ...] = ("decomposition",)
    text: Callable[[str, Sampled], Iterator[Candidate]] | None = None
    """The reader of edges, if it needs the data alone."""
    section: Callable[[str, Section], Iterator[Candidate]] | None = None
    """The reader of edges, if it needs the labels and headings too."""


def _in_text(section: Section) -> Iterator[Candidate]:
    marks = re.findall(rf"(?m)^(?=.*[^\W_]).*?{_CELL % _EMPTY}", section.text[:HEAD])  # one in each row
    for mark, count in Counter(marks).most_common(1):
        section = section.sub(_CELL % re.escape(mark), ".") if count > 2 else section
    section = data_only(section)
    for aside in texts(section.asides) if section.structured else []:
        if aside.text in section.marked and ":" not in aside.text:
            raise section.unreadable(aside.line, aside.text, "it is not a class or an edge")
    sample = Section(sample_of(section.text)[1:], names=section.names)
    plain, labelled = [Sampled("\n" + sample.text, lambda: section)], []
    whole = cache(lambda: list(with_row_labels(section)))
    for k, found in enumerate(with_row_labels(sample)):
        labelled.append(Sampled("\n" + found.text, partial(lambda k: [*whole()[k:], section][0], k)))
    # `F1 12 34` has a label, though F1 could be an edge; `1 2 3` need not have one.
    for text in plain + labelled if re.match(r"\W*[0-9]", sample.text) else labelled + plain:
        for notation in NOTATIONS:
            yield from notation.text(notation.name, text) if notation.text else []


_CELL, _EMPTY = r"(?<![^\s,;|&])(?<![=:] )(%s)(?![^\s,;|&])", r"_++|[∅×□]|xx|XX|NA|\{\}|\.\."
_TUPLE = f"{OPEN}({SIGNED}){COMMA}({SIGNED}){CLOSE}"
_WORDS, _ROWS = ("decomposition", "code"), ("code", "latin", "oa")
_alone = partial(EdgeReader, in_cells=False)
NOTATIONS = [
    Notation("words", _WORDS, cells.words),
    Notation("subscripts", _WORDS, EdgeReader(f"({SYMBOL})_({SYMBOL})", (IN_BRACKETS, APART, LOOSELY), True)),
    Notation("tuples", _WORDS, EdgeReader(_TUPLE, (IN_BRACKETS, f"(%s){DASH}(%s)"), certain=True)),
    Notation("quadruples", text=_alone(f"({SIGNED}){COMMA}({SIGNED}){END}", (IN_BRACKETS,))),
    Notation("pairs", text=_alone(f"(-?(?:{POINT})){END}", (IN_BRACKETS,))),
    Notation("tuples", text=_alone(_TUPLE, (r"(%s)\s*+[,;&]?+\s*+(%s)",))),
    Notation("dotted", text=EdgeReader(f"({SYMBOL})[.:^]({SYMBOL})")),
    Notation("dashes", text=_alone(f"({POINT})", (bare(DASH), bare(":"), bare("/")))),
    Notation("spaced", KINDS, _alone(f"({POINT})", (SPACED,))),
    Notation("run-together", KINDS, _alone(rf"({INFINITY}|[^\W_])", (bare("(?:(?<=∞) | (?=∞))??"),))),
    Notation("quadruples", text=_alone(f"({SYMBOL}){CELL_GAP}({SYMBOL})", (bare(CELL_GAP),))),
    Notation("glued", text=_alone(rf"([0-9]{{1,12}}|{INFINITY}|{LETTER})([0-9]++|{LETTER}){END}")),
    Notation("two-rows", text=partial(cells.in_rows, cells.from_two_rows)),
    Notation("coloured", text=partial(cells.in_rows, cells.from_colours)),
    Notation("colour-table", section=cells.as_table),
    Notation("colour-map", section=partial(cells.as_map, _in_text)),
    Notation("columns"),
    Notation("fixed-width", _ROWS),
    Notation("supports", ("code",)),
    Notation("triples", ("latin",)),
    Notation("one-line", ("latin",)),
    Notation("oapackage", ("oa",)),
]
"""Between readings that are equally like a design, the earlier wins."""


def require_notation(name: str | None, kind: str) -> None:
    names = list(dict.fromkeys(notation.name for notation in NOTATIONS if kind in notation.kinds))
    if name not in (None, *names):
        raise BadInput(f"with --as {kind}, --notation is one of {', '.join(names)}, not {name!r}")


def candidates(section: Section, asked: str | None) -> Iterator[Candidate]:
    """Yield the ways to read a section as edges, the likelier first."""
    if not section.nest and not section.structured and (sheet := read_sheet(section)):
        listing, name = _labelled(sheet)
        yield Candidate(name if name == asked else "columns", 1, lambda: listing)
        return
    for notation in NOTATIONS:
        yield from notation.section(notation.name, section) if notation.section else []
    for found in cells.in_lists(section) if section.nest else []:
        yield replace(found, read=partial(lambda read: _labelled(read())[0], found.read))
    yield from _in_text(section) if section.text else []
    if not section.nest and len(re.findall(_CELL % "[xX0]" + r"\W+?[^\s,;|&]{2}", section.text[:HEAD])) > 1:
        marks = re.finditer(_CELL % "[xX0]", section.text)  # they could be points, so they are listed
        yield from _in_text(section.edited(Edit(*mark.span(), ".") for mark in marks))


def _labelled(listing: Listing) -> tuple[Listing, str]:
    """If most cells hold a vertex such as `3_1`, cut them up. Also return the name of their notation."""
    for notation in NOTATIONS:
        if isinstance(reader := notation.text, EdgeReader) and reader.in_cells:
            fitting = sum(not a and bool(re.fullmatch(reader.vertex, x)) for x, a in listing.points)
            if 2 * fitting > len(listing.points):
                return listing.labelled(reader.vertex).canonical(), notation.name
    return listing, listing.notation
