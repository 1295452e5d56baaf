"""Cutting a text at its headers."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from onefactor.reading import limits
from onefactor.reading.cleaning import settings
from onefactor.reading.cleaning.comments import without_comments
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.json_file import json_sections
from onefactor.reading.cleaning.markup import printed
from onefactor.reading.section import Section

_CONTENT = re.compile(r"[^\s]")


def sections(text: str) -> list[Section]:
    found = list(islice(json_sections(text), limits.OBJECTS + 1))
    found = found or list(islice(_under_headers(text), limits.OBJECTS + 1))
    limits.within(len(found), limits.OBJECTS, "the number of objects")
    return [printed(section) for section in found]


def _under_headers(text: str) -> Iterator[Section]:
    """Headers with only comments between them count as one. So does a title with the header below it."""
    text, comments = without_comments(text)
    section, start, given = Section(""), 0, 0
    last_line = text.find("\n", max(text.rfind("="), text.rfind(":"), 0))  # that could be a header
    for match in settings.HEADER.finditer(text, 0, len(text) if last_line < 0 else last_line):
        body = text[start : match.start()]
        line = section.line + body.count("\n")
        if _CONTENT.search(body):
            above = bisect_left(comments, line, key=lambda comment: comment.line)
            ended = replace(section, text=body, asides=(*section.asides, *comments[given:above]))
            titles = None if section.header else data_only(printed(ended))
            if titles and not re.search(r"\w", titles.text):
                section = replace(section, asides=titles.asides)
            else:
                yield ended
                section = Section("")
            given = above
        header = settings.merge(section.header, settings.settings_of(match[0]))
        kind = match["kind"].lower() if match["kind"] else section.kind
        section, start = replace(section, line=line, header=header, kind=kind), match.end()
    yield replace(section, text=text[start:], asides=(*section.asides, *comments[given:]))
