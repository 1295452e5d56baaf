"""This module turns the text of a `.of` file into its tree."""

import re
from functools import cache
from importlib.resources import files
from math import prod
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from . import tree as t
from .tree import File, MalformedFile
from .wellformed import check

MAX_CHARACTERS = 50_000
MAX_DIGITS = 9

# One character for one, so that columns stay.
_SIGNS = str.maketrans("\t\u00a0\u2009\u202f\ufeff−–×·⋅′’⩽⩾", "     --***''≤≥")
# It stops at whatever an editor may show as a new line, so that no statement can hide in it.
_COMMENT = re.compile(r"#[^\v\f\x85\u2028\u2029]*")
_RELATIONS = {"≤": "<=", "≥": ">=", "≠": "!="}
_WORDS = {
    "NAME": "a name",
    "NUMBER": "a number",
    "RELATION": "a comparison such as <=",
    "_NL": "the end of the line",
    "$END": "the end of the file",
}
_OPERATORS = {"PLUS", "MINUS", "_TIMES", "SLASH", "MOD"}


def parse(text: str) -> File:
    """Raise `MalformedFile` unless the text is well formed, and within the limits of the language."""
    if len(text) > MAX_CHARACTERS:
        raise MalformedFile(f"a file may have at most {MAX_CHARACTERS:,} characters", 1, 1)
    lines = re.split(r"\r\n?|\n", text.removeprefix("\ufeff").translate(_SIGNS))
    code = "".join(_COMMENT.sub(lambda found: " " * len(found[0]), line).rstrip(" ") + "\n" for line in lines)
    try:
        given, *statements = _parser().parse(code).children
    except UnexpectedCharacters as error:
        sign = f'"{error.char}"' if error.char.isprintable() else f"U+{ord(error.char):04X}"
        raise MalformedFile(f"the sign {sign} is no part of the language", error.line, error.column) from None
    except UnexpectedToken as error:
        raise _unexpected(error) from None
    file = File(given, tuple(statements), text)
    check(file)
    return file


@cache
def _parser() -> Any:
    grammar = files(__package__).joinpath("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", transformer=_Builder())


def _unexpected(error: Any) -> MalformedFile:
    expected, token = set(error.accepts or error.expected), error.token

    def words(terminal: str) -> str:
        return _WORDS.get(terminal) or f'"{_parser().get_terminal(terminal).pattern.value}"'

    groups = []
    if {"NUMBER", "LPAR"} <= expected:
        groups, expected = ["an expression"], expected - {"NAME", "NUMBER", "LPAR", "MINUS", "IF"}
    elif "PLUS" in expected:
        groups, expected = ["an operator such as +"], expected - _OPERATORS - {"NAME", "LPAR", "LSQB"}
    elif {"NAME", "LPAR"} <= expected:
        groups, expected = ["an edge such as (x, a) (y, b)", "a set"], expected - {"NAME", "LPAR"}
    *others, last = (
        sorted(map(words, expected - {"_ELEMENT"} - ({"EQUAL"} if "RELATION" in expected else set())))
        + groups
    )
    found = _WORDS[token.type] if token.type in ("_NL", "$END") else f'"{token[:20]}"'
    choices = f"{', '.join(others)} or {last}" if others else last
    return MalformedFile(f"expected {choices}, but found {found}", token.line or 1, token.column or 1)


def _at(first: Any) -> Any:
    return {"line": first.line, "column": first.column}


def _junction(operator: str, parts: tuple[t.Condition, ...]) -> t.Condition:
    flat = [
        p for c in parts for p in (c.parts if isinstance(c, t.Junction) and c.operator == operator else [c])
    ]
    return flat[0] if len(flat) == 1 else t.Junction(operator, tuple(flat), **_at(flat[0]))


def _is_fraction(node: t.Expression) -> bool:
    return isinstance(node, t.Quotient) and node.fraction


def _title(letter: t.Name, below: tuple[t.Name, ...], bracketed: bool, above: Any) -> t.ClassName:
    raised = above.name if isinstance(above, t.Name) else above and above.value
    return t.ClassName(letter.name, tuple(index.name for index in below), bracketed, raised, **_at(letter))


