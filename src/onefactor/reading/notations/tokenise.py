"""This module cuts the data into units (edges, words or rows) and gaps, and leaves nothing over."""

import re
from collections import Counter
from itertools import pairwise
from operator import sub
from typing import NamedTuple

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import units as bits
from onefactor.reading.cleaning import prose
from onefactor.reading.section import COMMENT, LABEL, MARK, MARK_DIGITS, ROW_END, RULE, TEXT, Section
from onefactor.reading.units import NEST, OUTER, SideText, Units, numbered, numbering

_OPEN = "([{"
_FILLER = " \t,;|/&.*+-`~•·\\=_:" + ROW_END
_BREAK = re.compile(f"[\n{ROW_END}]")
_BRACKETS = re.compile(r"[()\[\]{}]")
_MARKS = re.compile(f"[{LABEL}{TEXT}]")
_STRAY = re.compile(r"[^\0- ,;|/&.*+~•·\\=_:()\[\]{}<>^∪∅-]|\.\.|\. \. \.|···|(?<!-)-\Z")
_ADVICE = dict.fromkeys(".·", "write it all out") | {"-": "remove any negative symbol or extra column"}
_EMPTY_SET = re.compile(r"[(\[{] *+[)\]}]|∅")
_UNITS_AT_A_TIME = 1 << 18
_NOT_JOINTS = bytes(byte for byte in range(256) if byte not in b",;&|\t\n \0")
_UNNUMBERED = str.maketrans("", "", MARK_DIGITS)
_DEFINITION = re.compile(rf"(?<![\w{{(,^])(?:{prose.TERM}[\s&]*+[=∪][\s&]*+)++\Z")


class Gap(NamedTuple):
    marks: int
    lowest: int
    """How far the depth of brackets falls, and `net` where it ends."""
    net: int
    indent: int
    steps: int
    named: bool
    """Whether its last mark is a label for what follows."""


def _gap(text: str, separator: str, row_end: str) -> Gap:
    r"""Describe a gap whose marks have lost their digits. `separator` stands between the cells of a table.

    >>> _gap("}\n\x03 {", "&", "\n").marks == bits.LINE | bits.NAME | bits.BRACKET
    True
    """
    lines, rows = text.split("\n"), _BREAK.split(text)
    lowest = net = 0
    for bracket in _BRACKETS.findall(text):
        net += 1 if bracket in _OPEN else -1
        lowest = min(lowest, net)
    *marked, after = _MARKS.split(text)
    opened = sum(map(after.count, _OPEN))
    named = bool(marked) and text[-len(after) - 1] == LABEL and opened < 2
    blank = sum(not line.strip(_FILLER) for line in lines[1:-1])
    below = text[len(rows[0]) :]
    marks = (
        bits.LINE * (len(lines) > 1)
        | bits.ROW * (ROW_END in text)
        | bits.CONTINUED * rows[0].rstrip(" \t" + COMMENT + RULE).endswith((",", "&", "\\"))
        | bits.BLANK * (blank > 0)
        | bits.WIDE * (blank > 1)
        | bits.TITLE * any(map(_MARKS.search, rows[1:-1]))
        | bits.COMMENT * (COMMENT in below or RULE in below)
        | bits.NAME * (named and bool(opened or not _BREAK.search(after)))
        | bits.BRACKET * (lowest < 0 or net > 0)
        | bits.NEST * (lowest < -1)
        | bits.BAR * any(sign in lines[0] for sign in ";|/")
        | bits.COMMA * ("," in lines[0])
    )
    if "∪" in text and not marked:  # the two sets may make one class
        marks, lowest = bits.UNION, min(0, net)
    cells = text.rpartition(row_end)[2]
    steps = cells.count(separator) if separator else len(re.findall(r"(?<!\S)[-.*·]++(?!\S)", cells)) + 1
    indent = len(rows[-1]) - len(rows[-1].lstrip(" \t&,;"))
    return Gap(marks, lowest, net, indent, steps, named)


def tokenise(section: Section, pattern: re.Pattern[str], loose: bool = False) -> tuple[Units, list[str]]:
    """The first group of the pattern is a whole unit. The others are its cells, as places in the list."""
    rest, stride = f"\n{section.text}\n", pattern.groups + 1
    symbols, distinct = numbering(), numbering()
    cells, between, breaks = [], [], []
    while True:
        *pieces, rest = pattern.split(rest, _UNITS_AT_A_TIME)
        cells.append(np.stack([numbered(pieces[k::stride], symbols) for k in range(2, stride)], axis=1))
        between.append(numbered(pieces[::stride], distinct))
        wrapped = "\n" in "".join(whole := pieces[1::stride])
        breaks.append(np.array([unit.count("\n") for unit in whole]) if wrapped else between[-1] * 0)
        if loose:
            _require_even_joints(section, whole)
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
    if (lowest := depths - net + lowest).min() < 0:
        raise BadInput(f"line {max(1, tops[np.argmax(lowest < 0)])}: a bracket closes that was never opened")
    if depths[-1]:
        line = min(ends[np.flatnonzero(lowest == 0)[-1]], ends[-1] - 1)
        raise BadInput(f"line {line}: a bracket is never closed: is the file truncated?")
    marks |= OUTER * ((marks & NEST > 0) & (lowest == 0))
    labels, names, definitions = _labels(section, texts, read)
    used = names[: labels[order[:-1]].max(initial=-1) + 1]
    _require_no_class_in_words(section, texts[order[-1]], int(tops[-1]), used)
    empty = [
        SideText(max(0, int(tops[place]) + offset), name, "empty")
        for number, text in enumerate(texts)
        for offset, name in _empty_classes(section, text)
        for place in np.flatnonzero(order == number)
    ]
    arrays = (array[:-1] for array in (ends, marks, depths, indents, steps, labels[order]))
    return Units(np.concatenate(cells), *arrays, names, definitions, tuple(sorted(empty))), list(symbols)  # type: ignore[call-arg, arg-type]


