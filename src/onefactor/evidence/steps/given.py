"""The ingredients that an example uses, in words, so that a reader can follow it by hand."""

from collections.abc import Iterable, Sequence

Pairs = Iterable[Iterable[int]]


def factor(letter: str, index: int, pairs: Pairs) -> str:
    """
    >>> factor("G", 1, [[2, 1], [3, 4]])
    '$G_{1} = {{1,2},{3,4}}$'
    """
    listed = ",".join(f"{{{x},{y}}}" for x, y in map(sorted, pairs))
    return f"${letter}_{{{index}}} = {{{listed}}}$"


def symbols(G: Sequence[Pairs]) -> str:
    """The pairs of each G_i are in the order of w."""
    return f"Let {', '.join(factor('G', i, pairs) for i, pairs in enumerate(G, 1))}. "


def rows(name: str, array: Iterable[Iterable[int]]) -> str:
    listed = ", ".join(f"$({','.join(map(str, row))})$" for row in array)
    return f"Let ${name}$ have the rows {listed}. "
