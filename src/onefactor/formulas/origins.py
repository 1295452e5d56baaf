"""These classes say where in a file an edge, or a fault, comes from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from onefactor.checkers.objects.verdict import Edge
from onefactor.core.errors import BadInput


def assigned(values: Mapping[str, int]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in values.items())


def written(edges: Iterable[Edge]) -> str:
    return " and ".join(f"{x}_{a} {y}_{b}" for (x, a), (y, b) in edges)


@dataclass(frozen=True)
class LineUse:
    """This is a line of a class or of a set, at some values of that line's own indices."""

    within: str
    """The class or the set, such as `B_{2,1}` or `D(4, 1, 2)`."""
    line: int
    indices: dict[str, int]

    def __str__(self) -> str:
        return f"{self.within}, line {self.line}" + (
            f" with {assigned(self.indices)}" if self.indices else ""
        )


@dataclass(frozen=True)
class Origin:
    """An origin leads from a class, through the sets that it uses, to a line that is an edge."""

    steps: tuple[LineUse, ...]

    @property
    def name(self) -> str:
        """The name of the class."""
        return self.steps[0].within

    def __str__(self) -> str:
        return "; then ".join(map(str, self.steps))


class Faulty(BadInput):
    """At these parameters the file asks for something that does not exist."""

    def __init__(
        self, rule: str, message: str, line: int, origin: Origin | None = None, edge: Edge | None = None
    ) -> None:
        super().__init__(rule, message, line, origin, edge)
        self.rule, self.message, self.line, self.origin, self.edge = rule, message, line, origin, edge

    def __str__(self) -> str:
        return f"line {self.line}: {self.message}" + (f" (in {self.origin})" if self.origin else "")
