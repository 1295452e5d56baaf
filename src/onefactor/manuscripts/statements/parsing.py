"""This module parses a statement by grammar.lark. What it cannot parse completely is not read."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from lark import Lark, LarkError

from onefactor.manuscripts.latex.symbols import Symbol
from onefactor.manuscripts.statements.logic import Assertion, Logic, joined, variables_in
from onefactor.manuscripts.statements.meanings import Meanings, UnclearError

MAX_SYMBOLS = 160
"""The most symbols of a statement, or of one of its numbered parts."""
MAX_PARTS = 10

_LIST = re.compile(r"(.*?)\\begin\{(itemize|enumerate)\} (?:\[ [^\]]* \] )?\\item (.*)\\end\{\2\} ")
_PART_LABEL = re.compile(r"\[ (?:\( )?\$?(\w{1,4}) (?:[).] )?\] ")


class StatementRead(NamedTuple):
    """In "any odd g and n > g", it is unclear whether n is odd too. So a statement has two readings."""

    wide: list[Assertion]
    narrow: list[Assertion]


def read_statement(symbols: Sequence[Symbol]) -> StatementRead | None:
    text = _spelled(symbols)
    listed = _LIST.fullmatch(text)
    preface, parts = (listed[1], listed[3].split(r"\item ")) if listed else ("", [text])
    if len(parts) > MAX_PARTS:
        return None
    read = StatementRead([], [])
    for number, part in enumerate(parts, 1):
        label = _PART_LABEL.match(part) if listed else None
        settings = _readings(preface, "preface") if preface else (True, True)
        sentences = part[label.end() if label else 0 :].removesuffix("semicolon ").removesuffix(". ")
        readings = _readings(sentences + ". ", "assertion")
        if not (settings and readings):
            return None
        for assertions, setting, assertion in zip(read, settings, readings, strict=True):
            name = f"({label[1] if label else number})" if listed else ""
            assertions.append(replace(assertion, given=joined("and", setting, assertion.given), label=name))
    return read if all(map(_binds_its_variables, read.wide)) else None


def read_opening(symbols: Sequence[Symbol]) -> Logic | None:
    """Read a sentence such as "Let n be odd and n > g", with which a proof repeats its hypothesis."""
    readings = _readings(_spelled(symbols), "opening")
    return readings[0] if readings and readings[0] == readings[1] else None


def _binds_its_variables(assertion: Assertion) -> bool:
    """A variable outside the design could mean "for some", and in this paper q means g + 1 beside g."""
    own = set(assertion.variables)
    used = set(variables_in(assertion.given, assertion.condition, assertion.exceptions))
    return (
        used <= own
        and not {"g", "q"} <= own
        and (used == own or assertion.condition is not None)
        and len(own) <= 3
    )


def _spelled(symbols: Sequence[Symbol]) -> str:
    """Write the symbols in the grammar's notation, without colours and fonts."""
    words, fonts = [], []
    kept = [each for each in symbols if not each.text.startswith(r"\color{")]
    for index, symbol in enumerate(kept):
        text, before = symbol.text, kept[index - 1].text if index else ""
        if text == "{":
            fonts.append(before in (r"\textrm", r"\emph", r"\textbf"))
        if symbol.token.doubtful or (text.isalpha() and not text.isascii()):
            words.append("?")
        elif (
            text in (r"\textrm", r"\emph", r"\textbf")
            or (text == "{" and fonts[-1])
            or (text == "}" and fonts.pop())
        ):
            continue
        elif text == "," and _within_list(kept, index, words):
            words.append(";")
        elif symbol.variable:
            words.append("$" + text)
        else:
            words.append("semicolon" if text == ";" else text.lower() if text.istitle() else text)
    return (" ".join(words) + " ").replace("$O $F (", "OF (").replace("$O $D $A $R (", "ODAR (")


def _within_list(symbols: Sequence[Symbol], index: int, words: list[str]) -> bool:
    """Tell whether the comma joins variables that open a formula, or numbers after an equals sign."""
    if not 0 < index < len(symbols) - 1:
        return False
    left, right = symbols[index - 1], symbols[index + 1]
    before = words[-2] if len(words) > 1 else ""
    if not left.formula or left.formula is not right.formula:
        return False
    if left.variable and right.variable:
        return before == ";" or index == 1 or symbols[index - 2].formula is not left.formula
    return left.text.isdigit() and right.text.isdigit() and before in ("=", r"\neq", ";")


@cache
def _parser() -> Lark:
    return Lark.open(
        "grammar.lark",
        rel_to=__file__,
        start=["assertion", "opening", "preface"],
        lexer="basic",
        ambiguity="explicit",
    )


def _readings(text: str, start: str) -> tuple[Any, Any] | None:
    if len(text.split()) > MAX_SYMBOLS:
        return None
    try:
        tree = _parser().parse(text, start)
        if any(each.data == "_ambig" for each in tree.iter_subtrees()):
            return None
        return Meanings(narrow=False).transform(tree), Meanings(narrow=True).transform(tree)
    except LarkError as error:
        if isinstance(getattr(error, "orig_exc", UnclearError()), UnclearError):
            return None
        raise
