"""A definition is laid out as an aligned LaTeX display, with its long lines broken to fit the page."""

from collections.abc import Iterator, Sequence
from itertools import chain

from .passages import Alternative, Passage
from .symbols import Symbols, broken, in_display, width

PAGE = 31
"""The width to fill, in ems: 12 cm at 11 points, a little less than in LaTeX's standard classes."""
_LONGEST_NAME, _LONGEST_CONDITION = 9, 9
"""A name or a condition that has more ems than this is put on a line of its own."""
_EQUALS, _CUP, _QUAD, _BRACE = 1.4, 2.2, 1, 1.1
_MOST_ROWS = 16
"""A page may break within a display that has more rows than this."""


def display(passage: Passage) -> str:
    name = broken(passage.defined, PAGE, PAGE - 2 * _QUAD)
    wide_cases = any(width(part) > PAGE / 2 for case in passage.cases for part in case.parts)
    beside = width(passage.defined) <= _LONGEST_NAME and not wide_cases
    room = PAGE - _CUP - (width(passage.defined) if beside else 0)
    parts = [_rows(part, room) for part in passage.always]
    parts += [[each] for each in _cases(passage, room - _BRACE)]
    rows = [*_joined(parts, first="= " if beside else r"\quad = ", later=r"\quad \cup ")]
    if not passage.cases:
        rows[-1] += "."
    if beside:
        rows = [f"{in_display(passage.defined)} &{rows[0]}", *(f"&{each}" for each in rows[1:])]
    else:
        rows = [f"&{each}" for each in (*_indented(name), *rows)]
    text = "\\begin{align*}\n  " + " \\\\\n  ".join(rows) + "\n\\end{align*}"
    return f"{{\\allowdisplaybreaks\n{text}}}" if text.count("\\\\") > _MOST_ROWS else text


def _rows(formula: Symbols, room: float) -> list[str]:
    return _indented(broken(formula, room, room - _QUAD))


def _indented(lines: Sequence[Symbols]) -> list[str]:
    return [in_display(lines[0]), *(rf"\qquad\quad {in_display(line)}" for line in lines[1:])]


def _joined(parts: Sequence[Sequence[str]], first: str, later: str) -> Iterator[str]:
    for place, (start, *others) in enumerate(parts):
        yield (later if place else first) + start
        yield from others


def _cases(passage: Passage, room: float) -> Iterator[str]:
    """Yield one `cases`. No page can break within one, so a set with very many rows is a union of several."""
    cases = passage.cases
    beside = all(width(case.when) <= _LONGEST_CONDITION for case in cases)
    room -= _QUAD + max((width(case.when) for case in cases), default=0) if beside else 0
    pieces = chain.from_iterable(
        (
            Alternative(case.parts[start : start + _MOST_ROWS], case.when)
            for start in range(0, len(case.parts), _MOST_ROWS)
        )
        for case in cases
    )
    groups: list[list[str]] = []
    for written in (_case(piece, room, beside) for piece in pieces):
        if not groups or (
            passage.is_set and "".join(groups[-1]).count("\\\\") + len(groups[-1]) >= _MOST_ROWS
        ):
            groups.append([])
        groups[-1].append(written)
    for group in groups:
        rows = group if group[1:] else [*group, r"\emptyset & \text{otherwise}"]
        gap = r" \\[2ex]" if any("aligned" in each for each in rows) else r" \\"
        end = "." if group is groups[-1] else ""
        yield "\\begin{cases}\n    " + f",{gap}\n    ".join(rows) + f"{end}\n  \\end{{cases}}"


def _case(case: Alternative, room: float, beside: bool) -> str:
    rows = [*_joined([_rows(part, room - _CUP) for part in case.parts], first="", later=r"\quad \cup ")]
    if not beside:
        first, *others = _rows(case.when, room - 3 * _QUAD)
        rows += [rf"\qquad {first}", *others]
    value = rf"\displaystyle {rows[0]}" if r"\bigcup" in rows[0] else rows[0]
    if rows[1:]:
        position = "" if beside else "[b]"
        value = (
            f"\\begin{{aligned}}{position}\n      &" + " \\\\\n      &".join(rows) + "\n    \\end{aligned}"
        )
    return f"{value} & {in_display(case.when)}" if beside else value
