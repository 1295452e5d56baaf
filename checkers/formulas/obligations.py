"""This module names the obligations that a proof must show, and what the prover hands back."""

from dataclasses import dataclass
from typing import NamedTuple

OBLIGATIONS = {
    "hypothesis": "some parameters meet the hypothesis",
    "graph": "the graph has at least two parts, and a part has at least one vertex",
    "kind": "the number of parts is more than their size for an OF, and at most their size for an ODAR",
    "sides": 'the sides after "on" are not empty, and their product is the number of parts',
    "order": "the ingredient has an order that its kind allows",
    "smaller": "the design that is taken has fewer vertices than the one that is claimed",
    "starting": 'the pairs after "starting" are a one-factor, each with its smaller vertex first',
    "division": "the division leaves no remainder",
    "modulus": 'the interval of "mod" is not empty',
    "entry": "the entry lies within its table",
    "vertex": "both ends of the edge are vertices of the graph",
    "ends": "the ends of the edge lie in different parts",
    "names": "no two classes have one name",
    "size": "each class has the optimal number of edges",
    "total": "the classes together have as many edges as the graph",
    "distance": "any two edges of one class keep the distance",
    "repeat": "no edge comes twice",
}
"""Each name is stable. Its words complete "The prover could not show that ..."."""

LIMITATIONS = {
    "length": (
        "an interval that ends more than one before its start, for some value of an earlier index",
        "Narrow the range of the earlier index: for j in [i+2, n], let i stop at n-1.",
    ),
    "branch-size": (
        "a set whose guards change its size from one value of an index to the next",
        "Write one line for each size, each with its own interval.",
    ),
    "selection": (
        "a condition on a line's own indices that does more than cut their intervals, as i < j does",
        "Solve the condition for one index, and write the solution in its place.",
    ),
}
"""Obligations that a right file may fail: what the method does not support, and how to do without it."""


class PathStep(NamedTuple):
    position: int
    """The line's place, from 0, among the `lines` of the family or of the set that the step before uses."""
    indices: dict[str, int]
    """The values of that line's binders."""


class EdgePath(NamedTuple):
    """A path leads to one edge. If the obligation arose on the way, the path stops there."""

    family: int
    """A position in `File.families`."""
    indices: dict[str, int]
    path: tuple[PathStep, ...]


class Model(NamedTuple):
    """z3 sees an obligation fail here. It is no counterexample yet: z3's tables may be no real ingredients.

    Each parameter in turn, and then each index, is as near to 0 as z3 could bring it.
    """

    parameters: dict[str, int]
    places: tuple[EdgePath, ...]
    """Two paths for `distance`, `repeat` and `names`, none outside the classes, and else one."""


@dataclass(frozen=True)
class Left:
    """This is the first obligation that was not shown."""

    obligation: str
    """A key of `OBLIGATIONS` or `LIMITATIONS`, or `reach` for anything else that is not supported."""
    sentence: str
    lines: tuple[int, ...]
    model: Model | None = None


@dataclass(frozen=True)
class Proof:
    assumes: tuple[str, ...]
    """The `ASSUMED` sources that the file takes."""
    queries: int
    left: Left | None
    ran: tuple[dict[str, int], ...] = ()
    """The parameters at which the proof is a run of the file."""

    @property
    def proved(self) -> bool:
        return self.left is None


class NotShownError(Exception):
    """It ends a proof, and does not leave `prove`."""

    def __init__(self, name: str, lines: tuple[int, ...], why: str = "", model: Model | None = None) -> None:
        if name in OBLIGATIONS:
            why = f"The prover could not show that {OBLIGATIONS[name]}{why and ': '}{why}."
        elif name in LIMITATIONS:
            why = _not_supported(*LIMITATIONS[name])
        self.left = Left(name, why, tuple(sorted(set(lines))), model)


def unsupported(line: int, construct: str, advice: str = "") -> NotShownError:
    return NotShownError("reach", (line,), _not_supported(construct, advice))


def _not_supported(construct: str, advice: str) -> str:
    return f"This is not supported: {construct}. {advice}".rstrip()
