"""This module turns a file into text that has no control characters, and applies the limits on size."""

import re

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.core.text import text_of
from onefactor.reading import limits

_CONTAINERS = {
    b"%PDF-": "a PDF: paste the table into a text file",
    b"PK\x03\x04": "a zip archive, a workbook or a Word file: save it as CSV or plain text",
    b"\xd0\xcf\x11\xe0": "a workbook or a Word file: save it as CSV or plain text",
    b"{\\rtf": "rich text: save it as plain text",
    b"\x1f\x8b": "compressed: unpack it first",
}
_INVISIBLE = re.compile("\x1b\\[[0-9;]{0,20}m|[\x1a\xad\u200b-\u200f\u2060\ufeff]")
_LINE_END = re.compile("[\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f]")


def decode(data: bytes) -> str:
    """Decode the file, unless it is in a format that is not plain text."""
    for start, what in _CONTAINERS.items():
        if data.startswith(start):
            raise BadInput(f"the file is {what}")
    limits.within(len(data), limits.FILE_BYTES, "the size of the file in bytes")
    text = text_of(data)
    if not text.replace("\n", "").replace("\t", "").isprintable():
        text = _CONTROL.sub("\ufffd", _LINE_END.sub("\n", _INVISIBLE.sub("", text)))
    if not text or text.isspace():
        raise BadInput("the file is empty")
    limits.within(text.count("\n"), limits.LINES, "the number of lines")
    return text


def selected(text: str, ranges: list[tuple[int, int]]) -> str:
    """Return the text from the first range of lines to the last. The lines between ranges become empty."""
    lines = text.removesuffix("\n").split("\n")
    if ranges[-1][0] > len(lines):
        raise BadInput(f"--lines asks for line {ranges[-1][0]:,}, but the file ends at line {len(lines):,}")
    kept = [""] * min(len(lines), max(last for _, last in ranges))
    for first, last in ranges:
        kept[first - 1 : last] = lines[first - 1 : last]
    return "\n".join(kept[ranges[0][0] - 1 :]) + "\n"


def limit_nesting(text: str) -> None:
    steps = bytes(1 if byte in b"([{" else 255 for byte in range(256))
    others = bytes(byte for byte in range(256) if byte not in b"()[]{}")
    depth = 0
    for start in range(0, len(text), 1 << 20):
        brackets = text[start : start + (1 << 20)].encode("ascii", "ignore").translate(steps, others)
        # Labels such as `1)` close what was never opened, and must not pay for later brackets.
        walk = np.concatenate([[depth], np.frombuffer(brackets, np.int8)]).cumsum()
        walk -= np.minimum(np.minimum.accumulate(walk), 0)
        limits.within(int(walk.max()), limits.NESTING, "the nesting of brackets")
        depth = int(walk[-1])
