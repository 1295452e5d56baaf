"""A definition is laid out as an aligned LaTeX display, with its long lines broken to fit the page."""

from collections.abc import Iterator, Sequence

from .passages import Alternative, TypesetPassage
from .symbols import Symbols, broken, in_display, row, separated, width, words

PAGE = 31
"""The width to fill, in ems: 12 cm at 11 points, a little less than in LaTeX's standard classes."""
_LONGEST_NAME = 9
"""A name that has more ems than this is put on a line of its own."""
_EQUALS, _CUP, _QUAD, _BRACE = 1.4, 2.2, 1, 1.1
_AROUND_CASE = _CUP + _BRACE + _QUAD + _EQUALS
_MOST_ROWS = 16
"""A page may break within a display that has more rows than this."""
_MOST_PARTS = 8
"""A case that is a union of more parts than this is written as several cases with the same condition."""


def display(passage: TypesetPassage) -> str:
    name = broken(passage.defined, PAGE, PAGE - 2 * _QUAD)
    widest_case = max((width(part + case.when) for case in passage.cases for part in case.parts), default=0)
    beside = width(passage.defined) <= min(_LONGEST_NAME, PAGE - widest_case - _AROUND_CASE)
    room = PAGE - _CUP - (width(passage.defined) if beside else 0)
    parts = _union(passage.always, room)
    parts += [[each] for each in _cases(passage, room - _BRACE)]
    rows = [*_joined(parts, first="= " if beside else r"\; = ", later=r"\quad \cup ")]
    if not passage.cases:
        rows[-1] += "."
    if beside:
        rows = [f"{in_display(passage.defined)} &{rows[0]}", *(f"&{each}" for each in rows[1:])]
    else:
        rows = [f"&{each}" for each in (*_indented(name), *rows)]
    text = "\\begin{align*}\n  " + " \\\\\n  ".join(rows) + "\n\\end{align*}"
    return f"{{\\allowdisplaybreaks\n{text}}}" if text.count("\\\\") > _MOST_ROWS else text


def _union(parts: Sequence[Symbols], room: float) -> list[list[str]]:
    """Return the rows of each part of a union. A short union stays in one row."""
    whole = separated(parts, "∪")
    return [_rows(part, room) for part in ([whole] if parts and width(whole) <= room else parts)]


def _rows(formula: Symbols, room: float) -> list[str]:
    return _indented(broken(formula, room, room - _QUAD))


def _indented(lines: Sequence[Symbols]) -> list[str]:
    return [in_display(lines[0]), *(rf"\qquad\quad {in_display(line)}" for line in lines[1:])]


def _joined(parts: Sequence[Sequence[str]], first: str, later: str) -> Iterator[str]:
    for place, (start, *others) in enumerate(parts):
        yield (later if place else first) + start
        yield from others


def _cases(passage: TypesetPassage, room: float) -> Iterator[str]:
    """Yield one `cases`. No page can break within one, so a set with very many rows is a union of several."""
    cases = passage.cases
    widest_part = max((width(part) for case in cases for part in case.parts), default=0)
    beside_conditions = room - _QUAD - max((width(case.when) for case in cases), default=0)
    beside = widest_part + _EQUALS <= beside_conditions
    pieces = [
        Alternative(case.parts[start : start + _MOST_PARTS], case.when)
        for case in cases
        for start in range(0, len(case.parts), _MOST_PARTS)
    ]
    groups: list[list[Alternative]] = []
    for piece in pieces:
        together = [*groups[-1], piece] if groups else []
        height = sum(len(_rows(part, room)) for each in together for part in each.parts)
        if not groups or (passage.is_set and height > _MOST_ROWS):
            groups.append([])
        groups[-1].append(piece)
    for group in groups:
        group += [] if group[1:] else [Alternative((row("∅"),), words("otherwise"))]
        marks = [*("," for _ in group[1:]), "." if group is groups[-1] else ""]
        rows = [
            _case(case, beside_conditions if beside else room, beside, mark)
            for case, mark in zip(group, marks, strict=True)
        ]
        gap = r" \\ \noalign{\medskip}" if any("aligned" in each for each in rows) else r" \\"
        yield "\\begin{cases}\n    " + f"{gap}\n    ".join(rows) + "\n  \\end{cases}"


def _case(case: Alternative, room: float, beside: bool, mark: str) -> str:
    rows = [*_joined(_union(case.parts, room - _EQUALS), first="", later=r"\cup ")]
    if not beside:
        first, *others = _rows(case.when, room - 2 * _QUAD)
        rows += [rf"\qquad {first}", *others]
        rows[-1] += mark
    value = rf"\displaystyle {rows[0]}" if r"\bigcup" in rows[0] else rows[0]
    if rows[1:]:
        value = "\\begin{aligned}\n      &" + " \\\\\n      &".join(rows) + "\n    \\end{aligned}"
    return f"{value} & {in_display(case.when)}{mark}" if beside else value
