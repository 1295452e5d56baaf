"""Rows of symbols: the words of a code, and the rows of squares and arrays."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput

from . import gaps, limits
from .alphabet import canonical
from .headers import suggested
from .markup import Plain
from .notations import Notation, row_notations, sample_of
from .prose import is_numeric, words
from .sections import Section
from .tokenise import Tokens, numbered, numbering, tokenise

_ROWS_AT_A_TIME = 1 << 14
_ROW_END = 10**13
"""Larger than any symbol."""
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
    sample = sample_of(plain.text)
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
    blocks = [
        _cells(notation, texts[start : start + _ROWS_AT_A_TIME], numbers)
        for start in range(0, len(texts), _ROWS_AT_A_TIME)
    ]
    cells, widths = map(np.concatenate, zip(*blocks, strict=True))
    width = int(np.bincount(widths).argmax())
    for row in np.flatnonzero(widths != width)[:1].tolist():
        raise BadInput(f"line {tokens.lines[row]} has {widths[row]} symbols, but most rows have {width}")
    _require_no_lettered_row(notation, tokens, width)
    symbols = list(numbers)
    if not all(symbol.isdigit() and symbol == (symbol.lstrip("0") or "0") for symbol in symbols):
        symbols, renumber = canonical(symbols, np.bincount(cells))
        cells = renumber[cells]
    above = [text for line, text in tokens.texts if line <= tokens.lines[0]] if tokens.texts else []
    if len(tokens.gaps) and tokens.gap_numbers[0]:  # not the first table: only the text just above it
        above = [text for _, text in tokens.gap(0).texts]
    compact = notation.name.startswith("compact")
    layout = "digits run together" if compact else "fixed-width rows" if "fixed" in notation.name else "rows"
    return Rows(
        tokens,
        symbols,
        cells.reshape(-1, width),
        "" if compact else " ",
        ", ".join(filter(None, [section.container, plain.style, layout])),
        suggested([*section.titles, *above]),
    )


def _require_no_lettered_row(notation: Notation, tokens: Tokens, width: int) -> None:
    """Among rows of numbers, `a b c` is a heading only at the top, and `a00b` never is."""
    headings = {text for line, text in tokens.texts if line < tokens.lines[0]}
    for line, text in tokens.texts:
        row = split_row(notation, text)
        if len(row) == width > 1 and all(map(str.isalnum, row)) and not words(text):
            below = text not in headings and line not in tokens.lines and line < tokens.lines[-1] + 2
            if below or ("0" in row and notation.name == "compact"):
                raise BadInput(
                    f'line {line}: cannot read "{text[:40]}": it has letters among rows of numbers'
                )


def _cells(notation: Notation, texts: list[str], numbers: defaultdict[str, int]) -> tuple[Array, Array]:
    """The symbols of these rows in one run, and how many each row has. NumPy reads plain numbers."""
    if notation.name == "compact":  # ASCII digits, and equally many in each row
        values: Array = np.frombuffer("".join(texts).encode(), np.uint8) - np.uint8(ord("0"))
        widths = np.full(len(texts), len(texts[0]))
    elif notation.name in ("bracketed", "spaced", "separated") and is_numeric("".join(texts)):
        joined = f" {_ROW_END} ".join([*texts, ""]).translate(_SEPARATORS)
        listed = np.fromstring(joined, np.int64, sep=" ")
        widths = np.diff(np.flatnonzero(listed == _ROW_END), prepend=-1) - 1
        values = listed[listed < _ROW_END]
        if len(values) + len(texts) != len(listed):
            raise BadInput("a symbol has more than 13 digits")
    else:
        rows = [split_row(notation, text) for text in texts]
        return numbered(chain.from_iterable(rows), numbers), np.array([len(row) for row in rows])
    if values.max() > limits.PARAMETER:
        return numbered(map(str, values.tolist()), numbers), widths
    found = np.flatnonzero(np.bincount(values))
    places = np.zeros(found[-1] + 1, np.int32)
    places[found] = numbered(map(str, found.tolist()), numbers)
    return places[values], widths
