"""This is how release 1.0 worded and typeset a user's file in `audit.json`. Its output must never change.

`verify` needs it to tell that release's honest results from edited ones. No report is made with it.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from onefactor.checkers.formulas import tree as t

Lines = Iterator[tuple[int, str]]

_CHOICE, _MOD, _SUM, _PRODUCT, _ATOM = range(5)
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}
_LETTER = r"[^\W\d_]"


def _name(name: str) -> str:
    return name.replace("'", "′")


def _listed(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def _level(node: t.Expression) -> int:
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


def _as_factor(node: t.Expression) -> int:
    """A quotient needs brackets there: g/2n reads two ways, and ng/2 may be whole where g/2 is not."""
    return _ATOM if isinstance(node, t.Quotient) else _PRODUCT


def _names(file: t.File) -> Iterator[str]:
    for node in t.walk((file.given, file.statements)):
        if isinstance(node, t.Name | t.Let | t.Binder):
            yield node.name


class Plan2Wording:
    def __init__(self, file: t.File) -> None:
        self.file = file
        # Where some name has several letters, two letters side by side might be that name.
        self._short_names = not any(re.search(_LETTER * 2, name) for name in _names(file))
        self._declared = {*file.parameters, *file.lets, *file.sets, *file.tables}

    def expression(self, node: t.Expression, least: int = _CHOICE) -> str:
        text = self._bare(node)
        return text if _level(node) >= least else f"({text})"

    def _bare(self, node: t.Expression) -> str:
        match node:
            case t.Number(number):
                return str(number)
            case t.Name(name):
                return _name(name)
            case t.Negation(inner):
                return f"-{self.expression(inner, _PRODUCT)}"
            case t.Operation("*", left, right):
                return self._product(left, right)
            case t.Operation(sign, left, right):
                text = self.expression(right, _SUM if sign == "+" else _PRODUCT)
                return f"{self.expression(left, _SUM)} {sign} {f'({text})' if text[0] == '-' else text}"
            case t.Quotient(inner, divisor):
                return f"{self.expression(inner, _as_factor(inner))}/{divisor}"
            case t.Reduction(inner, into):
                period = (
                    self.expression(into.high, _PRODUCT) if into.low == t.Number(1) else self.interval(into)
                )
                return f"{self.expression(inner, _MOD)} mod {period}"
            case t.Choice(condition, then, otherwise):
                sides = f"then {self.expression(then)} else {self.expression(otherwise)}"
                return f"if {self.condition(condition).replace('$', '')} {sides}"
            case t.Call(name, arguments):
                return self._applied(name, arguments)
            case t.TableEntry(table, indices):
                comma = "," if all(isinstance(index, t.Name | t.Number) for index in indices) else ", "
                return f"{_name(table)}_{{{comma.join(map(self.expression, indices))}}}"

    def _product(self, left: t.Expression, right: t.Expression) -> str:
        one, other = (self.expression(x, _as_factor(x)) for x in (left, right))
        clear = one.isdigit() or (self._short_names and not one[-1].isdigit())
        return one + other if clear and not other[0].isdigit() else f"{one}·{other}"

    def _applied(self, name: str, arguments: Iterable[t.Expression]) -> str:
        inside = ", ".join(map(self.expression, arguments))
        return f"{_name(name)}({inside})" if inside else _name(name)

    def interval(self, node: t.Interval) -> str:
        ends = [node.high] if node.low == t.Number(1) else [node.low, node.high]
        return f"[{', '.join(map(self.expression, ends))}]"

    def condition(self, node: t.Condition) -> str:
        match node:
            case t.Relation(relation, left, right):
                sign = _SIGNS.get(relation, relation)
                return f"${self.expression(left, _MOD)} {sign} {self.expression(right, _MOD)}$"
            case t.Parity(inner, odd):
                return f"${self.expression(inner, _MOD)}$ {'odd' if odd else 'even'}"
            case t.Junction(word, parts):
                texts = (
                    f"({self.condition(part)})" if isinstance(part, t.Junction) else self.condition(part)
                    for part in parts
                )
                # In a file a comma means "and", so it must not stand for "or" here.
                return _listed(texts) if word == "and" else " or ".join(texts)

    def statement(self) -> str:
        claim = self.file.claim
        if claim.distance == 3:
            what = f"an ${self._applied(claim.kind, [claim.parts, claim.size])}$"
        else:
            n, g = (self.expression(side, _PRODUCT) for side in (claim.parts, claim.size))
            what = f"an optimal decomposition of $K_{{{n}×{g}}}$ at distance {claim.distance}"
        names = _listed(f"${_name(name)}$" for name in self.file.parameters)
        hypothesis = self.condition(self.file.given.hypothesis)
        return f"the classes form {what}, for all {names} with {hypothesis}"

    def ingredient(self, take: t.Take) -> str:
        m = self.expression(take.arguments[0])
        columns = self.expression(t.Operation("+", take.arguments[0], t.Number(1)))
        return {
            "one-factorization": f"a one-factorization of $K_{{{m}}}$",
            "near-one-factorization": f"a near one-factorization of $K_{{{m}}}$",
            "latin-square": f"a Latin square of order ${m}$",
            "orthogonal-squares": f"a pair of orthogonal Latin squares of order ${m}$",
            "plane": f"an $OA(2, {columns}, {m})$",
            "OF": f"an ${self._applied('OF', take.arguments)}$",
        }.get(take.source, "")

    def _take(self, take: t.Take) -> str:
        fresh = (
            letter
            for letter in chain("iwsjkrtezpuvcdfl", map("i{}".format, range(3)))
            if letter not in self._declared
        )
        i, w, s = next(fresh), next(fresh), next(fresh)
        names = [_name(table.name) for table in take.tables]
        a, *others = (f"{name}_{{{i},{w}}}" for name in names)
        if take.source == "OF":
            c, y, d = others
            how = f"Edge ${w}$ of its class ${i}$ is ${{({a}, {c}), ({y}, {d})}}$, with ${a} < {y}$."
        elif take.source == "plane":
            m = self.expression(take.arguments[0])
            row = f"({i}, {names[0]}_{{{i},{s},1}}, …, {names[0]}_{{{i},{s},{m}}})"
            how = f"Its rows are ${row}$, for ${i}, {s} ∈ [{m}]$."
        elif take.source.endswith("factorization"):
            how = f"Pair ${w}$ of its factor ${i}$ is ${a} < {others[0]}$."
            if take.source.startswith("near"):
                how += f" Factor ${i}$ leaves out the vertex ${i}$."
        else:
            how = f"Row ${i}$ and column ${w}$ hold {_listed(f'${entry}$' for entry in (a, *others))}."
        if first := take.starting:
            index = _name(first.index.name)
            ends = zip(names, (first.first, first.second), strict=True)
            how += f" Require {_listed(f'${x}_{{1,{index}}} = {self.expression(end)}$' for x, end in ends)}."
        return f"Take any {self.ingredient(take).partition(' ')[2]}. {how}"

    def _binders(self, binders: Iterable[t.Binder]) -> list[str]:
        return [f"{_name(binder.name)} ∈ {self.interval(binder.interval)}" for binder in binders]

    def _line(self, line: t.Line) -> str:
        binders = self._binders(line.binders)
        if isinstance(body := line.body, t.Use):
            return "".join(f"∪_{{{binder}}} " for binder in binders) + self._applied(
                body.name, body.arguments
            )
        edge = f"{{{self._applied('', body.first)}, {self._applied('', body.second)}}}"
        return f"{{{edge} : {', '.join(binders)}}}" if binders else f"{{{edge}}}"

    def _union(self, opening: str, lines: tuple[t.Line, ...]) -> Lines:
        if len(lines) == 1 and not lines[0].condition:
            yield 0, f"{opening} be"
            yield 1, f"${self._line(lines[0])}$"
            return
        yield 0, f"{opening} be the union of"
        for condition, branch in sorted(t.branches(lines).items(), key=lambda item: item[0] is not None):
            if condition:
                yield 1, f"if {self.condition(condition)}:"
            yield from ((2 if condition else 1, f"${self._line(line)}$") for line in branch)

    def _let(self, let: t.Let) -> Lines:
        name, value = self._applied(let.name, let.arguments), let.value
        if not isinstance(value, t.Choice):
            yield 0, f"Put ${name} = {self.expression(value)}$."
            return
        yield 0, f"Let ${name}$ be the first that applies of"
        while isinstance(value, t.Choice):
            yield 1, f"${self.expression(value.then)}$ if {self.condition(value.condition)}"
            value = value.otherwise
        yield 1, f"${self.expression(value)}$ otherwise"

    def lines(self) -> Lines:
        yield 0, f"Claim: {self.statement()}."
        if sides := self.file.claim.sides:
            u, v = map(self.expression, sides)
            yield (
                0,
                f"The parts are the pairs in $[{u}] × [{v}]$; a vertex is such a pair followed by a label.",
            )
        for statement in self.file.statements:
            match statement:
                case t.Let():
                    yield from self._let(statement)
                case t.Take():
                    yield 0, self._take(statement)
                case t.EdgeSet(name, arguments, lines):
                    yield from self._union(f"Let ${self._applied(name, arguments)}$", lines)
                case t.Family(title, binders, lines):
                    name = _name(title.pattern.replace("%d", "%s") % title.indices)
                    ranges = [f"${binder}$" for binder in self._binders(binders)]
                    start = f"For {_listed(ranges)}, let" if ranges else "Let"
                    yield from self._union(f"{start} the class ${name}$", lines)
