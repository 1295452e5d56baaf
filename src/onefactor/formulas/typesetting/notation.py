"""The expressions, conditions and lines of a parsed file are written here as a mathematician writes them."""

import re
from collections.abc import Iterable
from itertools import pairwise

from onefactor.checkers.formulas import tree as t

from . import symbols as s
from .symbols import Symbols, row, words

_CHOICE, _MOD, _SUM, _PRODUCT, _ATOM = range(5)
_WIDEST = 14
"""No line can break within a fraction or a subscript, so one of more ems than this is written otherwise."""


def _level(node: t.Expression) -> int:
    """Say how tightly an expression binds."""
    match node:
        case t.Choice():
            return _CHOICE
        case t.Reduction():
            return _MOD
        case t.Negation() | t.Operation("+" | "-"):
            return _SUM
        case t.Operation() | t.Quotient():
            return _PRODUCT
    return _ATOM


def _continues(first: t.Condition, second: t.Condition) -> bool:
    """Say whether two inequalities make a chain, as 2 <= n and n <= g do."""
    if not (isinstance(first, t.Relation) and isinstance(second, t.Relation)):
        return False
    return first.right == second.left and first.relation[0] == second.relation[0] in "<>"


class FormulaWriter:
    """This writes the formulas of one file, whose names decide where a product needs its dot."""

    def __init__(self, file: t.File) -> None:
        named = t.Name | t.Let | t.Binder
        names = (x.name for x in t.walk((file.given, *file.statements)) if isinstance(x, named))
        # Where some name has several letters, two letters side by side might be that name.
        self._short_names = not any(re.search(r"[^\W\d_]{2}", name) for name in names)

    def expression(self, node: t.Expression, least: int = _CHOICE) -> Symbols:
        """Write an expression, in brackets unless it binds at least as tightly as `least`."""
        bare = self._bare(node)
        return bare if _level(node) >= least else row("(", bare, ")")

    def _bare(self, node: t.Expression) -> Symbols:
        match node:
            case t.Number(number):
                return s.number(number)
            case t.Name(name):
                return s.name(name)
            case t.Negation(inner):
                return row("negative", self.expression(inner, _PRODUCT))
            case t.Operation("*", left, right):
                return self._product(left, right)
            case t.Operation(sign, left, right):
                term = self.expression(right, _SUM if sign == "+" else _PRODUCT)
                term = row("(", term, ")") if term[:1] == row("negative") else term
                return row(self.expression(left, _SUM), sign, term)
            case t.Quotient(inner, divisor):
                above = self.expression(inner)
                bracketed = _level(inner) < _PRODUCT or isinstance(inner, t.Quotient)
                with_slash = row(row("(", above, ")") if bracketed else above, "/", s.number(divisor))
                if s.width(above) > _WIDEST:
                    return with_slash
                return s.fraction(above, s.number(divisor), with_slash)
            case t.Reduction(inner, into):
                value = self.expression(inner, _MOD)
                if _level(inner) in (_MOD, _SUM):  # in a paper, `mod` is read as binding tighter than a sum
                    value = row(s.only_in_latex(row("(")), value, s.only_in_latex(row(")")))
                period = (
                    self.expression(into.high, _PRODUCT) if into.low == t.Number(1) else self.interval(into)
                )
                return row(value, "mod", period)
            case t.Choice(condition, then, otherwise):
                sides = (
                    words(" then "),
                    self.expression(then),
                    "break",
                    words(" else "),
                    self.expression(otherwise),
                )
                return s.within_formula(row(words("if "), self.condition(condition), "break", *sides))
            case t.Call(name, arguments):
                return self.applied(s.name(name), arguments)
            case t.TableEntry(table, indices):
                return self.entry(table, indices)

    def entry(self, table: str, indices: tuple[t.Expression, ...]) -> Symbols:
        simple = all(isinstance(index, t.Name | t.Number) for index in indices)
        below = s.separated(map(self.expression, indices), "close comma" if simple else ",", "break")
        lowered = s.script("_", below)
        name = s.name(table, before_script=True)
        if re.fullmatch(r".\d+", table):  # m1 would read as a product, and its subscript is taken
            name = row(s.name(table[0]), s.script("^", row("(", s.digits(table[1:]), ")")))
        return row(name, lowered if s.width(lowered) <= _WIDEST else row("[", below, "]"))

    def _product(self, left: t.Expression, right: t.Expression) -> Symbols:
        """Put the factors side by side, where that cannot be read as a number or as another name."""
        other, exponent = self._factor(right), 1
        if isinstance(right, t.Name):  # n*g*g is written with a power of g
            while isinstance(left, t.Operation) and (left.operator, left.right) == ("*", right):
                left, exponent = left.left, exponent + 1
            if left == right:
                return row(other, s.script("^", s.number(exponent + 1)))
        if exponent > 1:
            other = row(other, s.script("^", s.number(exponent)))
        one = self._factor(left)
        first, second = s.spelled(one), s.spelled(other)
        clear = first.isdigit() or (self._short_names and not first[-1].isdigit())
        if not clear or second[0].isdigit():
            return row(one, "·", other)
        # A number beside a fraction would be read as their sum.
        dot = any(isinstance(factor, t.Quotient) for factor in (left, right))
        return row(one, s.only_in_latex(row("·")) if dot else (), other)

    def _factor(self, node: t.Expression) -> Symbols:
        """With a slash, a quotient needs brackets: g/2n reads two ways, and ng/2 is not n(g/2)."""
        factor = self.expression(node, _PRODUCT)
        if not isinstance(node, t.Quotient):
            return factor
        if factor[1:]:
            return row("(", factor, ")")
        return row(s.only_in_report(row("(")), factor, s.only_in_report(row(")")))

    def applied(self, name: Symbols, arguments: Iterable[t.Expression]) -> Symbols:
        inside = s.separated(map(self.expression, arguments))
        return row(name, "(", inside, ")") if inside else name

    def graph(self, parts: t.Expression, size: t.Expression) -> Symbols:
        sides = (self.expression(side, _PRODUCT) for side in (parts, size))
        return row(s.name("K"), s.script("_", s.separated(sides, "×")))

    def interval(self, node: t.Interval) -> Symbols:
        ends = [node.high] if node.low == t.Number(1) else [node.low, node.high]
        return row("[", s.separated(self.expression(end, _MOD) for end in ends), "]")

    def binder(self, node: t.Binder) -> Symbols:
        return row(s.name(node.name), "∈", self.interval(node.interval))

    def condition(self, node: t.Condition, nested: bool = False, verb: str = " is") -> Symbols:
        """Write a condition. Without the verb, "n is odd" becomes "n odd", which can follow "with"."""
        match node:
            case t.Relation(relation, left, right):
                return row(self.expression(left, _MOD), relation, self.expression(right, _MOD))
            case t.Parity(inner, odd):
                return row(self.expression(inner, _MOD), words(f"{verb} {'odd' if odd else 'even'}"))
            case t.Junction(word, parts):
                each = [self.condition(parts[0], True, verb)]
                for before, part in pairwise(parts):
                    if word == "and" and isinstance(part, t.Relation) and _continues(before, part):
                        each[-1] += row(part.relation, self.expression(part.right, _MOD))
                    else:
                        each.append(self.condition(part, True, verb))
                # In a file a comma means "and", so it must not stand for "or" here.
                joined = s.listed(each) if word == "and" else s.separated(each, words(" or "), "break")
                return row(words("("), joined, words(")")) if nested and each[1:] else joined

    def line(self, line: t.Line) -> Symbols:
        """Write the set of edges that a line gives, apart from its `condition`."""
        ranges = [self.binder(binder) for binder in line.binders]
        if isinstance(body := line.body, t.Edge):
            member = row("{", s.separated(self.applied((), end) for end in (body.first, body.second)), "}")
            sign: Symbols = ()
        else:
            member, sign = self.applied(s.name(body.name), body.arguments), row("⋃")
            if not line.selection and all(s.width(each) <= _WIDEST for each in ranges):
                return row(*map(s.union_over, ranges), member)
        if line.selection:
            ranges.append(s.within_formula(self.condition(line.selection, nested=True)))
        over = row(":", "best break", s.separated(ranges)) if ranges else ()
        return row(sign, "large {", member, over, "large }")
