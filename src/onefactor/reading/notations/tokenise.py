"""This module cuts the data into units (edges, words or rows) and gaps, and leaves nothing over."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise, repeat

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning import prose
from onefactor.reading.notations.gaps import EMPTY_SET, Gap, Unreadable, read_gap
from onefactor.reading.section import (
    CORRECT_IT,
    LABEL,
    MARK,
    MARK_DIGITS,
    ROW_END,
    Section,
    marked_numbers,
)
from onefactor.reading.units import NEST, OUTER, SideText, Units, at, numbered, numbering

_UNITS_AT_A_TIME = 1 << 18
_UNNUMBERED = str.maketrans("", "", MARK_DIGITS)
_DEFINITION = re.compile(rf"(?<![\w{{(,^])(?:{prose.TERM}[\s&]*+[=∪][\s&]*+)++\Z")


def tokenise(
    section: Section, pattern: re.Pattern[str], inspect: Callable[[list[str]], None] | None = None
) -> tuple[Units, list[str]]:
    """The first group of the pattern is a whole unit. The others are its cells, as places in the list."""
    rest, stride = f"\n{section.text}\n", pattern.groups + 1
    symbols, distinct = numbering(), numbering()
    cells, between, breaks = [], [], []
    while True:
        *pieces, rest = pattern.split(rest, _UNITS_AT_A_TIME)
        cells.append(np.stack([numbered(pieces[k::stride], symbols) for k in range(2, stride)], axis=1))
        between.append(numbered(pieces[::stride], distinct))
        breaks.append(np.fromiter(map(str.count, pieces[1::stride], repeat("\n")), np.int32))
        if inspect:
            inspect(pieces[1::stride])
        if len(pieces) < stride * _UNITS_AT_A_TIME:
            break
    order = np.concatenate([*between, numbered([rest], distinct)])
    texts = list(distinct)
    heights = np.array([text.count("\n") for text in texts], np.int32)[order]
    ends = section.line - 1 + np.cumsum(heights + np.concatenate([[0], *breaks]), dtype=np.int32)
    ends, tops = ends * (section.line > 0), (ends - heights) * (section.line > 0)

    read = _read(section, texts, order, tops, int(ends[-1]))
    marks, lowest, net, indents, steps = np.array(read, np.int32).T[:5, order]
    depths = np.cumsum(net, dtype=np.int32)
    _require_balance(depths, depths - net + lowest, tops, ends)
    marks |= OUTER * ((marks & NEST > 0) & (depths - net + lowest == 0))
    marked = list(section.marked)
    labels, names, definitions = _labels(marked, texts, read)
    _require_no_class_in_words(section, texts[order[-1]], int(tops[-1]), names)
    empty = [
        SideText(max(0, int(tops[place]) + offset), name, "empty")
        for number, text in enumerate(texts)
        for offset, name in _empty_classes(marked, text)
        for place in np.flatnonzero(order == number)
    ]
    arrays = (array[:-1] for array in (ends, marks, depths, indents, steps, labels[order]))
    return Units(np.concatenate(cells), *arrays, names, definitions, tuple(sorted(empty))), list(symbols)  # type: ignore[call-arg, arg-type]


def _read(section: Section, texts: list[str], order: Array, tops: Array, end: int) -> list[Gap]:
    """Gaps that differ only in their labels, as most do in a long table, are read once."""
    separator = next((sign for sign in "&\t|;," if any(sign in text for text in texts[1:100])), "")
    row_end = ROW_END if ROW_END in section.text else "\n"
    shapes: dict[str, Gap] = {}
    read = []
    for text in texts:
        shape = text.translate(_UNNUMBERED)
        try:
            read.append(shapes.get(shape) or shapes.setdefault(shape, read_gap(text, separator, row_end)))
        except Unreadable as error:
            offset, piece, advice = error.args
            line = section.line and int(tops[np.argmax(order == len(read))]) + offset
            usual = "is the file truncated?" if section.unfinished and line == end - 1 else CORRECT_IT
            raise section.unreadable(line, piece, advice or usual) from None
    return read


def _labels(marked: list[str], texts: list[str], read: list[Gap]) -> tuple[Array, list[str], dict[int, str]]:
    """Return the label of each gap, as a place in a list of names, and the definitions among them."""
    names, definitions, labels = numbering(), {}, []
    for text, gap in zip(texts, read, strict=True):
        if not gap.named:
            labels.append(-1)
            continue
        said = [marked[number] for number in marked_numbers(text)]
        match = said[-1].endswith("=") and _DEFINITION.search(" ".join(said)[-400:])
        definition = re.sub(r"[\s&]", "", match[0])[:-1] if match else ""
        simple = "=" not in definition and len(said[-1].split()) < 4
        labels.append(
            names[_name(said[-1]) if simple or not match else definition.partition("=")[0], definition]
        )
        definitions[labels[-1]] = definition
    return np.array(labels, np.int32), [name for name, _ in names], definitions


def _name(label: str) -> str:
    name = label.removesuffix("<-").rstrip(":=. &\t")
    name = name.strip("()[]") if re.fullmatch(r"[(\[]?\w+[)\]]", name) else name
    return re.sub(r"(?i)^class +", "", name)[-60:]


def _empty_classes(marked: list[str], text: str) -> list[tuple[int, str]]:
    """`F_8 = {}` is one, and so is `F_8:` if `F_9:` follows at once."""
    if text.count(LABEL) < 2 and not EMPTY_SET.search(text):
        return []
    found = []
    for start in map(re.Match.start, EMPTY_SET.finditer(text)):
        labels = marked_numbers(text[text.rfind("\n", 0, start) + 1 : start])
        found.append((text.count("\n", 0, start), _name(marked[labels[-1]]) if labels else ""))
    marks = [(match.start(), marked[marked_numbers(match[0])[0]]) for match in MARK.finditer(text)]
    for (start, label), (_, following) in pairwise(marks if not found else []):
        stem, next_stem = (re.sub(r"[0-9]+\s*", "1", said) for said in (label, following))
        if label.endswith((":", "=")) and "1" in stem and stem == next_stem and label != following:
            found.append((text.count("\n", 0, start), _name(label)))
    return found


def _require_no_class_in_words(section: Section, tail: str, line: int, names: list[str]) -> None:
    """After `Round 1:` to `Round 3:`, the line `Round 4: to be settled` is no idle text."""
    stems = Counter(name.rstrip("0123456789") for name in names if name[-1:].isdigit())
    marked = list(section.marked)
    for mark in MARK.finditer(tail):
        said = marked[marked_numbers(mark[0])[0]]
        head = re.match(r"(\D++)[0-9]++(?= ?(?::|$))", said)
        if head and stems[head[1]] > 1 and head[0] not in names and not EMPTY_SET.search(tail):
            place = line and line + tail.count("\n", 0, mark.start())
            raise BadInput(
                at(place, f"{section.quote(place, said)} has no edges or symbols: is the file truncated?")
            )


def _require_balance(depths: Array, lowest: Array, tops: Array, ends: Array) -> None:
    if lowest.min() < 0:
        raise BadInput(f"line {max(1, tops[np.argmax(lowest < 0)])}: a bracket closes that was never opened")
    if depths[-1]:
        opening = np.flatnonzero(lowest == 0)[-1]
        line = min(ends[opening], ends[-1] - 1)
        raise BadInput(f"line {line}: a bracket is never closed: is the file truncated?")
