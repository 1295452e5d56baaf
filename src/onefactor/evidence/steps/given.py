"""This module puts an example's ingredients into words, so that a reader can follow it by hand."""

from collections.abc import Iterable, Sequence

Pairs = Iterable[Iterable[int]]


def factor(letter: str, index: int, pairs: Pairs) -> str:
    """Write one factor as a set of pairs.

    >>> factor("G", 1, [[2, 1], [3, 4]])
    '$G_{1} = {{1,2},{3,4}}$'
    """
    listed = ",".join(f"{{{x},{y}}}" for x, y in map(sorted, pairs))
    return f"${letter}_{{{index}}} = {{{listed}}}$"


def symbols(G: Sequence[Pairs]) -> str:
    """Write the factors G_i, with the pairs of each in the order of w."""
    return f"Let {', '.join(factor('G', i, pairs) for i, pairs in enumerate(G, 1))}. "


def rows(name: str, array: Iterable[Iterable[int]]) -> str:
    listed = ", ".join(f"$({','.join(map(str, row))})$" for row in array)
    return f"Let ${name}$ have the rows {listed}. "
