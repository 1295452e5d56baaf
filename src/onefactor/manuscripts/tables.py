"""This module takes the edges of an example from the manuscript, and gives them to the checker."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from onefactor.checkers.objects.reference import check_by_definition
from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.verdict import Edge
from onefactor.manuscripts.latex.symbols import COLUMNS, Symbol
from onefactor.manuscripts.results import LISTED_EDGES
from onefactor.manuscripts.statements.deciding import StatementVerdict, with_mathematics

MAX_VERTICES = 120

_VERTEX = r"(\d{1,4})_\{(\d{1,4})\}"
_EDGE = re.compile(rf"{_VERTEX} ?{_VERTEX}")
_EDGES = rf"{_EDGE.pattern}(?:, ?{_EDGE.pattern})*"
_TERM = r"[A-Za-z]'?(?:[_^]\{[^{}]*\})*(?:\([^()]*\))?"
_EQUATION = re.compile(rf"(?P<names>(?:{_TERM}(?:\\(?:big)?cup ?{_TERM})*=)+)\\\{{ ?(?P<edges>{_EDGES})\\\}}")
_TABLE = re.compile(r"\\begin\{tabular\}(.*?)\\end\{tabular\}")
_ROW = re.compile(rf"(?:[&, ]*{_EDGE.pattern})+[&,.; ]*")
_RULES = re.compile(r"\\(?:hline|(?:top|mid|bottom)rule) ?")
_PAIRS = re.compile(r"([A-Z]_\{\d+\})=\\\{((?:(?:\( ?\d+, ?\d+\)|\\\{ ?\d+, ?\d+\\\}),?)+)\\\}")
_LABELLED = re.compile(r"([A-Z]_\{\d+\})\( ?(\d+), ?(\d+)\)")
_NEGATIONS = {"not", "no", "nor", "never", "cannot", "non", "fails", "fail", "wrong", "but", "almost", "if"}


class _Class(NamedTuple):
    edges: list[Edge]
    line: int


def judge_example(symbols: Sequence[Symbol], audited_words: bool) -> tuple[str, StatementVerdict] | None:
    """Return what the example was read as, and the verdict. Return None if it lists no edges.

    If its words are not the audited ones, it may list a part of a design or a wrong one on purpose. Then the
    classes must be as many as the design has, and no word may deny anything.
    """
    text, lines = _spelled(symbols)
    if not _EDGE.search(text):
        return None
    named = set(re.findall(r" (OF|ODAR) \( ?(\d{1,4}), ?(\d{1,4})\)", text))
    if not named and " AR - graph " in text:
        named = {("AR", n, n) for n in re.findall(r"\bn=g=(\d{1,4})\b", text)}
    words = {each.text.lower() for each in symbols}
    if len(named) != 1 or any(each.token.doubtful for each in symbols):
        return "", _not_judged("it does not name exactly one design")
    ((kind, *sizes),) = named
    n, g = map(int, sizes)
    if n < 2 or g < 1 or n * g > MAX_VERTICES:
        return "", _not_judged(
            f"it needs at least 2 parts and at most {MAX_VERTICES} vertices; use `onefactor check`"
        )
    equations = list(_EQUATION.finditer(text))
    classes, rest = _rows(_EQUATION.sub(lambda match: " " * len(match[0]), text), lines)
    classes += [
        _Class(_edges(each["edges"]), lines[each.start("edges")])
        for each in equations
        if kind == "AR" or "(" not in each["names"].split("=")[0]
    ]
    if not classes or re.search(r"\d_|\\[lvc]dots", rest):
        return "", _not_judged("some of its edges are not in a row of a table or in a set with a name")
    wanted = 1 if kind == "AR" else g * g * n * (n - 1) // 2 // optimal_size(n, g, 3)
    if (not audited_words and (words & _NEGATIONS or len(classes) != wanted)) or (
        kind == "AR" and len(classes) > 1
    ):
        return "", _not_judged("its words may not say that these edges are the whole design")
    subject = f"an AR-graph of $K_{{{n}×{g}}}$" if kind == "AR" else f"an ${kind}({n},{g})$"
    read_as = f"{LISTED_EDGES} {subject}."
    if fault := _fault(kind, n, g, classes) or _wrong_union(text, equations, lines):
        return read_as, StatementVerdict("false", f"The table is wrong: {fault}.", {"n": n, "g": g})
    return read_as, StatementVerdict("true", "The table is right. The words around it are not checked.")


def _not_judged(cause: str) -> StatementVerdict:
    return StatementVerdict("not-judged", f"The table is not judged, as {cause}.")


def _spelled(symbols: Sequence[Symbol]) -> tuple[str, list[int]]:
    """Return the symbols as one text, with spaces only around words and between numbers, and its lines."""
    text, lines = [""], []
    for each in symbols:
        if each.text.startswith((r"\color{", COLUMNS)):
            continue
        is_word = each.text.isalpha() and not each.variable
        gap = " " if each.text.isdigit() and text[-1].isdigit() else ""
        text.append(f" {each.text} " if is_word else gap + each.text)
        lines += [each.token.file.line(each.token.start)] * len(text[-1])
    return "".join(text), lines


def _edges(listed: str) -> list[Edge]:
    return [((int(x), int(a)), (int(y), int(b))) for x, a, y, b in _EDGE.findall(listed)]


def _rows(text: str, lines: list[int]) -> tuple[list[_Class], str]:
    """Return the rows of tables that hold nothing but edges, and the text without them."""
    rows, rest = [], text
    for table in _TABLE.finditer(text):
        start = table.start(1)
        for row in table[1].split("\\\\"):
            if _ROW.fullmatch(_RULES.sub("", row)):
                rows.append(_Class(_edges(row), lines[start + len(row) - 1]))
                rest = rest[:start] + " " * len(row) + rest[start + len(row) :]
            start += len(row) + 2
    return rows, rest


def _fault(kind: str, n: int, g: int, classes: list[_Class]) -> str | None:
    if (kind == "OF" and n <= g) or (kind == "ODAR" and n > g):
        return f"an {kind} has {'more than' if kind == 'OF' else 'at most'} {g} parts of size {g}"
    fault = check_by_definition(n, g, 3, [each.edges for each in classes]).fault
    if not fault or (kind == "AR" and fault.rule == "missing"):
        return None
    message = re.sub(r"^class \d+(:?)", lambda match: "" if match[1] else "the class", fault.message).strip()
    vertices = re.findall(r"\d+_\d+", message)
    cause = "share a vertex" if len(set(vertices)) < len(vertices) else "join the same two parts"
    message = with_mathematics(message.replace("are closer than the required distance", cause))
    return f"on line {classes[fault.where[0] - 1].line}, {message}" if fault.where else message


def _wrong_union(text: str, equations: list[re.Match[str]], lines: list[int]) -> str | None:
    """Check each equation such as `D_1(1,2) ∪ D_2(3,4) = {...}` whose sets of pairs the example prints."""
    defined: dict[str, set[str]] = {}
    for name, pairs in _PAIRS.findall(text):
        defined.setdefault(name, set()).add(pairs)
    for equation in equations:
        for union in equation["names"].split("=")[:-1]:
            terms = [_LABELLED.fullmatch(each) for each in re.split(r"\\(?:big)?cup ?", union)]
            known = [term for term in terms if term and len(defined.get(term[1], ())) == 1]
            made = {
                frozenset({(x, int(term[2])), (y, int(term[3]))})
                for term in known
                for x, y in _ordered(*defined[term[1]])
            }
            if len(known) == len(terms) and made != set(map(frozenset, _edges(equation["edges"]))):
                printed = " ∪ ".join(term[0] for term in known)
                return f"the edges on line {lines[equation.start('edges')]} are not those of ${printed}$"
    return None


def _ordered(pairs: str) -> list[tuple[int, int]]:
    """As in the paper, an unordered pair is taken in ascending order."""
    found = [
        (bracket, int(x), int(y)) for bracket, x, y in re.findall(r"([({]) ?(\d{1,9}), ?(\d{1,9})", pairs)
    ]
    return [(x, y) if bracket == "(" else (min(x, y), max(x, y)) for bracket, x, y in found]
