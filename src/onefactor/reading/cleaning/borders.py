"""The headings of the columns and the rows of a table, where they are bare symbols."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from onefactor.reading.alphabet import INFINITY, as_found
from onefactor.reading.cleaning.prose import NAME, ROMAN, WORD
from onefactor.reading.section import LABEL, MARK, MARK_DIGITS, ROW_END, RULE, TEXT, Section
from onefactor.reading.units import SideText

_SYMBOL = re.compile(r"[^\W_]|∞")
_HEAD = re.compile(rf"0|[1-9][0-9]*+|{NAME}|{INFINITY}")
_BLOCK = re.compile(rf"(\n(?:[ \t{LABEL}{TEXT}{MARK_DIGITS}]*+\n)++)")
_BREAK = re.compile(f"([\n{ROW_END}])")
_RULE = re.compile(f"{RULE}|---|===|___")
_CELL = re.compile(r"(?:\([^()]*+\)|\{[^{}]*+\}|[^\s|&,;])++")
_SHAPES = [
    (re.compile(kind), sign) for kind, sign in (("[0-9∞]", "0"), ("[^\\W0-9A-Z_]", "a"), ("[A-Z]", "A"))
]
_LOOKED_AT = 1 << 16

_NUMBER = rf"(?:[0-9]++|[A-Z]|{ROMAN})"
_FIRST_CELLS = [
    re.compile(
        rf"([\n{ROW_END}][ \t|&,;]*+)({cell})(?![\w∞])(?=[ \t,;|&]++(?!-|vs?\.? |<->)\S|{dash})(?: -(?= ))?"
    )
    for cell, dash in (
        (rf"(?:{WORD}(?: {WORD})*+|[A-Z][a-z])\.? #?{_NUMBER}", " - "),
        (rf"{WORD}(?: {WORD})*+", " - "),
        (rf"{ROMAN}|{NAME}|[\U00020000-\U0002a6df]|[0-9]++", "(?!)"),
    )
]


def without_headings(section: Section) -> Section:
    """Without the row of headings over each block. A list of the points may stand there too."""
    if not _has_heading_first(section.text[:_LOOKED_AT]) and len(section.text) > _LOOKED_AT:
        return section
    blocks, line = _BLOCK.split(section.text), section.line
    asides, notes = list(section.asides), []
    for place, block in enumerate(blocks):
        rows = _BREAK.split(block)
        filled = [k for k, row in enumerate(rows) if _SYMBOL.search(row)]
        if role := len(filled) > 1 and _role(rows, filled):
            number = line + rows[: filled[0]].count("\n")
            if role == "points":
                asides += [
                    SideText(number, cell.translate(section.names), "point")
                    for cell in _listed(rows[filled[0]])
                ]
            notes.append(
                f"line {number} was read as {'a list of the points' if role == 'points' else 'headings'}"
            )
            rows[filled[0]] = section.mark(TEXT, "")
            for k in filled[1:] if role == "corner" else []:
                rows[k] = _CELL.sub(lambda cell: section.mark(LABEL, cell[0]), rows[k], count=1)
            blocks[place] = "".join(rows)
        line += block.count("\n")
    asides.sort(key=lambda aside: aside.line)
    return replace(section, text="".join(blocks), asides=tuple(asides), notes=(*section.notes, *notes[:1]))


def _has_heading_first(text: str) -> bool:
    rows = _BREAK.split(next((block for block in _BLOCK.split(text) if _SYMBOL.search(block)), ""))
    filled = [k for k, row in enumerate(rows) if _SYMBOL.search(row)][:-1]
    return len(filled) > 1 and bool(_role(rows, filled))


def _listed(row: str) -> list[str]:
    return re.findall(r"[^\s|&,;{}\[\]]++", MARK.sub("", row))


def _role(rows: list[str], filled: list[int]) -> str | None:
    """What the first row is: "headings", headings with a "corner" over those of the rows, or "points"."""
    top = rows[filled[0]]
    if sum(map(top.count, "([{")) > 1:
        return None
    listed = [cell for cell in _listed(top) if _SYMBOL.search(cell)]
    if len(listed) < 2 or len(set(listed)) < len(listed) or not all(map(_HEAD.fullmatch, listed[1:])):
        return None
    separator = next((sign for sign in "&\t|;," if top.count(sign) >= max(1, len(listed) - 1)), None)
    heads, *body = (_cells(rows[k], separator) for k in filled[:200])
    width = max(map(len, body))
    if len(heads) == width - 1 and (top[0] in " \t|" or not heads[0].isdigit()):
        heads.insert(0, "")
    corner, firsts = heads[0], [cells[0] for cells in body]
    rules = [bool(_RULE.search("".join(rows[a + 1 : b]) + rows[b])) for a, b in pairwise(filled[:3])]
    ruled = rules[0] and not any(rules[1:])
    inner = {_shape(cell) for cells in body for cell in cells[1:]}
    unlike = inner.isdisjoint(map(_shape, listed[1:]))
    if len(heads) == width > 1 and all(map(_HEAD.fullmatch, heads[1:])):
        sign = not _SYMBOL.search(corner) and not MARK.search(corner)
        named = (
            not corner.isdigit() and heads[1].isdigit() and (ruled or unlike or all(map(str.isdigit, firsts)))
        )
        same = set(heads[1:]) == set(firsts) and not any(corner in cells for cells in body)
        if len(set(firsts)) == len(firsts) and (
            same or ((sign or named) and (unlike or counts_up(heads[1:])))
        ):
            return "corner"
        fresh = not set(heads) <= {cell for cells in body for cell in cells}
        if (unlike and (sign or not heads[1].isdigit() or counts_up(heads[named:]))) or (
            ruled and counts_up(heads) and (fresh or len(body) % width == 0)
        ):
            return "headings"
    others = {_shape(cell) for k in filled[1:200] for cell in _listed(rows[k])}
    paired = sum(map(rows[filled[1]].count, "([{")) > 1 or others.isdisjoint(map(_shape, listed))
    plain = len(listed) > 2 and all(map(_HEAD.fullmatch, _listed(top))) and LABEL not in top
    return (
        "points" if plain and paired and tuple(listed) == as_found(dict.fromkeys(listed, 1)).names else None
    )


def _cells(row: str, separator: str | None) -> list[str]:
    row = row.replace(RULE, "")
    if separator is None:
        return _CELL.findall(row) or [""]
    row = row.strip().removeprefix("|").removesuffix("|") if separator == "|" else row
    return [cell.strip() for cell in row.split(separator)]


def _shape(cell: str) -> str:
    for kind, sign in _SHAPES:
        cell = kind.sub(sign, cell)
    return cell


def counts_up(cells: list[str]) -> bool:
    """Are they 1, 2, 3 or 0, 1, 2?"""
    return any(cells == [str(start + k) for k in range(len(cells))] for start in (0, 1))


def with_row_labels(section: Section) -> Iterator[Section]:
    """The same text with the first cell of each row as its label, in each way that is regular.

    Whether `1` in `1 2 3` is a label depends on the notation, so the reader tries the text both ways.
    """
    text = "\n" + section.text
    first = _SYMBOL.search(text)
    start = max(text.rfind(end, 0, first.start()) for end in ("\n", ROW_END)) if first else 0
    for pattern in _FIRST_CELLS:
        if pattern.match(text, start):
            pieces = pattern.split(text)
            labels = pieces[2::3]
            distinct = set(labels)
            numbers = {int(found[0]) for label in distinct if (found := re.search(r"\b[0-9]{1,9}$", label))}
            alone = len(labels) == 1 and _SYMBOL.search(pieces[-1].partition("\n")[2])
            if not alone and max(numbers, default=0) <= 2 * len(numbers) + 2:
                marks = {label: section.mark(LABEL, label.translate(section.names)) for label in distinct}
                pieces[2::3] = map(marks.__getitem__, labels)
                yield replace(section, text="".join(pieces)[1:])
