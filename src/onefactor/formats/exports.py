"""This module writes a design in any form. Its own forms are the exports, which `check` reads back.

Each of them looks its text up in tables of fixed-width items, padded with NULs that are dropped last.
"""

import json
import shutil
from collections.abc import Callable, Iterable, Iterator
from tempfile import SpooledTemporaryFile
from typing import BinaryIO

import numpy as np

from onefactor.checkers.objects.text import Array, class_lines, classes_header, symbol_lines
from onefactor.constructions.batches import Batch
from onefactor.core.design import Design
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.formats import drawings, gap, labels, tables

_BLOCK = 1 << 20
"""Symbols of codewords written at a time, and bytes of names held before they go to a scratch file."""
_LATEX_LINE = 84
"""Digits that fit across the page."""


def write_design(design: Design, form: str, stream: BinaryIO) -> None:
    """Write the design, generating its classes only once."""
    if form not in _WRITERS:
        raise BadInput(f"the format must be one of {', '.join(_WRITERS)}, not {form!r}")
    _WRITERS[form](design, stream)


def require_size(form: str, n: int, g: int) -> None:
    """Refuse a whole design that this form cannot hold. n and g may be lower bounds."""
    if form in ("svg", "tikz"):
        drawings.require_drawable(n, g)
    elif form == "tabular":
        tables.require_table(edge_count(n, g))


def _batches(design: Design) -> Iterator[Batch]:
    for batch in design._batches():
        if not batch.edges.size:  # it would vanish, and with it a fault of the design
            raise BadInput(f"class {batch.names()[0]} has no edge, which an export cannot show")
        yield batch


def _table(texts: Iterable[str]) -> Array:
    """Make one row of bytes for each text."""
    items = np.array([text.encode() for text in texts], "S")
    return items.view(np.uint8).reshape(len(items), items.itemsize)


def _vertices(design: Design, template: str) -> Array:
    return _table(template % (x, a) for x in range(1, design.n + 1) for a in range(1, design.g + 1))


def _edge_cells(edges: Array, first: Array, second: Array, tails: list[str]) -> Array:
    """Write both ends, the smaller first, and what follows them. The shape is (classes, edges, bytes)."""
    ends = edges[..., 0], edges[..., 1]
    after = _table(tails)
    columns = first.take(np.minimum(*ends), axis=0), second.take(np.maximum(*ends), axis=0)
    return np.concatenate([*columns, np.broadcast_to(after, (len(edges), *after.shape))], axis=2)


def _unpadded(cells: Array) -> bytes:
    return cells.tobytes().translate(None, b"\0")


def _write_text(design: Design, stream: BinaryIO) -> None:
    stream.write(classes_header(design.n, design.g, design.distance))
    for batch in _batches(design):
        stream.write(class_lines(design.n, design.g, batch.edges).tobytes())


def _write_json(design: Design, stream: BinaryIO) -> None:
    first, second = _vertices(design, "[%d, %d, "), _vertices(design, "%d, %d]")
    stream.write(f'{{"n": {design.n}, "g": {design.g}, "distance": {design.distance}, "classes": ['.encode())
    with SpooledTemporaryFile(_BLOCK) as names:
        for number, batch in enumerate(_batches(design)):
            count, size, _ = batch.edges.shape
            cells = _edge_cells(batch.edges, first, second, [", "] * (size - 1) + ["]"])
            heads = _table([",\n[" if number else "\n["] + [",\n["] * (count - 1))
            stream.write(_unpadded(np.hstack([heads, cells.reshape(count, -1)])))
            names.write(((", " if number else "") + json.dumps(batch.names())[1:-1]).encode())
        stream.write(b'\n], "names": [')
        names.seek(0)
        shutil.copyfileobj(names, stream)
    stream.write(b"]}\n")


def _write_csv(design: Design, stream: BinaryIO) -> None:
    """Classes are numbered, not named: a spreadsheet leaves a whole number as it is."""
    table = _vertices(design, ",%d,%d")
    stream.write(b"class,x,a,y,b\n")
    done = 0
    for batch in _batches(design):
        count, size, _ = batch.edges.shape
        numbers = _table(map(str, range(done + 1, done + count + 1)))[:, None].repeat(size, axis=1)
        cells = _edge_cells(batch.edges, table, table, ["\n"] * size)
        stream.write(_unpadded(np.concatenate([numbers, cells], axis=2)))
        done += count


def _write_latex(design: Design, stream: BinaryIO) -> None:
    """Write a whole document. A class too long for the page goes on in rows that have no name."""
    first, second = _vertices(design, " & $%d_{%d}\\ "), _vertices(design, "%d_{%d}$")
    across = max(1, _LATEX_LINE // (2 * len(f"{design.n}{design.g}") + 4))
    stream.write(
        b"%" + classes_header(design.n, design.g, design.distance)[1:] + b"\\documentclass{article}\n"
        b"\\usepackage[margin=2cm]{geometry}\n\\usepackage{longtable}\n\\begin{document}\n\\small\n"
        b"\\begin{longtable}{r" + b"l" * across + b"}\n"
    )
    for batch in _batches(design):
        count, size, _ = batch.edges.shape
        tails = [" \\\\\n" if place % across == 0 or place == size else "" for place in range(1, size + 1)]
        cells = _edge_cells(batch.edges, first, second, tails)
        heads = _table(f"{labels.as_latex(name)}:" for name in batch.names())
        stream.write(_unpadded(np.hstack([heads, cells.reshape(count, -1)])))
    stream.write(b"\\end{longtable}\n\\end{document}\n")


def _write_words(design: Design, stream: BinaryIO) -> None:
    """Write one codeword a line, spaced if a symbol has two digits, and a blank line before each class."""
    n, g = design.n, design.g
    step = max(1, _BLOCK // n)
    stream.write(classes_header(n, g, design.distance))
    for batch in _batches(design):
        edges = batch.edges.reshape(-1, 2)
        for start in range(0, len(edges), step):
            parts, symbols = np.divmod(edges[start : start + step], g)
            words = np.zeros((len(parts), n), np.int32)
            np.put_along_axis(words, parts, symbols + 1, axis=1)
            lines = symbol_lines(words, g)
            if g < 10:
                lines = lines[:, [*range(0, 2 * n, 2), -1]]
            opens_class = np.arange(start, start + len(parts)) % batch.edges.shape[1] == 0
            stream.write(_unpadded(np.hstack([opens_class[:, None] * np.uint8(ord("\n")), lines])))


_WRITERS: dict[str, Callable[[Design, BinaryIO], None]] = {
    "text": _write_text,
    "json": _write_json,
    "csv": _write_csv,
    "latex": _write_latex,
    "words": _write_words,
    "gap": gap.write_gap,
    "listing": tables.write_listing,
    "tabular": tables.write_tabular,
    "svg": drawings.write_svg,
    "tikz": drawings.write_tikz,
}
