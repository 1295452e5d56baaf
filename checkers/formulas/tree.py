"""These nodes are what a `.of` file says. Their docstrings define the language for the prover and the runner.

Every value is an integer of any size. A file is *faulty* at given parameters if it asks for something
that has no value there: an inexact division, a reduction into an empty interval, or an entry outside its
table. A proved file is nowhere faulty.

Nodes are equal when they say the same, wherever they stand. Brackets leave no node.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import NamedTuple


class MalformedFile(ValueError):
    """A text is not a well-formed file. `line` and `column` count from 1."""

    def __init__(self, message: str, line: int, column: int) -> None:
        super().__init__(message, line, column)
        self.message, self.line, self.column = message, line, column

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.message}"


@dataclass(frozen=True, kw_only=True)
class Node:
    line: int = field(default=0, compare=False, repr=False)
    column: int = field(default=0, compare=False, repr=False)


def walk(node: object) -> Iterator[Node]:
    """Yield a node, or each node of a tuple, and all the nodes that it is made of."""
    waiting = [node]  # the parser calls this before it has limited the nesting, so it must not recurse
    while waiting:
        if isinstance(node := waiting.pop(), Node):
            yield node
            node = tuple(getattr(node, each.name) for each in fields(node))
        if isinstance(node, tuple):
            waiting += reversed(node)


@dataclass(frozen=True)
class Number(Node):
    value: int
    """A number that is not negative."""


@dataclass(frozen=True)
class Name(Node):
    """A name is a parameter, an index, an argument, or a `let` without arguments. No name hides another."""

    name: str


@dataclass(frozen=True)
class Negation(Node):
    value: Expression


@dataclass(frozen=True)
class Operation(Node):
    operator: str
    """`+`, `-` or `*`. `2g` is `2 * g`."""
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Quotient(Node):
    """A division is exact: it is faulty if it leaves a remainder."""

    value: Expression
    divisor: int
    """A number that is at least 1."""
    fraction: bool = field(default=False, compare=False)
    """Whether it was written as a fraction times other factors: `1/2*n*g` is `(n*g)/2`."""


@dataclass(frozen=True)
class Interval(Node):
    """An interval holds the integers from low to high, or none if high < low."""

    low: Expression
    high: Expression
    short: bool = field(default=False, compare=False)
    """Whether it was written as `[m]` or `mod m`, so that low is the number 1."""


@dataclass(frozen=True)
class Reduction(Node):
    """`mod` gives low + (value - low) % (high - low + 1). It is faulty if the interval is empty."""

    value: Expression
    interval: Interval


@dataclass(frozen=True)
class Choice(Node):
    """`if ... then ... else ...` evaluates only the chosen side, so only that side can be faulty."""

    condition: Condition
    then: Expression
    otherwise: Expression


@dataclass(frozen=True)
class Call(Node):
    """A call uses a `let` with arguments. All the arguments are evaluated first."""

    name: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True)
class TableEntry(Node):
    """The indices of a table's entry count from 1: see `SOURCES`."""

    table: str
    indices: tuple[Expression, ...]


Expression = Number | Name | Negation | Operation | Quotient | Reduction | Choice | Call | TableEntry


@dataclass(frozen=True)
class Relation(Node):
    """`a < b <= c` is parsed as `a < b and b <= c`."""

    relation: str
    """`=`, `!=`, `<`, `<=`, `>` or `>=`."""
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Parity(Node):
    value: Expression
    odd: bool


@dataclass(frozen=True)
class Junction(Node):
    """Two or more conditions are evaluated from left to right, until the answer is known.

    `and` binds before `or`, and `or` before a comma.
    """

    operator: str
    """`and`, which a comma is too, or `or`."""
    parts: tuple[Condition, ...]


Condition = Relation | Parity | Junction


def conjuncts(condition: Condition) -> tuple[Condition, ...]:
    """Return the conditions that `and` joins at the top, or else the whole condition."""
    return (
        condition.parts if isinstance(condition, Junction) and condition.operator == "and" else (condition,)
    )


@dataclass(frozen=True)
class Binder(Node):
    """An index runs through an interval, whose ends may use the binders before this one."""

    name: str
    interval: Interval


@dataclass(frozen=True)
class Edge(Node):
    """An edge is an unordered pair of vertices, each (part, label), or (x, y, label) after `on`."""

    first: tuple[Expression, ...]
    second: tuple[Expression, ...]


@dataclass(frozen=True)
class Use(Node):
    """A use gives the edges of a set that is declared earlier. All the arguments are evaluated first."""

    name: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True)
class Line(Node):
    """A line gives its body once for each value of the binders, wherever its guards hold.

    The conjuncts after `if` are divided between two guards, by whether they use the line's own indices.
    In a proved file no edge is given twice.
    """

    body: Edge | Use
    binders: tuple[Binder, ...]
    condition: Condition | None
    """The guard that does not use the binders. Where it fails, nothing else of the line is evaluated."""
    selection: Condition | None = None
    """The guard that uses the binders, which is evaluated for each of their values."""


def branches(lines: tuple[Line, ...]) -> dict[Condition | None, list[Line]]:
    """Group lines by their `condition`. Any number of the conditions may hold, or none."""
    found: dict[Condition | None, list[Line]] = {}
    for line in lines:
        found.setdefault(line.condition, []).append(line)
    return found


@dataclass(frozen=True)
class Let(Node):
    """An abbreviation is evaluated where it is used, and uses only what is declared before it."""

    name: str
    arguments: tuple[Name, ...]
    value: Expression


