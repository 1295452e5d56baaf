"""This module gives the statement's list of classes as a tree, which the walk can regroup."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from onefactor.checkers.formulas import tree as t


class Concatenation(NamedTuple):
    left: ListPiece
    right: ListPiece


class Enclosed(NamedTuple):
    """This is a piece inside an index or a condition."""

    head: t.Binder | t.Condition
    inner: ListPiece
    selective: bool = False
    """Whether it belongs to a line with a condition on its own indices."""


ListPiece = Concatenation | Enclosed | t.Edge | t.Use | t.Family
"""A part of the statement's list. A family stands for one of its classes."""


def wrapped(heads: Sequence[t.Binder | t.Condition | None], inner: ListPiece, selective: bool) -> ListPiece:
    for head in reversed(heads):
        inner = Enclosed(head, inner, selective) if head else inner
    return inner


def pieces_of(lines: Sequence[t.Line]) -> ListPiece:
    return reduce(
        Concatenation,
        [wrapped([x.condition, *x.binders, x.selection], x.body, bool(x.selection)) for x in lines],
    )


def merged(one: ListPiece, other: ListPiece) -> Enclosed | None:
    """Join two lines that select from the same range, since only together have they a simple size."""
    if isinstance(one, Enclosed) and isinstance(other, Enclosed) and one.selective and other.selective:
        return (
            Enclosed(one.head, Concatenation(one.inner, other.inner), True)
            if one.head == other.head
            else None
        )
    return None


def members(piece: ListPiece) -> list[ListPiece]:
    return [*members(piece.left), piece.right] if isinstance(piece, Concatenation) else [piece]
