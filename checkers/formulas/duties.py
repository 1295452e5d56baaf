"""What a proof must show, and what the prover hands back."""

from dataclasses import dataclass
from typing import NamedTuple

DUTIES = {
    "hypothesis": "some parameters meet the hypothesis",
    "graph": "the graph has at least two parts, and a part has at least one vertex",
    "kind": "the number of parts is more than their size for an OF, and at most their size for an ODAR",
    "sides": 'the sides after "on" are not empty, and their product is the number of parts',
    "order": "the ingredient has an order that its kind allows",
    "smaller": "the OF that is taken has fewer parts than the design that is claimed",
    "starting": 'the pairs after "starting" are a one-factor, each with its smaller vertex first',
    "division": "the division leaves no remainder",
    "length": "the interval ends no earlier than one before its start",
    "modulus": 'the interval of "mod" is not empty',
    "periods": 'the value before "mod" stays within a few periods',
    "entry": "the entry lies within its table",
    "some-branch": "at least one branch applies",
    "one-branch": "at most one branch applies",
    "branch-size": "the branches of the set have equally many edges",
    "vertex": "both ends of the edge are vertices of the graph",
    "ends": "the ends of the edge lie in different parts",
    "names": "no two classes have one name",
    "size": "each class has the optimal number of edges",
    "total": "the classes together have as many edges as the graph",
    "distance": "any two edges of one class keep the distance",
    "repeat": "no edge comes twice",
    "reach": "the formulas are within the prover's reach",
}
"""Each name is stable. Its words complete "It remains to show that ..."."""


class PathStep(NamedTuple):
    position: int
    """Of a line among the `lines` of the family, or of the set that the step before uses. From 0."""
    indices: dict[str, int]
    """The values of that line's binders."""


class EdgePath(NamedTuple):
    """The way to one edge. If the duty arose on the way, it stops there, and its last binders may lack."""

    family: int
    """A position in `File.families`."""
    indices: dict[str, int]
    path: tuple[PathStep, ...]


class Model(NamedTuple):
    """Where z3 sees the duty fail. It is no counterexample yet: z3's tables may be no real ingredients.

    Each parameter in turn, and then each index, is as near to 0 as z3 could bring it.
    """

    parameters: dict[str, int]
    places: tuple[EdgePath, ...]
    """Two for `distance`, `repeat` and `names`, none for a duty outside the classes, and else one."""


@dataclass(frozen=True)
class Left:
    """The first duty that was not shown."""

    duty: str
    """A key of `DUTIES`."""
    sentence: str
    lines: tuple[int, ...]
    model: Model | None = None


@dataclass(frozen=True)
class Proof:
    assumes: tuple[str, ...]
    """The sources that the file takes and that are not elementary: `orthogonal-squares`, `plane`, `OF`."""
    queries: int
    left: Left | None

    @property
    def proved(self) -> bool:
        return self.left is None


class NotShownError(Exception):
    """Ends a proof. It does not leave `prove`."""

    def __init__(self, duty: str, lines: tuple[int, ...], why: str = "", model: Model | None = None) -> None:
        sentence = f"It remains to show that {DUTIES[duty]}{why and ': '}{why}."
        self.left = Left(duty, sentence, tuple(sorted(set(lines))), model)
