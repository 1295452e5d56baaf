"""This module reads Python values, and JSON: one object, several objects, or the lists alone."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning import parameters, prose
from onefactor.reading.cleaning.borders import headings_among
from onefactor.reading.nested import as_text, is_list, nest_of
from onefactor.reading.options import KINDS
from onefactor.reading.section import Section, quoted
from onefactor.reading.tracing import Edit, Role
from onefactor.reading.units import SideText

_STRING = r'"(?:[^"\\\n]|\\.)*+"'
_START = re.compile(r'\s*+(?:(?:```\w*+|//.*+)\s*+)*+(?:\[\s*+)?(?=\{\s*+")')
_LISTS = re.compile(r'\s*+\[\s*+(?:\[\s*+\[\s*+["\[0-9]|\{\s*+"(?i:round|class|factor|day|week)"[^{}\[]*+\[)')
_LAX = re.compile(rf"({_STRING})|//.*|/\*(?s:.*?)\*/|,(?=\s*+[\]}}])")
_BETWEEN = re.compile(r"[\s,:]*+")
_DATA_KEYS = {"classes", "factors", "words", "codewords", "squares", "rows", "array"}
_AS_TEXT = str.maketrans("_[]", " ()")
_IN_LEAF = bytes(byte not in b"[]{}, \t\n" for byte in range(256))


class _Member(NamedTuple):
    key: str
    value: Any
    opening: int
    start: int
    stop: int
    """Where the member begins, and where its value starts and stops."""


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise BadInput(f"the JSON key {quoted(key)} comes twice in one object: rename or remove one")
    return dict(pairs)


_DECODER = json.JSONDecoder(object_pairs_hook=_unique)


def values_section(values: object) -> Section:
    """The section has line 0, since lines mean nothing to the caller."""
    if isinstance(values, bytes | bytearray) or not isinstance(values, Iterable):
        raise BadInput(f"cannot check {type(values).__name__}: give a design, a path or nested lists")
    if isinstance(values, Mapping) and not any(map(is_list, values.values())):
        # It gives a colour for each edge.
        values = {k: [edge for edge in values if values[edge] == k] for k in dict.fromkeys(values.values())}
    names = tuple(map(str, values)) if isinstance(values, Mapping) else ()
    nest = nest_of(values, names)
    return Section(text := as_text(nest), text, 0, style="Python values", structured=True, nest=nest)


def json_sections(text: str, line: int, kind: str | None) -> Iterator[Section]:
    """Yield nothing if the text is not JSON. Comments and trailing commas are allowed."""
    if start := _START.match(text):
        found = _documents(text, start.end(), line, kind)  # a list with a record for each class is one object
        yield from [Section(text, text, line, style="JSON")] if _LISTS.match(text) and all(found) else found
    elif _LISTS.match(text):
        with suppress(ValueError, RecursionError):
            yield _with_lists(Section(text, text, line, style="JSON"), _DECODER.decode(text), ())


def _documents(text: str, position: int, first: int, kind: str | None) -> Iterator[Section]:
    closing = "]" if text[:position].rstrip().endswith("[") else ""
    if "/" in text or re.search(r",\s*+[\]}]", text):
        text = _LAX.sub(lambda match: match[1] or re.sub(".", " ", match[0]), text)
    line, counted = first, 0
    try:
        while text.startswith("{", position):
            start = position
            members, position = _members(text, position)
            line, counted = line + text.count("\n", counted, start), start
            whole = Section(part := text[start:position], part, line, style="JSON", structured=True)
            yield _document(whole, members, kind)
            position = _skip(text, position)
        if "".join(text[position:].split()).removesuffix("```") != closing:
            raise json.JSONDecodeError("Expecting an object or the end", text, position)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "the JSON stops early: the file is truncated" if cut else f"broken JSON: {error.msg}"
        raise BadInput(f"line {error.lineno + first - 1}: {cause}") from None


def _skip(text: str, position: int) -> int:
    match = _BETWEEN.match(text, position)
    return match.end() if match else position


def _members(text: str, position: int) -> tuple[list[_Member], int]:
    """Return the members with their places in the object, which `json.loads` would not tell."""
    members, left, opening = [], position, position + 1
    while not text.startswith("}", position := _skip(text, opening)):
        key, position = _value(text, position)
        value, stop = _value(text, start := _skip(text, position))
        members.append(_Member(str(key).strip(), value, opening - left, start - left, stop - left))
        opening = stop
    _unique([member[:2] for member in members])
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
        edges = sum(bool(re.fullmatch(r"\W?\w\w? ?[-, ]? ?\w\w?\W?", key)) for key in value)
        return edges > 2 or any(isinstance(item, list) and _is_table(item) for item in value.values())
    return isinstance(value, list) and any(isinstance(item, list) or _is_table(item) for item in value)


def _document(whole: Section, members: list[_Member], asked: str | None) -> Section:
    known = [m for m in members if m.key.lower() in _DATA_KEYS and isinstance(m.value, list | dict)]
    tables = [m for m in members if m in known or _is_table(m.value)]
    if len(tables) > 1 and known:
        keys = " and ".join(quoted(member.key) for member in tables[:2])
        raise BadInput(f"line {whole.line}: both {keys} hold data: keep one")
    if len(tables) != 1:  # the keys may be the names of the classes
        if not all(isinstance(m.value, list) for m in members):
            return whole
        return _with_lists(whole, [m.value for m in members], tuple(m.key for m in members))
    [table] = tables
    rest = {m.key.lower(): m.value for m in members if m is not table}
    header = parameters.merge({}, (m[:2] for m in members if m is not table and m.value is not None))
    kind = said if (said := str(rest.get("kind")).lower()) in KINDS else None
    names = rest.get("names", table.value if isinstance(table.value, dict) else ())
    names = tuple(str(name)[:60] for name in names) if isinstance(names, list | dict) else ()
    edits = [Edit(0, 1, "", Role.SYNTAX), Edit(members[-1].stop, len(whole.text), "", Role.SYNTAX)]
    asides = []
    for m in members:
        key = m.key.lower()
        said = f"{m.key} {'' if m is table or key == 'names' else m.value}".translate(_AS_TEXT)
        used = (m is table and " " not in key) or (key == "kind" and kind) or prose.instruction_in(said)
        naming = key == "names" and len(names) == len(table.value)
        role = Role.HEADING if used or naming else parameters.role_of([key], kind or asked)
        edits.append(Edit(m.opening, m.start if m is table else m.stop, "", role))
        asides += [SideText(whole.line, said)] if m.value and key not in (*header, "names") else []
    return _with_lists(replace(whole.edited(edits, asides), header=header, kind=kind), table.value, names)


def _with_lists(section: Section, value: Any, names: tuple[str, ...]) -> Section:
    """Records, such as {"name": "A", "edges": [...]}, stay text: their keys are labels."""
    text = section.text
    if "{" in text.lstrip()[1:] or (isinstance(value, dict) and not any(map(is_list, value.values()))):
        return section
    if '"' in text:
        text = re.sub(rf"{_STRING}(\s*+:)?", lambda m: "\n" * m[0].count("\n") if m[1] else "0", text)
    comma = ", " if re.search(r",\s", text.lstrip()[:200]) else ","
    nest = nest_of(value, names, _lines_of_leaves(text) + section.line, comma)
    if '"' in section.text and as_text(nest):
        return replace(section, nest=nest)
    keys = [m for m in re.finditer(rf"({_STRING})(\s*+:)?", section.text) if m[2]] if names else []
    plain = headings_among(key[1][1:-1] + ":" for key in keys)
    roles = (Role.HEADING if key[1][1:-1] + ":" in plain else Role.IGNORED for key in keys)
    edits = (Edit(*key.span(1), "", role) for key, role in zip(keys, roles, strict=True))
    return replace(section.edited(edits), text="", nest=nest)


def _lines_of_leaves(text: str) -> Array:
    data = text.encode()
    inside = np.frombuffer(data.translate(_IN_LEAF), np.int8)
    starts = np.flatnonzero(inside[1:] > inside[:-1])
    breaks = np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n"))
    return np.searchsorted(breaks, starts, "right").astype(np.int32)
