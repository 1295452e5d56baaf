"""This module lists a design's classes for people, with their edges sorted: as lines, LaTeX or HTML."""

from collections.abc import Iterator
from itertools import islice
from math import ceil
from typing import BinaryIO

import numpy as np

from onefactor.constructions.batches import Array
from onefactor.core.design import Design
from onefactor.core.errors import LimitExceeded
from onefactor.core.files import printable
from onefactor.formats import labels

MAX_TABLE_EDGES = 100_000

_AT_ONCE = 1 << 14
_PAGE_WIDTH, _PAGE_ROWS = 345, 48
"""Of LaTeX's article class: points across, and rows of small print with room for a caption."""
_DIGIT, _BETWEEN = 4.25, 6
"""Points, in \\footnotesize."""


def sorted_classes(design: Design) -> Iterator[tuple[str, Array]]:
    for batch in design._batches():
        for name, edges in zip(batch.names(), batch.edges, strict=True):
            ends = np.sort(edges)
            yield name, ends[np.lexsort(ends.T[::-1])]


def write_listing(design: Design, stream: BinaryIO) -> None:
    called = design._vertices.name
    for name, edges in sorted_classes(design):
        stream.write(f"{printable(name)}:".encode())
        for start in range(0, len(edges), _AT_ONCE):
            text = ", ".join(
                [f"{called(u)} {called(v)}" for u, v in edges[start : start + _AT_ONCE].tolist()]
            )
            stream.write(f"{',' if start else ''} {text if text.isprintable() else printable(text)}".encode())
        stream.write(b"\n")


def require_table(edges: int) -> None:
    if edges > MAX_TABLE_EDGES:
        raise LimitExceeded(f"a table is limited to {MAX_TABLE_EDGES:,} edges; name fewer classes")


def write_tabular(design: Design, stream: BinaryIO) -> None:
    """It needs no package. A table that would pass the end of a page is cut into several."""
    classes, total = [], 0
    for name, edges in sorted_classes(design):
        require_table(total := total + len(edges))
        classes.append((name, [[*map(design._vertices.name, edge)] for edge in edges.tolist()]))
    cell, inside = ("%s$\\ $%s", 2.9) if design.g > 1 else ("$\\{$%s$,$%s$\\}$", 12.3)
    across = _across(classes, inside)
    tables: list[list[str]] = [[]]
    for name, pairs in classes:
        cells = [(cell % (*map(labels.as_latex, pair),)).replace("$$", "") for pair in pairs]
        rows = [" & ".join(cells[start : start + across]) for start in range(0, len(cells) or 1, across)]
        if tables[-1] and len(tables[-1]) + len(rows) > _PAGE_ROWS:
            tables.append([])
        for place, row in enumerate(rows):
            if len(tables[-1]) == _PAGE_ROWS:
                tables.append([])
            tables[-1].append(f"{'' if place else labels.as_latex(name) + ':'} & {row} \\\\\n")
    start = (
        f"\\begin{{center}}\\footnotesize\\setlength{{\\tabcolsep}}{{{_BETWEEN // 2}pt}}\n"
        f"\\begin{{tabular}}{{@{{}}r{'l' * across}@{{}}}}\n\\hline\n"
    )
    end = "\\hline\n\\end{tabular}\n\\end{center}\n"
    stream.write("".join(start + "".join(rows) + end for rows in tables).encode())


def _across(classes: list[tuple[str, list[list[str]]]], inside: float) -> int:
    """Choose how many edges go into a row, so that the rows of a class are about equally long.

    `inside` is the width of what an edge has besides its two vertices.
    """
    edges = [edge for _, pairs in classes for edge in pairs]
    cell = _DIGIT * max((sum(map(labels.width, edge)) for edge in edges), default=0) + inside + _BETWEEN
    room = _PAGE_WIDTH - _DIGIT * (1 + max(labels.width(name) for name, _ in classes))
    longest = max(1, *(len(pairs) for _, pairs in classes))
    return ceil(longest / ceil(longest / max(1, int(room / cell))))


def html_table(design: Design, most_classes: int, most_edges: int) -> str:
    rows = []
    for name, edges in islice(sorted_classes(design), most_classes):
        cells = [
            "&nbsp;".join(labels.as_html(design._vertices.name(end)) for end in edge)
            for edge in edges[:most_edges].tolist()
        ]
        text = ", ".join([*cells, "…"] if len(edges) > most_edges else cells)
        rows.append(f'<tr><th>{labels.as_html(name)}</th><td style="text-align: left">{text}</td></tr>')
    return f"<table>{''.join(rows)}</table>"
