"""This module checks what a grammar cannot: names, numbers of arguments, plain claims, and limits.

The file is walked with each `let` and each set written out, so the limits hold for whatever else does so.
"""

from collections.abc import Iterable, Sized
from typing import NamedTuple

from . import tree as t
from .polynomials import TooLargeError
from .statement import stated
from .tree import SOURCES, File, MalformedFile

MAX_PARAMETERS = 6
MAX_NESTING = 50
"""The depth of operations, abbreviations and sets within one another. A sum of k terms is nested k deep."""
MAX_INDICES = 12
"""The number of indices around one edge, with those of its class."""
MAX_FACTORS = 12
"""The number of factors in one product, when it is multiplied out."""
MAX_EDGE_LINES = 200
"""The number of lines of edges in all the `class` statements, with their sets written out."""
MAX_SYMBOLS = 50_000
"""The number of symbols in the file, with its abbreviations and sets written out."""


class _Shape(NamedTuple):
    """A shape is what the limits and rules need to know of a value."""

    symbols: int = 1
    depth: int = 1
    factors: int = 1
    plain: bool = True
    uses_table: bool = False


_Scope = dict[str, _Shape]


def _error(at: t.Node, message: str) -> MalformedFile:
    return MalformedFile(message, at.line, at.column)


def _count(at: t.Node, what: str, wanted: int, found: Sized, one: str, many: str = "") -> None:
    if len(found) != wanted:
        raise _error(
            at,
            f"expected {wanted} {one if wanted == 1 else many or one + 's'} {what}, but found {len(found)}",
        )


def check(file: File) -> None:
    _Walk(file).check()


