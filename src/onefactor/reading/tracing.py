"""This module traces each character of a cleaned line back to the file, and gives it a role.

Ignored text is computed here and nowhere else. Every character starts as ignored, and loses that role
only if a step declares it to be syntax, a comment or a heading, or if it reaches the reader as data.
"""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator
from enum import IntEnum
from itertools import takewhile
from typing import NamedTuple


class Role(IntEnum):
    """Where the spans of two roles overlap, the later role holds."""

    DATA = 1
    SYNTAX = 2
    HEADING = 3
    COLUMN = 4
    """A cell of an ignored column, which is reported once, by its heading."""
    IGNORED = 5
    COMMENT = 6


class Edit(NamedTuple):
    """An edit replaces a span of a text, and says what role that span had."""

    start: int
    stop: int
    new: str = ""
    role: Role = Role.IGNORED


Rewrite = Callable[[int, str], Iterable[Edit]]
"""A step's edits in one line, given the line's number and its text between two line breaks."""
Replacement = str | Callable[[re.Match[str]], str]

_SYMBOL = re.compile(r"\w|∞")
_UNMARKED = re.compile(r"[^\x00-\x08\n-\x1f]++")
_IGNORED = re.compile(b"%c(?:[%c%c]*%c)?" % (Role.IGNORED, Role.SYNTAX, Role.IGNORED, Role.IGNORED))


def substitution(pattern: re.Pattern[str], replacement: Replacement, role: Role) -> Rewrite:
    """Describe `pattern.sub` as edits, which leave out the characters that it keeps."""

    def edits(_: int, line: str) -> Iterator[Edit]:
        for match in pattern.finditer(line):
            new = match.expand(replacement) if isinstance(replacement, str) else replacement(match)
            if new and (kept := line.find(new, *match.span())) >= 0:
                yield Edit(match.start(), kept, "", role)
                yield Edit(kept + len(new), match.end(), "", role)
            else:
                same = sum(takewhile(bool, map(str.__eq__, match[0], new)))
                yield Edit(match.start() + same, match.end(), new[same:], role)

    return edits


class Trace:
    """A trace repeats the steps on one line. It is slow, so only lines that need it are traced."""

    def __init__(self, line: str, number: int, steps: Iterable[Rewrite]) -> None:
        self.line = line
        text = f"\n{line}\n"
        starts, stops = array("i", [0, *range(len(line) + 1)]), array("i", [*range(len(line) + 1), len(line)])
        self.stages = [(text, starts, stops)]
        """The line after each step, with the span of the file's line that each character stands for."""
        self.spans: list[tuple[Role, int, int]] = []
        for step in steps:
            pieces, new_starts, new_stops, done = [], array("i"), array("i"), 0
            for start, stop, new, role in step(number, text):
                first, last = starts[min(start, len(text) - 1)], stops[min(stop, len(text)) - 1]
                if stop > start and (role != Role.SYNTAX or not _SYMBOL.search(new)):
                    self.spans.append((role, first, last))
                pieces += [text[done:start], new]
                new_starts += starts[done:start] + array("i", [first]) * len(new)
                new_stops += stops[done:start] + array("i", [last]) * len(new)
                done = stop
            if pieces:
                text = "".join([*pieces, text[done:]])
                starts, stops = new_starts + starts[done:], new_stops + stops[done:]
                self.stages.append((text, starts, stops))
        self.spans += [(Role.DATA, starts[m.start()], stops[m.end() - 1]) for m in _UNMARKED.finditer(text)]

    def roles(self) -> bytearray:
        """Return the role of each character of the file's line."""
        roles = bytearray([Role.IGNORED]) * len(self.line)
        for role, start, stop in sorted(self.spans):
            roles[start:stop] = bytes([role]) * (stop - start)
        return roles

    def ignored(self) -> list[str]:
        """Return the stretches of the line that nothing has used."""
        found = (self._closed(*match.span()).strip(", ;\t") for match in _IGNORED.finditer(self.roles()))
        return [text for text in found if text]

    def written(self, piece: str) -> str:
        """Return the file's own text for a piece of the cleaned line."""
        for text, starts, stops in reversed(self.stages):
            if piece and (place := text.find(piece)) >= 0:
                return self._closed(starts[place], stops[place + len(piece) - 1])
        return piece

    def _closed(self, start: int, stop: int) -> str:
        """Widen a span over the braces and dollar signs next to it that it needs to be balanced."""
        text, after = self.line[start:stop], self.line[stop : stop + 20]
        text += "}" * min(text.count("{") - text.count("}"), len(after) - len(after.lstrip("}")))
        if text.count("$") % 2 and self.line.startswith("$", start + len(text)):
            return text + "$"
        return "$" + text if text.count("$") % 2 and self.line[start - 1 : start] == "$" else text
