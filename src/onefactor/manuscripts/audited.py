"""This is all that the project keeps of the audited text: digests of its pieces, and places among them.

A piece is a clause or a row of a table. A passage is a numbered item, or all the text outside the items.
A range of pieces counts from 0 and leaves out its end.
"""

from functools import cache
from importlib.resources import files

from pydantic import BaseModel, ConfigDict

PROSE = "prose"
"""The name of the passage that holds all the text outside the items. An item's passage has the item's id."""

PieceRange = tuple[int, int]


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Transcription(_Record):
    """These definitions of a file of formulas transcribe what the paper prints up to this piece."""

    passage: str
    piece: int
    file: str
    definitions: tuple[str, ...]


class AuditedItem(_Record):
    id: str
    word: str
    number: str
    labels: tuple[str, ...]
    place: int
    """The number of pieces of prose that come before it."""
    statement_end: int
    opening_end: int
    """Where the proof begins, not counting a first sentence that only repeats the hypothesis."""
    design: str
    """The design that the statement is about, such as `OF(2n, g)`; empty if the statement is not read."""
    words: str
    """A digest of its words alone, without its formulas and numbers."""


class AuditedEquation(_Record):
    digest: str
    labels: tuple[str, ...]


class AuditedDefinition(_Record):
    """This is a part of the text that items rest on."""

    name: str
    passage: str
    pieces: PieceRange
    supports: tuple[str, ...]
    """The items that use it directly."""
    in_formulas: bool = False
    """The formulas of those items use it, so that a change to it changes their constructions."""
    in_statements: bool = False
    """It says what an OF and an ODAR are, so that a change to it changes every statement."""


class FindingSite(_Record):
    """This is one place at which a finding stands."""

    key: str
    passage: str
    pieces: PieceRange
    """The pieces that hold the fault and that the correction replaces."""
    scope: PieceRange
    """A change in this range may have dealt with the fault in another way."""
    omission: bool
    """The fault is something left out, so text that is added beside the scope counts too."""
    symbols: tuple[int, int]
    """The range of the fault, among the symbols of `pieces`."""
    correction: str | None = None
    r"""The LaTeX to write for those symbols. `@` stands for their own text, and `\ref{ID}` names an item."""
    corrected: tuple[str, ...] = ()
    """The digests of the pieces once the correction is made."""


class AuditedText(_Record):
    items: tuple[AuditedItem, ...]
    equations: tuple[AuditedEquation, ...]
    definitions: tuple[AuditedDefinition, ...] = ()
    sites: tuple[FindingSite, ...] = ()
    transcriptions: tuple[Transcription, ...] = ()
    passages: dict[str, str]
    """The digests of each passage's pieces, with spaces between them."""

    def digests(self, passage: str) -> list[str]:
        return self.passages[passage].split()


@cache
def audited_text() -> AuditedText:
    return AuditedText.model_validate_json(
        files("onefactor.manuscripts").joinpath("audited.json").read_bytes()
    )
