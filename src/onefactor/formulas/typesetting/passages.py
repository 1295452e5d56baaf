"""Each statement of a file becomes a passage: a sentence, perhaps with a display, after its comments."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from unicodedata import normalize

from onefactor.checkers.formulas import tree as t
from onefactor.core.files import printable

from . import symbols as s
from .notation import FormulaWriter
from .symbols import Symbols, row, words


@dataclass(frozen=True)
class Alternative:
    """This is one case of a display: a value, or the parts of a union, with the words that say when."""

    parts: tuple[Symbols, ...]
    when: Symbols


@dataclass(frozen=True)
class TypesetPassage:
    opening: Symbols
    """The whole passage if it has no display, and otherwise the words before the name that it defines."""
    defined: Symbols = ()
    always: tuple[Symbols, ...] = ()
    """The parts of a union that have no condition, or the value of a number."""
    cases: tuple[Alternative, ...] = ()
    is_set: bool = False


def comments(file: t.File) -> dict[int, list[str]]:
    """Return the comments above and within each statement, by the line on which the statement starts.

    Comments on consecutive lines of their own are one text. Those after the last statement are left out.
    """
    starts = sorted(statement.line for statement in (file.given, *file.statements))
    found: dict[int, list[str]] = {start: [] for start in starts}
    waiting = ""
    for number, line in enumerate(re.split(r"\r\n?|\n", file.text.removeprefix("\ufeff")), 1):
        code, _, comment = line.partition("#")
        comment = printable(" ".join(normalize("NFC", comment).lstrip("#").split()))
        comment = comment if comment.strip("-=*#_ ") else ""  # a ruled line says nothing
        if not any(map(str.isalnum, code)):
            waiting += f"{comment} " if comment else "\n"
            continue
        texts = (text.strip() for text in (*waiting.split("\n"), comment))
        found[starts[max(bisect_right(starts, number) - 1, 0)]] += filter(None, texts)
        waiting = ""
    return found


class PassageWriter(FormulaWriter):
    def __init__(self, file: t.File) -> None:
        super().__init__(file)
        declared = {*file.parameters, *file.lets, *file.sets, *file.tables}
        letters = chain("iwsjkrtezpuvcdfl", map("i{}".format, range(len(declared) + 3)))
        self._unused = [letter for letter in letters if letter not in declared][:3]

    def passage(self, statement: t.Let | t.Take | t.EdgeSet | t.Family) -> TypesetPassage:
        match statement:
            case t.Let(name, arguments, value):
                defined = self.applied(s.name(name), arguments)
                if isinstance(value, t.Choice):
                    return TypesetPassage(words("Let"), defined, cases=tuple(self._choices(value)))
                return TypesetPassage(words("Let"), defined, (self.expression(value),))
            case t.Take():
                return TypesetPassage(
                    row(words("Take any "), self.ingredient(statement), *self._tables(statement))
                )
            case t.EdgeSet(name, arguments, lines):
                return self._union(words("Let"), self.applied(s.name(name), arguments), lines)
            case t.Family(title, binders, lines):
                opening = words("Define the class")
                if binders:
                    opening = row(
                        words("For "), s.listed(map(self.binder, binders)), words(", define the class")
                    )
                return self._union(opening, _class_name(title), lines)

    def _choices(self, value: t.Expression) -> Iterator[Alternative]:
        lead = "if "
        while isinstance(value, t.Choice):
            yield Alternative(
                (self.expression(value.then),), row(words(lead), self.condition(value.condition))
            )
            lead, value = "else if ", value.otherwise
        yield Alternative((self.expression(value),), words("otherwise"))

    def _union(self, opening: Symbols, defined: Symbols, lines: tuple[t.Line, ...]) -> TypesetPassage:
        parts = {guard: tuple(map(self.line, branch)) for guard, branch in t.branches(lines).items()}
        cases = (
            Alternative(each, row(words("if "), self.condition(guard)))
            for guard, each in parts.items()
            if guard
        )
        return TypesetPassage(opening, defined, parts.get(None, ()), tuple(cases), is_set=True)

    def ingredient(self, take: t.Take) -> Symbols:
        """Name what is taken, without an article."""
        order = self.expression(take.arguments[0])
        match take.source:
            case "one-factorization" | "near-one-factorization":
                return row(
                    words(f"{take.source.replace('near-', 'near ')} of "), s.name("K"), s.script("_", order)
                )
            case "latin-square":
                return row(words("Latin square of order "), order)
            case "orthogonal-squares":
                return row(words("pair of orthogonal Latin squares of order "), order)
            case "plane":
                [q] = take.arguments
                return self.applied(s.upright("OA"), [t.Number(2), t.Operation("+", q, t.Number(1)), q])
        return self.applied(s.upright(take.source), take.arguments)

    def _tables(self, take: t.Take) -> Iterator[Symbols]:
        """Say what the entries of an ingredient's tables are."""
        i, w, row_number = map(t.Name, self._unused)
        first, second = s.name(i.name), s.name(w.name)
        entries = [self.entry(table.name, (i, w)) for table in take.tables]
        if take.source in t.DESIGNS:
            x, a, y, b = entries
            edge = row("{", "(", x, ",", a, ")", ",", "(", y, ",", b, ")", "}")
            yield row(words(". Edge "), second, words(" of its class "), first, words(" is "), edge)
            yield row(words(", with "), x, "<", y)
        elif take.source == "plane":
            [q], [table] = take.arguments, take.tables
            start, end = (self.entry(table.name, (i, row_number, column)) for column in (t.Number(1), q))
            yield row(words(". Its rows are "), "(", s.separated([first, start, row("…"), end]), ")")
            yield row(words(", for "), first, ",", s.name(row_number.name), "∈", "[", self.expression(q), "]")
        elif take.source.endswith("factorization"):
            yield row(words(". Pair "), second, words(" of its factor "), first, words(" is "))
            yield s.separated(entries, "<")
            if take.source.startswith("near"):
                yield row(words(". Factor "), first, words(" leaves out the vertex "), first)
        else:
            yield row(
                words(". Row "), first, words(" and column "), second, words(" hold "), s.listed(entries)
            )
        if fixed := take.starting:
            equations = (
                row(self.entry(table.name, (t.Number(1), fixed.index)), "=", self.expression(end))
                for table, end in zip(take.tables, (fixed.first, fixed.second), strict=True)
            )
            yield row(words(". Require that "), s.listed(equations))
        yield words(".")

    def product_of_parts(self, sides: tuple[t.Expression, t.Expression]) -> Symbols:
        u, v = (row("[", self.expression(side), "]") for side in sides)
        ending = ", and a vertex is such a pair followed by a label."
        return row(words("The parts are the pairs in "), u, "×", v, words(ending))


def _class_name(title: t.ClassName) -> Symbols:
    below = s.separated(map(s.name, title.subscripts), "close comma")
    below = s.script("_", row("(", below, ")") if title.bracketed else below) if below else ()
    letter = s.name(title.letter, before_script=True)
    if title.superscript is None:
        return row(letter, below)
    raised = title.superscript
    above = s.script("^", s.name(raised) if isinstance(raised, str) else s.number(raised))
    # LaTeX accepts a superscript after a prime only if nothing stands between them.
    return row(letter, above, below) if title.letter.endswith("'") else row(letter, below, above)
