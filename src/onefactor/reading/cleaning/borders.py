"""This module finds the headings of the rows and columns of a table, and tells labels from other text."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from onefactor.reading.alphabet import INFINITY, as_found
from onefactor.reading.cleaning.prose import LETTER, NAME, ROMAN, WORD
from onefactor.reading.section import LABEL, MARK, MARK_DIGITS, ROW_END, RULE, TEXT, Section
from onefactor.reading.tracing import Edit, Role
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


_SERIAL = re.compile(rf"((?:[^\W\d]{{2,}}+\.? ?#?|{LETTER}[_ ]?)??)\{{?([0-9]{{1,9}}|{ROMAN}|{LETTER})\}}?")


def headings_among(labels: Iterable[str]) -> set[str]:
    """Return the labels that only name their rows, as a series does. Any other may say more, unchecked.

    >>> sorted(headings_among(["Round 1:", "Round 2:", "Round 3 (void):", "F =", "7", "Note"]))
    ['F =', 'Round 1:', 'Round 2:']
    """
    found, series = set(), defaultdict(list)
    for label in set(labels):
        bare, named = label.removesuffix("<-").strip("()[]:=. &\t"), label.endswith((":", "=", "<-"))
        if re.fullmatch(NAME, bare) and (
            (named and bare[1:]) or label.endswith("=") or re.search("[_^]", bare)
        ):
            found.add(label)
        elif serial := _SERIAL.fullmatch(bare):
            series[serial[1].lower()].append((label, serial[2]))
        elif named and bare.isidentifier():
            series[label[-1]].append((label, ""))
        elif len(cells := re.split(r" *+[&|\t,;] *+", label, maxsplit=999)) > 2 and cells[0].isalnum():
            found |= {label} if headings_among(cells[1:]) == set(cells[1:]) else set()
    for stem, members in series.items():
        places = {int(k) if k.isdigit() else ord(k[0]) for _, k in members if k}
        roman = any(k.lower() == "ii" for _, k in members)
        if (
            stem
            or roman
            or (min(places) in (0, 1, ord("a"), ord("A")) and max(places) <= min(places) + len(places))
        ):
            for label, k in members:
                place = int(k) if k.isdigit() else ord(k[0]) if k else None
                alone = (
                    len(members) < 2 and stem != "=" if place is None else not places & {place - 1, place + 1}
                )
                found |= {label} if not alone or (roman and re.fullmatch(ROMAN, k)) else set()
    return found


def with_labels(section: Section, pattern: re.Pattern[str], labels: Iterable[str] = ()) -> Section:
    """Put a mark for each label that the pattern's second or third group finds after its first."""
    text = f"\n{section.text}\n"
    counts = Counter(labels or (match[2] or match[3] for match in pattern.finditer(text)))
    if not counts:
        return section
    marks = {label: section.mark(LABEL, label.translate(section.names)) for label in counts}
    # Labels come once each, or once for each edge of a class. A column of values does neither.
    times = sorted(counts.values())
    plain = headings_among(counts) if times[min(1, len(times) // 3)] + len(times) // 4 >= times[-1] else set()
    if pattern.groups == 2 and plain == set(counts):  # a long table then needs no edit for each row
        return section.sub(pattern.pattern, lambda match: match[1] + marks[match[2]], Role.HEADING)
    found = ((match.end(1) - 1, match.end() - 1, match[2] or match[3]) for match in pattern.finditer(text))
    return section.edited(
        Edit(start, stop, marks[label], Role.HEADING if label in plain else Role.IGNORED)
        for start, stop, label in found
    )


def without_headings(section: Section) -> Section:
    """Take out the row of headings over each block. A list of the points may stand there too."""
    if len(section.text) > _LOOKED_AT and not _has_heading_first(section.text[:_LOOKED_AT]):
        return section
    edits, asides, notes, line, done = [], [], [], section.line, 0
    for block in _BLOCK.split(section.text):
        rows = _BREAK.split(block)
        filled = [k for k, row in enumerate(rows) if _SYMBOL.search(row)]
        if role := len(filled) > 1 and _role(rows, filled):
            number, top = line + rows[: filled[0]].count("\n"), _listed(rows[filled[0]])
            starts = list(accumulate(map(len, rows), initial=done))
            firsts = [
                (starts[k], cell) for k in filled[1:] if role == "corner" and (cell := _CELL.search(rows[k]))
            ]
            heads, sides = set(top[1:]), {cell[0] for _, cell in firsts}
            plain = headings_among(top) | headings_among(sides) | (sides if heads <= sides else set())
            used = (
                Role.HEADING
                if role == "points" or (heads <= plain and (top[0] in plain or not top[0].isdigit()))
                else Role.IGNORED
            )
            edits.append(Edit(starts[filled[0]], starts[filled[0] + 1], section.mark(TEXT, ""), used))
            for start, cell in firsts:
                used = Role.HEADING if cell[0] in plain else Role.IGNORED
                edits.append(
                    Edit(start + cell.start(), start + cell.end(), section.mark(LABEL, cell[0]), used)
                )
            if role == "points":
                asides += [SideText(number, cell.translate(section.names), "point") for cell in top]
            notes.append(
                f"line {number} was read as {'a list of the points' if role == 'points' else 'headings'}"
            )
        line, done = line + block.count("\n"), done + len(block)
    return section.edited(edits, asides).noting(*notes[:1])


def _has_heading_first(text: str) -> bool:
    rows = _BREAK.split(next((block for block in _BLOCK.split(text) if _SYMBOL.search(block)), ""))
    filled = [k for k, row in enumerate(rows) if _SYMBOL.search(row)][:-1]
    return len(filled) > 1 and bool(_role(rows, filled))


def _listed(row: str) -> list[str]:
    return re.findall(r"[^\s|&,;{}\[\]]++", MARK.sub("", row))


def _role(rows: list[str], filled: list[int]) -> str | None:
    """Say what the first row is: "headings", headings with a "corner" over those of the rows, or "points"."""
    top = rows[filled[0]]
    if sum(map(top.count, "([{")) > 1:
        return None
    listed = [cell for cell in _listed(top) if _SYMBOL.search(cell)]
    if len(listed) < 2 or len(set(listed)) < len(listed) or not all(map(_HEAD.fullmatch, listed[1:])):
        return None
    separator = next((sign for sign in "&\t|;," if top.count(sign) >= max(1, len(listed) - 1)), None)
    heads, *body = (cells_of(rows[k], separator) for k in filled[:200])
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
        named = not corner.isdigit() and heads[1].isdigit()
        named = named and (ruled or unlike or (len(corner) > 1 and all(map(str.isdigit, firsts))))
        marked = sign or ruled or bool(re.fullmatch(f"[xo]|{WORD}", corner))
        same = marked and set(heads[1:]) == set(firsts) and not any(corner in cells for cells in body)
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


def cells_of(row: str, separator: str | None) -> list[str]:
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
    """Yield the same text with the first cell of each row as its label, in each way that is regular.

    Whether `1` in `1 2 3` is a label depends on the notation, so the reader tries the text both ways.
    """
    text = "\n" + section.text
    first = _SYMBOL.search(text)
    start = max(text.rfind(end, 0, first.start()) for end in ("\n", ROW_END)) if first else 0
    for pattern in _FIRST_CELLS:
        if pattern.match(text, start):
            labels = pattern.split(text)[2::3]
            numbers = {
                int(found[0]) for label in set(labels) if (found := re.search(r"\b[0-9]{1,9}$", label))
            }
            alone = len(labels) == 1 and _SYMBOL.search(text[start + 1 :].partition("\n")[2])
            if not alone and max(numbers, default=0) <= 2 * len(numbers) + 2:
                yield with_labels(section, pattern, labels)
