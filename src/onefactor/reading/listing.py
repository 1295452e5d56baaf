"""The edges of a section, in each notation that could be its own."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput

from . import prose
from .markup import Plain
from .notations import Notation, edge_notations, row_notations, sample_of
from .rows import read_rows, split_row
from .sections import Section
from .spelling import Spelling
from .tokenise import Tokens, tokenise


@dataclass(frozen=True)
class Listing:
    """Edges not yet grouped or numbered. The cells are x, a, y, b, and then the class if it is a column.

    A vertex without a label has the symbol "" for one. A codeword of the wrong weight has its own text
    in all four places.
    """

    tokens: Tokens
    format: str
    spelling: Spelling
    length: int | None = None
    """Of the codewords, if the edges were given as such."""

    @property
    def labelled(self) -> bool:
        return bool(self.tokens.symbols[self.tokens.cells[0, 1]])


def candidates(section: Section, plain: Plain) -> list[tuple[int, Callable[[], Listing]]]:
    """A reader for each notation that occurs, with how much of the text it explains; the likely first."""
    sample = sample_of(plain.text)
    found: list[tuple[int, Callable[[], Listing]]] = []
    for notation in row_notations(sample).values():
        rows = [split_row(notation, row) for _, row in notation.pattern.findall(sample)]
        mostly_edges = 2 * sum(len(row) - row.count("0") == 2 for row in rows) > len(rows)
        # Two nonzero symbols in a word of length 2 are no evidence: any pair has them.
        if mostly_edges and (len(rows[0]) > 2 or section.header.get("n") == 2):
            explained = sum(len(symbol) for row in rows for symbol in row)
            found.append((explained, partial(_codewords, section, plain, notation)))
    for notation in edge_notations():
        explained = sum(len(symbol) for match in notation.pattern.findall(sample) for symbol in match[1:])
        if explained:
            found.append((explained, partial(_edges, section, plain, notation)))
    if len(sample) < len(plain.text):  # a long text: do not spend a pass on a notation that explains little
        most = max((explained for explained, _ in found), default=0)
        found.sort(key=lambda candidate: candidate[0] < 0.7 * most)
    return found


def _format(section: Section, plain: Plain, name: str) -> str:
    return ", ".join(filter(None, [section.container, plain.style, name]))


def _edges(section: Section, plain: Plain, notation: Notation) -> Listing:
    proof = notation.subscripted and prose.has_sentence(plain.text)
    tokens = tokenise(plain, section.line, notation.pattern, weak=notation.weak, proof=proof)
    match = notation.pattern.search(plain.text)
    if not match or not len(tokens):
        raise BadInput("no edges were found")
    for line, text in tokens.texts if section.container else []:
        if ":" not in text and text.strip("[](){} ,"):
            raise BadInput(f"line {line}: " * bool(section.line) + f'"{text[:40]}" is not a class or an edge')
    cells = tokens.cells[:, notation.keyed :]
    if cells.shape[1] == 2:
        cells = np.insert(cells, [1, 2], len(tokens.symbols), axis=1)
    cells = np.hstack([cells, tokens.cells[:, : notation.keyed]])
    notes = tokens.notes
    defined = [line for line, text in tokens.texts if prose.without_pair_sets(text) != text] if proof else []
    if defined:
        notes += (f"the pairs of parts defined in the text, from line {defined[0]}, were not read as edges",)
    spelling = Spelling(_template(match, notation.keyed), notation.vertex, plain.style.startswith("Unicode"))
    tokens = replace(tokens, symbols=[*tokens.symbols, ""], cells=cells, notes=notes)
    return Listing(tokens, _format(section, plain, notation.name), spelling)


def _template(match: re.Match[str], keyed: bool) -> str:
    """The first edge of the file, with a slot in place of each symbol."""
    spans = [match.span(group) for group in range(2 + keyed, match.re.groups + 1)]
    bounds = [spans[0][0] if keyed else match.start(), *(end for span in spans for end in span), match.end()]
    fixed = [match.string[start:stop] for start, stop in zip(bounds[::2], bounds[1::2], strict=True)]
    template = "{}".join(text.replace("{", "{{").replace("}", "}}") for text in fixed)
    return re.sub(r"(?<=[(\[]) | (?=[)\]])", "", " ".join(template.split()))


def _codewords(section: Section, plain: Plain, notation: Notation) -> Listing:
    rows = read_rows(section, plain, notation)
    count, length = rows.cells.shape
    nonzero = np.array([symbol.strip("0") != "" for symbol in rows.symbols])[rows.cells]
    proper = nonzero.sum(axis=1) == 2
    places: Array = np.nonzero(nonzero[proper])[1].reshape(-1, 2)
    symbols = [*rows.symbols, *map(str, range(1, length + 1))]
    cells = np.zeros((count, 4), np.int32)
    cells[proper, 0::2] = places + len(rows.symbols)
    cells[proper, 1::2] = rows.cells[np.flatnonzero(proper)[:, None], places]
    for row in np.flatnonzero(~proper).tolist():
        cells[row] = len(symbols)
        symbols.append(rows.spell(row))
    spelling = Spelling("", "symbol {1} in position {0}", length=length, separator=rows.separator)
    tokens = replace(rows.tokens, symbols=symbols, cells=cells)
    return Listing(tokens, _format(section, plain, "codewords"), spelling, length)
