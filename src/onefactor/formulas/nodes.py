"""Going through a parsed file."""

from collections.abc import Iterator
from dataclasses import fields

from onefactor.checkers.formulas import tree as t


def nodes(file: t.File, node: object) -> Iterator[t.Node]:
    """The node and all that it is made of, with the abbreviations written out."""
    if isinstance(node, t.Node):
        yield node
        if isinstance(node, t.Name | t.Call) and node.name in file.lets:
            yield from nodes(file, file.lets[node.name].value)
        node = tuple(getattr(node, field.name) for field in fields(node))
    if isinstance(node, tuple):
        for part in node:
            yield from nodes(file, part)
