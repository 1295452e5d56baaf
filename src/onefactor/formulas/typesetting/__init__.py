"""A parsed file is written in words and symbols, for the report's appendix here and as LaTeX in `latex`."""

from collections.abc import Iterator

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.statement import stated

from .passages import PassageWriter, TypesetPassage, comments
from .symbols import in_report, row, words

COMMENT = "Comment: "
"""The start of a line of the appendix that holds a file's own words, in which nothing is markup."""

Lines = Iterator[tuple[int, str]]


def appendix_lines(file: t.File) -> Lines:
    """Yield lines of words and mathematics, each with the depth to which it is indented."""
    passages, said, statement = PassageWriter(file), comments(file), stated(file)
    assuming = f", assuming {' and '.join(statement.assumptions)}" if statement.assumed else ""
    yield 0, f"Claim: {statement.words}{assuming}."
    yield from ((0, COMMENT + text) for text in said[file.given.line] + said[file.claim.line])
    if sides := statement.claim.sides:
        yield 0, in_report(passages.product_of_parts(sides))
    for each in file.statements:
        if not isinstance(each, t.ClaimStatement):
            yield from ((0, COMMENT + text) for text in said[each.line])
            yield from _lines(passages.passage(each))


def _lines(passage: TypesetPassage) -> Lines:
    opening = row(passage.opening, words(" "), passage.defined)
    if not passage.defined:
        yield 0, in_report(passage.opening)
    elif passage.is_set:
        union = " the union of" if passage.cases or passage.always[1:] else ""
        yield 0, f"{in_report(opening)} {'be' if passage.opening == words('Let') else 'as'}{union}"
        yield from ((1, in_report(part)) for part in passage.always)
        for case in passage.cases:
            yield 1, f"{in_report(case.when)}:"
            yield from ((2, in_report(part)) for part in case.parts)
    elif passage.cases:
        yield 0, f"{in_report(opening)} be"
        yield from ((1, in_report(row(*case.parts, words(", "), case.when))) for case in passage.cases)
    else:
        yield 0, f"{in_report(row(opening, '=', *passage.always))}."