@dataclass(frozen=True)
class EdgeSet(Node):
    name: str
    arguments: tuple[Name, ...]
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class ClassName(Node):
    """A class is named like `B(i, j)`, `B_{i,j}`, `B^1(i, j)`, `B_{i,j}^1`, `E_i^s`, `G_{(i,j)}^k` or `A`."""

    letter: str
    subscripts: tuple[str, ...]
    bracketed: bool
    superscript: str | int | None
    """An index, or a number."""

    @property
    def indices(self) -> tuple[str, ...]:
        """The indices, in the order in which they fill `pattern`."""
        return (*self.subscripts, self.superscript) if isinstance(self.superscript, str) else self.subscripts

    @property
    def pattern(self) -> str:
        """The name with slots, such as `B_{%d,%d}^{1}`. Different patterns give different names."""
        slots = ("(%s)" if self.bracketed else "%s") % ",".join(["%d"] * len(self.subscripts))
        raised = "%d" if isinstance(self.superscript, str) else self.superscript
        return self.letter + (f"_{{{slots}}}" if slots else "") + ("" if raised is None else f"^{{{raised}}}")


@dataclass(frozen=True)
class Family(Node):
    """A `class` statement gives a class for each value of the binders, which are the title's indices.

    Statements may share a pattern, but in a proved file no two classes have one name.
    """

    title: ClassName
    binders: tuple[Binder, ...]
    lines: tuple[Line, ...]


class Source(NamedTuple):
    arguments: int
    tables: int
    indices: int


SOURCES = {
    # Even m >= 2. a[i,w] < b[i,w] is pair w in [m/2] of factor i in [m-1] of K_m, in any order.
    "one-factorization": Source(1, 2, 2),
    # Odd m >= 1. The same with i in [m] and w in [(m-1)/2], and factor i leaves out vertex i.
    "near-one-factorization": Source(1, 2, 2),
    # m >= 1. l[row, column], all in [m].
    "latin-square": Source(1, 1, 2),
    # m >= 1, not 2 or 6. Two Latin squares, which show each pair of symbols once.
    "orthogonal-squares": Source(1, 2, 2),
    # q >= 2. m[i,s,x], all in [q]: the q^2 rows (i, m[i,s,1], ..., m[i,s,q]) are an OA(2, q+1, q).
    "plane": Source(1, 1, 3),
    # m > g >= 1, gm even. Tables x, a, y, b: edge e in [gm/2] of class i in [g(m-1)] of an
    # OF(m, g) is (x[i,e], a[i,e]) (y[i,e], b[i,e]), with x < y.
    "OF": Source(2, 4, 2),
    # 2 <= m <= g. The same tables for an ODAR(m, g), with e in [m(m-1)/2] and i in [g^2].
    "ODAR": Source(2, 4, 2),
}
DESIGNS = ("OF", "ODAR")
ASSUMED = ("orthogonal-squares", "plane", *DESIGNS)
"""The sources whose existence a proof takes for granted. Any textbook builds the others at every order."""


@dataclass(frozen=True)
class Starting(Node):
    """a[1,w] = first and b[1,w] = second, for each w in [m/2]. Neither uses a table, and first < second."""

    first: Expression
    second: Expression
    index: Name


@dataclass(frozen=True)
class Take(Node):
    """The tables are those of any ingredient of this kind, chosen independently of the others.

    The arguments use no table. Those of an `ASSUMED` source are plain, since the verdict states them.
    """

    tables: tuple[Name, ...]
    source: str
    arguments: tuple[Expression, ...]
    starting: Starting | None


@dataclass(frozen=True)
class ClaimStatement(Node):
    """The classes are an optimal decomposition of K_{parts x size} at `distance`.

    Its expressions are *plain*: they are made of numbers and parameters by `+`, `-`, `*` and `/` alone,
    once each `let` is replaced by what it stands for. The arguments of a `let` must then be plain too.

    It also says that parts >= 2 and size >= 1; for an OF that parts > size and each class has
    parts * size / 2 edges, exactly; and for an ODAR that parts <= size.
    """

    kind: str
    """`OF`, `ODAR` or `decomposition`."""
    parts: Expression
    size: Expression
    distance: int
    """The distance, which is 3 for an OF or an ODAR, else 2 or 4."""
    sides: tuple[Expression, Expression] | None
    """The u and v of `on [u] * [v]`, with u, v >= 1 and uv = parts. Part (x, y) is part (x-1)v + y."""


@dataclass(frozen=True)
class Given(Node):
    """The parameters are any integers that meet the hypothesis, which has no `/`, `mod` or `if`."""

    parameters: tuple[Name, ...]
    hypothesis: Condition


Statement = ClaimStatement | Let | Take | EdgeSet | Family


@dataclass(frozen=True)
class File:
    """A file from `parse` is well formed, with one claim and at least one family."""

    given: Given
    statements: tuple[Statement, ...]
    """The statements, in the order of the text."""
    text: str = field(compare=False, repr=False)

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(parameter.name for parameter in self.given.parameters)

    @cached_property
    def claim(self) -> ClaimStatement:
        return next(s for s in self.statements if isinstance(s, ClaimStatement))

    @cached_property
    def lets(self) -> dict[str, Let]:
        return {s.name: s for s in self.statements if isinstance(s, Let)}

    @cached_property
    def sets(self) -> dict[str, EdgeSet]:
        return {s.name: s for s in self.statements if isinstance(s, EdgeSet)}

    @cached_property
    def takes(self) -> tuple[Take, ...]:
        return tuple(s for s in self.statements if isinstance(s, Take))

    @cached_property
    def tables(self) -> dict[str, tuple[int, int]]:
        """For each table, the place of its statement in `takes` and its own place in that statement."""
        return {t.name: (i, j) for i, take in enumerate(self.takes) for j, t in enumerate(take.tables)}

    @cached_property
    def families(self) -> tuple[Family, ...]:
        return tuple(s for s in self.statements if isinstance(s, Family))
