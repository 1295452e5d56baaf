"""This module evaluates a file's expressions for all parameters and indices at once.

The rule that makes the prover sound: whenever a real run, with real ingredients, comes to some point of
the file, its values satisfy the facts of the `State` at that point. So a fact is added only after the
obligations that justify it are shown, and what follows from the facts holds in every run.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from . import tree as t
from .multiples import Multiples
from .obligations import EdgePath, Model, NotShownError, PathStep, unsupported
from .polynomials import (
    Polynomial,
    Value,
    all_of,
    any_of,
    compare,
    equal,
    implies,
    negate,
    polynomial,
    whole,
    within,
)
from .solver import Solver
from .sources import Indices, SymbolicIngredient

MAX_PERIODS = 8
"""The number of multiples of its period that are listed for one `mod`. With more, see `multiples.py`."""
MAX_ENTRIES = 24
"""The number of different places in the tables, on the way to one edge."""

Scope = dict[str, Polynomial]
Conditions = tuple[str, ...]
"""Conditions on the parameters alone, which hold beside the hypothesis."""


class UndecidedConditionError(Exception):
    """A condition on the parameters alone may hold in one part of the case and fail in another."""

    def __init__(self, condition: str) -> None:
        self.condition = condition


@dataclass
class State:
    """A state is what is known at a point of the file. Its variables end in `!1`, or in `!2` in a copy."""

    facts: tuple[str, ...] = ()
    family: int | None = None
    path: tuple[tuple[int, dict[str, str]], ...] = ()
    """For the family and then for each line on the way, its position and the variable of each index."""
    entries: tuple[tuple[int, Indices], ...] = ()
    known: dict[tuple[str, ...], Polynomial] = field(default_factory=dict)
    """The reductions and entries that have been met on the way."""

    def fork(self, *facts: str) -> State:
        return replace(self, facts=self.facts + facts, known=dict(self.known))

    @property
    def indices(self) -> list[str]:
        return [variable for _, indices in self.path for variable in indices.values()]


def second(text: str) -> str:
    return text.replace("!1", "!2")


class SymbolicEvaluator:
    def __init__(self, file: t.File, solver: Solver, case: Conditions | None = None) -> None:
        """Given a case, it settles each condition on the parameters alone, or asks for a split there."""
        self.file, self.solver, self.numbers, self.multiples = file, solver, count(), Multiples()
        self.compared: list[Polynomial] = []
        """The difference of the two sides, for each comparison that has been met."""
        self.scaled_line = 0
        """A line on which a `mod` of many periods has an index times a parameter, if there is one."""
        self.ingredients: list[SymbolicIngredient] = []
        self.line = file.given.line
        """The line that is being read."""
        self.parameters = {
            name: polynomial(self.solver.declare(self.symbol(name))) for name in file.parameters
        }
        self.constants = {variable for value in self.parameters.values() for variable in value.variables}
        # z3 is much quicker if an odd n is written 2k+1 than if it has to find that out in every query.
        for name, value in self.parameters.items():
            for odd in (False, True):
                if t.Parity(t.Name(name), odd) in t.conjuncts(file.given.hypothesis):
                    self.parameters[name] = value * 2 + int(odd)
        self.case: Conditions | None = None
        self.given = State((self.condition(file.given.hypothesis, {}, State()), *(case or ())))
        self.case, self.met_condition = case, False
        self.true = set(case or ())
        """The conditions on the parameters that are known to hold throughout the case."""

    def symbol(self, name: str) -> str:
        return f"{re.sub('[^A-Za-z0-9]', '_', name)}.{next(self.numbers)}"

    def variable(self, name: str) -> str:
        variable = self.solver.declare(self.symbol(name) + "!1")
        self.solver.declare(second(variable))
        return variable

    def query(self, goal: str, states: Sequence[State]) -> list[str]:
        """Deny the goal, given the facts of one state, or of it and a copy of a second."""
        others = [second(fact) for state in states[1:] for fact in state.facts]
        facts = [*dict.fromkeys([*states[0].facts, *others])]
        return [*facts, *self.multiples.facts(facts), negate(goal)]

    def follows(self, name: str, lines: Sequence[int], goal: str, state: State) -> bool:
        """Say whether z3 shows that the goal follows from the facts."""
        if shown := self.solver.ask(query := self.query(goal, [state]))[0] == "unsat":
            self.solver.record(_title(name, lines), query, "unsat")
        return shown

    def show(self, name: str, lines: Sequence[int], goal: str, *states: State) -> None:
        """End the proof unless the goal follows from the facts."""
        if goal in ("true", equal(0, 0)):
            return
        answer, _ = self.solver.ask(query := self.query(goal, states))
        self.solver.record(_title(name, lines), query, answer)
        if answer == "unknown":
            raise NotShownError(name, tuple(lines), "z3 does not decide this within its limit")
        if answer != "unsat":
            raise NotShownError(name, tuple(lines), model=self.model(query, states))

    def possible(self, name: str, line: int, state: State) -> str:
        """Return z3's answer on whether the facts can hold."""
        answer, _ = self.solver.ask(state.facts)
        self.solver.record(_title(name, [line]), state.facts, answer)
        return answer

    def settled(self, condition: str, value: Polynomial) -> str:
        """Within a case, return `true` or `false` for a condition about a value in the parameters alone."""
        if value.variables - self.constants:
            return condition
        self.met_condition = True
        if self.case is None:
            return condition
        for goal, answer in (condition, "true"), (negate(condition), "false"):
            if goal in self.true:
                return answer
        for goal, answer in (condition, "true"), (negate(condition), "false"):
            if self.follows("case", [self.line], goal, self.given):
                self.true.add(goal)
                return answer
        raise UndecidedConditionError(condition)

    def model(self, query: Sequence[str], states: Sequence[State]) -> Model | None:
        terms = [value.smt() for value in self.parameters.values()] + states[0].indices
        found = self.solver.smallest(
            query, terms + [second(x) for state in states[1:] for x in state.indices]
        )
        if found is None:
            return None
        values: Iterator[int] = iter(found)
        parameters, places = {name: next(values) for name in self.parameters}, []
        for state in states:
            steps = [
                PathStep(position, {name: next(values) for name in names}) for position, names in state.path
            ]
            if state.family is not None:
                places.append(EdgePath(state.family, steps[0].indices, tuple(steps[1:])))
        return Model(parameters, tuple(places))

    def values(self, nodes: Sequence[t.Expression], scope: Scope, state: State) -> Indices:
        return tuple(self.value(node, scope, state) for node in nodes)

    def passed(self, call: t.Call | t.Use, to: t.Let | t.EdgeSet, scope: Scope, state: State) -> Scope:
        values = self.values(call.arguments, scope, state)
        return {name.name: value for name, value in zip(to.arguments, values, strict=True)}

    def value(self, node: t.Expression, scope: Scope, state: State) -> Polynomial:
        """Show that the expression has an integer value, and add to the state what is known of it."""
        self.line = node.line
        match node:
            case t.Number(number):
                return polynomial(number)
            case t.Name(name) if name in self.file.lets:
                return self.value(self.file.lets[name].value, {}, state)
            case t.Name(name):
                return scope[name] if name in scope else self.parameters[name]
            case t.Call(name):
                let = self.file.lets[name]
                return self.value(let.value, self.passed(node, let, scope, state), state)
            case t.Negation(inner):
                return self.value(inner, scope, state) * -1
            case t.Operation(operator, left, right):
                a, b = self.values([left, right], scope, state)
                if operator == "*" and a.variables - self.constants and b.variables - self.constants:
                    return self.product(node, a, b)
                return a + b if operator == "+" else a - b if operator == "-" else a * b
            case t.Quotient(inner, divisor):
                quotient = self.value(inner, scope, state) / divisor
                self.show("division", [node.line], whole(quotient), state)
                return quotient
            case t.Reduction(inner, interval):
                value, low, high = self.values([inner, interval.low, interval.high], scope, state)
                if (key := ("mod", value.smt(), low.smt(), high.smt())) not in state.known:
                    state.known[key] = self.reduced(node.line, value, low, high, state)
                return state.known[key]
            case t.TableEntry():
                return self.entry(node, self.values(node.indices, scope, state), state)
            case t.Choice(condition, then, otherwise):
                if (holds := self.condition(condition, scope, state)) in ("true", "false"):
                    return self.value(then if holds == "true" else otherwise, scope, state)
                chosen = self.variable("if")
                for guard, side in (holds, then), (negate(holds), otherwise):
                    inside = state.fork(guard)
                    result = equal(chosen, self.value(side, scope, inside))
                    state.facts += (implies(guard, all_of(*inside.facts[len(state.facts) + 1 :], result)),)
                return polynomial(chosen)

    def product(self, node: t.Operation, a: Polynomial, b: Polynomial) -> Polynomial:
        advice = (
            'With no "take", a hypothesis that lists its cases, as n = 5 or n = 7, is proved by running them.'
        )
        raise unsupported(node.line, "a product of two values that depend on indices or tables", advice)

    def condition(self, node: t.Condition, scope: Scope, state: State) -> str:
        match node:
            case t.Relation(relation, left, right):
                gap = self.value(left, scope, state) - self.value(right, scope, state)
                self.compared.append(gap)
                return self.settled(compare(gap, relation, 0), gap)
            case t.Parity(inner, odd):
                value = self.value(inner, scope, state)
                return self.settled(whole((value - int(odd)) / 2), value)
            case t.Junction(operator, parts):
                join, found = all_of if operator == "and" else any_of, list[str]()
                for part in parts:
                    # A part is evaluated only where those before it leave the answer open.
                    still_open = join(*found) if operator == "and" else negate(join(*found))
                    inside = state.fork(still_open)
                    holds = self.condition(part, scope, inside)
                    state.facts += tuple(implies(still_open, x) for x in inside.facts[len(state.facts) + 1 :])
                    if holds == ("false" if operator == "and" else "true"):
                        return holds
                    if holds != join():
                        found.append(holds)
                return join(*found)

    def reduced(
        self, line: int, value: Polynomial, low: Polynomial, high: Polynomial, state: State
    ) -> Polynomial:
        self.show("modulus", [line], compare(low, "<=", high), state)
        period = high - low + 1
        if not period.variables and period.terms.get((), 0) > 0:
            remainder = f"(mod {(value - low).smt()} {period.smt()})"
            if (value - low).variables <= self.constants:
                self.constants.add(remainder)
            return low + remainder
        # z3 proposes the multiples of the period, and must then show that they are enough.
        factors: list[int] = []

        def enough() -> str:
            return any_of(*(within(low, value - period * k, high) for k in sorted(factors)))

        while len(factors) < MAX_PERIODS:
            _, found = self.solver.ask([*state.facts, negate(enough())], [(value - low).smt(), period.smt()])
            if not found or found[1] < 1:
                break
            factors.append(found[0] // found[1])
        result = self.variable("mod")
        if self.follows("periods", [line], enough(), state):
            subtracted = any_of(*(equal(result, value - period * k) for k in sorted(factors)))
        else:
            subtracted = equal(result, value - self.multiple(period))
            for index in sorted({x for m in value.terms if len(m) > 1 for x in m} - self.constants):
                # This is what shows that g*i + a and a have one remainder modulo g.
                state.facts += (equal(self.multiple(period), period * index),)
                self.scaled_line = line
        state.facts += (within(low, result, high), subtracted)
        return polynomial(result)

    def multiple(self, period: Polynomial) -> str:
        """Return a new variable, which must stand for a multiple of the period."""
        variable = self.variable("multiple")
        self.multiples.periods |= {variable: period.smt(), second(variable): second(period.smt())}
        return variable

    def entry(self, node: t.TableEntry, at: Indices, state: State) -> Polynomial:
        number, table = self.file.tables[node.table]
        ingredient = self.ingredients[number]
        if (key := (str(number), *(index.smt() for index in at))) not in state.known:
            if len(state.entries) >= MAX_ENTRIES:
                raise unsupported(node.line, f"more than {MAX_ENTRIES} table entries for one edge")
            inside = [within(1, index, last) for index, last in zip(at, ingredient.extents(), strict=True)]
            self.show("entry", [node.line], all_of(*inside), state)
            state.facts += tuple(ingredient.facts(at, [there for k, there in state.entries if k == number]))
            state.entries += ((number, at),)
            state.known[key] = polynomial(0)
        return ingredient.entry(table, at)

    def ingredient(self, take: t.Take, state: State) -> SymbolicIngredient:
        """Make the tables of the next `take` available."""
        prefix = self.symbol(take.tables[0].name)

        def apply(name: str, *arguments: Value) -> Polynomial:
            function = self.solver.declare(f"{prefix}.{name}", len(arguments))
            return polynomial(f"({function} {' '.join(polynomial(x).smt() for x in arguments)})")

        self.ingredients.append(
            SymbolicIngredient(take.source, self.values(take.arguments, {}, state), apply)
        )
        return self.ingredients[-1]


def _title(name: str, lines: Sequence[int]) -> str:
    return f"{name}, {'lines' if len(lines) > 1 else 'line'} {' and '.join(map(str, lines))}"