@v_args(inline=True)
class _Builder(Transformer[Token, Any]):
    """The builder has a method for each rule of the grammar."""

    def given(self, word: Token, names: Any, hypothesis: Any) -> t.Given:
        return t.Given(names, hypothesis, **_at(word))

    def claim(self, word: Token, kind: Token, arguments: Any, u: Any, v: Any) -> t.ClaimStatement:
        if {"OF": 2, "ODAR": 2, "decomposition": 3}.get(kind) != len(arguments):
            raise MalformedFile("expected OF(N, G), ODAR(N, G) or decomposition(N, G, D)", **_at(kind))
        parts, size, *distance = arguments
        if distance and not (isinstance(distance[0], t.Number) and distance[0].value in (2, 4)):
            raise MalformedFile(
                "expected the distance 2 or 4; for 3, claim an OF or an ODAR", **_at(distance[0])
            )
        for side in (u, v) if u else ():
            if not (isinstance(side.low, t.Number) and side.low.value == 1):
                raise MalformedFile("expected a side that starts at 1, such as [u]", **_at(side))
        sides = (u.high, v.high) if u else None
        return t.ClaimStatement(
            str(kind), parts, size, distance[0].value if distance else 3, sides, **_at(word)
        )

    def let(self, _: Token, name: t.Name, arguments: Any, __: Token, value: Any) -> t.Let:
        return t.Let(name.name, arguments or (), value, **_at(name))

    def take(self, word: Token, tables: Any, source: str, arguments: Any, starting: Any) -> t.Take:
        return t.Take(tables, source, arguments, starting, **_at(word))

    def source(self, *words: Token) -> str:
        if (name := "".join(words)) not in t.SOURCES:
            raise MalformedFile(f"expected one of {', '.join(t.SOURCES)}", **_at(words[0]))
        return name

    def starting(self, word: Token, _: Token, first: Any, second: Any, index: t.Name) -> t.Starting:
        return t.Starting(first, second, index, **_at(word))

    def edge_set(self, _: Token, name: t.Name, arguments: Any, lines: Any) -> t.EdgeSet:
        return t.EdgeSet(name.name, arguments or (), lines, **_at(name))

    def family(self, word: Token, title: t.ClassName, binders: Any, lines: Any) -> t.Family:
        return t.Family(title, binders or (), lines, **_at(word))

    def printed_title(self, letter: t.Name, below: Any, above: Any) -> t.ClassName:
        indices, bracketed = below or ((), False)
        return _title(letter, indices, bracketed, above)

    def called_title(self, letter: t.Name, above: Any, indices: Any) -> t.ClassName:
        return _title(letter, indices, False, above)

    def one_subscript(self, index: t.Name) -> Any:
        return (index,), False

    def subscript(self, indices: Any) -> Any:
        return indices, False

    def bracketed_subscript(self, indices: Any) -> Any:
        return indices, True

    def line(self, body: Any, binders: Any, _: Token, condition: Any) -> t.Line:
        own = {binder.name for binder in binders or ()}
        guards: dict[bool, list[t.Condition]] = {False: [], True: []}
        for part in t.conjuncts(condition) if condition else ():
            guards[any(isinstance(x, t.Name) and x.name in own for x in t.walk(part))].append(part)
        outer, inner = (_junction("and", tuple(parts)) if parts else None for parts in guards.values())
        return t.Line(body, binders or (), outer, inner, **_at(body))

    def edge(self, first: Any, second: Any) -> t.Edge:
        return t.Edge(first[1], second[1], **_at(first[0]))

    def use(self, name: Token, arguments: Any) -> t.Use:
        return t.Use(str(name), arguments or (), **_at(name))

    def binder(self, index: t.Name, interval: t.Interval) -> t.Binder:
        return t.Binder(index.name, interval, **_at(index))

    def interval(self, first: Any, low: Any, high: Any) -> t.Interval:
        if high is None:
            return t.Interval(t.Number(1, **_at(first)), low, True, **_at(first))
        return t.Interval(low, high, **_at(first))

    def conditions(self, *parts: t.Condition) -> t.Condition:
        return _junction("and", parts)

    both = conditions

    def either(self, *parts: t.Condition) -> t.Condition:
        return _junction("or", parts)

    def comparison(self, *chain: Any) -> t.Condition:
        links = zip(chain[::2], chain[1::2], chain[2::2], strict=False)
        return _junction(
            "and", tuple(t.Relation(_RELATIONS.get(r, str(r)), a, b, **_at(a)) for a, r, b in links)
        )

    def parity(self, value: Any, word: Token) -> t.Parity:
        return t.Parity(value, word == "odd", **_at(value))

    def choice(self, word: Token, condition: Any, then: Any, otherwise: Any) -> t.Choice:
        return t.Choice(condition, then, otherwise, **_at(word))

    def reduction(self, value: Any, word: Token, into: Any) -> t.Reduction:
        interval = into if isinstance(into, t.Interval) else self.interval(into, into, None)
        return t.Reduction(value, interval, **_at(word))

    def addition(self, left: Any, sign: Token, right: Any) -> t.Operation:
        return t.Operation(str(sign), left, right, **_at(left))

    def negation(self, sign: Token, value: Any) -> t.Negation:
        return t.Negation(value, **_at(sign))

    def multiplication(self, left: Any, right: Any) -> t.Expression:
        fractions = [x for x in (left, right) if _is_fraction(x)]
        if not fractions:
            return t.Operation("*", left, right, **_at(left))
        a, b = (x.value if _is_fraction(x) else x for x in (left, right))
        value = b if a == t.Number(1) else a if b == t.Number(1) else t.Operation("*", a, b, **_at(left))
        if (divisor := prod(x.divisor for x in fractions)) >= 10**MAX_DIGITS:
            raise MalformedFile(f"expected a divisor of at most {MAX_DIGITS} digits", **_at(left))
        return t.Quotient(value, divisor, True, **_at(fractions[0]))

    def quotient(self, value: Any, sign: Token, divisor: t.Number) -> t.Quotient:
        if divisor.value == 0:
            raise MalformedFile("expected a divisor other than 0", **_at(divisor))
        fraction = isinstance(value, t.Number) and value.value % divisor.value != 0
        return t.Quotient(value, divisor.value, fraction, **_at(sign))

    def call(self, name: Token, arguments: Any) -> t.Call:
        return t.Call(str(name), arguments, **_at(name))

    def entry(self, table: Token, _: Token, indices: Any) -> t.TableEntry:
        return t.TableEntry(str(table), indices, **_at(table))

    def bracketed(self, _: Token, value: Any) -> Any:
        return value

    def name(self, name: Token) -> t.Name:
        return t.Name(str(name), **_at(name))

    def number(self, digits: Token) -> t.Number:
        if len(digits) > MAX_DIGITS:
            raise MalformedFile(f"expected a number of at most {MAX_DIGITS} digits", **_at(digits))
        return t.Number(int(digits), **_at(digits))

    def expressions(self, *items: Any) -> tuple[Any, ...]:
        return items

    names = binders = lines = vertex = expressions
