"""This module prints a `.of` file as a Lean statement.

The statement uses only `Challenge.lean` and `OneFactor/Formulas/Language.lean`. Of the file's text, only
numbers and names reach it, and `identifier` makes each name harmless.
"""

import re
from collections.abc import Mapping, Sequence

from onefactor.checkers.formulas import tree as t

RELATIONS = {"=": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
DEFINITIONS = {
    "one-factorization": "IsOneFactorization",
    "near-one-factorization": "IsNearOneFactorization",
    "latin-square": "IsLatinSquare",
    "orthogonal-squares": "AreOrthogonalSquares",
    "plane": "IsPlane",
    "OF": "ListsOF",
    "ODAR": "ListsODAR",
}
CONCLUSIONS = {"OF": "IsOF", "ODAR": "IsODAR", "decomposition": "IsDecomposition"}
# These are Lean's levels of precedence.
_MOD, _SUM, _PRODUCT, _APPLICATION, _ATOM = 20, 65, 70, 1023, 1024


def namespace(name: str) -> str:
    """Return the Lean namespace of the construction that the caller has given this name."""
    if not re.fullmatch(r"[A-Za-z0-9_]+", name):
        raise ValueError(f"{name!r} cannot name a construction in Lean")
    return f"OneFactor.Formulas.Of_{name}"


def theorems(name: str) -> tuple[str, str]:
    """Return the full names of the two theorems that `stated` states."""
    return f"{namespace(name)}.holds", f"{namespace(name)}.has_case"


def identifier(name: str) -> str:
    """Return a file's name as Lean reads it. No keyword or definition is one letter, or ends in a dot."""
    if not re.fullmatch(r"[\w']+", name):
        raise ValueError(f"{name!r} is not a name")
    return name if re.fullmatch(r"[A-Za-zα-κμ-ω][0-9]*'*", name) else f"«{name}.»"


def table_type(take: t.Take) -> str:
    return "Table" if t.SOURCES[take.source].indices == 2 else "Int → Table"


class _LeanPrinter:
    """This prints the parts of a file. Given `lets`, it writes each of them out where it is used."""

    def __init__(self, lets: Mapping[str, t.Let], scope: Mapping[str, str], columns: str = "") -> None:
        self.lets, self.scope, self.columns = lets, scope, columns

    def value(self, node: t.Expression, level: int = 0) -> str:
        text, own = self._value(node)
        return text if own >= level else f"({text})"

    def applied(self, function: str, arguments: Sequence[t.Expression]) -> str:
        return " ".join([function, *(self.value(x, _ATOM) for x in arguments)])

    def _value(self, node: t.Expression) -> tuple[str, int]:
        match node:
            case t.Number(number):
                return str(number), _ATOM
            case t.Name(name) if name in self.scope:
                return self.scope[name], _ATOM
            case t.Name(name) if name in self.lets:
                return _LeanPrinter(self.lets, {})._value(self.lets[name].value)
            case t.Name(name):
                return identifier(name), _ATOM
            case t.Call(name, arguments) if name in self.lets:
                let = self.lets[name]
                passed = {x.name: self.value(v, _ATOM) for x, v in zip(let.arguments, arguments, strict=True)}
                return _LeanPrinter(self.lets, passed)._value(let.value)
            case t.Call(name, arguments) | t.TableEntry(name, arguments):
                return self.applied(identifier(name), arguments), _APPLICATION
            case t.Negation(inner):
                return f"-{self.value(inner, _ATOM)}", _SUM
            case t.Operation(operator, left, right):
                own = _PRODUCT if operator == "*" else _SUM
                return f"{self.value(left, own)} {operator} {self.value(right, own + 1)}", own
            case t.Quotient(inner, divisor):
                return f"{self.value(inner, _PRODUCT)} / {divisor}", _PRODUCT
            case t.Reduction(inner, interval):
                return f"{self.value(inner, _SUM)} mod {self.interval(interval)}", _MOD
            case t.Choice(condition, then, otherwise):
                sides = f"then {self.value(then)} else {self.value(otherwise)}"
                return f"(if {self.condition(condition)} {sides} : Int)", _ATOM

    def typed(self, node: t.Expression, level: int) -> str:
        """Print a value as an integer: Lean would read numerals alone as natural numbers."""
        text = self.value(node, level)
        return text if re.search(r"[^\W\d]", text) else f"({text} : Int)"

    def interval(self, node: t.Interval) -> str:
        return f"[{self.value(node.low)}, {self.value(node.high)}]"

    def condition(self, node: t.Condition, inner: bool = False) -> str:
        match node:
            case t.Relation(relation, left, right):
                return f"{self.typed(left, _SUM)} {RELATIONS[relation]} {self.value(right, _SUM)}"
            case t.Parity(value, odd):
                return f"{self.typed(value, _PRODUCT)} % 2 = {int(odd)}"
            case t.Junction(operator, parts):
                text = (" ∧ " if operator == "and" else " ∨ ").join(self.condition(x, True) for x in parts)
                return f"({text})" if inner else text

    def vertex(self, vertex: Sequence[t.Expression]) -> str:
        part = self.applied(f"cell {self.columns}", vertex[:2]) if self.columns else self.value(vertex[0])
        return f"({part}, {self.value(vertex[-1])})"

    def binders(self, binders: Sequence[t.Binder]) -> str:
        return "".join(f"⋃ {identifier(x.name)} ∈ {self.interval(x.interval)}, " for x in binders)

    def provided(self, condition: t.Condition | None, edges: str) -> str:
        return f"provided ({self.condition(condition)}) ({edges})" if condition else edges

    def line(self, line: t.Line, alone: bool) -> str:
        if isinstance(line.body, t.Edge):
            body = f"link {self.vertex(line.body.first)} {self.vertex(line.body.second)}"
        else:
            body = self.applied(identifier(line.body.name), line.body.arguments)
        text = self.provided(line.condition, self.binders(line.binders) + self.provided(line.selection, body))
        return f"({text})" if text.startswith("⋃") and not alone else text

    def lines(self, lines: Sequence[t.Line]) -> str:
        return " ++".join(f"\n    {self.line(line, len(lines) == 1)}" for line in lines)


def _declared(names: Sequence[t.Name], kind: str = "Int") -> str:
    return f" ({' '.join(identifier(x.name) for x in names)} : {kind})" if names else ""


def _let(node: t.Let | t.EdgeSet) -> str:
    return f"let {identifier(node.name)}{_declared(node.arguments)}"


def _classes(file: t.File) -> str:
    sides = file.claim.sides
    printer = _LeanPrinter({}, {}, _LeanPrinter(file.lets, {}).value(sides[1], _ATOM) if sides else "")
    lets = []
    for node in file.statements:
        if isinstance(node, t.Let):
            lets.append(f"{_let(node)} : Int := {printer.value(node.value)}")
        elif isinstance(node, t.EdgeSet):
            lets.append(f"{_let(node)} :={printer.lines(node.lines)}")
    families = [f"({printer.binders(x.binders)}[{printer.lines(x.lines)}])" for x in file.families]
    return "\n  ".join([*lets, " ++\n  ".join(families)])


def _hypotheses(file: t.File) -> str:
    printer = _LeanPrinter(file.lets, {})
    parts = [" ∧ ".join(printer.condition(x, True) for x in t.conjuncts(file.given.hypothesis))]
    for take in file.takes:
        tables = [identifier(x.name) for x in take.tables]
        parts.append(" ".join([printer.applied(DEFINITIONS[take.source], take.arguments), *tables]))
        if start := take.starting:
            w, last = identifier(start.index.name), printer.value(t.Quotient(take.arguments[0], 2), _ATOM)
            at_w = _LeanPrinter(file.lets, {start.index.name: w})
            first, second = at_w.value(start.first, _SUM), at_w.value(start.second, _SUM)
            pair = f"{tables[0]} 1 {w} = {first} ∧ {tables[1]} 1 {w} = {second}"
            parts.append(f"(∀ {w}, In {w} {last} → {pair})")
    return " ∧\n  ".join(parts)


def definitions(file: t.File, name: str, more: str = "") -> str:
    """Return the definitions that say what the file claims. The text `more` follows in their namespace."""
    printer, claim = _LeanPrinter(file.lets, {}), file.claim
    signature = _declared(file.given.parameters)
    signature += "".join(_declared(take.tables, table_type(take)) for take in file.takes)
    arguments = " ".join(identifier(x) for x in [*file.parameters, *file.tables])
    n, g = printer.typed(claim.parts, _ATOM), printer.typed(claim.size, _ATOM)
    distance = f" {claim.distance}" if claim.kind == "decomposition" else ""
    return (
        f"namespace {namespace(name)}\n\n"
        f"def Hypotheses{signature} : Prop :=\n  {_hypotheses(file)}\n\n"
        f"def classes{signature} : List (List Edge) :=\n  {_classes(file)}\n\n"
        f"def Claim : Prop := ∀{signature}, Hypotheses {arguments} →\n"
        f"  {CONCLUSIONS[claim.kind]} {n}.toNat {g}.toNat{distance} (asWords {n} (classes {arguments}))\n\n"
        f"def SomeCase : Prop := ∃{signature}, Hypotheses {arguments}\n\n"
        f"{more}end {namespace(name)}\n"
    )


def stated(file: t.File, name: str) -> str:
    """Return the definitions and the two theorems, with `sorry` in place of their proofs."""
    return definitions(
        file, name, "theorem holds : Claim := sorry\n\ntheorem has_case : SomeCase := sorry\n\n"
    )
