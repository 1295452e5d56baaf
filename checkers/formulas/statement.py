"""This module says what a file claims and what it assumes, in the file's parameters alone.

A `let` may have any name and any value, so a statement that showed one could read as more than it is.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce

from . import tree as t
from .polynomials import Polynomial, polynomial

_SUM, _PRODUCT, _ATOM = range(3)
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}


@dataclass(frozen=True)
class FileStatement:
    """A proof of a file establishes this. In its words, mathematics stands between dollar signs."""

    parameters: tuple[str, ...]
    hypothesis: t.Condition
    claim: t.ClaimStatement
    assumed: tuple[t.Take, ...]
    """The ingredients whose existence the proof takes for granted."""

    @property
    def words(self) -> str:
        claim = self.claim
        if claim.distance == 3:
            what = f"an ${claim.kind}({self._text(claim.parts)}, {self._text(claim.size)})$"
        else:
            n, g = self._text(claim.parts, _PRODUCT), self._text(claim.size, _PRODUCT)
            what = f"an optimal decomposition of $K_{{{n}×{g}}}$ at distance {claim.distance}"
        names = _listed(f"${self._text(t.Name(name))}$" for name in self.parameters)
        return f"the classes form {what}, for all {names} with {self.hypothesis_words}"

    @property
    def hypothesis_words(self) -> str:
        return self._condition(self.hypothesis)

    @property
    def assumptions(self) -> tuple[str, ...]:
        return tuple(map(self._ingredient, self.assumed))

    @property
    def normal_form(self) -> str:
        """Certificates hold this form, which does not depend on how or in which order things are written."""
        claim = self.claim
        distance = [] if claim.distance == 3 else [t.Number(claim.distance)]
        assumed = sorted({_called(take.source, take.arguments) for take in self.assumed})
        verb = "exists" if len(assumed) == 1 else "exist"
        return (
            f"For all integers {', '.join(sorted(self.parameters))} "
            f"with {_normal_condition(self.hypothesis, inner=False)}, "
            f"{_called(claim.kind, [claim.parts, claim.size, *distance])} exists"
        ) + (f", if {' and '.join(assumed)} {verb}." if assumed else ".")

    def _ingredient(self, take: t.Take) -> str:
        orders = ", ".join(map(self._text, take.arguments))
        if take.source == "orthogonal-squares":
            return f"a pair of orthogonal Latin squares of order ${orders}$"
        if take.source == "plane":
            columns = self._text(_tree(multiplied_out(take.arguments[0]) + 1))
            return f"an $OA(2, {columns}, {orders})$, which is known only at prime-power orders"
        return f"an ${take.source}({orders})$"

    def _condition(self, node: t.Condition) -> str:
        match node:
            case t.Relation(relation, left, right):
                return f"${self._text(left)} {_SIGNS.get(relation, relation)} {self._text(right)}$"
            case t.Parity(value, odd):
                return f"${self._text(value)}$ {'odd' if odd else 'even'}"
            case t.Junction(word, parts):
                texts = (
                    f"({self._condition(part)})" if isinstance(part, t.Junction) else self._condition(part)
                    for part in parts
                )
                return _listed(texts) if word == "and" else " or ".join(texts)

    def _text(self, node: t.Expression, least: int = _SUM) -> str:
        """Print a plain expression, in brackets unless it binds at least as tightly as `least`."""
        match node:
            case t.Number(number):
                return str(number)
            case t.Name(name):
                return name.replace("'", "′")
            case t.Negation(value):
                level, text = _SUM, f"-{self._text(value, _PRODUCT)}"
            case t.Quotient(value, divisor):
                level, text = _PRODUCT, f"{self._factor(value)}/{divisor}"
            case t.Operation("*", left, right):
                one, other = self._factor(left), self._factor(right)
                # Where some name is longer than a letter, two letters side by side might be that name.
                letters = all(re.fullmatch(r".'*", name) for name in self.parameters)
                clear = (one.isdigit() or (letters and not one[-1].isdigit())) and not other[0].isdigit()
                level, text = _PRODUCT, one + other if clear else f"{one}·{other}"
            case t.Operation(sign, left, right):
                level, text = _SUM, f"{self._text(left)} {sign} {self._text(right, _PRODUCT)}"
            case _:
                raise ValueError(f"line {node.line}: the expression is not plain")
        return text if level >= least else f"({text})"

    def _factor(self, node: t.Expression) -> str:
        return self._text(node, _ATOM if isinstance(node, t.Quotient) else _PRODUCT)


def stated(file: t.File) -> FileStatement:
    """Return the file's claim and assumptions. An expression that uses a `let` is multiplied out.

    >>> from .syntax import parse
    >>> statement = stated(parse('''given k with k > 0
    ...     let g = 2
    ...     let m = 2k+2
    ...     claim OF(2m, g)
    ...     take x, a, y, b from OF(m, g)
    ...     class A: (1, 1) (2, 1)'''))
    >>> statement.words, statement.assumptions
    ('the classes form an $OF(4k + 4, 2)$, for all $k$ with $k > 0$', ('an $OF(2k + 2, 2)$',))
    >>> statement.normal_form
    'For all integers k with k >= 1, OF(4*k + 4, 2) exists, if OF(2*k + 2, 2) exists.'
    """

    def resolved(node: t.Expression) -> t.Expression:
        uses_let = any(isinstance(x, t.Name | t.Call) and x.name in file.lets for x in t.walk(node))
        return _tree(multiplied_out(node, file.lets)) if uses_let else node

    claim = file.claim
    sides = claim.sides and (resolved(claim.sides[0]), resolved(claim.sides[1]))
    return FileStatement(
        file.parameters,
        file.given.hypothesis,
        replace(claim, parts=resolved(claim.parts), size=resolved(claim.size), sides=sides),
        tuple(
            replace(take, arguments=tuple(map(resolved, take.arguments)))
            for take in file.takes
            if take.source in t.ASSUMED
        ),
    )


def multiplied_out(
    node: t.Expression, lets: Mapping[str, t.Let] = {}, scope: Mapping[str, Polynomial] = {}
) -> Polynomial:
    """Evaluate a plain expression. A name that is neither in the scope nor a `let` stands for itself."""

    def value(inner: t.Expression) -> Polynomial:
        return multiplied_out(inner, lets, scope)

    match node:
        case t.Number(number):
            return polynomial(number)
        case t.Name(name):
            return value(lets[name].value) if name in lets else scope.get(name, polynomial(name))
        case t.Call(name, arguments):
            # No name hides another, so the scope may keep the names of the callers.
            passed = {x.name: value(v) for x, v in zip(lets[name].arguments, arguments, strict=True)}
            return multiplied_out(lets[name].value, lets, {**scope, **passed})
        case t.Negation(inner):
            return value(inner) * -1
        case t.Quotient(inner, divisor):
            return value(inner) / divisor
        case t.Operation(operator, left, right):
            a, b = value(left), value(right)
            return a + b if operator == "+" else a - b if operator == "-" else a * b
    raise ValueError(f"line {node.line}: the expression is not plain")


def _tree(value: Polynomial) -> t.Expression:
    """Write a polynomial as a sum with whole coefficients, divided by their common denominator."""
    denominator = value.cleared()[1]
    total: t.Expression | None = None
    ordered = sorted((value * denominator).terms.items(), key=lambda x: (x[1] < 0, -len(x[0]), x[0]))
    for monomial, c in ordered:
        factors: list[t.Expression] = [] if abs(c) == 1 and monomial else [t.Number(abs(int(c)))]
        term = reduce(lambda a, b: t.Operation("*", a, b), [*factors, *map(t.Name, monomial)])
        if total is None:
            total = term if c > 0 else t.Negation(term)
        else:
            total = t.Operation("+" if c > 0 else "-", total, term)
    total = total or t.Number(0)
    return total if denominator == 1 else t.Quotient(total, denominator)


def _listed(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def _called(name: str, arguments: Iterable[t.Expression]) -> str:
    return f"{name}({', '.join(_printed(multiplied_out(x)) for x in arguments)})"


def _normal_condition(node: t.Condition, inner: bool = True) -> str:
    match node:
        case t.Parity(value, odd):
            return f"{_printed(multiplied_out(value))} {'odd' if odd else 'even'}"
        case t.Relation(relation, left, right):
            gap = (multiplied_out(left) - multiplied_out(right)) * (-1 if "<" in relation else 1)
            gap -= int(relation in ("<", ">"))
            more = Polynomial((m, c) for m, c in gap.terms.items() if c > 0)
            sides = [_printed(more), _printed(more - gap)]
            if relation in ("=", "!="):
                return f" {relation} ".join(sorted(sides, reverse=True))
            return " >= ".join(sides)
        case t.Junction(operator, parts):
            joined = f" {operator} ".join(sorted(set(map(_normal_condition, parts))))
            return f"({joined})" if inner else joined


def _printed(value: Polynomial) -> str:
    text = ""
    for monomial, c in sorted(value.terms.items(), key=lambda term: (-len(term[0]), term[0])):
        factors = monomial if abs(c) == 1 and monomial else (str(abs(c)), *monomial)
        text += (" + " if c > 0 else " - ") + "*".join(factors)
    return "-" + text[3:] if text.startswith(" -") else text[3:] or "0"
