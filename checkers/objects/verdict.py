"""These are the answers that a checker can give."""

from dataclasses import dataclass

Vertex = tuple[int, int]
"""(x, a): part x and label a, both counted from 1."""
Edge = tuple[Vertex, Vertex]


class Undecided(Exception):
    """A question could not be judged. That is no evidence either way."""


@dataclass(frozen=True)
class Violation:
    """This is the witness of a rejection: the rule that is broken, and where.

    `where` holds positions counted from 1: the class of a decomposition, the words of a code, the
    cells of a square, or the columns of an array.
    """

    rule: str
    message: str
    where: tuple[int, ...] = ()
    edges: tuple[Edge, ...] = ()


@dataclass(frozen=True)
class Verdict:
    """A verdict is valid exactly when there is no fault."""

    fault: Violation | None = None

    @property
    def valid(self) -> bool:
        return self.fault is None

    def __bool__(self) -> bool:
        return self.valid


def reject(rule: str, message: str, *where: int) -> Verdict:
    return Verdict(Violation(rule, message, where))


_EDGE_RULES = {
    "range": "has a vertex that is not in the graph",
    "same-part": "joins two vertices of one part",
    "repeated": "has occurred before",
    "distance": "are closer than the required distance",
    "missing": "is in no class",
}


def reject_edges(rule: str, number: int | None, *edges: Edge) -> Verdict:
    """Reject the given edges of class `number` (None for an edge that is in no class)."""
    listed = " and ".join(f"{x}_{a} {y}_{b}" for (x, a), (y, b) in edges)
    message = f"{listed} {_EDGE_RULES[rule]}"
    if number is None:
        return Verdict(Violation(rule, message, (), edges))
    return Verdict(Violation(rule, f"class {number}: {message}", (number,), edges))


def reject_size(number: int, found: int, optimal: int) -> Verdict:
    return reject("size", f"class {number} has {found} edges, but an optimal code has {optimal}", number)
