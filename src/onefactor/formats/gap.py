"""This module writes a design as a record for GAP."""

from typing import BinaryIO

from onefactor.core.design import Design
from onefactor.formats.tables import sorted_classes


def write_gap(design: Design, stream: BinaryIO) -> None:
    """Each edge and each class is a set, so that GAP's actions OnSets and OnSetsSets apply."""
    n, g = design.n, design.g
    stream.write(
        f"# Vertex x_a is the number (x-1)*g + a.\n"
        f"design := rec(n := {n}, g := {g}, distance := {design.distance},\n"
        f"parts := List([1..{n}], x -> [(x-1)*{g}+1..x*{g}]), names := [], classes := []);;\n".encode()
    )
    for name, edges in sorted_classes(design):
        line = f"Add(design.names, {_string(name)}); Add(design.classes, {(edges + 1).tolist()});\n"
        stream.write(line.encode())


def _string(text: str) -> str:
    r"""
    >>> print(_string('a");é'))
    "a\042);\303\251"
    """
    codes = text.encode(errors="replace")
    return '"' + "".join(chr(c) if 32 <= c < 127 and c not in b'"\\' else f"\\{c:03o}" for c in codes) + '"'
