"""This module aligns a manuscript with the audited text, and tells what has become of each finding.

A passage is unchanged only if its digests are exactly ours, with any of our corrections put in. The
alignment only says where the differences are.
"""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

from onefactor.manuscripts.audited import PROSE, AuditedDefinition, AuditedText, FindingSite, PieceRange
from onefactor.manuscripts.latex.document import LatexDocument
from onefactor.manuscripts.latex.symbols import Symbol
from onefactor.manuscripts.matching import matched_items, referents
from onefactor.manuscripts.pieces import TextPiece, pieces_of, symbols_in
from onefactor.manuscripts.results import FindingState


class PieceDifference(NamedTuple):
    expected: PieceRange
    found: PieceRange


class Alignment:
    """An alignment compares one passage with what we expect: our text, with the corrections that it has."""

    def __init__(self, ours: list[str], sites: Sequence[FindingSite], pieces: list[TextPiece]) -> None:
        self._ours, self.pieces = ours, pieces
        self.digests = [piece.digest for piece in pieces]
        correctable = sorted((site for site in sites if site.corrected), key=lambda site: site.pieces)
        self._align(correctable)
        self._align([site for site in correctable if self._intact(site.pieces)])

    def _align(self, corrections: list[FindingSite]) -> None:
        self.corrections, self.expected = corrections, list(self._ours)
        for site in reversed(corrections):
            self.expected[slice(*site.pieces)] = site.corrected
        self._blocks = SequenceMatcher(None, self.expected, self.digests, autojunk=False).get_opcodes()
        self.differences = [
            PieceDifference((a, b), (c, d)) for how, a, b, c, d in self._blocks if how != "equal"
        ]

    def shifted(self, index: int) -> int:
        """Turn an index among our pieces into one among the expected pieces."""
        earlier = (site for site in self.corrections if site.pieces[1] <= index)
        return index + sum(len(site.corrected) - (site.pieces[1] - site.pieces[0]) for site in earlier)

    def touching(self, pieces: PieceRange, beside: bool = False) -> list[PieceDifference]:
        """Return the differences in a range of our pieces. With `beside`, add insertions at its ends."""
        start, end = map(self.shifted, pieces)
        return [
            each
            for each in self.differences
            if (each.expected[0] < end and each.expected[1] > start)
            or (beside and each.expected in ((start, start), (end, end)))
        ]

    def _intact(self, pieces: PieceRange) -> bool:
        return not self.touching(pieces)

    def located(self, index: int) -> int:
        """Return the index of the manuscript's piece that is our piece, or that stands where ours stood."""
        index = min(self.shifted(index), len(self.expected) - 1)
        start, low, high = next((a, c, d) for _, a, b, c, d in self._blocks if a <= index < b)
        return min(low + index - start, max(low, high - 1), len(self.pieces) - 1)

    def found_at(self, pieces: PieceRange) -> PieceRange:
        start = self.located(pieces[0])
        if self._intact(pieces):
            return start, start + self.shifted(pieces[1]) - self.shifted(pieces[0])
        return start, max(start, self.located(pieces[1] - 1)) + 1

    def state(self, site: FindingSite) -> FindingState:
        if self.touching(site.scope, site.omission):
            return "changed"
        if site not in self.corrections:
            return "standing"
        added = {digest for each in self.differences for digest in self.digests[slice(*each.found)]}
        faulty = set(self._ours[slice(*site.pieces)]) - set(site.corrected)
        return "changed" if added & faulty else "corrected"

    def fault(self, site: FindingSite) -> list[Symbol]:
        """Return the symbols of a fault that stands, and otherwise those of the text in its place."""
        symbols = symbols_in(self.pieces[slice(*self.found_at(site.pieces))])
        if not self._intact(site.pieces):
            return symbols
        return symbols[slice(*site.symbols)] or symbols[-1:]


class VersionComparison:
    def __init__(self, document: LatexDocument, audited: AuditedText) -> None:
        self.document, self.audited = document, audited
        self.items = matched_items(document, audited)
        self.ids = {item: name for name, item in self.items.items()}
        self.referents = referents(document, audited, self.items)
        passages = {PROSE: document.prose} | {name: item.symbols for name, item in self.items.items()}
        self.passages = {
            name: Alignment(
                audited.digests(name),
                [site for site in audited.sites if site.passage == name],
                pieces_of(symbols, self.referents),
            )
            for name, symbols in passages.items()
        }

    def state(self, site: FindingSite) -> FindingState:
        return self.passages[site.passage].state(site) if site.passage in self.passages else "changed"

    @cached_property
    def changed_definitions(self) -> list[AuditedDefinition]:
        """Text that is inserted beside a definition counts too, unless verdicts depend on that definition."""
        return [
            each
            for each in self.audited.definitions
            if each.passage not in self.passages
            or self.passages[each.passage].touching(each.pieces, not (each.in_formulas or each.in_statements))
        ]

    def pieces_before(self, name: str) -> int:
        """Return how many pieces of prose come wholly before the manuscript's item."""
        place, seen = self.document.item_places[self.document.items.index(self.items[name])], 0
        return sum((seen := seen + len(piece.symbols)) <= place for piece in self.passages[PROSE].pieces)

    @cached_property
    def moved(self) -> set[str]:
        """Return the items that have changed places with another item, or with text that is still there."""
        ours = [item.id for item in self.audited.items if item.id in self.items]
        theirs = sorted(ours, key=lambda name: self.document.items.index(self.items[name]))
        blocks = SequenceMatcher(None, ours, theirs, autojunk=False).get_matching_blocks()
        moved = set(ours) - {name for start, _, size in blocks for name in ours[start : start + size]}
        prose = self.passages[PROSE]
        kept = [
            index
            for index in range(len(self.audited.digests(PROSE)))
            if not prose.touching((index, index + 1))
        ]
        for item in self.audited.items:
            if item.id in self.items:
                before = max((index for index in kept if index < item.place), default=None)
                after = min((index for index in kept if index >= item.place), default=None)
                place = self.pieces_before(item.id)
                if (before is not None and prose.located(before) >= place) or (
                    after is not None and prose.located(after) < place
                ):
                    moved.add(item.id)
        return moved
