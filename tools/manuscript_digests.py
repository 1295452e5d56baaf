"""Make src/onefactor/manuscripts/audited.json, which is all that the project keeps of the paper's text.

    python tools/manuscript_digests.py PAPER.tex

Run it again after any change to the reading of LaTeX, to manuscript_places.py or to a name in a `.of` file.
"""

import sys
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from onefactor.core.files import digest_of as file_digest
from onefactor.manuscripts import audited as a
from onefactor.manuscripts.latex.document import LatexDocument, read_document
from onefactor.manuscripts.latex.files import open_source
from onefactor.manuscripts.latex.symbols import Symbol
from onefactor.manuscripts.patching import correcting
from onefactor.manuscripts.pieces import (
    TextPiece,
    digest_of,
    first_sentence_of_proof,
    pieces_of,
    sentence_around,
    statement_end,
    symbols_in,
    words_digest,
)
from onefactor.manuscripts.statements.deciding import repeats_hypothesis
from onefactor.manuscripts.statements.parsing import StatementRead, read_opening, read_statement

TARGET = Path(__file__).parent.parent / "src/onefactor/manuscripts/audited.json"


class Definition(NamedTuple):
    name: str
    lines: tuple[int, int]
    supports: str
    """The ids of the items that use it, with spaces between them."""
    in_formulas: bool = False
    in_statements: bool = False


class MarkedFault(NamedTuple):
    key: str
    line: int
    fragment: str
    """A fragment that stands once on the line, with « and » around the fault."""
    correction: str | None
    scope: tuple[int, int] | None = None
    """For a fault that other words could correct, the lines in which they might stand."""


class Places(NamedTuple):
    definitions: Sequence[Definition]
    faults: Sequence[MarkedFault]
    transcriptions: Mapping[str, Mapping[int | tuple[int, str], str]]