class _Walk:
    def __init__(self, file: File) -> None:
        self.file, self.symbols = file, 0
        self.everywhere: dict[str, t.Node] = {}
        self.declared: set[str] = set()
        self.current: t.Node = file.given

    def check(self) -> None:
        file, given = self.file, self.file.given
        claims = [s for s in file.statements if isinstance(s, t.ClaimStatement)]
        if len(claims) != 1:
            raise _error(
                claims[1] if claims else given, 'expected exactly one claim, such as "claim OF(n, g)"'
            )
        if not file.families:
            raise _error(file.statements[-1], 'expected at least one "class" after this')
        if len(given.parameters) > MAX_PARAMETERS:
            raise _error(given, f"expected at most {MAX_PARAMETERS} parameters")
        for statement in (given, *file.statements):
            for node in self.names_of(statement):
                self.new(node, {})
                self.everywhere[node.name] = node
        self.declared.update(file.parameters)
        self.shape(given.hypothesis, {}, 0)
        edge_lines = 0
        for statement in file.statements:
            self.current = statement
            edge_lines += self.statement(statement)
            self.limit(edge_lines, MAX_EDGE_LINES, "lines of edges")
            self.declared.update(node.name for node in self.names_of(statement))
        try:
            _ = stated(file).assumptions
        except TooLargeError as error:
            raise _error(file.claim, f"the claim or an assumed ingredient has {error}") from None

    @staticmethod
    def names_of(statement: t.Node) -> Iterable[t.Name | t.Let | t.EdgeSet]:
        match statement:
            case t.Given(names) | t.Take(names):
                return names
            case t.Let() | t.EdgeSet():
                return [statement]
        return []

    def limit(self, amount: int, limit: int, what: str) -> None:
        if amount > limit:
            raise _error(self.current, f"written out in full, this passes the limit of {limit:,} {what}")

    def new(self, node: t.Name | t.Let | t.EdgeSet | t.Binder, scope: _Scope) -> _Scope:
        if node.name in self.everywhere or node.name in scope:
            where = f" on line {self.everywhere[node.name].line}" if node.name in self.everywhere else " here"
            raise _error(node, f'expected a new name, but "{node.name}" already has a meaning{where}')
        return {**scope, node.name: _Shape()}

    def arguments(self, names: Iterable[t.Name]) -> _Scope:
        scope: _Scope = {}
        for name in names:
            scope = self.new(name, scope)
        return scope

    def statement(self, statement: t.Statement) -> int:
        """Check a statement, and return the number of lines of edges that it adds to the classes."""
        match statement:
            case t.ClaimStatement(_, parts, size, _, sides):
                self.plain([parts, size, *(sides or ())], "the claim")
            case t.Let(_, arguments, value):
                self.shape(value, self.arguments(arguments), 0)
            case t.EdgeSet(_, arguments, lines):
                self.lines(lines, self.arguments(arguments), 0, 0)
            case t.Take(tables, source, arguments, starting):
                _count(statement, f"from {source}", SOURCES[source].tables, tables, "table")
                _count(arguments[0], f"for {source}", SOURCES[source].arguments, arguments, "argument")
                if source in t.ASSUMED:
                    self.plain(arguments, "an assumed ingredient's order")
                else:
                    self.without_tables(arguments, {}, "an ingredient's order")
                if starting and source != "one-factorization":
                    raise _error(starting, 'only a one-factorization takes "starting"')
                if starting:
                    ends = [starting.first, starting.second]
                    self.without_tables(ends, self.new(starting.index, {}), '"starting"')
            case t.Family(title, binders, lines):
                if sorted(title.indices) != sorted(binder.name for binder in binders):
                    raise _error(title, 'expected the indices in the name to be those after "for", each once')
                for other in self.file.families:
                    raised = {type(title.superscript), type(other.title.superscript)}
                    if other.title.letter == title.letter and raised == {str, int}:
                        raise _error(
                            title,
                            f"expected the superscripts of {title.letter} to be all numbers or all indices",
                        )
                return self.lines(lines, self.bind(binders, {}, 0, 0), 0, len(binders))
        return 0

    def bind(self, binders: tuple[t.Binder, ...], scope: _Scope, depth: int, indices: int) -> _Scope:
        self.limit(indices + len(binders), MAX_INDICES, "indices around one edge")
        for binder in binders:
            for end in binder.interval.low, binder.interval.high:
                self.shape(end, scope, depth)
            scope = self.new(binder, scope)
        return scope

    def lines(self, lines: tuple[t.Line, ...], outer: _Scope, depth: int, indices: int) -> int:
        self.limit(depth, MAX_NESTING, "levels of nesting")
        count = 0
        for line in lines:
            self.spend(1)
            scope = self.bind(line.binders, outer, depth, indices)
            if line.condition:
                self.shape(line.condition, outer, depth)
            if line.selection:
                self.shape(line.selection, scope, depth)
            if isinstance(body := line.body, t.Edge):
                for vertex in body.first, body.second:
                    _count(vertex[0], "in a vertex", 3 if self.file.claim.sides else 2, vertex, "number")
                    self.values(vertex, scope, depth)
                count += 1
            else:
                self.known(body, body.name, "a set", scope)
                used = self.file.sets[body.name]
                inner = self.passed(body, used, scope, depth)
                count += self.lines(used.lines, inner, depth + 1, indices + len(line.binders))
        return count

    def spend(self, symbols: int) -> None:
        self.symbols += symbols
        self.limit(self.symbols, MAX_SYMBOLS, "symbols")

    def known(self, at: t.Node, name: str, wanted: str, scope: _Scope) -> None:
        file = self.file
        if name in scope or name in file.parameters:
            kind = "a number"
        elif name not in self.everywhere:
            product = len(name) == 2 and all(x in scope or x in self.everywhere for x in name)
            hint = f"; write a product as {'*'.join(name)}" if product else ""
            raise _error(at, f'expected {wanted}, but "{name}" is not declared{hint}')
        elif self.everywhere[name] is self.current:
            raise _error(at, f'"{name}" may not use itself')
        elif name not in self.declared:
            raise _error(at, f'"{name}" is used before it is declared, on line {self.everywhere[name].line}')
        elif name in file.lets:
            kind = "an abbreviation with arguments" if file.lets[name].arguments else "a number"
        else:
            kind = "a set" if name in file.sets else "a table"
        if kind != wanted:
            hint = (
                f"; write a product as {name}*(...)" if isinstance(at, t.Call) and kind == "a number" else ""
            )
            raise _error(at, f'expected {wanted}, but "{name}" is {kind}{hint}')

    def passed(self, call: t.Call | t.Use, to: t.Let | t.EdgeSet, scope: _Scope, depth: int) -> _Scope:
        _count(call, f"for {call.name}", len(to.arguments), call.arguments, "argument")
        shapes = self.values(call.arguments, scope, depth)
        return {name.name: shape for name, shape in zip(to.arguments, shapes, strict=True)}

    def plain(self, values: Iterable[t.Expression], what: str) -> None:
        for value in values:
            if not self.shape(value, {}, 0).plain:
                advice = 'that is not supported, so add a parameter for it, and define that in "given"'
                raise _error(value, f'{what} may not depend on a table, a "mod" or an "if"; {advice}')

    def without_tables(self, values: Iterable[t.Expression], scope: _Scope, what: str) -> None:
        for value in values:
            if self.shape(value, scope, 0).uses_table:
                raise _error(value, f"{what} may not depend on a table")

    def values(self, nodes: Iterable[t.Node], scope: _Scope, depth: int) -> list[_Shape]:
        return [self.shape(node, scope, depth + 1) for node in nodes]

    def shape(self, node: t.Node, scope: _Scope, depth: int) -> _Shape:
        self.limit(depth, MAX_NESTING, "levels of nesting")
        self.spend(1)
        if self.current is self.file.given and isinstance(node, t.Reduction | t.Quotient | t.Choice):
            hint = "for a multiple of 4, say, add a parameter k and write n = 4k"
            raise _error(node, f'"given" may not use "mod", "/" or "if": {hint}')
        parts: Iterable[t.Node] = ()
        match node:
            case t.Name(name) if name in scope:
                self.spend(scope[name].symbols - 1)
                return scope[name]
            case t.Name(name):
                self.known(node, name, "a number", scope)
                if name in self.file.lets:
                    return self.shape(self.file.lets[name].value, {}, depth + 1)
            case t.Call(name):
                self.known(node, name, "an abbreviation with arguments", scope)
                let = self.file.lets[name]
                passed = self.passed(node, let, scope, depth)
                result = self.shape(let.value, passed, depth + 1)
                # An argument is evaluated even if the abbreviation ignores it.
                used = (result, *passed.values())
                return result._replace(
                    plain=all(x.plain for x in used), uses_table=any(x.uses_table for x in used)
                )
            case t.TableEntry(table, parts):
                self.known(node, table, "a table", scope)
                source = self.file.takes[self.file.tables[table][0]].source
                _count(node, f"for {table}", SOURCES[source].indices, parts, "index", "indices")
            case t.Negation(value) | t.Quotient(value) | t.Parity(value):
                parts = [value]
            case t.Operation(_, left, right) | t.Relation(_, left, right):
                parts = [left, right]
            case t.Reduction(value, interval):
                parts = [value, interval.low, interval.high]
            case t.Choice(condition, then, otherwise):
                parts = [condition, then, otherwise]
            case t.Junction(_, conditions):
                parts = conditions
        shapes = self.values(parts, scope, depth)
        factors = [shape.factors for shape in shapes]
        shape = _Shape(
            1 + sum(shape.symbols for shape in shapes),
            1 + max((shape.depth for shape in shapes), default=0),
            sum(factors)
            if isinstance(node, t.Operation) and node.operator == "*"
            else max(factors, default=1),
            all(shape.plain for shape in shapes)
            and not isinstance(node, t.TableEntry | t.Reduction | t.Choice),
            isinstance(node, t.TableEntry) or any(shape.uses_table for shape in shapes),
        )
        self.limit(shape.depth, MAX_NESTING, "levels of nesting")
        self.limit(shape.factors, MAX_FACTORS, "factors in a product")
        return shape
