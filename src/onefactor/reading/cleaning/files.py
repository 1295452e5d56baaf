"""This module takes a file from bytes to sections, which start at headers or at JSON documents."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.core.text import text_of
from onefactor.reading import limits
from onefactor.reading.cleaning import parameters
from onefactor.reading.cleaning.comments import require_no_directive, without_comments
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.json_file import json_sections
from onefactor.reading.cleaning.latex import expanded, macros_in
from onefactor.reading.cleaning.markup import printed
from onefactor.reading.options import Options
from onefactor.reading.section import Section
from onefactor.reading.tracing import Edit

_CONTAINERS = {
    b"%PDF-": "a PDF: paste the table into a text file",
    b"PK\x03\x04": "a zip archive, a workbook or a Word file: save it as CSV or plain text",
    b"\xd0\xcf\x11\xe0": "a workbook or a Word file: save it as CSV or plain text",
    b"{\\rtf": "rich text: save it as plain text",
    b"\x1f\x8b": "compressed: unpack it first",
}
_INVISIBLE = re.compile("\x1b\\[[0-9;]{0,20}m|[\x1a\xad\u200b-\u200f\u2060\ufeff]")
_LINE_END = re.compile("[\x0b\x0c\x85\u2028\u2029]")
_STEPS = bytes(1 if byte in b"([{" else 255 for byte in range(256))
_OTHERS = bytes(byte for byte in range(256) if byte not in b"()[]{}")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f]")


def decode(data: bytes) -> str:
    """Decode the file, unless it is in a format that is not plain text."""
    for start, what in _CONTAINERS.items():
        if data.startswith(start):
            raise BadInput(f"the file is {what}")
    limits.within(len(data), limits.FILE_BYTES, "the size of the file in bytes")
    text = text_of(data)
    if not text.encode().translate(None, bytes([9, 10, *range(32, 127)])).decode().isprintable():
        text = _CONTROL.sub("\ufffd", _LINE_END.sub("\n", _INVISIBLE.sub("", text)))
    if not text or text.isspace():
        raise BadInput("the file is empty")
    limits.within(text.count("\n"), limits.LINES, "the number of lines")
    return text


def _selected(text: str, ranges: list[tuple[int, int]]) -> str:
    """Return the text from the first range of lines to the last. The lines between ranges become empty."""
    lines = text.removesuffix("\n").split("\n")
    if ranges[-1][0] > len(lines):
        raise BadInput(f"--lines asks for line {ranges[-1][0]:,}, but the file ends at line {len(lines):,}")
    kept = [""] * min(len(lines), max(last for _, last in ranges))
    for first, last in ranges:
        kept[first - 1 : last] = lines[first - 1 : last]
    return "\n".join(kept[ranges[0][0] - 1 :]) + "\n"


def _limit_nesting(text: str) -> None:
    depth = 0
    for start in range(0, len(text), 1 << 20):
        brackets = text[start : start + (1 << 20)].encode("ascii", "ignore").translate(_STEPS, _OTHERS)
        # Labels such as `1)` close what was never opened, and must not pay for later brackets.
        walk = np.concatenate([[depth], np.frombuffer(brackets, np.int8)]).cumsum()
        walk -= np.minimum(np.minimum.accumulate(walk), 0)
        limits.within(int(walk.max()), limits.NESTING, "the nesting of brackets")
        depth = int(walk[-1])


def sections(text: str, options: Options) -> list[Section]:
    """Macros apply even if they are defined outside the lines that are selected."""
    macros, line = macros_in(text), 1
    if ranges := options.ranges:
        text, line = _selected(text, ranges), ranges[0][0]
    _limit_nesting(text)
    whole = Section(text, text, line)
    found = list(islice(json_sections(text, line, options.kind), limits.OBJECTS + 1))
    if not found:
        require_no_directive(whole := expanded(without_comments(whole), macros))
        found = list(islice(_under_headers(whole, options.kind), limits.OBJECTS + 1))
    limits.within(len(found), limits.OBJECTS, "the number of objects")
    return [printed(section) for section in found]


def _under_headers(whole: Section, asked: str | None) -> Iterator[Section]:
    """Headers with only comments between them count as one. A title belongs to the header below it."""
    text, section, start, seen = whole.text, whole, 0, 0
    headers: list[Edit] = []

    def until(stop: int) -> Section:
        lines = range(section.line, section.line + text.count("\n", start, stop) + (stop == len(text)))
        first, last = (bisect_left(whole.asides, (line,)) for line in (lines.start, lines.stop))
        part = slice(lines.start - whole.line, lines.stop - whole.line)
        source = "\n".join(whole.lines[part]) if stop - start < len(text) else whole.source
        found = replace(section, text=text[start:stop], source=source, asides=whole.asides[first:last])
        return replace(found, incomplete=frozenset(n for n in whole.incomplete if n in lines)).edited(headers)

    last_line = text.find("\n", max(text.rfind("="), text.rfind(":"), 0))  # that could be a header
    for match in parameters.HEADER.finditer(text, 0, len(text) if last_line < 0 else last_line):
        if text[seen : match.start()].strip():
            ended = until(match.start())
            if headers or re.search(r"\w", data_only(printed(ended)).text):
                yield ended
                section = replace(whole, line=ended.line_at(len(ended.text)), marked={})
                start, headers = match.start(), []
        given, kind = parameters.settings_of(match[0]), (match["kind"] or "").lower() or section.kind
        section = replace(section, header=parameters.merge(section.header, given), kind=kind)
        seen = match.end()
        role = parameters.role_of(dict(given), kind or asked)
        headers.append(Edit(match.start() - start, seen - start, "", role))
    yield until(len(text))
