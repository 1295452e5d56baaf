"""This module goes through a parsed file with its abbreviations written out."""

from collections.abc import Iterator

from onefactor.checkers.formulas import tree as t


def nodes(file: t.File, node: object) -> Iterator[t.Node]:
    """Yield the node and all that it is made of, with the abbreviations written out."""
    for part in t.walk(node):
        yield part
        if isinstance(part, t.Name | t.Call) and part.name in file.lets:
            yield from nodes(file, file.lets[part.name].value)
