"""This is the definition of an optimal decomposition, in plain Python. It is quadratic in a class's size."""

from collections.abc import Iterable, Sequence
from itertools import combinations, product

from .sizes import optimal_size
from .verdict import Edge, Verdict, reject, reject_edges, reject_size


def word(n: int, edge: Edge) -> tuple[int, ...]:
    """Return the word of length n with a at x, b at y and zeros elsewhere."""
    entries = dict(edge)
    return tuple(entries.get(x, 0) for x in range(1, n + 1))


def hamming(one: Sequence[int], other: Sequence[int]) -> int:
    return sum(s != t for s, t in zip(one, other, strict=True))


def check_by_definition(
    n: int, g: int, distance: int, classes: Iterable[Sequence[Edge]], best_possible: bool = False
) -> Verdict:
    """Is every word of weight 2 in exactly one class, and every class an optimal code?

    With `best_possible`, exactly one class must instead be smaller than optimal, and not empty.

    >>> check_by_definition(2, 1, 4, [[((1, 1), (2, 1))]]).valid
    True
    >>> check_by_definition(2, 1, 4, []).fault.message
    '1_1 2_1 is in no class'
    """
    optimal = optimal_size(n, g, distance)
    parts, labels = range(1, n + 1), range(1, g + 1)
    short_class_due = best_possible
    seen: set[tuple[int, ...]] = set()
    for number, edges in enumerate(classes, 1):
        if short_class_due and 0 < len(edges) < optimal:
            short_class_due = False
        elif len(edges) != optimal:
            return reject_size(number, len(edges), optimal)
        code: dict[tuple[int, ...], Edge] = {}
        for edge in edges:
            if not all(x in parts and a in labels for x, a in edge):
                return reject_edges("range", number, edge)
            if edge[0][0] == edge[1][0]:
                return reject_edges("same-part", number, edge)
            new = word(n, edge)
            if new in seen:
                return reject_edges("repeated", number, edge)
            for old, earlier in code.items():
                if hamming(old, new) < distance:
                    return reject_edges("distance", number, earlier, edge)
            seen.add(new)
            code[new] = edge
    for (x, y), a, b in product(combinations(parts, 2), labels, labels):
        if word(n, ((x, a), (y, b))) not in seen:
            return reject_edges("missing", None, ((x, a), (y, b)))
    return reject("no-short-class", "every class is optimal") if short_class_due else Verdict()
