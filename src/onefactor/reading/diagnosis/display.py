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
    for index, line in enumerate(section.lines):
        if line.strip():
            marks = (
                (_MARKS.get(Role(role), " ") if role != Role.DATA or re.match(r"\w|∞", character) else " ")
                * (2 if east_asian_width(character) in "WF" else 1)
                for character, role in zip(line, section.trace(index).roles(), strict=True)
            )
            yield f"{section.line + index:>5} | " + line.replace("\t", " ")
            yield f"{'':>5} | {''.join(marks)}".rstrip()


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
        for number, table in enumerate(found.squares if isinstance(found, Squares) else [found]):
            yield from [""] if number else []
            yield from ("  " + " ".join(found.symbols[cell] for cell in row) for row in table.cells.tolist())