class Recorder:
    def __init__(self, document: LatexDocument) -> None:
        self.document, self.file = document, document.main
        self.items = {f"{item.word.lower()}-{item.number}": item for item in document.items}
        equations = {f"equation-{index}": each for index, each in enumerate(document.equations, 1)}
        names = {target: name for name, target in {**self.items, **equations}.items()}
        self.referents = {
            label: names.get(target, "other") if target else "other"
            for label, target in document.targets.items()
        }
        passages = {a.PROSE: document.prose} | {name: item.symbols for name, item in self.items.items()}
        self.pieces = {name: pieces_of(symbols, self.referents) for name, symbols in passages.items()}

    def span(self, first: int, last: int) -> tuple[int, int]:
        lines = self.file.text.split("\n")
        return sum(len(line) + 1 for line in lines[: first - 1]), sum(
            len(line) + 1 for line in lines[:last]
        ) - 1

    def marked(self, line: int, fragment: str) -> tuple[int, int]:
        start, end = self.span(line, line)
        plain = fragment.replace("«", "").replace("»", "")
        if self.file.text.count(plain, start, end) != 1:
            raise ValueError(f"{plain} does not stand exactly once on line {line}")
        start = self.file.text.index(plain, start)
        return start + fragment.index("«"), start + fragment.index("»") - 1

    def holding(self, span: tuple[int, int]) -> tuple[str, a.PieceRange]:
        """Return the first passage with symbols in this span of the file, and the pieces that hold them."""
        for name, pieces in self.pieces.items():
            if found := [
                index
                for index, piece in enumerate(pieces)
                if any(_within(each, span) for each in piece.symbols)
            ]:
                return name, (found[0], found[-1] + 1)
        raise ValueError(f"nothing is printed from line {self.file.line(span[0])}")

    def site(self, fault: MarkedFault) -> a.FindingSite:
        span = self.marked(fault.line, fault.fragment)
        passage, (start, end) = self.holding(span)
        pieces, corrected = self.pieces[passage], []
        if fault.correction is not None:
            new = [piece.digest for piece in self.corrected(fault, span).pieces[passage]]
            old = [piece.digest for piece in pieces]
            changes = [
                each for each in SequenceMatcher(None, old, new, False).get_opcodes() if each[0] != "equal"
            ]
            start, end = min(start, changes[0][1]), max(end, changes[-1][2])
            corrected = new[start : len(new) - (len(old) - end)]
        symbols = [index for index, each in enumerate(symbols_in(pieces[start:end])) if _within(each, span)]
        low, high = (
            self.holding(self.span(*fault.scope))[1] if fault.scope else sentence_around(pieces, start, end)
        )
        return a.FindingSite(
            key=fault.key,
            passage=passage,
            pieces=(start, end),
            scope=(min(low, start), max(high, end)),
            omission=bool(fault.scope),
            symbols=(symbols[0], symbols[-1] + 1),
            correction=fault.correction,
            corrected=tuple(corrected),
        )

    def corrected(self, fault: MarkedFault, span: tuple[int, int]) -> "Recorder":
        labels = {name: label for label, name in self.referents.items()}
        data = self.file.edited([correcting(fault.correction or "", self.file, *span, labels)])
        return Recorder(
            read_document(self.document.source.with_files(self.file.name, {self.file.name: data}))
        )

    def item(self, name: str) -> a.AuditedItem:
        item, pieces = self.items[name], self.pieces[name]
        start, end = first_sentence_of_proof(pieces)
        read = read_statement(item.statement)
        before = set(self.document.prose[: self.document.item_places[self.document.items.index(item)]])
        return a.AuditedItem(
            id=name,
            word=item.word,
            number=item.number,
            labels=tuple(item.labels),
            place=sum(piece.symbols[-1] in before for piece in self.pieces[a.PROSE]),
            statement_end=statement_end(pieces),
            opening_end=end if _repeats_hypothesis(pieces[start:end], read) else start,
            design=read.wide[0].design_name if read else "",
            words=words_digest(item.symbols),
        )

    def record(self, places: Places) -> a.AuditedText:
        transcriptions = []
        for file, anchors in places.transcriptions.items():
            for anchor, names in anchors.items():
                passage, (_, end) = self.holding(
                    self.span(anchor, anchor) if isinstance(anchor, int) else self.marked(*anchor)
                )
                transcriptions.append(
                    a.Transcription(
                        passage=passage, piece=end - 1, file=file, definitions=tuple(names.split(", "))
                    )
                )
        definitions = []
        for each in places.definitions:
            passage, pieces = self.holding(self.span(*each.lines))
            definitions.append(
                a.AuditedDefinition(
                    name=each.name,
                    passage=passage,
                    pieces=pieces,
                    supports=tuple(each.supports.split()),
                    in_formulas=each.in_formulas,
                    in_statements=each.in_statements,
                )
            )
        return a.AuditedText(
            items=tuple(map(self.item, self.items)),
            equations=tuple(
                a.AuditedEquation(digest=digest_of(each.symbols, {}), labels=tuple(each.labels))
                for each in self.document.equations
            ),
            definitions=tuple(definitions),
            sites=tuple(map(self.site, places.faults)),
            transcriptions=tuple(transcriptions),
            passages={
                name: " ".join(piece.digest for piece in pieces) for name, pieces in self.pieces.items()
            },
        )


def _within(symbol: Symbol, span: tuple[int, int]) -> bool:
    return symbol.token.literal and symbol.token.start < span[1] and symbol.token.end > span[0]


def _repeats_hypothesis(sentence: Sequence[TextPiece], read: StatementRead | None) -> bool:
    return bool(read and repeats_hypothesis(read_opening(symbols_in(sentence)), read.wide[0]))


def record(path: Path, places: Places) -> a.AuditedText:
    return Recorder(read_document(open_source(path))).record(places)


def main() -> None:
    from manuscript_places import PLACES, SHA256

    paper = Path(sys.argv[1])
    if file_digest(paper) != SHA256:
        sys.exit(f"{paper} is not the audited source, to whose lines manuscript_places.py refers")
    TARGET.write_text(record(paper, PLACES).model_dump_json(indent=1, exclude_defaults=True) + "\n", "utf-8")


if __name__ == "__main__":
    main()