def _read(section: Section, texts: list[str], order: Array, tops: Array, end: int) -> list[Gap]:
    """Gaps that differ only in their labels, as most do in a long table, are read once."""
    separator = next((sign for sign in "&\t|;," if any(sign in text for text in texts[1:100])), "")
    row_end = ROW_END if ROW_END in section.text else "\n"
    shapes: dict[str, Gap] = {}
    read: list[Gap] = []
    for text in texts:
        if (shape := text.translate(_UNNUMBERED)) not in shapes:
            if stray := _STRAY.search(text):
                line = tops[np.argmax(order == len(read))] + text.count("\n", 0, stray.start())
                piece = _BREAK.split(text[stray.start() :], 1)[0].strip(_FILLER + "([{") or stray[0]
                cut = "is the file truncated?" if section.unfinished and line == end - 1 else ""
                raise section.unreadable(section.line and int(line), piece, _ADVICE.get(stray[0][0], cut))
            shapes[shape] = _gap(shape, separator, row_end)
        read.append(shapes[shape])
    return read


def _labels(section: Section, texts: list[str], read: list[Gap]) -> tuple[Array, list[str], dict[int, str]]:
    """Return the label of each gap, as a place in a list of names, and the definitions among them."""
    names, definitions, labels = numbering(), {}, []
    for text, gap in zip(texts, read, strict=True):
        if not gap.named:
            labels.append(-1)
            continue
        said = section.said(text)
        match = said[-1].endswith("=") and _DEFINITION.search(" ".join(said)[-400:])
        definition = re.sub(r"[\s&]", "", match[0])[:-1] if match else ""
        simple = "=" not in definition and len(said[-1].split()) < 4
        name = _name(said[-1]) if simple or not match else definition.partition("=")[0]
        labels.append(names[name, definition])
        definitions[labels[-1]] = definition
    return np.array(labels, np.int32), [name for name, _ in names], definitions


def _name(label: str) -> str:
    name = label.removesuffix("<-").rstrip(":=. &\t")
    name = name.strip("()[]") if name.endswith((")", "]")) and name[:-1].lstrip("([").isalnum() else name
    return (name[6:].lstrip() if name[:6].lower() == "class " else name)[-60:]


def _empty_classes(section: Section, text: str) -> list[tuple[int, str]]:
    """`F_8 = {}` is one, and so is `F_8:` if `F_9:` follows at once."""
    if text.count(LABEL) < 2 and not _EMPTY_SET.search(text):
        return []
    found = []
    for start in map(re.Match.start, _EMPTY_SET.finditer(text)):
        labels = section.said(text[text.rfind("\n", 0, start) + 1 : start])
        found.append((text.count("\n", 0, start), _name(labels[-1]) if labels else ""))
    marks = [(match.start(), section.said(match[0])[0]) for match in MARK.finditer(text)]
    for (start, label), (_, following) in pairwise(marks if not found else []):
        stem, next_stem = (re.sub(r"[0-9]+\s*", "1", said) for said in (label, following))
        if label.endswith((":", "=")) and "1" in stem and stem == next_stem and label != following:
            found.append((text.count("\n", 0, start), _name(label)))
    return found


def _require_no_class_in_words(section: Section, tail: str, line: int, names: list[str]) -> None:
    """After `Round 1:` to `Round 3:`, the line `Round 4: to be settled` is not a remark."""
    stems = Counter(name.rstrip("0123456789") for name in names if name[-1:].isdigit())
    for mark in MARK.finditer(tail):
        said = section.said(mark[0])[0]
        head = re.match(r"(\D++)[0-9]++(?= ?(?::|$))", said)
        if head and stems[head[1]] > 1 and head[0] not in names and not _EMPTY_SET.search(tail):
            place = line and line + tail.count("\n", 0, mark.start())
            raise section.unreadable(place, said, "it has no edges or symbols; is the file truncated?")


def _require_even_joints(section: Section, edges: list[str]) -> None:
    """Refuse to pair vertices across a separator that groups them otherwise, as in `1 2 3, 4 5 6`.

    A line may wrap inside an edge, and a space may be doubled, but not as a rule.
    """
    joints = "\0".join(edges).encode().translate(None, _NOT_JOINTS).split(b"\0")
    if len(counts := Counter(joints)) < 2:
        return
    usual, some = min(counts, key=len), slice(None, None, len(edges) // 999 + 1)
    lengths = [*map(len, edges[some])]
    padded = len({*map(sub, lengths, map(len, joints[some]))}) > 1 and max(lengths) - min(lengths) < 4
    wide = [j for j in counts if b"\n" in j or (b"\t" in j and b"\t" not in usual)]
    wide += [j for j in counts if len(j) > len(usual) > 0 and not padded and j not in wide]
    odd = [j for j in counts if b"".join(j.split()) != b"".join(usual.split()) and b"\n" not in j]
    for joint in odd or (wide if 4 * sum(counts[j] for j in wide) >= len(edges) else []):
        edge = edges[joints.index(joint)]
        line = section.line_at(section.text.find(edge))
        raise section.unreadable(line, edge, "the separators do not group the vertices in pairs")
