"""This module goes through the lines of a class, for all parameters at once, and counts their edges."""

from collections.abc import Callable, Iterable
from itertools import islice, pairwise
from typing import NamedTuple, TypeVar

from . import tree as t
from .obligations import unsupported
from .polynomials import Polynomial, all_of, compare, equal, implies, negate, polynomial, whole, within
from .symbolic import Scope, State, SymbolicEvaluator

_Item = TypeVar("_Item")
_Numbered = tuple[int, t.Line]


class IndexRange(NamedTuple):
    variable: str
    low: Polynomial
    high: Polynomial
    facts: tuple[str, ...]
    """What is known just before the index is bound."""


class EdgeCount(NamedTuple):
    """A number of edges is the sum of those terms whose guards hold."""

    terms: list[tuple[str, Polynomial]]
    likely: Polynomial
    """The sum if, in each union, only the first guard that can hold does. No proof rests on this."""
    facts: tuple[str, ...] = ()
    """What is known of the variables in the guards, beyond the state in which the edges were counted."""


class EdgeCounter(SymbolicEvaluator):
    def edge(self, edge: t.Edge, scope: Scope, state: State) -> None:
        """Take note of a line of edges. It is called once for each way to it through the sets."""

    def bind(
        self, position: int, binders: tuple[t.Binder, ...], scope: Scope, state: State
    ) -> tuple[Scope, list[IndexRange]]:
        before, indices, ranges = state.path, {}, []
        state.path = (*before, (position, {}))
        for binder in binders:
            low, high = self.values([binder.interval.low, binder.interval.high], scope, state)
            # Any other variable may depend on an index, but would be summed as if it were a constant.
            self.require_polynomials([low, high], state.indices, binder.line, "an end of an interval")
            ordered = compare(high, ">=", low - 1)
            if self.case is not None and self.settled(ordered, high - low) == "false":
                high = low - 1
            else:
                self.show("length", [binder.line], ordered, state)
            index = indices[binder.name] = self.variable(binder.name)
            ranges.append(IndexRange(index, low, high, state.facts))
            state.facts += (within(low, index, high),)
            state.path = (*before, (position, dict(indices)))
            scope = {**scope, binder.name: polynomial(index)}
        return scope, ranges

    def require_polynomials(
        self, values: Iterable[Polynomial], indices: Iterable[str], line: int, what: str
    ) -> None:
        if {x for value in values for x in value.variables} - self.constants - {*indices}:
            raise unsupported(
                line,
                f'{what} that depends on a table, on a "mod", or on an "if" about an index',
                'Write one line for each case, with its condition after "if".',
            )

    def lines(self, lines: tuple[t.Line, ...], scope: Scope, state: State) -> EdgeCount:
        """Lines that select among the values of the same binders are counted together, as one block."""
        blocks: dict[object, list[_Numbered]] = {}
        for k, line in enumerate(lines):
            blocks.setdefault((line.condition, line.binders) if line.selection else k, []).append((k, line))
        return self.union([(x[0][1].condition, x) for x in blocks.values()], self.block, scope, state)

    def union(
        self,
        items: list[tuple[t.Condition | None, _Item]],
        count: Callable[[_Item, Scope, State], EdgeCount],
        scope: Scope,
        state: State,
    ) -> EdgeCount:
        """Count each item where its guard holds."""
        shared, terms, likely, facts = state.fork(), [], polynomial(0), []
        guards = {c: self.condition(c, scope, shared) for c in dict(items) if c is not None}
        live = [c for c in guards if self.possible("guard", c.line, shared.fork(guards[c])) != "unsat"]
        for condition, item in items:
            if condition is None or condition in live:
                guard = guards[condition] if condition else "true"
                inner = count(item, scope, shared.fork(guard) if condition else state.fork())
                terms += [(_both(guard, other), size) for other, size in inner.terms]
                likely += inner.likely if condition in (None, *live[:1]) else 0
                facts += [implies(guard, fact) for fact in inner.facts]
        return EdgeCount(terms, likely, (*shared.facts[len(state.facts) :], *facts))

    def block(self, lines: list[_Numbered], scope: Scope, state: State) -> EdgeCount:
        (position, first), before = lines[0], len(self.compared)
        scope, ranges = self.bind(position, first.binders, scope, state)
        count = self.union([(line.selection, (k, line)) for k, line in lines], self.body, scope, state)
        if not ranges:
            return count
        size = self.added_up(count, ranges, first, self.compared[before:], state, ())
        return EdgeCount([("true", size)], size)

    def body(self, numbered: _Numbered, scope: Scope, state: State) -> EdgeCount:
        (position, line), known = numbered, len(state.facts)
        state.path = (*state.path[:-1], (position, state.path[-1][1]))
        if isinstance(line.body, t.Edge):
            self.edge(line.body, scope, state)
            return EdgeCount([("true", polynomial(1))], polynomial(1))
        used = self.file.sets[line.body.name]
        count = self.lines(used.lines, self.passed(line.body, used, scope, state), state)
        guarded = any(guard != "true" for guard, _ in count.terms)
        return count._replace(facts=state.facts[known:] + count.facts if guarded else ())

    def total(self, count: EdgeCount, state: State) -> tuple[Polynomial, State]:
        """Return the number of edges, and a state that knows the variables in that number."""
        size, state = polynomial(0), state.fork(*count.facts)
        for guard in dict(count.terms):
            part = sum((term for other, term in count.terms if other == guard), polynomial(0))
            if guard != "true":
                variable = self.variable("edges")
                state.facts += (f"(ite {guard} {equal(variable, part)} {equal(variable, 0)})",)
                part = polynomial(variable)
            size += part
        return size, state

    def added_up(
        self,
        count: EdgeCount,
        ranges: list[IndexRange],
        line: t.Line,
        compared: list[Polynomial],
        state: State,
        piece: tuple[str, ...],
    ) -> Polynomial:
        """Sum the count over the ranges, where the conditions `piece` on the indices before them hold.

        One polynomial must give the count whichever guards hold. Failing that, a range is cut into pieces.
        """
        size, inside = self.total(count, state.fork(*piece))
        if all(guard == "true" for guard, _ in count.terms):
            return summed(size, ranges)
        guess, name = polynomial(0), "selection" if line.selection else "branch-size"
        for guess in islice(self.guesses(count, inside), len(count.terms) + 2):
            if self.follows(name, [line.line], equal(size, guess), inside):
                return summed(guess, ranges)
        if not ranges:
            self.show(name, [line.line], equal(size, guess), inside)
            return guess
        first, total = ranges[0], polynomial(0)
        earlier = state.indices[: state.indices.index(first.variable)]
        for low, after in pairwise(self.cuts(first, compared, earlier, State(first.facts + piece))):
            narrower = (*piece, within(low, first.variable, after - 1))
            size = self.added_up(count, ranges[1:], line, compared, state, narrower)
            total += size.summed(first.variable, low, after - 1)
        return total

    def cuts(
        self, of: IndexRange, compared: list[Polynomial], earlier: list[str], state: State
    ) -> list[Polynomial]:
        """Return the start of a range, places where a guard may change, and its end plus 1, in order."""
        cuts = [of.low, of.high + 1]
        for gap in compared:
            root = polynomial(of.variable) - gap * (1 if gap.terms.get((of.variable,)) == 1 else -1)
            for cut in (root, root + 1) if root.variables <= {*self.constants, *earlier} else ():
                for place, (low, high) in enumerate(pairwise(cuts), 1):
                    new = all(cut.terms != other.terms for other in cuts)
                    if new and self.follows(
                        "cut", [self.line], all_of(whole(cut), within(low, cut, high)), state
                    ):
                        cuts.insert(place, cut)
                        break
        return cuts

    def guesses(self, count: EdgeCount, state: State) -> Iterable[Polynomial]:
        """Yield the likely sum, and that for each way in which z3 sees the guards hold."""
        yield count.likely
        guards, facts = list(dict(count.terms)), list(state.facts)
        while found := self.solver.ask(facts, [f"(ite {guard} 1 0)" for guard in guards])[1]:
            holds = dict(zip(guards, found, strict=True))
            yield sum((term for guard, term in count.terms if holds[guard]), polynomial(0))
            facts.append(negate(all_of(*(guard if holds[guard] else negate(guard) for guard in guards))))


def _both(one: str, other: str) -> str:
    return all_of(*(guard for guard in (one, other) if guard != "true"))


def summed(size: Polynomial, ranges: list[IndexRange]) -> Polynomial:
    for index, low, high, _ in reversed(ranges):
        size = size.summed(index, low, high)
    return size
