"""This module finds the headings of the rows and columns of a table, and tells labels from other text."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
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
_CORNER = re.compile(r"(?i)\W*+|[xo]|row|run|round|no|id")
_LOOKED_AT = 1 << 16

_NUMBER = rf"(?:[0-9]++|[A-Z]|{ROMAN})"
_FIRST_CELL = rf"([\n{ROW_END}][ \t|&,;]*+)(%s)(?![\w∞])(?=[ \t,;|&]++(?!-|vs?\.? |<->)\S|%s)(?: -(?= ))?"
_FIRST_CELLS = [
    re.compile(_FIRST_CELL % (rf"(?:{WORD}(?: {WORD})*+|[A-Z][a-z])\.? #?{_NUMBER}", " - ")),
    re.compile(_FIRST_CELL % (rf"{WORD}(?: {WORD})*+", " - ")),
    re.compile(_FIRST_CELL % (rf"{ROMAN}|{NAME}|[\U00020000-\U0002a6df]|[0-9]++", "(?!)")),
]
_SERIAL = re.compile(rf"((?:[^\W\d]{{2,}}+\.? ?#?|{LETTER}[_ ]?)??)\{{?([0-9]{{1,9}}|{ROMAN}|{LETTER})\}}?")


def headings_among(labels: Iterable[str]) -> set[str]:
    """Return the labels that only name their rows, as a series does. Any other may say more, unchecked.

    >>> sorted(headings_among(["Round 1:", "Round 2:", "Round 3 (void):", "F =", "7", "Note"]))
    ['F =', 'Round 1:', 'Round 2:']
    """
    found, series, words = set(), defaultdict[str, dict[str, str]](dict), set()
    for label in set(labels):
        bare, named = label.removesuffix("<-").strip("()[]:=. &\t"), label.endswith((":", "=", "<-"))
        indexed = ((named and bare[1:]) or "_" in bare or "^" in bare) and not bare.isdigit()
        if (indexed and _HEAD.fullmatch(bare)) or (bare.isidentifier() and label.endswith(("=", "<-"))):
            found.add(label)
        elif serial := _SERIAL.fullmatch(bare):
            series[serial[1].lower()][label] = serial[2]
        elif named and bare.isidentifier():
            words.add(label)
        elif len(cells := re.split(r" *+[&|\t,;] *+", label)) > 2 and cells[0].isalnum():
            found |= {label} if headings_among(cells[1:]) == set(cells[1:]) else set()
    for stem, members in series.items():
        places = {label: int(k) if k.isdigit() else ord(k[0]) for label, k in members.items()}
        used = set(places.values())
        if {"ii", "II"} & set(members.values()):
            found |= {label for label, k in members.items() if re.fullmatch(ROMAN, k)}
        elif stem or (min(used) in (0, 1, *b"aA") and max(used) <= min(used) + len(used)):
            found |= {label for label, place in places.items() if used & {place - 1, place + 1}}
    return found | words if len(words) > 1 else found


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
    if plain == set(counts):  # a long table then needs no edit for each row
        return section.sub(pattern.pattern, lambda match: match[1] + marks[match[2]], Role.HEADING)
    roles = {label: Role.HEADING if label in plain else Role.IGNORED for label in counts}
    found = ((match.end(1) - 1, match.end() - 1, match[2] or match[3]) for match in pattern.finditer(text))
    return section.edited(Edit(start, stop, marks[label], roles[label]) for start, stop, label in found)


def without_headings(section: Section) -> Section:
    """Take out the row of headings over each block. A list of the points may stand there too."""
    if len(section.text) > _LOOKED_AT:  # a long text has headings only if its first lines have some
        head = Section(section.text[: section.text.rfind("\n", 0, _LOOKED_AT) + 1])
        if not without_headings(head).notes:
            return section
    edits, asides, notes, line, done = [], [], [], section.line, 0
    for block in _BLOCK.split(section.text):
        rows = _BREAK.split(block)
        filled = [k for k, row in enumerate(rows) if _SYMBOL.search(row)]
        if role := len(filled) > 1 and _role(rows, filled):
            number, top = line + rows[: filled[0]].count("\n"), _listed(rows[filled[0]])
            starts = list(accumulate(map(len, rows), initial=done))
            body = filled[1:] if role == "corner" else []
            firsts = [cell for k in body if (cell := _CELL.search(section.text, starts[k], starts[k + 1]))]
            heads, sides = set(top[1:]), {cell[0] for cell in firsts}
            plain = headings_among(top) | headings_among(sides) | (heads if heads <= sides else set())
            roles = defaultdict(lambda: Role.IGNORED, dict.fromkeys(plain, Role.HEADING))
            used = role == "points" or (heads <= plain and (top[0] in plain or _CORNER.fullmatch(top[0])))
            span, mark = starts[filled[0] : filled[0] + 2], section.mark(TEXT, "")
            edits.append(Edit(span[0], span[1], mark, Role.HEADING if used else Role.IGNORED))
            edits += [Edit(*cell.span(), section.mark(LABEL, cell[0]), roles[cell[0]]) for cell in firsts]
            asides += [SideText(number, x.translate(section.names), "point") for x in top if role == "points"]
            notes.append(f"line {number} was read as {'the points' if role == 'points' else 'headings'}")
        line, done = line + block.count("\n"), done + len(block)
    return section.edited(edits, asides).noting(*notes[:1])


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
        named = not corner.isdigit() and heads[1].isdigit()
        named = named and (ruled or unlike or (len(corner) > 1 and all(map(str.isdigit, firsts))))
        marked = sign or ruled or bool(re.fullmatch(f"[xo]|{WORD}", corner))
        same = marked and set(heads[1:]) == set(firsts) and not any(corner in cells for cells in body)
        heading = same or ((sign or named) and (unlike or counts_up(heads[1:])))
        if heading and len(set(firsts)) == len(firsts):
            return "corner"
        fresh = not set(heads) <= {cell for cells in body for cell in cells}
        numbered = ruled and counts_up(heads) and (fresh or len(body) % width == 0)
        if numbered or (unlike and (sign or not heads[1].isdigit() or counts_up(heads[named:]))):
            return "headings"
    others = {_shape(cell) for k in filled[1:200] for cell in _listed(rows[k])}
    paired = sum(map(rows[filled[1]].count, "([{")) > 1 or others.isdisjoint(map(_shape, listed))
    plain = len(listed) > 2 and all(map(_HEAD.fullmatch, _listed(top))) and LABEL not in top
    ordered = tuple(listed) == as_found(dict.fromkeys(listed, 1)).names
    return "points" if plain and paired and ordered else None


def _cells(row: str, separator: str | None) -> list[str]:
    row = row.replace(RULE, "")
    if separator is None:
        return _CELL.findall(row) or [""]
    row = row.strip().removeprefix("|").removesuffix("|") if separator == "|" else row
    return [cell.strip() for cell in row.split(separator)]


@lru_cache(maxsize=4096)
def _shape(cell: str) -> str:
    return re.sub("[A-Z]", "A", re.sub(r"[^\W0-9A-Z_]", "a", re.sub("[0-9∞]", "0", cell)))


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
            numbers = {*map(int, re.findall(r"(?m)\b[0-9]{1,9}$", "\n".join(set(labels))))}
            alone = len(labels) == 1 and _SYMBOL.search(text[start + 1 :].partition("\n")[2])
            if not alone and max(numbers, default=0) <= 2 * len(numbers) + 2:
                yield with_labels(section, pattern, labels)
