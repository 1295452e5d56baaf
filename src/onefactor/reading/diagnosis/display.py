"""This module shows how a file was read: each line with the role of each character, then the objects."""

import re
from collections.abc import Iterator
from unicodedata import east_asian_width

import numpy as np

from onefactor.reading import limits
from onefactor.reading.diagnosis.judging import Judged
from onefactor.reading.kinds.codes import Code
from onefactor.reading.kinds.partition import Partition
from onefactor.reading.kinds.squares import Squares
from onefactor.reading.section import Section
from onefactor.reading.tracing import Role

LEGEND = "Marks: d is data, h a heading, c a comment, and ^ ignored text. The rest is syntax."
_MARKS = {Role.DATA: "d", Role.HEADING: "h", Role.COLUMN: "^", Role.IGNORED: "^", Role.COMMENT: "c"}


def marked(section: Section) -> Iterator[str]:
    limits.within(len(section.source), limits.SHOWN, "the number of characters for --show-reading")
    for number, line in enumerate(section.lines, section.line):
        if line.strip():
            marks = map(_mark, line, section.trace(number).roles())
            yield f"{number:>5} | " + line.replace("\t", " ")
            yield f"{'':>5} | {''.join(marks)}".rstrip()


def _mark(character: str, role: int) -> str:
    mark = " " if role == Role.DATA and not re.match(r"\w|∞", character) else _MARKS.get(Role(role), " ")
    return mark * 2 if east_asian_width(character) in "WF" else mark


def understood(judged: Judged) -> Iterator[str]:
    checked, found = judged
    yield f"Understood as ({checked.format}):"
    if isinstance(found, Partition):
        for number, rows in enumerate(np.split(np.arange(len(found.edges)), np.cumsum(found.sizes)[:-1])):
            yield f"  class {found.class_name(number)}: " + ", ".join(map(found.written, rows.tolist()))
    elif isinstance(found, Code):
        symbols = ["0", *found.labels.names, "?"]
        yield from ("  " + " ".join(symbols[entry] for entry in word) for word in found.words.tolist())
    elif found:
        tables = [square.cells for square in found.squares] if isinstance(found, Squares) else [found.cells]
        for number, table in enumerate(tables):
            yield from [""] if number else []
            yield from ("  " + " ".join(found.symbols[cell] for cell in row) for row in table.tolist())
