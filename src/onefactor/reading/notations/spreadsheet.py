"""This module reads a table with one edge in each row, under a heading that names its columns."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, zip_longest
from operator import itemgetter
from typing import Any

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning import prose
from onefactor.reading.cleaning.borders import counts_up
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.notations.listing import Listing, Spelling, from_cells
from onefactor.reading.section import COMMENT, HEAD, ROW_END, RULE, Section, quoted
from onefactor.reading.tracing import Edit, Role
from onefactor.reading.units import BLANK, LINE, NAME, TITLE, SideText, Units, numbered, numbering

_CLASS = r"(class|factor|matching|colou?r(?!s)|round|rd|(match|game)(day|week))\w*"
_CLASSES = [_CLASS, r"week\w*|wk", "day|session", "date"]
_END = "(team|player|side|vertex|point|node|end|[vpt])"
_ENDS = [
    ("(home|host)(team|player|side|club)?", "(away|visitor|visiting|guest)(team|player|side|club)?"),
    ("white(player)?", "black(player)?"),
    (f"{_END}(1|a|one)", f"{_END}(2|b|two)"),
    ("u|i|from|source", "v|j|to|target"),
]
_PART, _LABEL = r"[xy][12]?|\w*part\w*", r"[ab][12]?|\w*(label|symbol)\w*"
_PLAIN = re.compile(r"(?i)\W*+\w++(?: (?:[12ab]|team|player|day))?\W*+")
"""A heading with other words in it may say more than which column this is."""
_Columns = tuple[list[int], int | None]
_Cells = tuple[int, dict[int, dict[int, str]], Array, Array, list[str]]
"""Whether the rows are numbered in front; for each column with no heading, its cells by their lines;
the cells that are read, as places in a list of symbols; the line of each row; and the symbols."""
_WHOLE = re.compile(r"(?<=[0-9])\.0+$")
_HEAD_LINES, _ROWS_AT_A_TIME = 30, 1 << 9
_MARKS = str.maketrans("", "", ROW_END + RULE + COMMENT)


def read_sheet(section: Section) -> Listing | None:
    r"""Return None if no heading names the columns, or if data stand above it.

    >>> sheet = read_sheet(Section(text := "X;Y;A;B;Note;Class\n1;2;3;4;new;7\n", text))
    >>> sheet.points, sheet.units.name(0), list(sheet.section.ignored())
    ([('1', '3'), ('2', '4')], '7', [(1, 'Note')])
    """
    head = section.text[:HEAD].translate(_MARKS).split("\n")[:_HEAD_LINES]
    for number, line in enumerate(head[:-1]):
        for delimiter in ",;\t|& " if prose.words(line) or not re.search(r"[0-9]\W*[0-9]", line) else "":
            heading: list[str] = next(_reader(line, delimiter, strict=False), [])
            if found := _columns([re.sub(r"[\W_]", "", cell).lower() for cell in heading], head[number + 1]):
                above = data_only(Section("\n".join(head[:number]), line=section.line))
                if not re.search(r"\w", above.text):
                    section = replace(section, asides=(*section.asides, *above.asides))
                    return _sheet(section, section.line + number, delimiter, heading, found)
    return None


def _reader(text: str, delimiter: str, strict: bool = True) -> Any:
    if delimiter == " ":
        text = re.sub(r"(?m)^ +| +$", "", text)
    strict = strict and delimiter in ",;\t"
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _columns(heading: list[str], below: str) -> _Columns | None:
    """Return the places of the edge's cells and of the class, or None if this is no heading."""

    def places(role: str) -> list[int]:
        return [place for place, cell in enumerate(heading) if re.fullmatch(role, cell)]

    if len(heading) < 2 or any(cell[-1:].isdigit() and not cell[0].isalpha() for cell in heading):
        return None
    keys = next(filter(None, map(places, _CLASSES)), [])
    parts, labels = (sorted(places(role), key=lambda k: heading[k][-1] in "yb2") for role in (_PART, _LABEL))
    if keys and len(parts) + len(labels) == 3 == len(heading) - 1:
        raise BadInput(f"the heading {','.join(heading)[:40]} lacks one of the columns x, a, y and b")
    if len(parts) == len(labels) == 2:
        edge = [parts[0], labels[0], parts[1], labels[1]]
    else:
        ends = [places(one) + places(other) for one, other in _ENDS if places(one) and places(other)]
        edge = ends[0] if ends else parts if not labels else []
        if len(edge) != 2:
            return None
    others = [place for place, cell in enumerate(heading) if cell and place not in edge]
    if any(re.fullmatch(f"({'|'.join(_ENDS[0] + _ENDS[1])})[0-9]+", heading[place]) for place in others):
        return None  # more than one edge in a row
    if keys and (heading[keys[0]][-1].isdigit() or sum(len(heading[place]) == 1 for place in others) > 1):
        return None  # a round of a design on letters
    if len(keys) > 1:
        raise BadInput(f"both {heading[keys[0]]} and {heading[keys[1]]} could give the class: rename one")
    if not keys and (len(others) > 1 or (len(edge) == 2) or not re.search("[0-9]", below)):
        return None
    return edge, next(iter(keys or others), None)


