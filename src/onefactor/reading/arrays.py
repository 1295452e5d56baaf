"""Interpreting a section as orthogonal arrays."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput

from . import alphabet, gaps, limits
from .markup import plain
from .options import Options
from .rows import Rows, read_tables
from .sections import Section


@dataclass(frozen=True)
class Table:
    cells: Array
    """One run a row, as places in `symbols`."""
    symbols: list[str]
    lines: Array
    """Of each cell."""
    format: str
    required: dict[str, int]
    title: dict[str, int]
    notes: tuple[str, ...]
    blocks: tuple[int, ...] = ()
    """Where blocks of rows start, each of which may be an array of its own."""
    titled: bool = False
    """Whether titles or brackets, and not only blank lines, set the blocks apart."""

    def part(self, start: int, stop: int) -> "Table":
        title = {} if start else self.title
        return replace(
            self, cells=self.cells[start:stop], lines=self.lines[start:stop], title=title, blocks=()
        )

    def numbered(self) -> tuple[Array, list[alphabet.Alphabet]]:
        """The entries from 1 to q, with 0 for a stray, and the symbols of each column."""
        found = alphabet.regular(alphabet.occurring(self.symbols, self.cells))
        q = self.required.get("symbols", self.required.get("q"))
        shared = alphabet.as_found(found) if q in (None, len(found)) else alphabet.counted(found, q)
        alphabets = [shared] * self.cells.shape[1]
        own = [alphabet.occurring(self.symbols, column) for column in self.cells.T]
        sizes = sorted({len(counts) for counts in own})
        balanced = all(len(set(counts.values())) == 1 < len(counts) for counts in own)
        if balanced and len(sizes) > 1 and not q:
            raise BadInput(
                f"the columns have from {sizes[0]} to {sizes[-1]} symbols: mixed levels are not supported"
            )
        if balanced and sizes == [q or sizes[0]]:
            alphabets = [alphabet.as_found(counts) for counts in own]
        columns = [
            names.numbers(self.symbols)[column] for names, column in zip(alphabets, self.cells.T, strict=True)
        ]
        return np.stack(columns, axis=1) + 1, alphabets


def read_arrays(section: Section, options: Options) -> Iterator[Table]:
    # A header's n may count the rows or the columns; the flag counts the columns.
    header = {key: value for key, value in section.header.items() if key != "n"}
    required = options.settle("oa", header)
    if "n" in required and required.setdefault("columns", required["n"]) != required["n"]:
        raise BadInput(f"the header has columns={header['columns']}, against -n {required['n']}: drop one")
    for rows in read_tables(section, plain(section.text)):
        cells, tokens, form = rows.cells, rows.tokens, rows.format
        limits.within(cells.size, limits.CELLS, "the number of symbols")
        if section.header.get("n", len(cells)) not in cells.shape:
            raise BadInput(
                f"the header has n={section.header['n']}, but the array is {len(cells)} by {cells.shape[1]}"
            )
        lines = np.broadcast_to((tokens.lines * (section.line > 0))[:, None], cells.shape)
        notes, blocks = (
            tokens.notes,
            tokens.starts(gaps.BLOCK | gaps.NEST | gaps.BRACKET * (tokens.depths.min() > 0)),
        )
        if _has_row_numbers(rows):
            cells, lines, notes = cells[:, 1:], lines[:, 1:], (*notes, "the first column numbers the rows")
        # At strength 2 or more there are more runs than columns.
        if len(cells) < cells.shape[1] != required.get("columns") and required.get("strength", 2) > 1 < len(
            cells
        ):
            cells, lines, form, blocks = cells.T, lines.T, f"{form}, a run in each column", [0]
        limits.within(cells.shape[1], limits.PARAMETER, "the number of columns")
        limits.within(len(rows.symbols) * cells.shape[1], limits.CELLS, "the number of symbols times columns")
        titled = len(tokens.starts(gaps.TITLE | gaps.NEST | gaps.BRACKET)) == len(blocks)
        yield Table(cells, rows.symbols, lines, form, required, rows.title, notes, tuple(blocks), titled)


def _has_row_numbers(rows: Rows) -> bool:
    count, width = rows.cells.shape
    first = [rows.symbols[cell] for cell in rows.cells[:, 0].tolist()]
    counting = any(first == [str(base + place) for place in range(count)] for base in (0, 1))
    return counting and width > 2 < count and len(np.unique(rows.cells[:, 1:])) < count
