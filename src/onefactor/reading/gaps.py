"""What lies between two edges or rows: the ways in which it may end a class, and the text in it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from . import prose
from .latex import ASIDE, ROW_END

# The marks that a gap can carry, as bits.
LINE = 1 << 0
ROW = 1 << 1  # LaTeX's end of a row
CONTINUED = 1 << 2  # the line before ends with a comma
BLANK = 1 << 3
WIDE = 1 << 4  # two blank lines or more
TITLE = 1 << 5
COMMENT = 1 << 6  # a comment or a rule
NAME = 1 << 7
BARE = 1 << 8  # a name that no colon, equals sign or bracket sets off
BRACKET = 1 << 9
NEST = 1 << 10  # two brackets or more close
BAR = 1 << 11  # a semicolon, a bar or a slash
COMMA = 1 << 12
BLOCK = BLANK | TITLE | COMMENT

_OPEN, _CLOSE = "([{", ")]}"
_BREAKS = "\n" + ROW_END
_FILLER = " ,;|/&.*+-`~•·\\" + ASIDE + _BREAKS
_ONES = str.maketrans("023456789", "1" * 9)
_BREAK = re.compile(f"[{_BREAKS}]")
_BRACKETS = re.compile(r"[()\[\]{}]")
_LIST_ITEM = re.compile(r"(?<=\n) *+\w{1,7}+\)")
_EMPTY = re.compile(r"[(\[{] *+[)\]}]|∅")
_JOIN = rf"[\s&{ROW_END}]*+"
_DEFINITION = re.compile(rf"(?<![\w{{(,^])(?:{prose.TERM}{_JOIN}[=∪]{_JOIN})++\Z")
_BARE_NAME = re.compile(rf"{prose.TERM}(?: #?\w{{1,7}})?|[0-9]{{1,7}}\)?|\(\w{{1,7}}\)")
_ABBREVIATED = re.compile(r"\.\.\.|\. \. \.|···")


class Unreadable(Exception):
    """Text that is neither an edge nor harmless, `offset` lines into its gap."""

    def __init__(self, offset: int, text: str, advice: str = "") -> None:
        self.offset, self.text, self.advice = offset, text, advice


@dataclass(slots=True)
class Gap:
    marks: int = 0
    lowest: int = 0
    """How far the depth of brackets falls, and `net` where it ends."""
    net: int = 0
    indent: int = 0
    name: str | None = None
    definition: str = ""
    """All that stands before a set, such as `A_1=F_1(2,2)∪F_2(3,3)`."""
    texts: list[tuple[int, str]] = field(default_factory=list)
    empty: list[tuple[int, str]] = field(default_factory=list)
    """The line and the name of each class that has no edges."""


def read_gaps(texts: Iterable[str], proof: bool) -> Iterator[Gap]:
    """Gaps that differ only in the digits of a name, as most do in a long table, are read once."""
    shapes: dict[str, tuple[Gap, slice, slice]] = {}
    for text in texts:
        shape = text.translate(_ONES)
        if shape in shapes:
            gap, label, name = shapes[shape]
            definition = gap.definition and text[name]
            yield Gap(
                gap.marks,
                gap.lowest,
                gap.net,
                gap.indent,
                text[name],
                definition,
                [(gap.texts[0][0], text[label])],
            )
            continue
        gap = read_gap(text, proof)
        yield gap
        if gap.name and len(gap.texts) == 1 and not gap.empty and gap.definition in ("", gap.name):
            found = [(part.translate(_ONES), len(part)) for part in (gap.texts[0][1], gap.name)]
            if all(shape.count(part) == 1 for part, _ in found):
                label, name = (slice(shape.index(part), shape.index(part) + size) for part, size in found)
                shapes[shape] = gap, label, name


def read_gap(text: str, proof: bool = False) -> Gap:
    """A gap is closing brackets, then any text, then opening brackets, with separators all through.

    In a `proof`, the text may define sets of pairs of parts.

    >>> gap = read_gap("}\\nF_2 = {")
    >>> gap.name, gap.marks == LINE | NAME | BRACKET
    ('F_2', True)
    """
    start = len(text) - len(text.lstrip(_FILLER + _CLOSE))
    stop = max(start, len(text.rstrip(_FILLER + _OPEN)))
    before, middle, after = text[:start], text[start:stop], text[stop:]
    if middle == "∪":
        return Gap()
    if _ABBREVIATED.search(before + " x " + after) and not prose.words(middle):
        raise Unreadable(before.partition("..")[0].count("\n"), "...", "write every edge out")
    if text.endswith("-") and not text.endswith("--"):
        raise Unreadable(text.count("\n"), "-", "a symbol cannot be negative")
    gap = Gap(_layout_marks(text))
    for bracket in _BRACKETS.findall(_LIST_ITEM.sub("", text)):
        gap.net += 1 if bracket in _OPEN else -1
        gap.lowest = min(gap.lowest, gap.net)
    gap.marks |= BRACKET * (gap.lowest < 0 or gap.net > 0) | NEST * (gap.lowest < -1)
    last_line = text[max(text.rfind("\n"), text.rfind(ROW_END)) + 1 :]
    gap.indent = len(last_line) - len(last_line.lstrip(" &,;"))
    if middle:
        _read_text(gap, before, middle, after, proof)
    return gap


def _layout_marks(text: str) -> int:
    first, *rest = text.split("\n")
    blank = sum(not line.strip(_FILLER + "=_") and ASIDE not in line for line in rest[:-1])
    ending = _BREAK.split(text, 1)[0].rstrip(" " + ASIDE)
    return (
        LINE * bool(rest)
        | ROW * (ROW_END in text)
        | CONTINUED * ending.endswith((",", "&", "\\"))
        | BLANK * (blank > 0)
        | WIDE * (blank > 1)
        | COMMENT * (ASIDE in text.partition(ROW_END)[2] or any(ASIDE in line for line in rest))
        | BAR * any(sign in first for sign in ";|/")
        | COMMA * ("," in first)
    )


def _read_text(gap: Gap, before: str, middle: str, after: str, proof: bool) -> None:
    closed, opened = any(c in before for c in _CLOSE), sum(after.count(c) for c in _OPEN)
    touches_last, touches_next = not _BREAK.search(before), not _BREAK.search(after)
    fragments = [
        (offset, piece.strip(_FILLER))
        for offset, line in enumerate(middle.split("\n"), before.count("\n"))
        for piece in line.split(ROW_END)
    ]
    for place, (offset, piece) in enumerate(fragments):
        last = place == len(fragments) - 1
        follows, leads = touches_last and not place, touches_next and last
        if not piece.strip(":=_<>"):
            continue
        labels = last and piece.endswith((":", "="))
        bare = leads and not labels and not follows and bool(_BARE_NAME.fullmatch(piece))
        remark = follows and piece[0] == "(" and piece[-1] == ")" and prose.words(piece)
        loose = (follows and not (closed or labels or remark)) or (leads and not (opened or labels or bare))
        if follows and re.match(r"\(? *mod\b", piece):
            raise Unreadable(offset, piece, "develop the base classes, and write every edge out")
        checked = prose.without_pair_sets(piece) if proof else piece
        if (
            loose
            or (not bare and prose.looks_like_data(checked))
            or ("..." in piece and not prose.words(piece))
        ):
            raise Unreadable(offset, piece)
        gap.texts.append((offset, piece))
        if _EMPTY.search(piece) and prose.words(piece) < 2:
            gap.empty.append((offset, _name(_EMPTY.split(piece)[0])))
        elif not (follows or last) and _same_family(piece, fragments[place + 1][1]):
            gap.empty.append((offset, _name(piece)))
        if not (follows or leads) and not (labels and opened == 1):
            gap.marks |= TITLE
        if last and opened < 2 and (labels or bare or (not follows and _BARE_NAME.fullmatch(piece))):
            gap.name = _name(piece)
            gap.marks |= NAME * bool(leads or opened) | BARE * (bare and not opened)
    if opened == 1 and middle.endswith("=") and (match := _DEFINITION.search(middle[-400:])):
        gap.definition = re.sub(rf"[\s&{ROW_END}]", "", match[0])[:-1]
        if not gap.name or "=" in gap.definition or not _BARE_NAME.fullmatch(gap.name):
            gap.name = gap.definition.partition("=")[0]
        gap.marks |= NAME


def _name(label: str) -> str:
    name = label.rstrip(":= &").lstrip("[{ ")
    name = name.strip("()") if re.fullmatch(r"\(?\w+\)", name) else name
    return re.sub(r"(?i)^class +", "", name)[-60:]


def _same_family(label: str, following: str) -> bool:
    """Is `F_8:` followed at once by `F_9:`? Then it names an empty class, and is no heading."""
    stem, next_stem = (re.sub(r"[0-9]+\s*", "1", text) for text in (label, following))
    return label.endswith((":", "=")) and "1" in stem and stem == next_stem