def _sheet(section: Section, top: int, delimiter: str, heading: list[str], used: _Columns) -> Listing | None:
    """`top` is the line of the heading, and `used` holds the places of the edge's cells and of the class."""
    edge, key = used
    places, first = [*edge, edge[0] if key is None else key], top + 1
    text = section.text.split("\n", first - section.line)[-1].translate(_MARKS)
    shift, spare, cells, lines, symbols = _cells(text, first, delimiter, heading, places)
    counts = np.bincount(cells[:, :-1].ravel(), minlength=len(symbols))
    blank = np.array([not (symbol.isalnum() or re.search(r"[^\W_]|∞", symbol)) for symbol in symbols])
    worded = np.array([not symbol.isdigit() and bool(prose.words(symbol)) for symbol in symbols])
    odd = blank | np.isin(symbols, [heading[place].strip() for place in edge])
    if 2 * counts[worded].sum() < counts[~blank].sum():
        odd |= worded
    doubtful = odd[cells[:, :-1]].any(axis=1)
    known = np.bincount(cells[~doubtful].ravel(), minlength=len(symbols)) * ~blank > 0
    marks, keep, asides = np.full(len(cells) + 1, LINE), np.ones(len(cells), bool), list(section.asides)
    written, titles = text.split("\n") if doubtful.any() else [], set(range(section.line, top))
    for row in np.flatnonzero(doubtful).tolist():
        line = int(lines[row])
        text = written[line - first].replace('"', "").strip(" ,;\t|&")
        said = bool(re.search(r"[^\W_]", text))
        again = [symbols[cell] for cell in cells[row, :-1]] == [heading[place].strip() for place in edge]
        if not said or again or (not known[cells[row, :-1]].any() and prose.is_text(prose.masked(text))):
            keep[row] = False
            marks[row + 1] |= marks[row] | (TITLE if said else BLANK)
            asides += [SideText(line, text)] if said else []
            titles |= {line} if said and not again else set()
        elif blank[cells[row, :-1]].any():
            raise BadInput(f"line {line}: the row {quoted(text)} has an empty cell")
    cells, lines, marks = cells[keep], lines[keep], marks[:-1][keep]
    if not len(cells):
        return None
    labels = np.full(len(cells), -1)
    if key is not None:  # under merged cells, only the first row of a class names it
        if blank[cells[0, -1]]:
            raise BadInput(f"line {lines[0]}: the first row has an empty cell for its class")
        labels = cells[np.maximum.accumulate(np.arange(len(cells)) * ~blank[cells[:, -1]]), -1]
        gaps = np.char.count(symbols, " ")[labels]  # a name with more words than another may hold a remark
        spare[key] = dict.fromkeys(lines[gaps > gaps.min()].tolist(), "")
    units = Units.plain(cells[:, :-1], lines, marks | NAME * (labels >= 0), labels, symbols)
    cell = re.compile(rf' *+((?:"[^"]*+"|[^{delimiter}\n])*+)(?:[{delimiter}]|(?=\n))')

    def roles(number: int, line: str) -> Iterator[Edit]:
        """Only the cells that were read are data. A column with a heading is reported by that alone."""
        for place, match in enumerate(cell.finditer(line, 1), -shift if number > top else 0):
            if number in titles:
                yield Edit(*match.span())
            elif number == top:
                plain = place in places and _PLAIN.fullmatch(match[1])
                yield Edit(*match.span(1), "", Role.HEADING if plain else Role.IGNORED)
            elif place not in places or number in spare[place]:
                yield Edit(*match.span(1), "", Role.IGNORED if number in spare[place] else Role.COLUMN)

    section = replace(section, asides=tuple(asides), structured=key is not None)
    section = section.recording(roles, titles.union([top], *spare.values()))
    joined = "{}" + delimiter.replace("\t", " ") + "{}"
    return from_cells(section, units, symbols, "columns", Spelling(joined, joined))


def _cells(text: str, line: int, delimiter: str, heading: list[str], places: list[int]) -> _Cells:
    reader, numbers, blocks, width = _reader(text, delimiter), numbering(), [], len(heading)
    shift, done, starts, spare = -1, 0, [], defaultdict[int, dict[int, str]](dict)
    try:
        while rows := list(islice(reader, _ROWS_AT_A_TIME)):
            if shift < 0:  # R gives the numbers of the rows no heading
                firsts = [row[0] for row in rows[:2] if len(row) == width + 1 and row[-1]]
                shift = len(firsts) == 2 and counts_up(firsts)
            heights = [1] * len(rows)
            if reader.line_num > done + len(rows):  # a cell in quotes holds a line break
                heights = [1 + "".join(row).count("\n") for row in rows]
            starts.append(line + done + np.cumsum(heights) - heights)
            done, columns = reader.line_num, list(zip_longest(*rows, fillvalue=""))
            columns += [("",) * len(rows)] * (width + shift - len(columns))
            blocks.append(np.stack([numbered(columns[k + shift], numbers) for k in places], axis=1))
            for k, column in enumerate(columns, -shift):
                if not (0 <= k < width and heading[k].strip()):
                    spare[k].update(filter(itemgetter(1), zip(starts[-1].tolist(), column, strict=True)))
    except csv.Error as error:
        raise BadInput(f"line {line + reader.line_num - 1}: broken CSV: {error}") from None
    if not blocks:
        raise BadInput(f"line {line - 1}: there are no rows under the heading")
    if counts_up([*spare[-shift].values()]):  # a first column that numbers the rows needs no heading
        del spare[-shift]
    symbols = numbering()
    cleaned = (x if x.isdigit() else _WHOLE.sub("", " ".join(x.split()).strip("'")) for x in numbers)
    cells = numbered(cleaned, symbols)[np.concatenate(blocks)]
    return shift, spare, cells, np.concatenate(starts), list(symbols)
