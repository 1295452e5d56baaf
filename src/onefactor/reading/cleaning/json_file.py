"""JSON: one object, a list of objects, one object a line, or the lists alone."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning import settings
from onefactor.reading.nested import as_text, nest_of
from onefactor.reading.options import KINDS
from onefactor.reading.section import Section
from onefactor.reading.units import SideText

_STRING = r'"(?:[^"\\\n]|\\.)*+"'
_START = re.compile(r'\s*+(?:(?:```|//).*+\s*+)*+(?:\[\s*+)?(?=\{\s*+")')
_LISTS = re.compile(r'\s*+\[\s*+\[\s*+\[\s*+["\[0-9]')
_LAX = re.compile(rf"({_STRING})|//.*|/\*(?s:.*?)\*/|,(?=\s*+[\]}}])")
_BETWEEN = re.compile(r"[\s,:]*+")
_DATA_KEYS = {"classes", "factors", "words", "codewords", "squares", "rows", "array"}
_IN_LEAF = bytes(byte not in b"[]{}, \t\n" for byte in range(256))


class _Member(NamedTuple):
    key: str
    value: Any
    start: int
    stop: int


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) < len(pairs):
        raise BadInput("a JSON object has a key twice")
    return dict(pairs)


_DECODER = json.JSONDecoder(object_pairs_hook=_unique)


def values_section(values: object) -> Section:
    """Its line is 0, since lines mean nothing to the caller."""
    if isinstance(values, bytes | bytearray) or not isinstance(values, Iterable):
        raise BadInput(f"cannot check {type(values).__name__}: give a design, a path or nested lists")
    names = tuple(map(str, values)) if isinstance(values, Mapping) else ()
    nest = nest_of(values, names)
    return Section(as_text(nest), 0, style="Python values", strict=True, nest=nest)


def json_sections(text: str) -> Iterator[Section]:
    """Nothing, if the text is not JSON. Comments and trailing commas are put up with."""
    if start := _START.match(text):
        yield from _documents(text, start.end())
    elif _LISTS.match(text):
        with suppress(ValueError, RecursionError):
            yield _with_lists(Section(text, style="JSON"), _DECODER.decode(text), ())


def _documents(text: str, position: int) -> Iterator[Section]:
    closing = "]" * text[:position].rstrip().endswith("[")
    if "/" in text or re.search(r",\s*+[\]}]", text):
        text = _LAX.sub(lambda match: match[1] or re.sub(".", " ", match[0]), text)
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


def _members(text: str, position: int) -> tuple[list[_Member], int]:
    """Each key and value with the place of the value, which `json.loads` would not tell."""
    members = []
    position = _skip(text, position + 1)
    while not text.startswith("}", position):
        key, position = _value(text, position)
        start = _skip(text, position)
        value, position = _value(text, start)
        members.append(_Member(str(key).strip(), value, start, position))
        position = _skip(text, position)
    return members, position + 1


def _value(text: str, position: int) -> tuple[Any, int]:
    try:
        return _DECODER.raw_decode(text, position)
    except (json.JSONDecodeError, BadInput):
        raise
    except (ValueError, RecursionError):
        raise json.JSONDecodeError("a number or a nesting is too large", text, position) from None


def _is_table(value: Any) -> bool:
    """Could this hold edges or rows? A flat list, or an object of flat values, is taken for metadata."""
    if isinstance(value, dict):
        return any(isinstance(item, list) and _is_table(item) for item in value.values())
    return isinstance(value, list) and any(isinstance(item, list) or _is_table(item) for item in value)


def _document(text: str, start: int, stop: int, line: int, members: list[_Member]) -> Section:
    known = [m for m in members if m.key.lower() in _DATA_KEYS and isinstance(m.value, list | dict)]
    tables = [m for m in members if m in known or _is_table(m.value)]
    if len(tables) > 1 and known:
        raise BadInput(
            f'line {line}: both "{tables[0].key[:30]}" and "{tables[1].key[:30]}" hold data: keep one'
        )
    if len(tables) != 1:  # the keys may be the names of the classes
        whole = Section(text[start:stop], line, style="JSON", strict=True)
        if not all(isinstance(m.value, list) for m in members):
            return whole
        return _with_lists(whole, [m.value for m in members], tuple(m.key for m in members))
    [table] = tables
    rest = {m.key.lower(): m.value for m in members if m is not table}
    header = settings.merge({}, (m[:2] for m in members if m is not table and m.value is not None))
    kind, names = (
        str(rest.get("kind")).lower(),
        rest.pop("names", table.value if isinstance(table.value, dict) else ()),
    )
    said = [f"{key.replace('_', ' ')} {value}" for key, value in rest.items() if value and key not in header]
    section = Section(
        text[table.start : table.stop],
        line + text.count("\n", start, table.start),
        header,
        kind if kind in KINDS else None,
        "JSON",
        strict=True,
        asides=tuple(
            SideText(line, remark.replace("[", "(").replace("]", ")")) for remark in [table.key, *said]
        ),
    )
    return _with_lists(
        section,
        table.value,
        tuple(str(name)[:60] for name in names) if isinstance(names, list | dict) else (),
    )


def _with_lists(section: Section, value: Any, names: tuple[str, ...]) -> Section:
    """Records, such as {"name": "A", "edges": [...]}, stay text: their keys are labels."""
    text = section.text
    if "{" in text[1:]:
        return section
    if '"' in text:
        text = re.sub(
            rf"{_STRING}(\s*+:)?", lambda match: "\n" * match[0].count("\n") if match[1] else "0", text
        )
    nest = nest_of(
        value, names, _lines_of_leaves(text) + section.line, ", " if re.search(r",\s", text[:200]) else ","
    )
    return replace(section, text=section.text if '"' in section.text and as_text(nest) else "", nest=nest)


def _lines_of_leaves(text: str) -> Array:
    data = text.encode()
    inside = np.frombuffer(data.translate(_IN_LEAF), np.int8)
    starts = np.flatnonzero(inside[1:] > inside[:-1])
    return np.searchsorted(
        np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n")), starts, "right"
    ).astype(np.int32)
