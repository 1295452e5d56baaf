"""Cutting a text at its headers, or a JSON text into its documents."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from onefactor.core.errors import BadInput

from . import headers, limits
from .markup import plain
from .prose import is_title

_DECODER = json.JSONDecoder()
_JSON_START = re.compile(r'\s*+(?:(?:```|//).*+\s*+)*+(?:\[\s*+)?(?=\{\s*+")')
_BETWEEN = re.compile(r"[\s,:]*+")
_NUMERIC_TABLE = re.compile(r"\[\s*+\[[][0-9, \n]*+")
_CONTENT = re.compile(r"^[ \t]*+[^\s#%]", re.M)
_DATA_KEYS = {"classes", "factors", "words", "codewords", "squares", "rows", "array"}


@dataclass(frozen=True)
class Section:
    """Text under one header. `line` is the number of its first line."""

    text: str
    line: int = 1
    header: dict[str, int] = field(default_factory=dict)
    kind: str | None = None
    container: str = ""
    """Set for JSON and Python values, in which only the brackets say what belongs together."""
    names: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()


def sections(text: str) -> list[Section]:
    start = _JSON_START.match(text)
    found = list(islice(_documents(text, start.end()) if start else _under_headers(text), limits.OBJECTS + 1))
    limits.within(len(found), limits.OBJECTS, "the number of objects")
    return found


def _under_headers(text: str) -> Iterator[Section]:
    """Headers with only comments between them count as one."""
    section, start = Section(""), 0
    last_line = text.find("\n", max(text.rfind("="), text.rfind(":"), 0))  # that could be a header
    for match in headers.HEADER.finditer(text, 0, len(text) if last_line < 0 else last_line):
        body = text[start : match.start()]
        line = section.line + body.count("\n")
        if _CONTENT.search(body) and (section.header or _has_data(body)):
            yield replace(section, text=body)
            section = Section("")
        else:
            section = replace(section, titles=(*section.titles[:100], body))
        header = headers.merge(section.header, headers.settings(match[0]))
        kind = match["kind"].lower() if match["kind"] else section.kind
        section, start = replace(section, line=line, header=header, kind=kind), match.end()
    yield replace(section, text=text[start:])


def _has_data(body: str) -> bool:
    """Is the text before the first header more than titles?"""
    return not all(is_title(line) for line in plain(body).text.split("\n"))


def _documents(text: str, position: int) -> Iterator[Section]:
    """One object, a list of objects, or one object a line."""
    closing = "]" * text[:position].rstrip().endswith("[")
    line, counted = 1, 0
    try:
        while text.startswith("{", position):
            start = position
            members, position = _members(text, position)
            line, counted = line + text.count("\n", counted, start), start
            yield _document(text, start, position, line, members)
            position = _skip(text, position)
        if "".join(text[position:].split()).removesuffix("```") != closing:
            raise json.JSONDecodeError("Expecting an object or the end", text, position)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "the JSON stops early: the file is truncated" if cut else f"broken JSON: {error.msg}"
        raise BadInput(f"line {error.lineno}: {cause}") from None


def _skip(text: str, position: int) -> int:
    match = _BETWEEN.match(text, position)
    return match.end() if match else position


_Member = tuple[str, Any, int, int]


def _members(text: str, position: int) -> tuple[list[_Member], int]:
    """Each key and value with the place of the value, which `json.loads` would not tell."""
    members = []
    position = _skip(text, position + 1)
    while not text.startswith("}", position):
        key, position = _value(text, position)
        start = _skip(text, position)
        value, position = _numeric_table(text, start) or _value(text, start)
        members.append((str(key).strip().lower(), value, start, position))
        position = _skip(text, position)
    return members, position + 1


def _numeric_table(text: str, position: int) -> tuple[Any, int] | None:
    """Step over lists of lists of numbers without building them: the tokeniser reads them later."""
    match = _NUMERIC_TABLE.match(text, position)
    if match and match[0].count("[") == match[0].count("]"):
        return [[]], position + len(match[0].rstrip(", \n"))
    return None


def _value(text: str, position: int) -> tuple[Any, int]:
    try:
        return _DECODER.raw_decode(text, position)
    except json.JSONDecodeError:
        raise
    except (ValueError, RecursionError):
        raise json.JSONDecodeError("a number or a nesting is too large", text, position) from None


def _is_table(value: Any) -> bool:
    """Could this hold edges or rows? A flat list, or an object of flat values, is taken for metadata."""
    if isinstance(value, dict):
        return any(isinstance(item, list) and _is_table(item) for item in value.values())
    return isinstance(value, list) and any(isinstance(item, list) or _is_table(item) for item in value)


def _document(text: str, start: int, stop: int, line: int, members: list[_Member]) -> Section:
    tables = [m for m in members if _is_table(m[1]) or (m[0] in _DATA_KEYS and isinstance(m[1], list | dict))]
    known = [key for key, *_ in tables if key in _DATA_KEYS]
    if len(tables) > 1 and known:
        raise BadInput(
            f'line {line}: both "{tables[0][0][:30]}" and "{tables[1][0][:30]}" hold data: keep one'
        )
    if len(tables) != 1:  # the keys may be the names of the classes
        return Section(text[start:stop], line, container="JSON")
    rest = {key: value for key, value, *_ in members}
    header = headers.merge({}, (m[:2] for m in members if m is not tables[0] and m[1] is not None))
    kind = str(rest.get("kind")).lower()
    names = rest.get("names")
    _, _, first, last = tables[0]
    return Section(
        text[first:last],
        line + text.count("\n", start, first),
        header,
        kind if kind in headers.KINDS else None,
        "JSON",
        tuple(str(name)[:60] for name in names) if isinstance(names, list) else (),
    )
