"""This module tells a wrong construction from one that only breaks a convention of the language.

The language wants exact divisions, vertices that count from 1, each edge listed once, no empty class,
different names for different classes, and every ingredient to exist. A paper may do otherwise, so such a
fault refutes a file only if the case also fails under each of the usual readings.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.constructions.batches import Array
from onefactor.core.errors import LimitExceeded
from onefactor.core.limits import edge_count

from . import large_tables
from .effort import EDGE, Effort
from .faults import distinct
from .origins import Faulty
from .points import Points
from .results import Witness
from .running import Run
from .values import RELATIONS, Evaluator, Scope, Value, held

_LARGEST_INVERTED = 16

ADVICE = {
    "division": (
        "a division that leaves a remainder",
        'Divide last, as in n*(n-1)/2; to round, write "if n even then n/2 else (n-1)/2"; '
        'for "x/2 mod n", let an index k run and write 2k for x.',
    ),
    "size": (
        "a class that is empty, or that lists an edge twice",
        'List each edge once. To leave a class out, end its index at "if n even then 1 else 0", say.',
    ),
    "range": ("parts or labels that count from 0", 'Count from 1: "x mod m" lies in [1, m].'),
    "name": ("two classes with one name", "Give one of the families another letter."),
    "ingredient": (
        "an ingredient that does not exist in every case",
        'Take it at an order that always exists, such as "if n even then n else n+1".',
    ),
    "starting": ('a pair after "starting" with its larger vertex first', "Exchange the two."),
    "graph": ("a case in which the graph has no edges", "Exclude it in the hypothesis."),
}
"""For each fault that may be a matter of convention, what is not supported and how to do without it."""


class _RoundedDown(Evaluator):
    def undefined(self, node: t.Node, rule: str, mask: Value, message: str, *values: Value) -> None:
        if rule != "division":
            super().undefined(node, rule, mask, message, *values)


class _RoundedUp(Evaluator):
    def evaluated(self, node: t.Expression, scope: Scope, live: Value) -> Value:
        if isinstance(node, t.Quotient):
            return held(-(-self.value(node.value, scope, live) // node.divisor))
        return super().evaluated(node, scope, live)


class _Rational(Evaluator):
    """Fractions are exact until an integer is needed. Before a `mod`, to divide is to invert."""

    def fraction(self, node: t.Expression, scope: Scope, live: Value) -> tuple[Value, Any]:
        match node:
            case t.Name(name) if name in self.file.lets:
                top, bottom = self.fraction(self.file.lets[name].value, {}, live)
            case t.Call(name, arguments):
                let = self.file.lets[name]
                top, bottom = self.fraction(let.value, self.passed(let, arguments, scope, live), live)
            case t.Negation(inner):
                top, bottom = self.fraction(t.Operation("-", t.Number(0), inner), scope, live)
            case t.Quotient(inner, divisor):
                top, bottom = self.fraction(inner, scope, live)
                bottom = held(bottom * divisor)
            case t.Operation(sign, left, right):
                (a, b), (c, d) = self.fraction(left, scope, live), self.fraction(right, scope, live)
                top = held(a * c if sign == "*" else held(a * d) + held(c * b) * (1 if sign == "+" else -1))
                bottom = held(b * d)
            case _:
                top, bottom = super().evaluated(node, scope, live), 1
        for _ in range(4):
            self.effort.spend_on(top)
        return top, bottom

    def evaluated(self, node: t.Expression, scope: Scope, live: Value) -> Value:
        top, bottom = self.fraction(node, scope, live)
        return held(top // bottom)

    def ends(self, interval: t.Interval, scope: Scope, live: Value = True) -> tuple[Value, Value]:
        return -self.value(t.Negation(interval.low), scope, live), self.value(interval.high, scope, live)

    def holds(self, node: t.Condition, scope: Scope, live: Value = True) -> Value:
        if isinstance(node, t.Relation):
            gap, _ = self.fraction(t.Operation("-", node.left, node.right), scope, live)
            return RELATIONS[node.relation](gap, 0)
        return super().holds(node, scope, live)

    def dividend(self, node: t.Expression, period: Value, scope: Scope, live: Value) -> Value:
        top, bottom = self.fraction(node, scope, live)
        found = top // bottom
        for k in reversed(range(min(int(np.max(bottom)), _LARGEST_INVERTED))):
            self.effort.spend_on(shifted := top + k * period)
            found = np.where(shifted % bottom == 0, shifted // bottom, found)
        return held(found)


class _Generous(Run):
    """Classes may share a name, and an ingredient need exist only if it is used."""

    shift = (0, 0)
    """What is added to the parts and to the labels: 1 if they count from 0."""

    def _in_graph(self, points: Points, ends: list[list[Value]]) -> list[Value]:
        moved = [[*(x + self.shift[0] for x in part), label + self.shift[1]] for *part, label in ends]
        return super()._in_graph(points, moved)

    def _require_new(self, classes: Points, earlier: Sequence[t.Family]) -> None:
        pass

    def _prepare(self, take: t.Take, *arguments: Any) -> tuple[Array, Sequence[Any]]:
        try:
            return super()._prepare(take, *arguments)
        except Faulty as fault:
            sides = (1,) * t.SOURCES[take.source].indices
            return np.zeros(0), large_tables.unavailable(sides, len(take.tables), fault)

    def as_sets(self) -> Iterator[Array]:
        """Yield the classes that are not empty, with each edge once."""
        for batch in self.batches():
            self.effort.spend(EDGE * batch.edges.size)
            if batch.edges.size:
                yield distinct(batch.edges, self.size)


def excuses(
    file: t.File, parameters: Mapping[str, int], seed: int | None, witness: Witness, effort: Effort
) -> bool:
    """Say whether the fault is a matter of convention, or may be one for all that can be afforded."""
    if witness.rule not in ADVICE:
        return False
    if witness.rule in ("starting", "graph"):
        return True
    if witness.rule == "range" and any(0 not in (*u, *v) for u, v in witness.edges):
        return False
    from onefactor.checkers.objects.decomposition import check_decomposition

    divides = any(isinstance(node, t.Quotient) for node in t.walk(file.statements))
    readings = (_RoundedDown, _Rational, _RoundedUp) if divides else (Evaluator,)
    shifts = [(1, 1), (1, 0), (0, 1)] if witness.rule == "range" else [(0, 0)]
    for reading, shift in product(readings, shifts):
        try:
            run = _Generous(file, parameters, seed=seed, sparing=True, effort=effort, reading=reading)
            run.shift = shift
            if edge_count(run.n, run.g) * EDGE > effort.limit - effort.spent:
                if not _has_wrong_size(run, witness):
                    return True
            elif check_decomposition(run.n, run.g, run.distance, run.as_sets()).valid:
                return True
        except Faulty:
            continue
        except LimitExceeded:
            return True
    return False


def _has_wrong_size(run: Run, witness: Witness) -> bool:
    """Look at the witness's class alone, in a design that is too large to make."""
    for name in filter(run.has, witness.classes):
        if distinct(run.one_class(name).edges, run.size).shape[1] not in (0, run.size):
            return True
    return False
