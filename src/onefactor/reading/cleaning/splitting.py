"""This module cuts a file into sections, at its headers or between its JSON documents."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from onefactor.reading import limits
from onefactor.reading.cleaning import settings
from onefactor.reading.cleaning.characters import limit_nesting, selected
from onefactor.reading.cleaning.comments import comments_in, require_no_directive
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.json_file import json_sections
from onefactor.reading.cleaning.macros import Macros, expanded, macros_in
from onefactor.reading.cleaning.markup import printed
from onefactor.reading.options import Options
from onefactor.reading.section import COMMENT, Section
from onefactor.reading.tracing import Edit


def sections(text: str, options: Options) -> list[Section]:
    """Macros apply even if they are defined outside the lines that are selected."""
    macros, line = macros_in(text), 1
    if ranges := options.ranges:
        text, line = selected(text, ranges), ranges[0][0]
    limit_nesting(text)
    found = list(islice(json_sections(text, line, options.kind), limits.OBJECTS + 1))
    found = found or list(islice(_under_headers(text, line, options.kind, macros), limits.OBJECTS + 1))
    limits.within(len(found), limits.OBJECTS, "the number of objects")
    return [printed(section) for section in found]


def _under_headers(text: str, line: int, asked: str | None, macros: Macros) -> Iterator[Section]:
    """Headers with only comments between them count as one. A title belongs to the header below it."""
    comments = comments_in(text, line)
    spans = (edit._replace(new=COMMENT * (edit.stop - edit.start)) for edit, _ in comments)
    bare, section, start, seen = Section(text).edited(spans).text, Section(line=line), 0, 0
    headers: list[re.Match[str]] = []

    def until(stop: int) -> Section:
        first, last = (
            bisect_left(comments, end, key=lambda comment: comment[0].start) for end in (start, stop)
        )
        edits = [edit for edit, _ in comments[first:last]]
        for header in headers:
            role = settings.role_of(dict(settings.settings_of(header[0])), section.kind or asked)
            edits.append(Edit(*header.span(), "", role))
        found = replace(section, text=text[start:stop], source=text[start:stop], marked={}).edited(
            (edit._replace(start=edit.start - start, stop=edit.stop - start) for edit in edits),
            (aside for _, aside in comments[first:last] if not aside.text.startswith("\\")),
        )
        require_no_directive(found := expanded(found, macros))
        return found

    last_line = bare.find("\n", max(bare.rfind("="), bare.rfind(":"), 0))  # that could be a header
    for match in settings.HEADER.finditer(bare, 0, len(bare) if last_line < 0 else last_line):
        if bare[seen : match.start()].strip():
            ended = until(match.start())
            if headers or re.search(r"\w", data_only(printed(ended)).text):
                yield ended
                section, start, headers = (
                    Section(line=ended.line + ended.source.count("\n")),
                    match.start(),
                    [],
                )
        header = settings.merge(section.header, settings.settings_of(match[0]))
        section = replace(
            section, header=header, kind=match["kind"].lower() if match["kind"] else section.kind
        )
        headers.append(match)
        seen = match.end()
    yield until(len(text))
