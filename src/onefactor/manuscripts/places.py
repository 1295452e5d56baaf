"""This module gives the lines of changes and findings, quotes the source, and finds faults of its labels."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from onefactor.manuscripts.audited import PROSE, FindingSite
from onefactor.manuscripts.comparing import Alignment, PieceDifference, VersionComparison
from onefactor.manuscripts.latex.document import BODY, LatexDocument
from onefactor.manuscripts.latex.symbols import Symbol
from onefactor.manuscripts.latex.tokens import Token
from onefactor.manuscripts.pieces import sentence_around, symbols_in
from onefactor.manuscripts.results import LabelFault, ManuscriptFinding, QuotedPlace, TextChange
from onefactor.model.numbering import ListedFinding

_LONGEST_QUOTE = 500


def line_of(token: Token) -> int:
    return token.file.line(token.start)


def changes_in(comparison: VersionComparison, passage: str) -> Iterator[TextChange]:
    alignment = comparison.passages[passage]
    for difference in alignment.differences:
        (start, end), (low, high) = difference.expected, difference.found
        name = _name_of(comparison, alignment, start, low) if passage == PROSE else ""
        if low == high:
            token = _before_removal(comparison, passage, difference).token
            yield TextChange("removed", token.file.name, line_of(token), line_of(token), name)
        for file, symbols in groupby(symbols_in(alignment.pieces[low:high]), lambda each: each.token.file):
            lines = [file.line(at) for each in symbols for at in (each.token.start, each.token.end - 1)]
            yield TextChange(
                "added" if start == end else "changed", file.name, max(min(lines), 1), max(lines), name
            )


def _before_removal(comparison: VersionComparison, passage: str, removal: PieceDifference) -> Symbol:
    """Removed prose may have followed an item, and not the prose before it."""
    alignment = comparison.passages[passage]
    for ours in reversed(comparison.audited.items if passage == PROSE else ()):
        if (
            alignment.shifted(ours.place) == removal.expected[0]
            and ours.id in comparison.items.keys() - comparison.moved
        ):
            return comparison.items[ours.id].symbols[-1]
    return alignment.pieces[max(removal.found[0] - 1, 0)].symbols[-1]


def _name_of(comparison: VersionComparison, prose: Alignment, expected: int, found: int) -> str:
    if any(piece.symbols[0].text == BODY for piece in prose.pieces[found:]):
        return "the preamble"
    around = (
        each
        for each in comparison.audited.definitions
        if each.passage == PROSE and prose.shifted(each.pieces[0]) <= expected < prose.shifted(each.pieces[1])
    )
    return next((each.name for each in around), "")


def located(comparison: VersionComparison, finding: ListedFinding) -> ManuscriptFinding:
    places = [_place(comparison, site) for site in comparison.audited.sites if site.key == finding.key]
    first = min(places, key=lambda place: ("standing", "changed", "corrected").index(place.state))
    return ManuscriptFinding(
        number=finding.number or 0,
        kind=finding.kind,
        state=first.state,
        file=first.file,
        line=first.line,
        quote=first.quote,
        printed=_renumbered(comparison, finding.printed),
        repair=_renumbered(comparison, finding.repair),
        places=tuple(places),
    )


def _renumbered(comparison: VersionComparison, words: str) -> str:
    """Our words cite items by their audited numbers. Put in those of this version."""
    numbers = {
        ours.number: item.number
        if (item := comparison.items.get(ours.id)) and item.number
        else f"{ours.number} of the audited version"
        for ours in comparison.audited.items
    }
    return re.sub(r"(?<![(\d.])\d+\.\d+", lambda match: numbers.get(match[0], match[0]), words)


def _place(comparison: VersionComparison, site: FindingSite) -> QuotedPlace:
    if site.passage not in comparison.passages:
        return QuotedPlace("changed", None, None, None, "")
    alignment, item = comparison.passages[site.passage], comparison.items.get(site.passage)
    pieces, token = alignment.found_at(site.pieces), alignment.fault(site)[0].token
    quote = _quoted(symbols_in(alignment.pieces[slice(*sentence_around(alignment.pieces, *pieces))]), token)
    if len(quote) > _LONGEST_QUOTE:
        quote = _quoted(symbols_in(alignment.pieces[slice(*pieces)]), token)[:_LONGEST_QUOTE]
    return QuotedPlace(
        alignment.state(site), item.title if item else None, token.file.name, line_of(token), quote
    )


def _quoted(symbols: Sequence[Symbol], near: Token) -> str:
    """Return the file's own text from the first symbol to the last, with any formula that they stand in."""
    tokens = [
        token
        for each in symbols
        for token in (each.token, *((each.formula.opening, each.formula.closing) if each.formula else ()))
        if token.file is near.file
    ]
    return near.file.text[min(each.start for each in tokens) : max(each.end for each in tokens)]


def label_faults(document: LatexDocument) -> Iterator[LabelFault]:
    """Citations are checked only if the source lists its bibliography itself."""
    uses: dict[tuple[str, str], list[Token]] = {}
    for label in document.labels:
        uses.setdefault(("label", label.name), []).append(label.token)
    for symbol in document.references:
        if symbol.refers_to and symbol.refers_to not in document.targets:
            uses.setdefault(("reference", symbol.refers_to), []).append(symbol.token)
        elif document.bibliography and (cited := re.fullmatch(r"\\cite.*\{(.*)\}", symbol.text)):
            for key in sorted(set(cited[1].split(",")) - document.bibliography):
                uses.setdefault(("citation", key), []).append(symbol.token)
    for (what, name), tokens in uses.items():
        places = tuple((token.file.name, line_of(token)) for token in tokens)
        if what != "label":
            yield LabelFault(
                "undefined-reference" if what == "reference" else "undefined-citation", name, places
            )
        elif len(places) > 1:
            yield LabelFault("duplicate-label", name, places)
