"""This module evaluates expressions and conditions at many points at once.

A value is an int or an array. An int, and each entry of an int64 array, is less than 2^31 in size, so no
one operation can overflow. Anything larger is held in an array of Python's own integers.
"""

import operator
from collections.abc import Mapping
from functools import reduce
from typing import Any

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.constructions.batches import Array

from .effort import Effort
from .large_tables import Computed

Value = Any
Scope = Mapping[str, Value]

_SMALL = 1 << 31
_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul}
RELATIONS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def held(value: Value) -> Value:
    """Return the value in the form that its size calls for."""
    if isinstance(value, int):
        return value if -_SMALL < value < _SMALL else np.array([value], object)
    small = not value.size or (value.min() > -_SMALL and value.max() < _SMALL)
    return value.astype(np.int64 if small else object, copy=False)


def anywhere(mask: Value) -> bool:
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def first(mask: Value, *values: Value) -> list[int]:
    """Return the values at the first point where the mask holds."""
    mask, *spread = np.broadcast_arrays(mask, *values)
    return [int(value.flat[int(mask.argmax())]) for value in spread]


class Undefined(Exception):
    """The node has no value at the points of `mask`."""

    def __init__(self, node: t.Node, rule: str, message: str, mask: Value) -> None:
        super().__init__(message)
        self.node, self.rule, self.message, self.mask = node, rule, message, mask


class Evaluator:
    """`live` marks the points at which an `if` has chosen the expression at hand. There is always one."""

    def __init__(self, file: t.File, parameters: Scope, effort: Effort | None = None) -> None:
        self.file, self.effort = file, effort or Effort()
        self.tables: dict[str, Array | Computed] = {}
        self._known = {name: held(value) for name, value in parameters.items()}

    def number(self, node: t.Expression) -> int:
        """Return the value of an expression in the parameters alone."""
        return int(np.ravel(self.value(node, {}))[0])

    def undefined(self, node: t.Node, rule: str, mask: Value, message: str, *values: Value) -> None:
        if anywhere(mask):
            raise Undefined(node, rule, message.format(*first(mask, *values)), mask)

    def value(self, node: t.Expression, scope: Scope, live: Value = True) -> Value:
        found = self.evaluated(node, scope, live)
        self.effort.spend_on(None if isinstance(node, t.Name) else found)
        return found

    def evaluated(self, node: t.Expression, scope: Scope, live: Value) -> Value:
        match node:
            case t.Name(name):
                if name in scope:
                    return scope[name]
                if name not in self._known:
                    self._known[name] = self.value(self.file.lets[name].value, {})
                return self._known[name]
            case t.Number(number):
                return held(number)
            case t.Operation(sign, left, right):
                return held(_OPERATIONS[sign](self.value(left, scope, live), self.value(right, scope, live)))
            case t.Negation(inner):
                return -self.value(inner, scope, live)
            case t.Quotient(inner, divisor):
                whole = self.value(inner, scope, live)
                inexact = (whole % divisor != 0) & live
                self.undefined(node, "division", inexact, f"{{}}/{divisor} is not a whole number", whole)
                return held(whole // divisor)
            case t.Reduction():
                return self._reduced(node, scope, live)
            case t.Choice(condition, then, otherwise):
                holds = self.holds(condition, scope, live)
                yes, no = holds & live, np.logical_not(holds) & live
                if not (anywhere(yes) and anywhere(no)):
                    return self.value(then if anywhere(yes) else otherwise, scope, live)
                return held(np.where(holds, self.value(then, scope, yes), self.value(otherwise, scope, no)))
            case t.Call(name, arguments):
                let = self.file.lets[name]
                return self.value(let.value, self.passed(let, arguments, scope, live), live)
            case t.TableEntry():
                return self._entry(node, scope, live)

    def passed(
        self, to: t.Let | t.EdgeSet, arguments: tuple[t.Expression, ...], scope: Scope, live: Value = True
    ) -> dict[str, Value]:
        return {n.name: self.value(a, scope, live) for n, a in zip(to.arguments, arguments, strict=True)}

    def ends(self, interval: t.Interval, scope: Scope, live: Value = True) -> tuple[Value, Value]:
        return self.value(interval.low, scope, live), self.value(interval.high, scope, live)

    def holds(self, node: t.Condition, scope: Scope, live: Value = True) -> Value:
        match node:
            case t.Relation(relation, left, right):
                holds = RELATIONS[relation](self.value(left, scope, live), self.value(right, scope, live))
            case t.Parity(inner, odd):
                holds = self.value(inner, scope, live) % 2 == int(odd)
            case t.Junction(word, parts):
                undecided: Value = True
                for part in parts:
                    holds = self.holds(part, scope, live & undecided)
                    self.effort.spend_on(undecided)
                    undecided = undecided & (holds if word == "and" else np.logical_not(holds))
                    if not anywhere(live & undecided):
                        break
                holds = undecided if word == "and" else np.logical_not(undecided)
        self.effort.spend_on(holds)
        return holds

    def dividend(self, node: t.Expression, period: Value, scope: Scope, live: Value) -> Value:
        """Evaluate what stands before a `mod` with this period."""
        return self.value(node, scope, live)

    def _reduced(self, node: t.Reduction, scope: Scope, live: Value) -> Value:
        low, high = self.ends(node.interval, scope, live)
        period = high - low + 1
        if anywhere(empty := period < 1):
            message = '"mod" reduces into [{}, {}], which is empty'
            self.undefined(node, "reduction", empty & live, message, low, high)
            period = np.where(empty, 1, period)
        value = self.dividend(node.value, period, scope, live)
        return held(value - (value - low) // period * period)  # NumPy's // is far quicker than its %

    def _entry(self, node: t.TableEntry, scope: Scope, live: Value) -> Value:
        table = self.tables[node.table]
        indices = [self.value(index, scope, live) for index in node.indices]
        outside = [(index < 1) | (index > side) for index, side in zip(indices, table.shape, strict=True)]
        if any(map(anywhere, outside)):
            slots, sides = ",".join(["{}"] * len(indices)), " x ".join(f"[{side}]" for side in table.shape)
            message = f"there is no entry {node.table}[{slots}]: the table's indices are in {sides}"
            self.undefined(node, "entry", reduce(operator.or_, outside) & live, message, *indices)
            indices = [np.where(mask, 1, index) for mask, index in zip(outside, indices, strict=True)]
        entries = table[tuple(np.asarray(index, np.int64) - 1 for index in indices)]
        return entries.astype(np.int64) if entries.ndim else int(entries)
