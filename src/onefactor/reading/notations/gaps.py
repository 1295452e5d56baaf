"""A gap lies between two edges or rows. It may hold punctuation and marks, but never a symbol."""

import re
from typing import NamedTuple

from onefactor.reading import units
from onefactor.reading.section import COMMENT, LABEL, MARK, ROW_END, RULE, TEXT

_OPEN = "([{"
_FILLER = " \t,;|/&.*+-`~•·\\=_:" + ROW_END
_BREAK = re.compile(f"[\n{ROW_END}]")
_BRACKETS = re.compile(r"[()\[\]{}]")
_MARKS = re.compile(f"[{LABEL}{TEXT}]")
_STRAY = re.compile(r"[^\0- ,;|/&.*+~•·\\=_:()\[\]{}<>^∪∅-]|\.\.|\. \. \.|···|(?<!-)-\Z")
EMPTY_SET = re.compile(r"[(\[{] *+[)\]}]|∅")


class Unreadable(Exception):
    """A gap holds a stray. The arguments are how many lines into the gap it is, its text, and advice."""


class Gap(NamedTuple):
    marks: int
    lowest: int
    """How far the depth of brackets falls, and `net` where it ends."""
    net: int
    indent: int
    steps: int
    height: int
    named: bool
    """Whether its last mark is a label for what follows."""


def read_gap(text: str, separator: str, row_end: str) -> Gap:
    r"""Describe a gap. `separator` stands between the cells of a table.

    >>> read_gap("}\n\x03 {", "&", "\n").marks == units.LINE | units.NAME | units.BRACKET
    True
    """
    if stray := _STRAY.search(text):
        advice = {".": "write it all out", "·": "write it all out", "-": "a symbol cannot be negative"}
        shown = _BREAK.split(text[stray.start() :], 1)[0].strip(_FILLER + "([{") or stray[0]
        raise Unreadable(text.count("\n", 0, stray.start()), shown, advice.get(stray[0][0], ""))
    text = MARK.sub(lambda mark: mark[0][0], text)
    lines, rows = text.split("\n"), _BREAK.split(text)
    lowest = net = 0
    for bracket in _BRACKETS.findall(text):
        net += 1 if bracket in _OPEN else -1
        lowest = min(lowest, net)
    *marked, after = _MARKS.split(text)
    opened = sum(map(after.count, _OPEN))
    named = bool(marked) and text[-len(after) - 1] == LABEL and opened < 2
    blank = sum(not line.strip(_FILLER) for line in lines[1:-1])
    below = text[len(rows[0]) :]
    marks = (
        units.LINE * (len(lines) > 1)
        | units.ROW * (ROW_END in text)
        | units.CONTINUED * rows[0].rstrip(" \t" + COMMENT + RULE).endswith((",", "&", "\\"))
        | units.BLANK * (blank > 0)
        | units.WIDE * (blank > 1)
        | units.TITLE * any(map(_MARKS.search, rows[1:-1]))
        | units.COMMENT * (COMMENT in below or RULE in below)
        | units.NAME * (named and bool(opened or not _BREAK.search(after)))
        | units.BRACKET * (lowest < 0 or net > 0)
        | units.NEST * (lowest < -1)
        | units.BAR * any(sign in lines[0] for sign in ";|/")
        | units.COMMA * ("," in lines[0])
    )
    if "∪" in text and not marked:  # the two sets may make one class
        marks, lowest = units.UNION, min(0, net)
    cells = text.rpartition(row_end)[2]
    steps = cells.count(separator) if separator else len(re.findall(r"(?<!\S)[-.*·]++(?!\S)", cells)) + 1
    indent = len(rows[-1]) - len(rows[-1].lstrip(" \t&,;"))
    return Gap(marks, lowest, net, indent, steps, len(lines) - 1, named)
