"""Cutting a text into units (edges, words or rows) and the gaps between them, with nothing left over."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count, repeat
from typing import Self

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput

from . import gaps, prose
from .gaps import Gap
from .latex import ASIDE
from .markup import Plain

_UNITS_AT_A_TIME = 1 << 18
_HEAD = 4096
_WORDY_LINE = re.compile(rf"^(?=.*?{prose.LETTER}{{3}}|.*?(?:OF|OA|LS)\().*", re.M)


@dataclass(frozen=True)
class Tokens:
    """The units in the order of the file. Each array has a row for each unit, about it or its gap."""

    symbols: list[str]
    cells: Array
    """What the pattern captured, as places in `symbols`."""
    lines: Array
    marks: Array
    depths: Array
    indents: Array
    gap_numbers: Array
    gaps: list[Gap]
    texts: list[tuple[int, str]]
    """Comments, titles and names, by line."""
    empty: list[tuple[int, str]]
    notes: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.cells)

    def take(self, rows: Array | slice) -> Self:
        arrays = ("cells", "lines", "marks", "depths", "indents", "gap_numbers")
        return replace(self, **{name: getattr(self, name)[rows] for name in arrays})

    def gap(self, row: int) -> Gap:
        return self.gaps[int(self.gap_numbers[row])]

    def starts(self, marks: int) -> list[int]:
        """The first row, and each that has one of these marks."""
        return [0, *(np.flatnonzero(self.marks[1:] & marks) + 1).tolist()]


def numbering() -> defaultdict[str, int]:
    """Gives each new text the next number."""
    return defaultdict(count().__next__)


def numbered(texts: Iterable[str], numbers: defaultdict[str, int]) -> Array:
    return np.fromiter(map(numbers.__getitem__, texts), np.int32)


def tokenise(
    plain: Plain, first_line: int, pattern: re.Pattern[str], *, weak: bool, proof: bool = False
) -> Tokens:
    """The first group of the pattern is a whole unit, and the others are its symbols.

    A `weak` pattern would match inside a title too, so titles are set aside first.
    """
    texts = [(first_line + offset, comment) for offset, comment in plain.comments]
    notes = [
        f"line {line} is a comment, so its data were not read" for line, c in texts[:10_000] if _is_data(c)
    ]
    rest = _without_titles(plain.text, pattern, first_line, texts) if weak else plain.text
    rest = f"\n{rest}\n"
    symbols, distinct = numbering(), numbering()
    stride = pattern.groups + 1
    cells, between, breaks = [], [], []
    while True:
        *pieces, rest = pattern.split(rest, _UNITS_AT_A_TIME)
        cells.append(np.stack([numbered(pieces[k::stride], symbols) for k in range(2, stride)], axis=1))
        between.append(numbered(pieces[::stride], distinct))
        breaks.append(np.fromiter(map(str.count, pieces[1::stride], repeat("\n")), np.int32))
        if len(pieces) < stride * _UNITS_AT_A_TIME:
            break
    order = np.concatenate([*between, numbered([rest], distinct)])
    heights = np.array([text.count("\n") for text in distinct], np.int32)[order]
    ends = first_line - 1 + np.cumsum(heights + np.concatenate([[0], *breaks]), dtype=np.int32)
    tops = ends - heights
    read: list[Gap] = []
    try:
        read.extend(gaps.read_gaps(distinct, proof))
    except gaps.Unreadable as error:
        line = tops[np.argmax(order == len(read))] + error.offset
        raise _unreadable(error, line, plain.unfinished and line == ends[-1] - 1) from None
    marks, lowest, net, indents, wordy = np.array(
        [(gap.marks, gap.lowest, gap.net, gap.indent, bool(gap.texts)) for gap in read], np.int32
    ).T
    depths = np.cumsum(net[order], dtype=np.int32)
    _require_balance(depths, depths - net[order] + lowest[order], tops, ends)
    empty = []
    for place in np.flatnonzero(wordy[order]).tolist():
        gap, top = read[order[place]], int(tops[place])
        texts += [(top + offset, text) for offset, text in gap.texts]
        empty += [(top + offset, name) for offset, name in gap.empty]
    order = order[:-1]
    tokens = Tokens(
        list(symbols), np.concatenate(cells), ends[:-1], marks[order], depths[:-1], indents[order], order,
        read, sorted(texts), empty, tuple(notes[:3]),
    )  # fmt: skip
    _require_regular_names(tokens)
    return tokens


def _is_data(comment: str) -> bool:
    return not prose.words(comment) and len(re.findall(r"[0-9]+", comment)) > 3 and "=" not in comment


def _without_titles(text: str, pattern: re.Pattern[str], line: int, texts: list[tuple[int, str]]) -> str:
    counted = 0

    def set_aside(match: re.Match[str]) -> str:
        nonlocal line, counted
        title = match[0]
        units = sum(1 for _ in pattern.finditer(title))
        label, _, listed = title.replace("=", ":").rpartition(":")
        named_data = label and pattern.search(listed) and not prose.words(listed)
        if not 0 < units <= prose.words(title) or named_data or prose.looks_like_data(title):
            return title
        line, counted = line + text.count("\n", counted, match.start()), match.start()
        texts.append((line, title))
        return ASIDE

    head, body = text[:_HEAD], text[_HEAD:]
    if prose.is_numeric(body):  # as a long table mostly is
        stop = len(head) + len(body.partition("\n")[0])
        return _WORDY_LINE.sub(set_aside, text[:stop]) + text[stop:]
    return _WORDY_LINE.sub(set_aside, text)


def _unreadable(error: gaps.Unreadable, line: int, at_the_end: bool) -> BadInput:
    shown = error.text if len(error.text) <= 40 else error.text[:40] + "..."
    usual = "is the file truncated?" if at_the_end else "mend it, or put # before it if it is no data"
    return BadInput(f'line {line}: cannot read "{shown}": {error.advice or usual}')


def _require_balance(depths: Array, lowest: Array, tops: Array, ends: Array) -> None:
    if lowest.min() < 0:
        raise BadInput(f"line {max(1, tops[np.argmax(lowest < 0)])}: a bracket closes that was never opened")
    if depths[-1]:
        opening = np.flatnonzero(lowest == 0)[-1]
        line = min(ends[opening], ends[-1] - 1)
        raise BadInput(f"line {line}: a bracket is never closed: is the file truncated?")


def _require_regular_names(tokens: Tokens) -> None:
    """A symbol at the start of a line is a name only if the lines are named as a rule."""
    bare = np.flatnonzero(tokens.marks & gaps.BARE)
    alone = np.count_nonzero(tokens.marks & gaps.NAME) == 1 and tokens.lines[0] != tokens.lines[-1]
    if len(bare) and (alone or not tokens.marks[0] & gaps.NAME):
        error = gaps.Unreadable(0, tokens.gap(bare[0]).name or "")
        raise _unreadable(error, tokens.lines[bare[0]], False)
