"""The part of a source that stands under one header, as each step of the reading hands it on."""

import re
from dataclasses import dataclass, field

from onefactor.reading.nested import Nest
from onefactor.reading.units import SideText

# Decoding removes all control characters, so these can stand for what the steps take out of the text.
LABEL, TEXT, RULE, ROW_END, COMMENT = "\x03", "\x04", "\x1d", "\x1e", "\x1f"
MARK_DIGITS = "".join(map(chr, range(0x10, 0x1A)))
MARK = re.compile(f"[{LABEL}{TEXT}]([{MARK_DIGITS}]*+)")
_TO_MARK, _FROM_MARK = str.maketrans("0123456789", MARK_DIGITS), str.maketrans(MARK_DIGITS, "0123456789")

HEAD = 1 << 14
"""So many characters from the start of a text are enough to see its habits."""


@dataclass(frozen=True)
class Section:
    text: str
    line: int = 1
    """The number of the first line, or 0 for Python values."""
    header: dict[str, int] = field(default_factory=dict)
    kind: str | None = None
    style: str = ""
    """What the data were wrapped in, such as "LaTeX" or "JSON"."""
    strict: bool = False
    """Whether only the brackets say what belongs together."""
    nest: Nest | None = None
    """The data, if they came as lists."""
    asides: tuple[SideText, ...] = ()
    notes: tuple[str, ...] = ()
    unfinished: bool = False
    """Whether the text ends as a truncated file would."""
    names: dict[int, str] = field(default_factory=dict)
    """The names of points, by the one letter that stands for each in the text."""
    marked: dict[str, int] = field(default_factory=dict)
    """The number in the mark of each label and title."""

    def mark(self, kind: str, text: str) -> str:
        """What stands in the text for a LABEL, which may name a class, or for other TEXT."""
        return kind + str(self.marked.setdefault(text, len(self.marked))).translate(_TO_MARK)


def marked_numbers(text: str) -> list[int]:
    return [int(digits.translate(_FROM_MARK)) for digits in MARK.findall(text)]


def quoted(text: str) -> str:
    shown = " ".join(MARK.sub(" ", text[:200]).split())
    return f'"{shown[:40]}{"..." * (len(shown) > 40)}"'
