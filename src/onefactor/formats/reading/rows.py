"""Rows of symbols: the words of a code, and the rows of squares and arrays."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, pairwise

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.formats.witness import Array

from . import gaps, limits
from .alphabet import canonical
from .headers import suggested
from .markup import Plain
from .notations import Notation, row_notations
from .sections import Section
from .tokenise import Tokens, numbered, numbering, tokenise

SAMPLE = 1 << 17
"""How many characters are looked at to find the notations worth trying."""
_SEPARATORS = str.maketrans(",;|&", "    ")


@dataclass(frozen=True)
class Rows:
    """Rows of one length, as places in `symbols`."""

    tokens: Tokens
    symbols: list[str]
    cells: Array
    separator: str
    format: str
    title: dict[str, int]
    """The parameters that the text above the rows suggests."""

    def spell(self, row: int) -> str:
        return self.separator.join(self.symbols[cell] for cell in self.cells[row].tolist())


def split_row(notation: Notation, row: str) -> list[str]:
    if notation.name.startswith("compact"):
        return list(row)
    if notation.name == "fixed-width":
        return [row[place : place + 2].strip() for place in range(0, len(row), 2)]
    return split_cells(row)


def split_cells(row: str) -> list[str]:
    return row.translate(_SEPARATORS).split()


def read_rows(section: Section, plain: Plain, notation: Notation) -> Rows:
    """All the rows of a section, which must be equally long."""
    tokens = tokenise(plain, section.line, notation.pattern, weak=notation.weak)
    return _rectangle(section, plain, notation, tokens)


def read_tables(section: Section, plain: Plain, *, words: bool = False) -> list[Rows]:
    """The rows in the first notation that fits. A new table starts where a block has another width.

    Digits run together are one row only if they stand alone on a line, or if they are `words`.
    """
    sample = "\n" + plain.text.lstrip("\n")[:SAMPLE]
    failures = []
    for notation in row_notations(sample).values():
        if explained := sum(len(re.sub(r"\W", "", row)) for _, row in notation.pattern.findall(sample)):
            try:
                tokens = tokenise(plain, section.line, notation.pattern, weak=notation.weak)
                crowded = notation.name == "compact" and (np.diff(tokens.lines) == 0).any()
                if len(tokens) and not (crowded and not (words and len(tokens.symbols[0]) > 2)):
                    if tokens.empty:
                        raise BadInput(f"line {tokens.empty[0][0]}: a row is empty")
                    return [_rectangle(section, plain, notation, part) for part in _tables(tokens, notation)]
            except BadInput as error:
                if "letters" in notation.name:
                    explained //= 2  # the words of a title count as rows there
                failures.append((explained, error))
    if failures:
        raise max(failures, key=lambda failure: failure[0])[1]
    raise BadInput("no rows of symbols were found")


def _tables(tokens: Tokens, notation: Notation) -> Iterator[Tokens]:
    """A block of one row is never a table of its own: it is more likely a slip."""
    starts = tokens.starts(gaps.BLOCK | gaps.NEST)
    widths = [len(split_row(notation, tokens.symbols[cell])) for cell in tokens.cells[starts, 0].tolist()]
    sizes = np.diff([*starts, len(tokens)])
    cuts = [
        starts[k]
        for k in range(1, len(starts))
        if widths[k] != widths[k - 1] and sizes[k - 1 : k + 1].min() > 1
    ]
    limits.within(len(cuts), limits.OBJECTS, "the number of objects")
    for start, stop in pairwise([0, *cuts, len(tokens)]):
        yield tokens.take(slice(start, stop))


def _rectangle(section: Section, plain: Plain, notation: Notation, tokens: Tokens) -> Rows:
    if not len(tokens):
        raise BadInput("no rows of symbols were found")
    texts = [tokens.symbols[cell] for cell in tokens.cells[:, 0].tolist()]
    numbers = numbering()
    widths: list[int] = []

    def split(text: str) -> list[str]:
        row = split_row(notation, text)
        widths.append(len(row))
        return row

    width = len(split_row(notation, texts[0]))
    if notation.name == "compact":  # equally long by their pattern, and ASCII
        numbered("0123456789", numbers)
        cells = np.frombuffer("".join(texts).encode(), np.uint8) - np.uint8(ord("0"))
    else:
        cells = numbered(chain.from_iterable(map(split, texts)), numbers)
        width = Counter(widths).most_common(1)[0][0]
    for row in np.flatnonzero(np.array(widths) != width)[:1].tolist():
        raise BadInput(f"line {tokens.lines[row]} has {widths[row]} symbols, but most rows have {width}")
    symbols, renumber = canonical(list(numbers), np.bincount(cells, minlength=len(numbers)))
    above = [text for line, text in tokens.texts if line <= tokens.lines[0]] if tokens.texts else []
    if len(tokens.gaps) and tokens.gap_numbers[0]:  # not the first table: only the text just above it
        above = [text for _, text in tokens.gap(0).texts]
    compact = notation.name.startswith("compact")
    layout = "digits run together" if compact else "fixed-width rows" if "fixed" in notation.name else "rows"
    return Rows(
        tokens,
        symbols,
        renumber[cells].reshape(-1, width),
        "" if compact else " ",
        ", ".join(filter(None, [section.container, plain.style, layout])),
        suggested([*section.titles, *above]),
    )
