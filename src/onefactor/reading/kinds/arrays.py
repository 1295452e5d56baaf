"""This module interprets a section as orthogonal arrays."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import alphabet, limits
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.parameters import Mentions
from onefactor.reading.kinds.developing import require_nothing_to_develop
from onefactor.reading.notations.rows import Rows, read_tables
from onefactor.reading.options import Options
from onefactor.reading.section import HEAD, Section
from onefactor.reading.tracing import Edit, Role
from onefactor.reading.units import BLOCK, BRACKET, NEST, TITLE

_SIGNS = re.compile(r"(?m)(?<![\w+-])[+-](?:[ \t,;&|]*+[+-])++(?=[^\w\n]*+$)")
_OAPACKAGE = re.compile(r"\s*+([0-9]{1,9}) ([0-9]{1,9}) (-1|[0-9]{1,9}) *+\n(?= *+[0-9]++ *+\n)")


@dataclass(frozen=True)
class Table:
    cells: Array
    """The runs, one in each row, as places in `symbols`."""
    symbols: list[str]
    lines: Array
    """The line of each cell."""
    format: str
    required: dict[str, int]
    title: Mentions
    section: Section
    blocks: tuple[int, ...] = ()
    """Where blocks of rows start, each of which may be an array of its own."""
    titled: bool = False
    """Whether titles or brackets, and not only blank lines, set the blocks apart."""

    def part(self, start: int, stop: int) -> "Table":
        title = {} if start else self.title
        cells, lines = self.cells[start:stop], self.lines[start:stop]
        return replace(self, cells=cells, lines=lines, title=title, blocks=())

    def numbered(self) -> tuple[Array, list[alphabet.Alphabet]]:
        """Return the entries from 1 to q, with 0 for a stray, and the symbols of each column."""
        found = alphabet.regular(alphabet.occurring(self.symbols, self.cells))
        q = self.required.get("symbols", self.required.get("q"))
        shared = alphabet.as_found(found) if q in (None, len(found)) else alphabet.counted(found, q)
        alphabets = [shared] * self.cells.shape[1]
        own = [alphabet.occurring(self.symbols, column) for column in self.cells.T]
        sizes = sorted({len(counts) for counts in own})
        balanced = all(len(set(counts.values())) == 1 < len(counts) for counts in own)
        if balanced and len(sizes) > 1 and not q:
            raise BadInput(f"mixed levels are not supported: columns have {sizes[0]} to {sizes[-1]} symbols")
        if balanced and sizes == [q or sizes[0]]:
            alphabets = [alphabet.as_found(counts) for counts in own]
        columns = [names.numbers(self.symbols)[self.cells[:, k]] for k, names in enumerate(alphabets)]
        return np.stack(columns, axis=1) + 1, alphabets


def read_arrays(section: Section, options: Options) -> Iterator[Table]:
    # A header's n may count the rows or the columns; the flag counts the columns.
    header = {key: value for key, value in section.header.items() if key != "n"}
    required = options.settle("oa", header)
    section = data_only(_signs_as_digits(section), develops=False)
    require_nothing_to_develop(section)
    counted = _counted(section) if options.notation in (None, "oapackage") else []
    for rows in counted or read_tables(section, options.notation, "oa"):
        cells, units = rows.cells, rows.units
        form = section.described(rows.notation)
        if section.header.get("n", len(cells)) not in cells.shape:
            raise BadInput(f"the header's n is neither side of the array, {len(cells)} by {cells.shape[1]}")
        lines = np.broadcast_to(units.lines[:, None], cells.shape)
        blocks = units.starts(BLOCK | NEST | BRACKET * (units.depths.min() > 0))
        # At strength 2 or more there are more runs than columns.
        if 1 < len(cells) < cells.shape[1] != required.get("n") and required.get("strength", 2) > 1:
            cells, lines, form, blocks = cells.T, lines.T, f"{form}, a run in each column", [0]
        limits.within(cells.shape[1], limits.PARAMETER, "the number of columns")
        limits.within(len(rows.symbols) * cells.shape[1], limits.CELLS, "the number of symbols times columns")
        titled = len(units.starts(TITLE | NEST | BRACKET)) == len(blocks)
        yield Table(cells, rows.symbols, lines, form, required, rows.title, rows.section, (*blocks,), titled)


def _signs_as_digits(section: Section) -> Section:
    """Two levels may be + and -. The rules of a table differ from such rows in being few, or all alike."""
    head = section.text[:HEAD]
    rows = _SIGNS.findall(head) if "+" in head else []
    if len(set(rows)) < 4 or 2 * len(rows) <= len(head.strip().split("\n")):
        return section
    section = section.sub(_SIGNS.pattern, lambda row: row[0].replace("+", "1").replace("-", "0"))
    return section.noting("+ was read as 1, and - as 0")


def _counted(section: Section) -> list[Rows]:
    """Read OApackage's form: how many columns, rows and arrays, then each array after its number, then -1."""
    if not (head := _OAPACKAGE.match(section.text)):
        return []
    columns, count, arrays = map(int, head.groups())
    numbers = list(re.compile(r"(?m)^ *+(-?[0-9]++) *+$").finditer(section.text, head.end()))
    found = len(numbers) - (not section.text[numbers[-1].end() :].strip())
    if arrays not in (-1, found):
        raise BadInput(f"the first line announces {arrays:,} arrays, but there are {found:,}")
    limits.within(found, limits.OBJECTS, "the number of objects")
    roles = (Role.HEADING if m[1] in (str(k), "-1") else Role.IGNORED for k, m in enumerate(numbers, 1))
    edits = [Edit(*number.span(), "", next(roles)) for number in numbers]
    rows, *more = read_tables(section.edited([Edit(*head.span(), "", Role.HEADING), *edits]), "spaced", "oa")
    starts = range(0, found * count, count or 1)
    if more or rows.cells.shape != (found * count, columns) or {*starts} - {*rows.units.starts(BLOCK)}:
        raise BadInput(f"the arrays do not all have the {count} rows and {columns} columns announced")
    parts = (slice(start, start + count) for start in starts)
    return [replace(rows, units=rows.units.take(k), cells=rows.cells[k], notation="oapackage") for k in parts]
